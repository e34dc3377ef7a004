package hamcomp.decide;

import hamcomp.graph.Permutations;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;

/** A graph on one or two vertices has no cycle of links, and only one tour to test. */
public final class SingleTour {
  private static final Evidence DIRECT =
      Evidence.ofLine(
          "direct", "no closed walk through the orbits has a unit voltage sum", "direct");

  private SingleTour() {}

  /** Returns whether the graph is that small. */
  public static boolean applies(VoltageGraph graph) {
    return graph.order() <= 2;
  }

  /** Tests the tour. */
  public static Decision decide(VoltageGraph graph) {
    int[] tour = Permutations.identity(graph.order());
    return PartialSums.lifts(graph, tour) ? new Decision.Lifts(tour) : new Decision.Refuted(DIRECT);
  }
}
