package hamcomp.compression;

import hamcomp.graph.Graph;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.symmetry.classes.Cover;
import hamcomp.symmetry.classes.RotationClasses;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.math.BigInteger;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * What could be learnt of the automorphisms of a graph. When time or memory runs out here, no order
 * is called exhausted from then on, and the search for a cycle goes on without them.
 */
final class Symmetries {
  private @Nullable AutomorphismGroup group;
  private @Nullable RotationClasses classes;
  private boolean failed;

  void computeGroup(Graph graph, Budget budget) {
    try {
      group = AutomorphismGroup.of(graph, budget);
    } catch (LimitException | OutOfMemoryError e) {
      failed = true;
    }
  }

  void computeClasses(Graph graph, SplittableRandom random, Budget budget) {
    try {
      classes = group == null ? null : RotationClasses.of(graph, group, random, budget);
    } catch (LimitException | OutOfMemoryError e) {
      failed = true;
    }
  }

  Optional<int[]> next(int order, Budget budget) {
    try {
      return classes == null ? Optional.empty() : classes.next(order, budget);
    } catch (LimitException | OutOfMemoryError e) {
      failed = true;
      return Optional.empty();
    }
  }

  boolean isExhausted(int order) {
    return classes != null && !failed && classes.isExhausted(order);
  }

  /** Looks for more classes, and returns whether that may have helped or yet may. */
  boolean searchFurther(Budget budget) {
    try {
      return classes != null && !failed && classes.searchFurther(budget);
    } catch (LimitException e) {
      failed = e.resource() != LimitException.Resource.WORK;
    } catch (OutOfMemoryError e) {
      failed = true;
    }
    return !failed;
  }

  @Nullable BigInteger groupOrder() {
    return group == null ? null : group.order();
  }

  Optional<Cover> cover() {
    return Optional.ofNullable(classes).map(RotationClasses::cover);
  }
}
