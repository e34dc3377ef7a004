package hamcomp.quotient.pieces;

import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The paths between two vertices of a small set that visit all of the set. */
final class Passages {
  private final VoltageGraph graph;
  private final int[] members;
  private final int last;
  private final Budget budget;
  private final int[] path;
  private final Map<Integer, int[]> pathBySum = new TreeMap<>();

  private Passages(VoltageGraph graph, int[] members, int last, Budget budget) {
    this.graph = graph;
    this.members = members;
    this.last = last;
    this.budget = budget;
    path = new int[members.length];
  }

  /** Returns one path for each sum that such a path can have. */
  static Map<Integer, int[]> between(
      VoltageGraph graph, int[] members, int first, int last, Budget budget) {
    Passages passages = new Passages(graph, members, last, budget);
    for (int i = 0; i < members.length; i++) {
      if (members[i] == first) {
        passages.extend(i, 1 << i, Set.of(0));
      }
    }
    return passages.pathBySum;
  }

  private void extend(int index, int visited, Set<Integer> sums) {
    int v = members[index];
    int length = Integer.bitCount(visited);
    path[length - 1] = v;
    if (v == last) {
      if (length == members.length) {
        sums.forEach(sum -> pathBySum.putIfAbsent(sum, path.clone()));
      }
      return;
    }
    for (int i = 0; i < members.length; i++) {
      int arc = graph.arc(v, members[i]);
      if ((visited >> i & 1) == 0 && arc >= 0) {
        Set<Integer> next = new HashSet<>();
        for (int dart = graph.firstDart(arc); dart < graph.firstDart(arc + 1); dart++) {
          for (int sum : sums) {
            next.add((sum + graph.voltage(dart)) % graph.modulus());
          }
        }
        budget.spend(20L * next.size());
        extend(i, visited | 1 << i, next);
      }
    }
  }
}
