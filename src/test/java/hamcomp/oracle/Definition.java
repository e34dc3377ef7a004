package hamcomp.oracle;

import hamcomp.graph.Graph;
import java.util.function.Consumer;

/** The compression factor straight from its definition, with nothing of the solver. */
public final class Definition {
  private Definition() {}

  /** Returns the largest k for which some Hamiltonian cycle is k-symmetric, or 0. */
  public static int kappa(Graph graph) {
    int[] best = {0};
    forEachDirectedCycle(
        graph,
        cycle -> {
          for (int k = cycle.length; k > best[0]; k--) {
            if (cycle.length % k == 0 && shiftKeepsEdges(graph, cycle, cycle.length / k)) {
              best[0] = k;
            }
          }
        });
    return best[0];
  }

  /** Returns the number of Hamiltonian cycles. */
  public static long cycles(Graph graph) {
    long[] count = {0};
    forEachDirectedCycle(graph, cycle -> count[0]++);
    return count[0] / 2;
  }

  private static boolean shiftKeepsEdges(Graph graph, int[] cycle, int steps) {
    int n = cycle.length;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        if (graph.adjacent(cycle[i], cycle[j])
            != graph.adjacent(cycle[(i + steps) % n], cycle[(j + steps) % n])) {
          return false;
        }
      }
    }
    return true;
  }

  private static void forEachDirectedCycle(Graph graph, Consumer<int[]> action) {
    if (graph.order() >= 3) {
      extend(graph, new int[graph.order()], 1, 1, action);
    }
  }

  private static void extend(
      Graph graph, int[] path, int length, long used, Consumer<int[]> action) {
    int end = path[length - 1];
    if (length == path.length && graph.adjacent(end, 0)) {
      action.accept(path);
    }
    for (int i = 0; i < graph.degree(end); i++) {
      int next = graph.neighbour(end, i);
      if ((used >> next & 1) == 0) {
        path[length] = next;
        extend(graph, path, length + 1, used | 1L << next, action);
      }
    }
  }
}
