package hamcomp.decide.frontier;

import hamcomp.decide.Evidence;
import hamcomp.decide.StepWriter;
import java.io.IOException;

/** The dynamic programme, in this vertex order, finds no sum that is a unit of the modulus. */
public record FrontierEvidence(int modulus, int[] order, int peakStates) implements Evidence {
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
    out.line("frontier " + modulus, order);
  }
}
