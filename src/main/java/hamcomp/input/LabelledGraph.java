package hamcomp.input;

import hamcomp.graph.Graph;

/** A graph and what its input called the vertices. */
public record LabelledGraph(Graph graph, Labels labels) {
  /** Labels each vertex by its number. */
  public LabelledGraph(Graph graph) {
    this(graph, Labels.FROM_ZERO);
  }
}
