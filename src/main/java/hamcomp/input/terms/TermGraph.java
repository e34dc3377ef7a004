package hamcomp.input.terms;

import hamcomp.input.graphs.DeclaredGraph;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.text.InputFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a graph from edges that are terms. If vertices are listed, every end must be one. */
final class TermGraph {
  private final DeclaredGraph graph;
  private boolean directed;
  private @Nullable Term lastEnd;

  /** Whether each pair so far may be a vertex with its list, as Python's items() gives them. */
  private boolean onlyLists = true;

  TermGraph(long line) {
    graph = new DeclaredGraph(line);
  }

  /** Reads a list of edges in any spelling, and the list of vertices if there is one. */
  static Interpretation read(@Nullable Term vertices, Term edges) {
    TermGraph graph = new TermGraph((vertices == null ? edges : vertices).line());
    (vertices == null ? List.<Term>of() : vertices.items()).forEach(graph::vertex);
    edges.items().forEach(graph::edge);
    LabelledGraph built =
        graph.build(graph.edges(vertices != null, false), "write <-> between the ends");
    return edges.isGroupOf(TermGraph::isArrow)
        ? Interpretation.of(
            InputFormat.MATHEMATICA, "Mathematica's list of edges", edges.line(), built)
        : Interpretation.of(InputFormat.EDGES, "a list of edges", edges.line(), built);
  }

  /** Mathematica's rule {@code u -> v} is not directed, since for years it was the only edge. */
  static boolean isArrow(Term term) {
    return term.name().equals("Rule") || term.name().endsWith("irectedEdge");
  }

  /**
   * A third member is the edge's label in a tuple of Sage, or its attributes if it is an object.
   */
  static boolean isEdge(Term list) {
    return list instanceof Term.Group
        && (list.size() == 2
            || (list.size() == 3 && (list.bracket() == '(' || list.item(2).isObject())));
  }

  void vertex(Term label) {
    graph.vertex(label.line(), label.label(), null);
  }

  void edge(Term edge) {
    Term ends = edge instanceof Term.Call call && isArrow(call) ? call.groups().get(0) : edge;
    if (!isEdge(ends)) {
      throw edge.error(
          ends instanceof Term.Group
              ? "an edge has two ends, not " + ends.size() + "; keep only the ends"
              : "expected an edge such as [1, 2], or 1 <-> 2 as Mathematica's EdgeList prints it");
    }
    directed |= edge.name().equals("DirectedEdge");
    edge(ends.item(0), ends.item(1));
  }

  void edge(Term u, Term v) {
    onlyLists &= v instanceof Term.Group && v.bracket() != '(' && v.bracket() != u.bracket();
    lastEnd = v;
    graph.edge(v.line(), u.label(), v.label());
  }

  /** Notes that the file calls the edges directed, so that each needs its reverse. */
  void markDirected() {
    directed = true;
  }

  /** Returns the edges. If they may count the listed vertices, an end 0 can be the first vertex. */
  NamedEdges edges(boolean listed, boolean mayCount) {
    if (!listed) {
      if (onlyLists && lastEnd != null) {
        throw lastEnd.error(
            "each pair is a vertex and a list; write lists of neighbours as a dictionary, and"
                + " labels in quotes");
      }
      graph.declareEnds();
    }
    return graph.edges(mayCount);
  }

  /** Returns the graph of the edges. The remedy says how to mark them as undirected. */
  LabelledGraph build(NamedEdges edges, String remedy) {
    return directed ? edges.buildFromArcs(remedy) : edges.build();
  }
}
