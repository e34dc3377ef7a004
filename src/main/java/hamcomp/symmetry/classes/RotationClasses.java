package hamcomp.symmetry.classes;

import hamcomp.graph.Graph;
import hamcomp.limit.Budget;
import hamcomp.limit.Memory;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The reduced set of candidate rotations: one generator from each conjugacy class of semiregular
 * cyclic subgroups of Aut(G) other than the trivial one, produced lazily and order by order.
 */
public interface RotationClasses {
  /**
   * Returns a class of this order that was not returned before. It is empty if there is none, or if
   * the budget is a slice and is spent; a later call then goes on from there.
   */
  Optional<int[]> next(int order, Budget budget);

  /** Returns whether it is proved that {@link #next} has returned every class of this order. */
  boolean isExhausted(int order);

  /** Returns the evidence behind {@link #isExhausted}. */
  Cover cover();

  /**
   * Chooses the method that should cost less. Listing a group of s * n elements costs s * n. In the
   * same unit the tree costs about 48 n to set up, and n / 2 for each of some n / s cycles that it
   * follows. Near the point where the two meet, either takes milliseconds.
   */
  static RotationClasses of(
      Graph graph, AutomorphismGroup group, SplittableRandom random, Budget budget) {
    double n = graph.order();
    double s = group.order().doubleValue() / n;
    boolean lists = s <= 48 + n / (2 * s) && ListedGroup.bytes(group) <= (double) Memory.limit();
    return lists || group.generators().isEmpty()
        ? new ListedClasses(group, graph.order(), budget)
        : new TreeClasses(graph, group, random, budget);
  }
}
