package hamcomp.decide.frontier;

import hamcomp.decide.search.PathCover;
import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.OpenLinks;
import java.util.Optional;

/** Applies the rules of {@link PathCover} before the programme starts, as the checker does. */
final class Propagation {
  private Propagation() {}

  /** Returns the graph without the links that are out, or nothing on a contradiction. */
  static Optional<OpenLinks> openLinks(VoltageGraph graph, Budget budget) {
    PathCover cover = new PathCover(graph);
    return cover.start() ? Optional.of(openLinks(graph, cover, budget)) : Optional.empty();
  }

  /** Returns the graph without the links that are out of a consistent cover. */
  static OpenLinks openLinks(VoltageGraph graph, PathCover cover, Budget budget) {
    budget.spend(10L * graph.darts());
    IntList darts = new IntList();
    for (int u = 0; u < graph.order(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.firstArc(u + 1); arc++) {
        if (cover.isUndecided(graph.link(arc)) || cover.isIn(graph.link(arc))) {
          for (int dart = graph.firstDart(arc); dart < graph.firstDart(arc + 1); dart++) {
            darts.add(u);
            darts.add(graph.head(arc));
            darts.add(graph.voltage(dart));
          }
        }
      }
    }
    VoltageGraph rest = new VoltageGraph(graph.order(), graph.modulus(), darts);
    return new OpenLinks(rest, link -> cover.isIn(sameLink(rest, link, graph)));
  }

  /** Returns the number in the whole graph of a link of a subgraph. */
  static int sameLink(VoltageGraph subgraph, int link, VoltageGraph graph) {
    return graph.link(graph.arc(subgraph.lowEnd(link), subgraph.highEnd(link)));
  }
}
