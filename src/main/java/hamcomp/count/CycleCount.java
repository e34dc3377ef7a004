package hamcomp.count;

import hamcomp.decide.obstruction.SeparatorObstruction;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.LimitException;
import hamcomp.quotient.Quotient;
import hamcomp.quotient.VoltageGraph;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Counts the Hamiltonian cycles of a graph, one {@link Subproblem} at a time. Those that are too
 * large split in two, and the threads share what is waiting.
 */
public final class CycleCount {
  @SuppressWarnings("FutureReturnValueIgnored") // Each future comes back through take().
  private CycleCount() {}

  /**
   * Returns the number of cycles.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public static BigInteger of(Graph graph, int threads) {
    if (graph.order() < 3) {
      return BigInteger.ZERO;
    }
    VoltageGraph plain = new Quotient(graph, Permutations.identity(graph.order())).voltages();
    if (new SeparatorObstruction().refute(plain).isPresent()) {
      return BigInteger.ZERO;
    }
    try {
      return total(new Subproblem(plain, Subproblem.Sizes.forThreads(threads)), threads);
    } catch (InterruptedException | LimitException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the count was interrupted");
    }
  }

  static BigInteger total(Subproblem whole, int threads) throws InterruptedException {
    Subproblem.Outcome first = whole.solve();
    if (first.parts().isEmpty()) {
      return first.cycles();
    }
    // A stack keeps the waiting subproblems as few as the depth.
    Deque<Subproblem> waiting = new ArrayDeque<>(first.parts());
    BigInteger total = BigInteger.ZERO;
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<Subproblem.Outcome> outcomes = new ExecutorCompletionService<>(pool);
      int running = 0;
      while (running > 0 || !waiting.isEmpty()) {
        for (; running < threads && !waiting.isEmpty(); running++) {
          outcomes.submit(waiting.pop()::solve);
        }
        Subproblem.Outcome outcome = outcomes.take().get();
        running--;
        total = total.add(outcome.cycles());
        outcome.parts().forEach(waiting::push);
      }
      return total;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }
}
