package hamcomp.decide.search;

import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.decide.SingleTour;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.NarrowOrder;
import java.util.Optional;
import java.util.function.IntConsumer;

/** Tests the Hamiltonian cycles of the quotient one at a time, until one lifts or none is left. */
public final class Enumeration implements Decider {
  private final int threshold;

  /** Takes on graphs with at most this many vertices of degree above 2. */
  public Enumeration(int threshold) {
    this.threshold = threshold;
  }

  @Override
  public Decision decide(VoltageGraph graph, Budget budget) {
    if (SingleTour.applies(graph)) {
      return SingleTour.decide(graph);
    }
    if (graph.branchVertices() > threshold) {
      return new Decision.Undecided();
    }
    return search(graph, NarrowOrder.within(graph, budget).links(), node -> {}, budget);
  }

  private static Decision search(VoltageGraph graph, int[] links, IntConsumer tree, Budget budget) {
    PathCover cover = new PathCover(graph);
    long nodes = 1;
    long cycles = 0;
    if (cover.start()) {
      int m = graph.order();
      Backtracking search = new Backtracking(cover, m, new NarrowBranching(links, m), tree);
      while (search.advance(Long.MAX_VALUE, budget) == Backtracking.Stop.CYCLE) {
        cycles++;
        Optional<int[]> tour = cover.liftingTour(budget);
        if (tour.isPresent()) {
          return new Decision.Lifts(tour.get());
        }
      }
      nodes = search.nodes();
    } else {
      tree.accept(Backtracking.LEAF);
    }
    return new Decision.Refuted(
        new SearchEvidence(nodes, cycles, out -> search(graph, links, out, Budget.unlimited())));
  }
}
