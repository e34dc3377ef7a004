package hamcomp.decide.obstruction;

import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.decide.Evidence;
import hamcomp.decide.SingleTour;
import hamcomp.decide.search.PathCover;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;

/**
 * A Hamiltonian cycle uses both links of a vertex of degree 2. Following the consequences may
 * starve a vertex, give one three links, or close a short cycle.
 */
public final class ForcedEdgeObstruction implements Decider {
  @Override
  public Decision decide(VoltageGraph graph, Budget budget) {
    return SingleTour.applies(graph) || new PathCover(graph).start()
        ? new Decision.Undecided()
        : new Decision.Refuted(new Evidence.ForcedEdges());
  }
}
