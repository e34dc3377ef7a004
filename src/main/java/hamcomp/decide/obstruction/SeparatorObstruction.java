package hamcomp.decide.obstruction;

import hamcomp.decide.Evidence;
import hamcomp.decide.SingleTour;
import hamcomp.graph.IntList;
import hamcomp.quotient.VoltageGraph;
import java.util.Optional;

/**
 * Removing s vertices cuts a Hamiltonian cycle into at most max(s, 1) pieces. Three kinds of set
 * that break this take linear time to find: none, a cut vertex, and the smaller side of a bipartite
 * graph.
 */
public final class SeparatorObstruction implements Obstruction {
  @Override
  public Optional<Evidence> refute(VoltageGraph graph) {
    if (SingleTour.applies(graph)) {
      return Optional.empty();
    }
    SpanningForest forest = new SpanningForest(graph);
    if (!forest.isTree()) {
      return Optional.of(Evidence.ofLine("separator", "the quotient is disconnected", "separator"));
    }
    return cutVertex(graph, forest)
        .or(() -> smallerSide(graph, forest))
        .map(SeparatorObstruction::evidence);
  }

  private static Evidence evidence(int[] set) {
    String reason = "removing " + set.length + " of the orbits leaves more components than that";
    return Evidence.ofLine("separator", reason, "separator", set);
  }

  private static Optional<int[]> cutVertex(VoltageGraph graph, SpanningForest forest) {
    int[] low = forest.number.clone();
    // The first child of the root is left out: the root is a cut vertex only if it has a second.
    for (int i = graph.order() - 1; i > 1; i--) {
      int v = forest.preorder[i];
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        low[v] = Math.min(low[v], forest.number[graph.head(arc)]);
      }
      int parent = forest.parent[v];
      if (low[v] >= forest.number[parent]) {
        return Optional.of(new int[] {parent});
      }
      low[parent] = Math.min(low[parent], low[v]);
    }
    return Optional.empty();
  }

  private static Optional<int[]> smallerSide(VoltageGraph graph, SpanningForest forest) {
    for (int link = 0; link < graph.links(); link++) {
      if ((forest.depth[graph.lowEnd(link)] + forest.depth[graph.highEnd(link)]) % 2 == 0) {
        return Optional.empty();
      }
    }
    IntList[] sides = {new IntList(), new IntList()};
    for (int v = 0; v < graph.order(); v++) {
      sides[forest.depth[v] % 2].add(v);
    }
    return sides[0].size() == sides[1].size()
        ? Optional.empty()
        : Optional.of(sides[sides[0].size() < sides[1].size() ? 0 : 1].toArray());
  }
}
