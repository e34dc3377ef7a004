package hamcomp.symmetry.classes;

import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.Memory;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rotation classes of a group that is small enough to list, in time linear in its order. */
final class ListedClasses implements RotationClasses {
  private final AutomorphismGroup group;
  private final int points;
  private final Map<Integer, Deque<int[]>> wordsByOrder = new HashMap<>();

  ListedClasses(AutomorphismGroup group, int points, Budget budget) {
    this.group = group;
    this.points = points;
    for (CyclicClass cyclic : Memory.reserve(bytes(group), budget, () -> list(group, budget))) {
      if (!cyclic.fixesPoint() && points % cyclic.order() == 0) {
        words(cyclic.order()).add(cyclic.word());
      }
    }
  }

  static double bytes(AutomorphismGroup group) {
    return ListedGroup.bytes(
        group.order().doubleValue(), group.generators().size(), group.base().length);
  }

  private static List<CyclicClass> list(AutomorphismGroup group, Budget budget) {
    int order = group.order().intValueExact();
    ListedGroup listed =
        ListedGroup.of(group.generators(), group.base(), order, budget)
            .filter(found -> found.size() == order)
            .orElseThrow(() -> new IllegalStateException("the group has the wrong order"));
    return CyclicClass.allOf(listed, listed.leastConjugates(budget), budget);
  }

  private Deque<int[]> words(int order) {
    return wordsByOrder.computeIfAbsent(order, unused -> new ArrayDeque<>());
  }

  @Override
  public Optional<int[]> next(int order, Budget budget) {
    Deque<int[]> words = words(order);
    while (!words.isEmpty()) {
      budget.spend((long) points * words.element().length);
      int[] g = ListedGroup.evaluate(words.element(), group.generators(), points);
      words.remove();
      if (Permutations.semiregularOrder(g) == order) {
        return Optional.of(g);
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean isExhausted(int order) {
    return words(order).isEmpty();
  }

  @Override
  public Cover cover() {
    return new Cover.Listing(group);
  }
}
