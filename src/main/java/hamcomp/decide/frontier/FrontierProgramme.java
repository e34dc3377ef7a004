package hamcomp.decide.frontier;

import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;

/** Runs a {@link FrontierSearch} in one go. */
public final class FrontierProgramme implements Decider {
  private final int seed;

  /** Makes the decider. */
  public FrontierProgramme(int seed) {
    this.seed = seed;
  }

  @Override
  public Decision decide(VoltageGraph graph, Budget budget) {
    try (FrontierSearch search = new FrontierSearch(graph, seed)) {
      Decision decision = new Decision.NotYet();
      while (decision instanceof Decision.NotYet) {
        Budget slice = budget.slice(budget.remaining() + 1);
        decision = search.resume(slice);
        budget.spend(slice.spent());
      }
      return decision;
    }
  }
}
