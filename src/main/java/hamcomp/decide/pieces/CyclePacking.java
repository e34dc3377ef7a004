package hamcomp.decide.pieces;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Packs disjoint cycles of one length and of voltage 0, which are short cycles of the covering
 * graph too. It spreads from a random vertex, and prefers a cycle with few neighbours, so that a
 * regular pattern goes on as it began.
 */
final class CyclePacking {
  private final VoltageGraph graph;
  private final SplittableRandom random;

  /** For each vertex, the first vertex of its cycle, or itself. */
  private final int[] leader;

  /** Whether the vertex is on a cycle or the current path, or is known to be on no free cycle. */
  private final boolean[] taken;

  private final boolean[] queued;
  private final IntList queue = new IntList();
  final List<int[]> cycles = new ArrayList<>();
  private final int[] path;
  private int[] best = {};
  private int bestScore;
  private int next;

  CyclePacking(VoltageGraph graph, int length, SplittableRandom random) {
    this.graph = graph;
    this.random = random;
    leader = new int[graph.order()];
    Arrays.setAll(leader, v -> v);
    taken = new boolean[graph.order()];
    queued = new boolean[graph.order()];
    path = new int[length];
    enqueue(random.nextInt(graph.order()));
  }

  /** Goes on until the slice is spent, and returns whether the packing is complete. */
  boolean resume(Budget slice) {
    for (; next < queue.size() && !slice.isSpent(); next++) {
      int v = queue.get(next);
      if (!taken[v]) {
        best = new int[] {v};
        bestScore = Integer.MAX_VALUE;
        extend(v, 0, 0, slice);
        for (int member : best) {
          leader[member] = v;
          taken[member] = true;
        }
        if (best.length > 1) {
          cycles.add(best);
        }
      }
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        enqueue(graph.head(arc));
      }
    }
    return next == queue.size();
  }

  private void enqueue(int v) {
    if (!queued[v]) {
      queued[v] = true;
      queue.add(v);
    }
  }

  private void extend(int v, int place, long sum, Budget budget) {
    budget.spend(graph.degree(v));
    path[place] = v;
    taken[v] = true;
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
      int w = graph.head(arc);
      long reached = sum + graph.voltage(graph.firstDart(arc));
      if (place + 1 < path.length) {
        if (!taken[w]) {
          extend(w, place + 1, reached, budget);
        }
      } else if (w == path[0] && path[1] < v && reached % graph.modulus() == 0) {
        consider(budget);
      }
    }
    taken[v] = false;
  }

  private void consider(Budget budget) {
    budget.spend(20L * path.length);
    long neighbours =
        Arrays.stream(path)
            .flatMap(v -> IntStream.range(graph.firstArc(v), graph.firstArc(v + 1)))
            .map(arc -> leader[graph.head(arc)])
            .distinct()
            .count();
    int score = 1024 * (int) neighbours + random.nextInt(1024);
    if (score < bestScore) {
      bestScore = score;
      best = path.clone();
    }
  }
}
