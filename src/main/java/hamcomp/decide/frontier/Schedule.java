package hamcomp.decide.frontier;

import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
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
  /** The programme gets this many steps for each of the planner's. */
  private static final long RUNNING_PER_PLANNING = 3;

  /** Steps that the programme runs before the planner may have another turn. */
  private static final long TURN = 1 << 16;

  /** Estimates are rough, so a new plan must promise this factor to end a pass. */
  private static final double GAIN_TO_RESTART = 2;

  /** A first pass starts once its estimate is at most this many times the steps of planning. */
  private static final double OPTIMISM = 100;

  /** No heap holds the tables of a plan with this many pairs. */
  private static final double HOPELESS = 1e14;

  private final OpenLinks open;
  private final Function<LongConsumer, W> weights;
  private final long seed;
  private @Nullable Planner planner;
  private @Nullable Pass<W> pass;
  private int modulus;
  private boolean thins;
  private long planning;
  private long running;

  /** A plan must cost less than this, since one that did not has outgrown the heap. */
  private double affordable;

  Schedule(OpenLinks open, Function<LongConsumer, W> weights, long seed) {
    this.open = open;
    this.weights = weights;
    this.seed = seed;
  }

  OpenLinks open() {
    return open;
  }

  /** Returns the pass that has just ended. */
  Pass<W> pass() {
    return Objects.requireNonNull(pass);
  }

  /** Starts afresh, for sums modulo this divisor. */
  void aimAt(int divisor, boolean mayThin) {
    close();
    modulus = divisor;
    thins = mayThin;
    int odd = divisor % 2 == 0 ? divisor / 2 : divisor;
    // With 2p ends there are 2^p representatives, or at the usual widths about 4^p matchings.
    double endWeight = Math.sqrt((mayThin && odd == 1 ? 2.0 : 4.0) * odd);
    planner = new Planner(new CostModel(open, endWeight), seed);
    planning = 0;
    running = 0;
    affordable = Double.POSITIVE_INFINITY;
  }

  /** Returns how the work ended, or nothing if the graph is too wide. */
  Optional<Pass.Stop> resume(Budget slice) {
    Planner plans = Objects.requireNonNull(planner);
    while (!slice.isSpent()) {
      if (pass != null && running < RUNNING_PER_PLANNING * planning) {
        Pass.Stop stop = run(pass, slice);
        if (stop != Pass.Stop.SLICE_SPENT) {
          return Optional.of(stop);
        }
      } else if (pass == null && isHopeless(plans)) {
        return Optional.empty();
      } else {
        long before = slice.spent();
        plans.step(slice);
        planning += slice.spent() - before;
        plans.best().ifPresent(plan -> consider(plan, slice));
      }
    }
    return Optional.of(Pass.Stop.SLICE_SPENT);
  }

  private boolean isHopeless(Planner plans) {
    return plans.rounds() >= 6 && plans.leastCost() > HOPELESS * HOPELESS
        || plans.rounds() >= 18 && plans.leastCost() > HOPELESS
        || plans.rounds() >= 45;
  }

  private void consider(Plan plan, Budget budget) {
    double limit = pass == null ? OPTIMISM * (double) planning : pass.costLeft() / GAIN_TO_RESTART;
    if (plan.cost() < Math.min(limit, affordable)) {
      close();
      pass = new Pass<>(open, plan, modulus, thins, weights, budget);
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
      affordable = current.plan().cost() / GAIN_TO_RESTART;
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
