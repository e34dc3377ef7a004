package hamcomp.compression;

import hamcomp.graph.Graph;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.symmetry.classes.Cover;
import hamcomp.symmetry.classes.RotationClasses;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * What could be learnt of the automorphisms of a graph. When time or memory runs out here, no order
 * is called exhausted from then on, and the search for a cycle goes on without them.
 */
final class Symmetries {
  /** Once kappa is known to be 0, the group is only a statistic, and gets about a second. */
  private static final long WORK_FOR_REPORT = 200_000_000;

  private final Graph graph;
  private final SplittableRandom random;
  private @Nullable AutomorphismGroup group;
  private @Nullable RotationClasses classes;
  private long allowance;
  private long spent;

  /** The work that the next try to set up the classes gets. */
  private long setUp = Descent.FIRST_WORK;

  private boolean failed;
  private boolean deferred;

  Symmetries(Graph graph, SplittableRandom random) {
    this.graph = graph;
    this.random = random;
  }

  /** Looks for the group, and returns false if only the work ran out, so that more may help. */
  boolean findGroup(Budget budget) {
    try {
      group = AutomorphismGroup.of(graph, budget);
    } catch (LimitException e) {
      failed = e.resource() != LimitException.Resource.WORK;
    } catch (OutOfMemoryError e) {
      failed = true;
    }
    return group != null || failed;
  }

  /** Looks for the group when kappa does not depend on it. */
  void findGroupForReport(Budget budget) {
    if (graph.order() <= DeferredGroup.MOST_VERTICES) {
      defer();
    } else {
      findGroup(budget.withWork(WORK_FOR_REPORT));
    }
  }

  /** Leaves the group to {@link DeferredGroup}. */
  void defer() {
    deferred = true;
  }

  boolean isDeferred() {
    return deferred;
  }

  @Nullable AutomorphismGroup group() {
    return group;
  }

  /** Returns how many numbers the generators take in a certificate. */
  long numbersToWrite() {
    return group == null ? 0 : (long) group.generators().size() * graph.order();
  }

  /** Returns a number that the order of every rotation divides. */
  int orderMultiple() {
    return group == null ? graph.order() : group.orbitDivisor();
  }

  /** Sets the work that each call of {@link #next} may spend on looking for a class. */
  void allow(long work) {
    allowance = work;
  }

  /** Returns a new class of this order, unless there is none or the allowance finds none. */
  Optional<int[]> next(int order, Budget budget) {
    if (group == null || failed) {
      return Optional.empty();
    }
    Budget slice = budget.slice(allowance);
    try {
      RotationClasses known = classes == null ? setUpClasses(group, budget) : classes;
      return known == null ? Optional.empty() : known.next(order, slice);
    } catch (LimitException | OutOfMemoryError e) {
      failed = true;
      return Optional.empty();
    } finally {
      spent += slice.spent();
    }
  }

  /** Setting up cannot pause, so a try that takes too long is dropped, and the next gets more. */
  private @Nullable RotationClasses setUpClasses(AutomorphismGroup found, Budget budget) {
    Budget limited = budget.withWork(Math.max(setUp, allowance));
    try {
      classes = RotationClasses.of(graph, found, random, limited);
    } catch (LimitException e) {
      if (e.resource() != LimitException.Resource.WORK) {
        throw e;
      }
      setUp = 8 * limited.spent();
    }
    spent += limited.spent();
    return classes;
  }

  /** Returns the work that has gone into the classes. */
  long spent() {
    return spent;
  }

  boolean isExhausted(int order) {
    return classes != null && !failed && classes.isExhausted(order);
  }

  /** Returns whether an order that is not exhausted will be, given enough work. */
  boolean canFindMore() {
    return group != null && !failed;
  }

  Optional<Cover> cover() {
    if (group == null) {
      return Optional.empty();
    }
    return Optional.of(classes == null ? new Cover.Orbits(group) : classes.cover());
  }
}
