package hamcomp.decide.sat;

import hamcomp.limit.Budget;
import hamcomp.limit.Lease;
import hamcomp.limit.Memory;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * An elimination of all vertices but 0, least degree first. Removing a vertex joins its neighbours
 * to each other.
 */
final class Elimination {
  /** Each pair of neighbours becomes a clause. */
  private static final int BYTES_PER_PAIR = 200;

  /** Two boxed entries of a tree set. */
  private static final int BYTES_PER_EDGE = 120;

  private static final int STEPS_PER_PAIR = 10;
  private static final int STEPS_PER_VERTEX = 150;

  private final List<NavigableSet<Integer>> around = new ArrayList<>();
  private final NavigableSet<Long> byDegree = new TreeSet<>();

  /** The vertices in the order of their turns, and the sorted neighbours of each at its turn. */
  final int[] order;

  final int[][] neighbours;

  /** The sum of those numbers of neighbours, and the sum of their squares. */
  long edges;

  long pairs;

  private int eliminated;
  private long ends;

  Elimination(VoltageGraph graph) {
    int m = graph.order();
    for (int v = 0; v < m; v++) {
      around.add(new TreeSet<>());
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        if (graph.head(arc) != 0) {
          around.get(v).add(graph.head(arc));
        }
      }
      if (v > 0) {
        byDegree.add(key(v));
        ends += around.get(v).size();
      }
    }
    order = new int[m - 1];
    neighbours = new int[m - 1][];
  }

  /** Goes on until the slice is spent, and returns whether the order is complete. */
  boolean resume(Budget slice, Lease lease) {
    while (eliminated < order.length && !slice.isSpent()) {
      int v = byDegree.first().intValue();
      long square = (long) around.get(v).size() * around.get(v).size();
      Memory.require((double) BYTES_PER_PAIR * (double) (pairs + square));
      lease.hold(BYTES_PER_EDGE / 2.0 * (double) (ends + square));
      slice.spend(STEPS_PER_PAIR * square + STEPS_PER_VERTEX);
      eliminate(v);
      pairs += square;
    }
    return eliminated == order.length;
  }

  private void eliminate(int v) {
    byDegree.remove(key(v));
    for (int u : around.get(v)) {
      byDegree.remove(key(u));
      ends -= around.get(u).size();
      around.get(u).addAll(around.get(v));
      around.get(u).remove(u);
      around.get(u).remove(v);
      ends += around.get(u).size();
      byDegree.add(key(u));
    }
    order[eliminated] = v;
    neighbours[eliminated++] = around.get(v).stream().mapToInt(Integer::intValue).toArray();
    edges += around.get(v).size();
    ends -= around.get(v).size();
    around.get(v).clear();
  }

  private long key(int v) {
    return (long) around.get(v).size() << 32 | v;
  }
}
