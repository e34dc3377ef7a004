package hamcomp.decide.frontier;

import hamcomp.decide.search.PathCover;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.quotient.ordering.CostModel;
import hamcomp.quotient.ordering.OpenLinks;
import hamcomp.quotient.ordering.Plan;
import hamcomp.quotient.ordering.Planner;
import java.math.BigInteger;
import java.util.Optional;

/** Counts Hamiltonian cycles without visiting them, by carrying a count with each state. */
public final class FrontierCount {
  /** Pays for the first few rounds of the planner, which find most of what it ever will. */
  private static final long PLANNING_PER_LINK = 3_000;

  private final OpenLinks open;
  private final CostModel model;

  /** Prepares to count the cycles that extend a consistent cover of a graph with modulus 1. */
  public FrontierCount(PathCover cover, Budget budget) {
    open = cover.openLinks(budget);
    model = new CostModel(open, 1);
  }

  /** Guesses the number of 2-factors, which is about the size of a search tree. */
  public double estimateTwoFactors() {
    return model.twoFactors();
  }

  /** Returns whether a short search finds a plan that is expected to try fewer pairs of states. */
  public boolean costsLessThan(double pairs, Budget budget) {
    Planner planner = new Planner(model, 0);
    long until = budget.spent() + PLANNING_PER_LINK * open.graph().links();
    while (planner.best().map(Plan::cost).filter(cost -> cost < pairs).isEmpty()) {
      if (budget.spent() > until || planner.isTooWide()) {
        return false;
      }
      planner.step(budget);
    }
    return true;
  }

  /** Returns the count, unless the tables outgrow the heap. */
  public Optional<BigInteger> count(Budget budget) {
    try (Schedule<Counts> schedule = new Schedule<>(open, Counts::new, 0)) {
      schedule.aimAt(1, false);
      return schedule
          .resume(budget)
          .filter(stop -> stop == Pass.Stop.EXHAUSTED)
          .map(stop -> schedule.pass().weights.total());
    } catch (LimitException | OutOfMemoryError e) {
      budget.check();
      return Optional.empty();
    }
  }
}
