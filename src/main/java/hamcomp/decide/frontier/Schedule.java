package hamcomp.decide.frontier;

import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.limit.Memory;
import hamcomp.quotient.ordering.CostModel;
import hamcomp.quotient.ordering.OpenLinks;
import hamcomp.quotient.ordering.Plan;
import hamcomp.quotient.ordering.Planner;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares the work between looking for a decomposition and running the programme on the best so far.
 * The planner gets a fixed share of what the programme spends, so its effort follows the true cost
 * and not the estimate. A pass is given up when a fresh one is expected to end much sooner.
 */
final class Schedule<W extends Weights> implements AutoCloseable {
  /** Plans improve slowly with effort, so the programme gets this many steps for each of theirs. */
  private static final long RUNNING_PER_PLANNING = 6;

  /** Steps that the programme runs before the planner may have another turn. */
  private static final long TURN = 1 << 16;

  /** Estimates are rough, so a new plan must promise this factor to replace one. */
  private static final double GAIN_TO_RESTART = 2;

  /** A pass waits for planning of this part of its estimate, which is far more pairs than steps. */
  private static final double PLANNING_PER_PAIR = 0.05;

  /** But for no more steps than this for each link, which pay for the first few rounds. */
  private static final double MOST_WAIT_PER_LINK = 5_000;

  /**
   * A plan with more pairs would take hours, were the estimate right. But in a graph made of
   * gadgets it can be too high by a factor of 10^12, so such a plan is tried as a gamble.
   */
  private static final double GAMBLE = 1e11;

  /** A gamble is lost at these bytes, which take seconds to fill and leave room for others. */
  private static final long STAKE = Math.min(2L << 30, Memory.limit() / 2);

  /** With no pass to run, planning ends after half a second without a plan that is worth one. */
  private static final long PATIENCE = 100_000_000;

  private final OpenLinks open;
  private final Function<LongConsumer, W> weights;
  private final long seed;
  private @Nullable Planner planner;
  private @Nullable Pass<W> pass;
  private int modulus;
  private boolean thins;
  private long planning;
  private long running;
  private long idle;

  /** The cost of the last plan that outgrew its bytes. */
  private double failed;

  Schedule(OpenLinks open, Function<LongConsumer, W> weights, long seed) {
    this.open = open;
    this.weights = weights;
    this.seed = seed;
  }

  /** Returns the pass that has just ended. */
  Pass<W> pass() {
    return Objects.requireNonNull(pass);
  }

  /** Starts a new pass, for sums modulo this divisor. */
  void aimAt(int divisor, boolean mayThin) {
    close();
    if (planner == null || Packing.oddPart(divisor) != Packing.oddPart(modulus)) {
      planner = new Planner(new CostModel(open, Packing.oddPart(divisor)), seed);
      planning = 0;
      running = 0;
    }
    modulus = divisor;
    thins = mayThin;
    idle = 0;
    failed = Double.POSITIVE_INFINITY;
  }

  /**
   * Returns how the work ended, or nothing if the graph is too wide.
   *
   * @throws LimitException if the time ends, or only the heap stands in the way
   */
  Optional<Pass.Stop> resume(Budget slice) {
    Planner plans = Objects.requireNonNull(planner);
    while (!slice.isSpent()) {
      plans.best().ifPresent(plan -> consider(plan, slice));
      if (pass != null && running < RUNNING_PER_PLANNING * planning) {
        Pass.Stop stop = run(pass, slice);
        if (stop != Pass.Stop.SLICE_SPENT) {
          return Optional.of(stop);
        }
      } else if (plans.isTooWide() || idle > PATIENCE + waitAtMost()) {
        if (failed < GAMBLE) {
          throw new LimitException(LimitException.Resource.MEMORY);
        }
        return Optional.empty();
      } else {
        long before = slice.spent();
        plans.step(slice);
        planning += slice.spent() - before;
        idle = pass == null ? idle + slice.spent() - before : 0;
      }
    }
    return Optional.of(Pass.Stop.SLICE_SPENT);
  }

  private double waitAtMost() {
    return MOST_WAIT_PER_LINK * open.graph().links();
  }

  private void consider(Plan plan, Budget budget) {
    double rival = pass == null ? failed : pass.costLeft();
    if (GAIN_TO_RESTART * plan.cost() < rival
        && (double) planning >= Math.min(PLANNING_PER_PAIR * plan.cost(), waitAtMost())) {
      close();
      long bytes = plan.cost() < GAMBLE ? Long.MAX_VALUE : STAKE;
      pass = new Pass<>(open, plan, modulus, thins, bytes, weights, budget);
    }
  }

  private Pass.Stop run(Pass<W> current, Budget slice) {
    long before = slice.spent();
    try {
      return current.resume(slice, before + Math.min(TURN, slice.remaining()));
    } catch (LimitException e) {
      if (e.resource() != LimitException.Resource.MEMORY) {
        throw e;
      }
      failed = current.plan.cost();
      close();
      return Pass.Stop.SLICE_SPENT;
    } finally {
      running += slice.spent() - before;
    }
  }

  @Override
  public void close() {
    if (pass != null) {
      pass.close();
      pass = null;
    }
  }
}
