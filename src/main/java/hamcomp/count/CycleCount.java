package hamcomp.count;

import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.decide.frontier.FrontierCount;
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
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Counts by the frontier programme, unless that outgrows the heap or a small share of the work that
 * backtracking is expected to take.
 */
public final class CycleCount {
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
    double nodes = BacktrackingCount.estimateNodes(plain);
    try {
      Optional<BigInteger> count =
          FrontierCount.of(plain, budget.slice((long) (100 * nodes / threads + 1e8)));
      if (count.isPresent()) {
        return count.get();
      }
    } catch (OutOfMemoryError e) {
      budget.check();
    }
    // The effort on the order grows with what a better one can save.
    NarrowOrder order =
        NarrowOrder.of(plain, (long) Math.min(nodes / 2, MOST_WORK_ON_ORDER), budget);
    return BacktrackingCount.of(plain, order, threads);
  }
}
