package hamcomp.input.graphs;

import hamcomp.graph.Graph;
import hamcomp.input.text.PendingEntry;
import org.jspecify.annotations.Nullable;

/** A graph and what its input called the vertices. */
public record LabelledGraph(Graph graph, Labels labels) {
  /** Labels each vertex by its number. */
  public LabelledGraph(Graph graph) {
    this(graph, Labels.FROM_ZERO);
  }

  /** Returns the entry of this graph, which starts at the line and was read in the named format. */
  public PendingEntry<LabelledGraph> entry(long line, @Nullable String format) {
    return new PendingEntry<>(line, graph.order(), 0, format, () -> this);
  }
}
