package hamcomp.symmetry.classes;

import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.Lease;
import hamcomp.symmetry.group.Automorphism;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.util.List;
import java.util.Optional;

/** The rotation classes of a group that is small enough to list, in time linear in its order. */
final class ListedClasses implements RotationClasses {
  private final AutomorphismGroup group;
  private final int points;

  /** The classes that may be semiregular and have not been returned. */
  private final List<CyclicClass> candidates;

  ListedClasses(AutomorphismGroup group, int points, Budget budget) {
    this.group = group;
    this.points = points;
    candidates = group.generators().isEmpty() ? List.of() : list(group, points, budget);
  }

  private static List<CyclicClass> list(AutomorphismGroup group, int points, Budget budget) {
    try (Lease lease = budget.lease()) {
      lease.hold(ListedGroup.bytes(group));
      return CyclicClass.candidates(new ListedGroup(group, points, budget), points, budget);
    }
  }

  @Override
  public Optional<int[]> next(int order, Budget budget) {
    for (int i = firstOfOrder(order); i >= 0; i = firstOfOrder(order)) {
      CyclicClass cyclic = candidates.get(i);
      int[][] letters =
          group.generators().stream().map(Automorphism::toArray).toArray(int[][]::new);
      int[] root = ListedGroup.evaluate(cyclic.word(), letters, points, budget);
      int[] g = Permutations.power(root, cyclic.exponent());
      // Only now, since a class must not be lost to a budget that ends.
      candidates.remove(i);
      // A candidate is semiregular on one orbit, and there may be no other.
      if (group.orbitDivisor() == points || Permutations.semiregularOrder(g) == order) {
        return Optional.of(g);
      }
    }
    return Optional.empty();
  }

  private int firstOfOrder(int order) {
    for (int i = 0; i < candidates.size(); i++) {
      if (candidates.get(i).order() == order) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public boolean isExhausted(int order) {
    return firstOfOrder(order) < 0;
  }

  @Override
  public Cover cover() {
    return new Cover.Listing(group);
  }
}
