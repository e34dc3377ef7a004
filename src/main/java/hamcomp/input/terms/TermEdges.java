package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.input.graphs.NamedEdges;
import org.jspecify.annotations.Nullable;

/** Collects edges whose ends are terms. */
final class TermEdges {
  private final NamedEdges edges = new NamedEdges();
  private final @Nullable Term vertices;
  private boolean onlyLists = true;

  /** Starts with the vertices, if they are listed. */
  TermEdges(@Nullable Term vertices) {
    this.vertices = vertices;
    if (vertices != null) {
      vertices.items().forEach(vertex -> edges.vertex(vertex.label()));
    }
  }

  void add(Term u, Term v) {
    onlyLists &=
        v instanceof Term.Group list
            && list.bracket() != '('
            && !(u instanceof Term.Group own && own.bracket() == list.bracket());
    try {
      edges.add(edges.codes().code(u.label()), edges.codes().code(v.label()));
    } catch (InputException e) {
      throw e.at(v.line());
    }
  }

  /** Returns the edges, unless each is a vertex with its list, as Python's items() gives them. */
  NamedEdges checked(Term list) {
    if (onlyLists && edges.size() > 0 && vertices == null) {
      throw list.error(
          "each pair is a vertex and a list; write lists of neighbours as a dictionary, and labels"
              + " in quotes");
    }
    NamedEdges numbered = edges.withNumbers();
    if (vertices != null && numbered.order() != vertices.size()) {
      throw vertices.error(
          "the edges use other vertices than the "
              + vertices.size()
              + " that are listed; list them all");
    }
    return numbered;
  }
}
