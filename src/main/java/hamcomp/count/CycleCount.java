package hamcomp.count;

import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.decide.obstruction.ForcedEdgeObstruction;
import hamcomp.decide.obstruction.SeparatorObstruction;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.quotient.Quotient;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.NarrowOrder;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Counts by the frontier programme, unless that outgrows the heap or a small share of the work that
 * backtracking is expected to take.
 */
public final class CycleCount {
  private static final int SURELY_NARROW = 8;
  private static final double MOST_WORK_ON_ORDER = 3e7;

  private CycleCount() {}

  public static BigInteger of(Graph graph, int threads) {
    if (graph.order() < 3) {
      return BigInteger.ZERO;
    }
    VoltageGraph plain = new Quotient(graph, Permutations.identity(graph.order())).voltages();
    Budget budget = Budget.unlimited();
    for (Decider obstruction : List.of(new SeparatorObstruction(), new ForcedEdgeObstruction())) {
      if (obstruction.decide(plain, budget) instanceof Decision.Refuted) {
        return BigInteger.ZERO;
      }
    }
    try {
      return count(plain, threads, budget);
    } catch (InterruptedException | LimitException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the count was interrupted");
    }
  }

  private static BigInteger count(VoltageGraph plain, int threads, Budget budget)
      throws InterruptedException {
    NarrowOrder order = NarrowOrder.of(plain, 0, budget);
    long work = Long.MAX_VALUE;
    if (order.width() > SURELY_NARROW) {
      // The effort on the order grows with what a better one can save.
      double nodes = BacktrackingCount.estimateNodes(plain);
      order = NarrowOrder.of(plain, (long) Math.min(nodes / 2, MOST_WORK_ON_ORDER), budget);
      work = (long) (nodes / threads + 1e6);
    }
    try {
      return FrontierCount.of(plain, order, budget.withWork(work));
    } catch (LimitException | OutOfMemoryError e) {
      budget.check();
      return BacktrackingCount.of(plain, order, threads);
    }
  }
}
