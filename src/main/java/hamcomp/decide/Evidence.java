package hamcomp.decide;

import hamcomp.quotient.pieces.Contraction;
import java.io.IOException;
import java.util.List;

/**
 * Why no tour lifts.
 *
 * @param method the name of the method, for programs
 * @param reason the argument in a few words, for people
 * @param version the first version of the certificate format that has the step
 * @param step the proof, in the form that docs/certificates.md gives
 */
public record Evidence(String method, String reason, int version, Step step) {
  /** Propagation alone, which the checker repeats, reaches a contradiction. */
  public static final Evidence FORCED_EDGES =
      ofLine(
          "forced-edges",
          "the edges forced by low degrees leave no Hamiltonian cycle in the quotient",
          "forced");

  /** The lines of a proof. They can be long, so they are made only when they are written. */
  public interface Step {
    /** Writes the lines. */
    void write(StepWriter out) throws IOException;
  }

  /** Returns the evidence of a step of version 1 that has one line: words, and then numbers. */
  public static Evidence ofLine(String method, String reason, String start, int... numbers) {
    return new Evidence(method, reason, 1, out -> out.line(start, numbers));
  }

  /** Turns evidence about the graph that some contractions leave into evidence about the first. */
  public Evidence after(List<Contraction> rounds) {
    if (rounds.isEmpty()) {
      return this;
    }
    List<int[]> groups = rounds.stream().map(Contraction::groups).toList();
    return new Evidence(
        method,
        "after contracting small cuts, " + reason,
        version,
        out -> {
          for (int[] round : groups) {
            out.line("contract", round);
          }
          write(out);
        });
  }

  /** Writes the step into a certificate. */
  public void write(StepWriter out) throws IOException {
    step.write(out);
  }
}
