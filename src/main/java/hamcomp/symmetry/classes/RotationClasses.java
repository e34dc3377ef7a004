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
  /** Returns a class of this order that was not returned before, if one is at hand. */
  Optional<int[]> next(int order, Budget budget);

  /** Returns whether it is proved that {@link #next} has returned every class of this order. */
  boolean isExhausted(int order);

  /** Spends the budget on finding more classes, and returns false if that cannot help. */
  default boolean searchFurther(Budget budget) {
    return false;
  }

  /** Returns the evidence behind {@link #isExhausted}. */
  Cover cover();

  /** Chooses the cheapest method that suits the group. */
  static RotationClasses of(
      Graph graph, AutomorphismGroup group, SplittableRandom random, Budget budget) {
    double order = group.order().doubleValue();
    // Stabilisers in cubic edge-transitive graphs have at most 384 elements.
    boolean small = order <= Math.max(1 << 17, 384.0 * graph.order());
    boolean listable =
        order <= 1 << 26 && ListedClasses.bytes(group) <= Math.min(Memory.limit(), 1L << 32);
    if (!(small && listable)) {
      Optional<Translations> kernel = Translations.find(group, random, budget);
      if (kernel.isPresent()) {
        return new LiftedClasses(graph, group, kernel.get(), random, budget);
      }
    }
    return listable && (small || order <= 1 << 22)
        ? new ListedClasses(group, graph.order(), budget)
        : new SampledClasses(graph, group, random, budget);
  }
}
