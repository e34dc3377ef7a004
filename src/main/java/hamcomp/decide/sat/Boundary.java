package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;

/** Turns sets of vertices into cuts. */
final class Boundary {
  private static final int STEPS_PER_ARC = 3;

  private final VoltageGraph graph;
  private final boolean[] inside;
  private final int[] crossings;
  private final IntList links = new IntList();

  Boundary(VoltageGraph graph) {
    this.graph = graph;
    inside = new boolean[graph.order()];
    crossings = new int[graph.order()];
  }

  /**
   * Returns the links that leave the set, less those at the vertex that has most of them. The set
   * and its complement have at least two vertices each.
   */
  Cut of(IntList set, Budget budget) {
    assert set.size() >= 2 && set.size() <= graph.order() - 2;
    for (int i = 0; i < set.size(); i++) {
      inside[set.get(i)] = true;
    }
    links.truncate(0);
    int busiest = set.get(0);
    long arcs = 0;
    for (int i = 0; i < set.size(); i++) {
      int u = set.get(i);
      arcs += graph.degree(u);
      for (int arc = graph.firstArc(u); arc < graph.firstArc(u + 1); arc++) {
        int v = graph.head(arc);
        if (!inside[v]) {
          links.add(graph.link(arc));
          busiest = ++crossings[u] > crossings[busiest] ? u : busiest;
          busiest = ++crossings[v] > crossings[busiest] ? v : busiest;
        }
      }
    }
    int kept = 0;
    for (int i = 0; i < links.size(); i++) {
      int low = graph.lowEnd(links.get(i));
      int high = graph.highEnd(links.get(i));
      crossings[low] = 0;
      crossings[high] = 0;
      if (low != busiest && high != busiest) {
        links.set(kept++, links.get(i));
      }
    }
    links.truncate(kept);
    for (int i = 0; i < set.size(); i++) {
      inside[set.get(i)] = false;
    }
    budget.spend(STEPS_PER_ARC * (arcs + 4L * kept));
    int[] sorted = links.toArray();
    Arrays.sort(sorted);
    return new Cut(busiest, sorted);
  }
}
