package hamcomp.check.core;

import static hamcomp.check.core.Refusal.require;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A proof that no class of an excluded order is missing from the list. */
public interface Cover {
  /**
   * Checks that, once these semiregular automorphisms are refuted, no automorphism of an excluded
   * order can rotate a Hamiltonian cycle.
   */
  void check(List<int[]> classes);

  /** Reads what follows the words {@code cover NAME}. */
  interface Reader {
    Cover read(String name, Lines in, Group group, Claim claim);
  }

  /** Without a group, either nothing is excluded or there is no Hamiltonian cycle at all. */
  static void checkNone(Claim claim, List<int[]> classes) {
    require(
        claim.graph().n < 3
            || IntStream.rangeClosed(1, claim.graph().n).noneMatch(claim::excludes)
            || classes.stream().anyMatch(g -> Permutations.semiregularOrder(g) == 1),
        "an order is excluded, so a group is needed unless the identity is refuted");
  }

  /** Ticks off the listed classes, and looks at one member of each class that is left. */
  static void checkList(Group group, Claim claim, List<int[]> classes) {
    GroupTable table = GroupTable.list(group.generators(), group.base(), group.order());
    BitSet ticked = new BitSet();
    for (int[] g : classes) {
      table.tickOff(table.names.find(Permutations.product(group.base(), g)), ticked);
    }
    for (int x = ticked.nextClearBit(0); x < table.names.size(); x = ticked.nextClearBit(x)) {
      int k = table.tickOff(x, ticked);
      if (claim.excludes(k)
          && Permutations.semiregularOrder(table.permutation(x, group.graph().n)) > 0) {
        throw missing(k);
      }
    }
  }

  static Refusal missing(int order) {
    return new Refusal("a class of semiregular automorphisms of order " + order + " is not listed");
  }
}
