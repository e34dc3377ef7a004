package hamcomp.decide.search;

import hamcomp.limit.Budget;
import hamcomp.quotient.NarrowOrder;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Counts Hamiltonian cycles one by one, in linear space. The first few branchings split the tree
 * into subtrees, which the threads take in turn.
 */
public final class BacktrackingCount {
  private static final int SPLIT_DEPTH = 10;

  private BacktrackingCount() {}

  /** Counts the cycles of a graph with at least three vertices. */
  public static long of(VoltageGraph graph, NarrowOrder order, int threads)
      throws InterruptedException {
    AtomicInteger nextSubtree = new AtomicInteger();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<Long>> shares = new ArrayList<>();
      for (int i = 0; i < threads; i++) {
        shares.add(pool.submit(() -> share(graph, order, nextSubtree)));
      }
      long total = 0;
      for (Future<Long> share : shares) {
        total += share.get();
      }
      return total;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  private static long share(VoltageGraph graph, NarrowOrder order, AtomicInteger nextSubtree) {
    PathCover cover = new PathCover(graph);
    if (!cover.start()) {
      return 0;
    }
    int root = cover.decided();
    long count = 0;
    for (int path; (path = nextSubtree.getAndIncrement()) < 1 << SPLIT_DEPTH; cover.undo(root)) {
      count += subtree(graph, cover, new NarrowBranching(order.links(), graph.order()), path);
    }
    return count;
  }

  /** The bits of the path say which way each of the first branchings goes. */
  private static long subtree(
      VoltageGraph graph, PathCover cover, NarrowBranching branching, int path) {
    for (int depth = 0; depth < SPLIT_DEPTH; depth++) {
      if (cover.isCycle()) {
        return path >> depth == 0 ? 1 : 0;
      }
      if (!cover.decide(branching.choose(cover, 0), (path >> depth & 1) == 1)) {
        return 0;
      }
    }
    Backtracking search = new Backtracking(cover, graph.order(), branching, node -> {});
    Budget budget = Budget.unlimited();
    long count = 0;
    while (search.advance(Long.MAX_VALUE, budget) == Backtracking.Stop.CYCLE) {
      count++;
    }
    return count;
  }
}
