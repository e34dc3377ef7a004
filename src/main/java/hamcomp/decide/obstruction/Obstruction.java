package hamcomp.decide.obstruction;

import hamcomp.decide.Evidence;
import hamcomp.decide.SingleTour;
import hamcomp.decide.search.PathCover;
import hamcomp.quotient.VoltageGraph;
import java.util.Optional;

/** A short reason why no tour lifts. Looking for one never takes long, so it needs no budget. */
public interface Obstruction {
  /**
   * A Hamiltonian cycle uses both links of a vertex of degree 2. Following the consequences may
   * starve a vertex, give one three links, or close a short cycle.
   */
  Obstruction FORCED_EDGES =
      graph ->
          SingleTour.applies(graph) || new PathCover(graph).start()
              ? Optional.empty()
              : Optional.of(Evidence.FORCED_EDGES);

  /** Returns the evidence, if the graph has this obstruction. */
  Optional<Evidence> refute(VoltageGraph graph);

  /** Returns the obstruction that tries this one first, and then the other. */
  default Obstruction or(Obstruction other) {
    return graph -> refute(graph).or(() -> other.refute(graph));
  }
}
