package hamcomp.check.steps;

import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Lines;
import hamcomp.check.core.Obstructions;
import hamcomp.check.core.Quotient;
import hamcomp.check.sat.SatStep;
import java.util.List;

/** Sends a refutation to the class that checks it. */
public final class OptionalSteps {
  private OptionalSteps() {}

  /** Reads the lines that follow a {@code class}, and checks that no tour of the quotient lifts. */
  public static void refute(Lines in, Quotient quotient) {
    Quotient q = quotient;
    while (in.accept("contract")) {
      q = Contraction.apply(in, q);
    }
    String step =
        in.expect(
            "direct",
            "parity",
            "sat",
            "forced",
            "separator",
            "grinberg",
            "search",
            "frontier",
            "decomposition",
            "split");
    require(
        q.m >= 3 || List.of("direct", "parity", "sat").contains(step),
        "this step needs a quotient with at least 3 vertices");
    switch (step) {
      case "direct" -> Inspection.direct(q);
      case "parity" -> Obstructions.parity(in, q);
      case "sat" -> SatStep.check(in, q);
      case "forced" -> SearchTree.forced(q);
      case "separator" -> Inspection.separator(in, q);
      case "grinberg" -> Obstructions.grinberg(in, q);
      case "search" -> SearchTree.replay(in, q);
      case "decomposition" -> Frontier.replayTree(in, q);
      case "split" -> Split.check(in, q);
      default -> Frontier.replay(in, q);
    }
  }
}
