package hamcomp.compression;

import hamcomp.decide.search.WordSearch;
import hamcomp.graph.Graph;
import hamcomp.graph.SymmetricCycle;
import hamcomp.limit.Budget;
import hamcomp.symmetry.classes.OrbitLengths;
import java.util.Optional;

/**
 * Solves a small graph whose degrees rule out every rotation, as most in a stream from geng do. Its
 * kappa is 0 or 1, so it needs no group, and a short search on bit sets usually finds a cycle.
 */
final class SmallGraphShortcut {
  private SmallGraphShortcut() {}

  static boolean applies(Graph graph) {
    return graph.order() >= 3
        && graph.order() <= DeferredGroup.MOST_VERTICES
        && OrbitLengths.divisorOfDegrees(graph) == 1;
  }

  static void run(
      Graph graph, Options options, Bounds bounds, Symmetries symmetries, Budget budget) {
    symmetries.defer();
    bounds.restrictOrders(1);
    Optional<int[]> cycle = options.quickSearch() ? WordSearch.cycle(graph) : Optional.empty();
    if (cycle.isPresent()) {
      bounds.improve(new ClassSearch.Lifted(SymmetricCycle.of(graph, cycle.get()), "quick-search"));
    } else if (options.obstructions() || !bounds.isPlainlyNotHamiltonian()) {
      // The plain search begins with the obstructions, if it may use them.
      for (int level = 0; bounds.kappa() == 0 && bounds.plain.canProgress(); level++) {
        budget.check();
        bounds.advance(bounds.plain, level, symmetries, budget);
      }
    }
  }
}
