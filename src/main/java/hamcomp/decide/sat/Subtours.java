package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Follows the paths that a solver's true links form, in constant time for each link. After
 * propagation no vertex has three true links, so a new one always joins two ends of paths.
 */
final class Subtours {
  /** A join is its position on the trail, and then each of its two ends with its far end. */
  private static final int JOIN = 5;

  private final VoltageGraph graph;
  private final int[] variableOf;
  private final int[] linkOf;

  /** For an end of a path, the other end. A vertex without true links is its own. */
  private final int[] otherEnd;

  private final IntList joins = new IntList();
  private int read;

  Subtours(VoltageGraph graph, int[] variableOf, int variables) {
    this.graph = graph;
    this.variableOf = variableOf;
    linkOf = new int[variables + 1];
    Arrays.fill(linkOf, -1);
    for (int link = 0; link < variableOf.length; link++) {
      linkOf[variableOf[link]] = link;
    }
    otherEnd = Permutations.identity(graph.order());
  }

  /** Reads the rest of the trail, or returns the vertices of a cycle that closes too early. */
  @Nullable IntList shortCycle(Sat4jSolver trail, int unchanged) {
    retreat(unchanged);
    for (; read < trail.length(); read++) {
      int literal = trail.literalAt(read);
      int link = literal > 0 ? linkOf[literal] : -1;
      if (link < 0) {
        continue;
      }
      int u = graph.lowEnd(link);
      int v = graph.highEnd(link);
      if (otherEnd[u] != v) {
        join(u, v);
      } else if (joins.size() < JOIN * (graph.order() - 1)) {
        return cycleThrough(u, trail);
      }
    }
    return null;
  }

  private void join(int u, int v) {
    int a = otherEnd[u];
    int b = otherEnd[v];
    assert otherEnd[a] == u && otherEnd[b] == v;
    otherEnd[a] = b;
    otherEnd[b] = a;
    joins.add(read);
    joins.add(u);
    joins.add(a);
    joins.add(v);
    joins.add(b);
  }

  private IntList cycleThrough(int start, Sat4jSolver trail) {
    IntList cycle = new IntList();
    for (int v = start, before = -1; v != start || before < 0; ) {
      cycle.add(v);
      int arc = graph.firstArc(v);
      while (graph.head(arc) == before || !trail.isTrue(variableOf[graph.link(arc)])) {
        arc++;
      }
      before = v;
      v = graph.head(arc);
    }
    return cycle;
  }

  /** Takes back the joins from this position of the trail on. */
  private void retreat(int length) {
    read = Math.min(read, length);
    while (joins.size() > 0 && joins.get(joins.size() - JOIN) >= length) {
      int at = joins.size() - JOIN;
      otherEnd[joins.get(at + 2)] = joins.get(at + 1);
      otherEnd[joins.get(at + 4)] = joins.get(at + 3);
      joins.truncate(at);
    }
  }
}
