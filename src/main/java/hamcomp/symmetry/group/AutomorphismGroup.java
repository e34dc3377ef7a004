package hamcomp.symmetry.group;

import hamcomp.graph.Graph;
import hamcomp.limit.Budget;
import hamcomp.limit.Lease;
import java.math.BigInteger;
import java.util.List;

/**
 * The full automorphism group of a graph, found by refinement and individualisation.
 *
 * @param base vertices that only the identity fixes
 * @param generators strong generators: those that fix a prefix of the base generate its stabiliser
 * @param order the number of automorphisms
 * @param orbitDivisor the greatest common divisor of the lengths of the orbits
 */
public record AutomorphismGroup(
    int[] base, List<int[]> generators, BigInteger order, int orbitDivisor) {
  private static final AutomorphismGroup TRIVIAL =
      new AutomorphismGroup(new int[0], List.of(), BigInteger.ONE, 1);

  /** Computes the group, or throws {@link hamcomp.limit.LimitException}. */
  public static AutomorphismGroup of(Graph graph, Budget budget) {
    return graph.order() == 0 ? TRIVIAL : of(new Structure(graph), budget);
  }

  /** Computes the group of a structure that has vertices. */
  public static AutomorphismGroup of(Structure structure, Budget budget) {
    try (Lease lease = budget.lease()) {
      lease.hold(Ascent.bytes(structure, 0));
      FirstPath path = new FirstPath(structure, budget);
      return path.base.length == 0 ? TRIVIAL : new Ascent(path, lease, budget).run();
    }
  }
}
