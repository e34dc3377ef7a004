package hamcomp.decide.search;

import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.decide.SingleTour;
import hamcomp.limit.Budget;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Grows a path, and when its end is stuck, reverses a final stretch to get a new end (Pósa, 1976).
 * A cycle with the wrong sum is opened again and rotated further, which changes the sum. It never
 * backtracks, so an early mistake does not trap it. It can only say yes.
 */
public final class PosaRotations implements Decider {
  private final SplittableRandom random;

  /** Draws every choice from the given source. */
  public PosaRotations(SplittableRandom random) {
    this.random = random;
  }

  @Override
  public Decision decide(VoltageGraph graph, Budget budget) {
    for (int v = 0; v < graph.order(); v++) {
      if (SingleTour.applies(graph) || graph.degree(v) < 2) {
        return new Decision.Undecided();
      }
    }
    return new Decision.Lifts(new Walk(graph, budget).run());
  }

  /** The path, stored round a circular array so that either end can grow. */
  private final class Walk {
    private final VoltageGraph graph;
    private final Budget budget;
    private final int m;
    private final int[] ring;
    private final int[] slot;
    private int first;
    private int direction = 1;
    private int length;

    Walk(VoltageGraph graph, Budget budget) {
      this.graph = graph;
      this.budget = budget;
      m = graph.order();
      ring = new int[m];
      slot = new int[m];
      Arrays.fill(slot, -1);
      append(random.nextInt(m));
    }

    int[] run() {
      for (long idle = 0; ; idle++) {
        int end = ring[slotAt(length - 1)];
        budget.spend(6L + 2L * graph.degree(end));
        int free = freeNeighbour(end);
        if (free >= 0) {
          append(free);
          idle = 0;
        } else if (graph.arc(end, ring[first]) >= 0 && length > 2 && random.nextBoolean()) {
          if (length == m) {
            budget.spend(8L * m);
            if (PartialSums.lifts(graph, ring)) {
              return ring;
            }
          }
          reopen();
        } else if (idle > 20L * m + 200) {
          truncate(1 + random.nextInt(length));
          idle = 0;
        } else if (random.nextInt(8) == 0) {
          first = slotAt(length - 1);
          direction = -direction;
        } else {
          rotate(end);
        }
      }
    }

    private int slotAt(int index) {
      int at = first + direction * index;
      return at < 0 ? at + m : at >= m ? at - m : at;
    }

    private int indexOf(int v) {
      int index = (slot[v] - first) * direction;
      return index < 0 ? index + m : index;
    }

    private void append(int v) {
      int at = slotAt(length++);
      ring[at] = v;
      slot[v] = at;
    }

    private void truncate(int newLength) {
      while (length > newLength) {
        slot[ring[slotAt(--length)]] = -1;
      }
    }

    /** Returns a neighbour off the path, preferring one with few others, or -1. */
    private int freeNeighbour(int v) {
      int best = -1;
      int bestScore = Integer.MAX_VALUE;
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        int w = graph.head(arc);
        if (slot[w] < 0) {
          int score = random.nextInt(8);
          for (int next = graph.firstArc(w); next < graph.firstArc(w + 1); next++) {
            score += slot[graph.head(next)] < 0 ? 8 : 0;
          }
          if (score < bestScore) {
            best = w;
            bestScore = score;
          }
        }
      }
      return best;
    }

    /** Treats the path as the cycle that it closes to, and cuts that at a random place. */
    private void reopen() {
      int cut = random.nextInt(length);
      if (length == m) {
        first = slotAt(cut);
      } else {
        reverse(0, cut);
        reverse(cut + 1, length - 1);
      }
    }

    private void rotate(int end) {
      int pivot = indexOf(graph.head(graph.firstArc(end) + random.nextInt(graph.degree(end))));
      reverse(pivot + 1, length - 1);
    }

    private void reverse(int from, int to) {
      budget.spend((to - from) / 2 + 1);
      for (int i = from, j = to; i < j; i++, j--) {
        int a = slotAt(i);
        int b = slotAt(j);
        int u = ring[a];
        int v = ring[b];
        ring[a] = v;
        ring[b] = u;
        slot[v] = a;
        slot[u] = b;
      }
    }
  }
}
