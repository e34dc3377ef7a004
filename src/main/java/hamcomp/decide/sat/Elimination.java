package hamcomp.decide.sat;

import hamcomp.limit.Budget;
import hamcomp.limit.Memory;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * An elimination of all vertices but 0, least degree first. Removing a vertex joins its neighbours
 * to each other.
 *
 * @param neighbours those of each vertex of the order at its turn, sorted
 * @param pairs the sum of the squares of their numbers
 */
record Elimination(int[] order, int[][] neighbours, long pairs) {
  private static final int BYTES_PER_PAIR = 200;

  static Elimination of(VoltageGraph graph, Budget budget) {
    int m = graph.order();
    List<NavigableSet<Integer>> around = new ArrayList<>();
    NavigableSet<Long> byDegree = new TreeSet<>();
    for (int v = 0; v < m; v++) {
      around.add(new TreeSet<>());
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        if (graph.head(arc) != 0) {
          around.get(v).add(graph.head(arc));
        }
      }
      if (v > 0) {
        byDegree.add(key(around, v));
      }
    }
    int[] order = new int[m - 1];
    int[][] neighbours = new int[m - 1][];
    long pairs = 0;
    for (int i = 0; i < m - 1; i++) {
      int v = byDegree.first().intValue();
      byDegree.remove(byDegree.first());
      order[i] = v;
      neighbours[i] = around.get(v).stream().mapToInt(Integer::intValue).toArray();
      long square = (long) neighbours[i].length * neighbours[i].length;
      pairs += square;
      Memory.require((double) BYTES_PER_PAIR * (double) pairs);
      budget.spend(10 * square + 50);
      for (int u : neighbours[i]) {
        byDegree.remove(key(around, u));
        around.get(u).addAll(around.get(v));
        around.get(u).remove(u);
        around.get(u).remove(v);
        byDegree.add(key(around, u));
      }
    }
    return new Elimination(order, neighbours, pairs);
  }

  private static long key(List<NavigableSet<Integer>> around, int v) {
    return (long) around.get(v).size() << 32 | v;
  }
}
