package hamcomp.compression;

import hamcomp.decide.Decider;
import hamcomp.decide.Verdict;
import hamcomp.decide.frontier.FrontierCount;
import hamcomp.decide.obstruction.ForcedEdgeObstruction;
import hamcomp.decide.obstruction.SeparatorObstruction;
import hamcomp.decide.search.BacktrackingCount;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.quotient.NarrowOrder;
import hamcomp.quotient.Quotient;
import hamcomp.quotient.VoltageGraph;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Counts by the frontier programme where its states fit in memory, and else by backtracking. */
final class CycleCount {
  private static final int WIDEST_FRONTIER = 32;

  private CycleCount() {}

  static BigInteger of(Graph graph, int threads) {
    if (graph.order() < 3) {
      return BigInteger.ZERO;
    }
    VoltageGraph plain = new Quotient(graph, Permutations.identity(graph.order())).voltages();
    Budget budget = Budget.unlimited();
    for (Decider obstruction : List.of(new SeparatorObstruction(), new ForcedEdgeObstruction())) {
      if (obstruction.decide(plain, budget) instanceof Verdict.Refuted) {
        return BigInteger.ZERO;
      }
    }
    try {
      NarrowOrder order = NarrowOrder.of(plain, 1, budget);
      // The effort on the order grows with what a better one can save.
      double beam = Math.min(Math.scalb(1.0, order.width() - 10), 2e5 / graph.order());
      order = beam < 2 ? order : NarrowOrder.of(plain, (int) beam, budget);
      return count(plain, order, threads, budget);
    } catch (InterruptedException | LimitException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the count was interrupted");
    }
  }

  private static BigInteger count(VoltageGraph plain, NarrowOrder order, int threads, Budget budget)
      throws InterruptedException {
    try {
      if (order.width() <= WIDEST_FRONTIER) {
        return FrontierCount.of(plain, order, budget);
      }
    } catch (LimitException | OutOfMemoryError e) {
      budget.check();
    }
    return BigInteger.valueOf(BacktrackingCount.of(plain, order, threads));
  }
}
