package hamcomp.check.covers;

import static hamcomp.check.core.Permutations.orbit;

import hamcomp.check.core.Group;
import hamcomp.check.core.Search;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The automorphisms of the root of a {@link Search}: those of the graph that commute with its g.
 */
public record Centraliser(List<int[]> generators, BigInteger order) {
  /**
   * Finds the group, given some of its elements.
   *
   * <p><b>Invariant.</b> After round d, {@code level} generates the group A(d) of entry d, and
   * {@code order} is its order. <b>Proof.</b> A(d+1) is the stabiliser in A(d) of base point b, and
   * {@code level} generates it from the start of the round. Each possible image of b has its
   * colour, and is either searched for or in the orbit of a point that was. So {@code level} ends
   * with the whole orbit of b and its whole stabiliser, and |A(d)| = |orbit| |A(d+1)|.
   */
  public static Centraliser of(Search search, List<int[]> known) {
    int[] base = search.base();
    List<int[]> level = new ArrayList<>();
    BigInteger order = BigInteger.ONE;
    for (int d = base.length - 1; d >= 0; d--) {
      for (int[] g : known) {
        if (Group.fixedPrefix(g, base) == d) {
          level.add(g);
        }
      }
      BitSet tried = orbit(base[d], level);
      for (int v : search.cellOfBasePoint(d)) {
        if (!tried.get(v)) {
          search.moveBasePoint(d, v, level).ifPresent(level::add);
          tried.or(orbit(v, level));
        }
      }
      order = order.multiply(BigInteger.valueOf(orbit(base[d], level).cardinality()));
    }
    return new Centraliser(level, order);
  }
}
