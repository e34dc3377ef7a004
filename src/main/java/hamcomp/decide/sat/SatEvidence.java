package hamcomp.decide.sat;

import hamcomp.decide.Evidence;
import hamcomp.decide.StepWriter;
import java.io.IOException;
import java.util.Locale;

/** A formula and its LRAT refutation; the parameters are those of the certificate's step. */
public record SatEvidence(
    Kind kind, int[] parameters, StepWriter.Contents cnf, StepWriter.Contents lrat)
    implements Evidence {
  /** The formulas that the checker can rebuild. */
  public enum Kind {
    SUPPORT,
    LAYERED,
    COMPACT
  }

  @Override
  public String method() {
    return "sat";
  }

  @Override
  public String reason() {
    String name =
        switch (kind) {
          case SUPPORT -> "support formula mod " + parameters[0];
          case LAYERED -> "layered formula";
          case COMPACT -> "compact formula";
        };
    return "the " + name + " is unsatisfiable, by a checked proof";
  }

  @Override
  public void write(StepWriter out) throws IOException {
    String names = out.proofFiles(cnf, lrat);
    if (kind == Kind.SUPPORT) {
      out.line("sat support " + parameters[0] + " " + names);
    } else {
      out.line("sat " + kind.name().toLowerCase(Locale.ROOT) + " " + names, parameters);
    }
  }
}
