package hamcomp.compression;

import hamcomp.decide.obstruction.Obstruction;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The classes of one order. They go through the levels together, so that a hard "no" does not hide
 * an easy "yes".
 */
final class OrderSearch {
  /** Each open class holds a quotient, so only this many are open at once. */
  private static final int MOST_OPEN_CLASSES = 256;

  private final Graph graph;
  final int order;
  private final Portfolio portfolio;
  private final List<ClassSearch> open = new ArrayList<>();
  final List<Proof.Refutation> refutations = new ArrayList<>();
  private int level;

  /** Whether it is proved that every class of this order has been drawn. */
  private boolean exhausted;

  /** Whether the last attempt to draw a class found none. */
  private boolean drained;

  OrderSearch(Graph graph, int order, Portfolio portfolio) {
    this.graph = graph;
    this.order = order;
    this.portfolio = portfolio;
  }

  /** Returns whether no automorphism of this order rotates a Hamiltonian cycle. */
  boolean isExcluded() {
    return exhausted && open.isEmpty();
  }

  boolean lacksClasses() {
    return drained && !exhausted;
  }

  /** Returns whether more work on the classes at hand could change anything. */
  boolean canProgress() {
    for (ClassSearch search : open) {
      if (!search.isStuck()) {
        return true;
      }
    }
    return !drained && open.size() < MOST_OPEN_CLASSES;
  }

  int openClasses() {
    return open.size();
  }

  /** For order 1, before it advances: tests the graph itself, which needs no group. */
  boolean isObstructed(Obstruction obstruction) {
    ClassSearch trivial = new ClassSearch(graph, Permutations.identity(graph.order()), portfolio);
    open.add(trivial);
    drained = true;
    exhausted = true;
    trivial.screen(obstruction);
    collectRefutation(trivial);
    return trivial.isRefuted();
  }

  /** Takes the classes through all levels up to this one, and returns the first cycle found. */
  Optional<ClassSearch.Lifted> advance(int toLevel, Symmetries symmetries, Budget budget) {
    for (; level <= toLevel && !isExcluded(); level++) {
      Optional<ClassSearch.Lifted> lifted = catchUp(open, budget);
      lifted = lifted.isPresent() ? lifted : draw(symmetries, budget);
      if (lifted.isPresent()) {
        return lifted;
      }
    }
    return Optional.empty();
  }

  private Optional<ClassSearch.Lifted> draw(Symmetries symmetries, Budget budget) {
    for (double left = Math.scalb(16.0, level); left > 0 && !exhausted; left--) {
      budget.check();
      if (open.size() == MOST_OPEN_CLASSES) {
        break;
      }
      Optional<int[]> generator =
          order > 1
              ? symmetries.next(order, budget)
              : Optional.of(Permutations.identity(graph.order()));
      drained = order == 1 || generator.isEmpty();
      if (generator.isEmpty()) {
        exhausted = symmetries.isExhausted(order);
        break;
      }
      ClassSearch search = new ClassSearch(graph, generator.get(), portfolio);
      open.add(search);
      exhausted = order == 1;
      Optional<ClassSearch.Lifted> lifted = catchUp(List.of(search), budget);
      if (lifted.isPresent()) {
        return lifted;
      }
    }
    return Optional.empty();
  }

  /** Drops the state of all searches, once the order is no longer above the lower bound. */
  void close() {
    open.forEach(ClassSearch::close);
  }

  /** Takes some classes together up to the level of this order. */
  private Optional<ClassSearch.Lifted> catchUp(List<ClassSearch> searches, Budget budget) {
    List<ClassSearch> behind = new ArrayList<>(searches);
    behind.removeIf(search -> !search.isBelow(level));
    while (!behind.isEmpty()) {
      for (ClassSearch search : behind) {
        search.enterLevel(budget);
        collectRefutation(search);
      }
      try {
        ClassSearch.finishLevel(behind, budget);
      } finally {
        // What was refuted before time ended stands.
        behind.forEach(this::collectRefutation);
      }
      for (ClassSearch search : behind) {
        if (search.lifted().isPresent()) {
          close();
          return search.lifted();
        }
      }
      behind.removeIf(search -> !search.isBelow(level));
    }
    return Optional.empty();
  }

  private void collectRefutation(ClassSearch search) {
    Proof.Refutation refutation = search.refutation();
    if (refutation != null && open.remove(search)) {
      refutations.add(refutation);
      open.forEach(ClassSearch::retryStarved);
    }
  }
}
