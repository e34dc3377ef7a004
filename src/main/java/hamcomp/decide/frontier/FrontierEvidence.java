package hamcomp.decide.frontier;

import hamcomp.decide.Evidence;
import hamcomp.decide.StepWriter;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.Plan;
import java.io.IOException;
import java.util.Arrays;

/**
 * The frontier programme finds no sum that is a unit of the modulus.
 *
 * @param numbers the vertex order of a path, or else the tree in postorder with -1 for a join
 */
record FrontierEvidence(int modulus, boolean isPath, int[] numbers, int peakStates)
    implements Evidence {
  private static final int JOIN = -1;

  /** Describes a pass over those links of the graph that propagation left. */
  static FrontierEvidence of(VoltageGraph graph, VoltageGraph left, int modulus, Pass<?> pass) {
    Plan plan = pass.plan();
    if (plan.order().isPresent()) {
      return new FrontierEvidence(modulus, true, plan.order().get(), pass.peak());
    }
    int[] nodes =
        Arrays.stream(plan.tree().postorder())
            .map(node -> node < left.links() ? Propagation.sameLink(left, node, graph) : JOIN)
            .toArray();
    return new FrontierEvidence(modulus, false, nodes, pass.peak());
  }

  @Override
  public String method() {
    return "frontier";
  }

  @Override
  public String reason() {
    return "the quotient has no Hamiltonian cycle"
        + (modulus == 1 ? "" : " whose sum is a unit mod " + modulus)
        + " (at most "
        + peakStates
        + " states at a time)";
  }

  @Override
  public void write(StepWriter out) throws IOException {
    out.line((isPath ? "frontier " : "decomposition ") + modulus, numbers);
  }

  @Override
  public int version() {
    return isPath ? 1 : 2;
  }
}
