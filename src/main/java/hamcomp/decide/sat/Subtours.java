package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Follows the paths that the true links form, and names a cut when one closes too early. */
final class Subtours implements LazyClauses {
  private final VoltageGraph graph;
  private final Boundary boundary;
  private final int[] variableOf;
  private final int[] linkOf;
  private final Function<Cut, int[]> clauseOf;

  /** For an end of a path, the other end. */
  private final int[] otherEnd;

  /** For each joined link: its position on the trail, and the link. */
  private final IntList joined = new IntList();

  private final IntList cycle = new IntList();
  private int read;

  Subtours(VoltageGraph graph, int[] variableOf, int variables, Function<Cut, int[]> clauseOf) {
    this.graph = graph;
    this.variableOf = variableOf;
    this.clauseOf = clauseOf;
    boundary = new Boundary(graph);
    linkOf = new int[variables + 1];
    Arrays.fill(linkOf, -1);
    for (int link = 0; link < variableOf.length; link++) {
      linkOf[variableOf[link]] = link;
    }
    otherEnd = new int[graph.order()];
    Arrays.setAll(otherEnd, v -> v);
  }

  @Override
  public int @Nullable [] violated(Trail trail, Budget budget) {
    for (; read < trail.length(); read++) {
      int literal = trail.literalAt(read);
      int link = literal > 0 ? linkOf[literal] : -1;
      if (link < 0) {
        continue;
      }
      int u = graph.lowEnd(link);
      int v = graph.highEnd(link);
      int a = otherEnd[u];
      int b = otherEnd[v];
      if (a != v) {
        otherEnd[a] = b;
        otherEnd[b] = a;
        joined.add(read);
        joined.add(u);
        joined.add(a);
        joined.add(v);
        joined.add(b);
      } else if (joined.size() / 5 < graph.order() - 1) {
        return clauseOf.apply(boundary.of(cycleThrough(u, trail), budget));
      }
    }
    return null;
  }

  private IntList cycleThrough(int start, Trail trail) {
    cycle.truncate(0);
    for (int v = start, before = -1; v != start || before < 0; ) {
      cycle.add(v);
      int arc = graph.firstArc(v);
      while (graph.head(arc) == before || trail.positionOf(variableOf[graph.link(arc)]) < 0) {
        arc++;
      }
      before = v;
      v = graph.head(arc);
    }
    return cycle;
  }

  @Override
  public void retreat(int length) {
    read = Math.min(read, length);
    int top = joined.size();
    for (; top > 0 && joined.get(top - 5) >= length; top -= 5) {
      otherEnd[joined.get(top - 3)] = joined.get(top - 4);
      otherEnd[joined.get(top - 1)] = joined.get(top - 2);
    }
    joined.truncate(top);
  }
}
