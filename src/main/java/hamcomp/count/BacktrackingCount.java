package hamcomp.count;

import hamcomp.decide.search.Backtracking;
import hamcomp.decide.search.NarrowBranching;
import hamcomp.decide.search.PathCover;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.NarrowOrder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Counts the Hamiltonian cycles of a graph on at least three vertices by backtracking, in linear
 * space. The first few branchings split the tree into subtrees, which the threads take in turn.
 */
public final class BacktrackingCount {
  private static final int SPLIT_DEPTH = 10;

  private final VoltageGraph graph;
  private final int[] links;
  private final PathCover cover;
  private final Budget budget = Budget.unlimited();
  private final @Nullable SubcubicCounter subcubic;
  private long total;

  private BacktrackingCount(VoltageGraph graph, NarrowOrder order) {
    this.graph = graph;
    links = order.links();
    cover = new PathCover(graph);
    subcubic = SubcubicCounter.suits(graph) ? new SubcubicCounter(graph, links, budget) : null;
  }

  /** Returns the number of cycles. */
  public static BigInteger of(VoltageGraph graph, NarrowOrder order, int threads)
      throws InterruptedException {
    AtomicInteger nextSubtree = new AtomicInteger();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<Long>> shares = new ArrayList<>();
      for (int i = 0; i < threads; i++) {
        shares.add(pool.submit(() -> new BacktrackingCount(graph, order).share(nextSubtree)));
      }
      BigInteger sum = BigInteger.ZERO;
      for (Future<Long> share : shares) {
        sum = sum.add(BigInteger.valueOf(share.get()));
      }
      return sum;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  /** Guesses the size of the search tree, by the Bethe estimate of the number of 2-factors. */
  public static double estimateNodes(VoltageGraph graph) {
    double nodes = 1;
    for (int v = 0; v < graph.order(); v++) {
      double d = graph.degree(v);
      if (d > 2) {
        nodes *= (d - 1) * Math.pow(1 - 2 / d, d / 2 - 1);
      }
    }
    return nodes;
  }

  private long share(AtomicInteger nextSubtree) {
    if (cover.start()) {
      int root = cover.decided();
      for (int path = nextSubtree.getAndIncrement();
          path < 1 << SPLIT_DEPTH;
          path = nextSubtree.getAndIncrement()) {
        countSubtree(path);
        cover.undo(root);
      }
    }
    return total;
  }

  /** The bits of the path say which way each of the first branchings goes. */
  private void countSubtree(int path) {
    NarrowBranching narrow = new NarrowBranching(links, graph.order());
    for (int depth = 0; depth < SPLIT_DEPTH; depth++) {
      if (cover.isCycle()) {
        total += path >> depth == 0 ? 1 : 0;
        return;
      }
      if (!cover.decide(narrow.choose(cover, 0), ((path >> depth) & 1) == 1)) {
        return;
      }
    }
    if (subcubic != null) {
      total += subcubic.count(cover);
      return;
    }
    Backtracking search = new Backtracking(cover, graph.order(), narrow, node -> {});
    while (search.advance(Long.MAX_VALUE, budget) == Backtracking.Stop.CYCLE) {
      total++;
    }
  }
}
