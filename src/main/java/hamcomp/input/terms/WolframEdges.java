package hamcomp.input.terms;

import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.text.InputFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Mathematica's {@code {1 <-> 2, UndirectedEdge[2, 3]}}, alone or in {@code Graph[...]}. */
final class WolframEdges {
  private WolframEdges() {}

  static boolean isEdge(Term term) {
    return term instanceof Term.Arrow || head(term).endsWith("irectedEdge");
  }

  private static String head(Term term) {
    return term instanceof Term.Chain call && call.parts().get(0) instanceof Term.Word name
        ? name.text()
        : "";
  }

  /** Reads the arguments of {@code Graph}: the edges or the vertices and edges, and any options. */
  static Interpretation constructor(Term.Group arguments) {
    List<Term> items = arguments.items();
    boolean vertices =
        items.size() > 1
            && items.get(1) instanceof Term.Group second
            && !areOptions(second, items.get(0));
    return read(vertices ? items.get(0) : null, items.get(vertices ? 1 : 0));
  }

  private static boolean areOptions(Term.Group second, Term first) {
    return first instanceof Term.Group edges
        && edges.size() > 0
        && isEdge(edges.items().get(0))
        && second.items().stream().allMatch(Term.Arrow.class::isInstance);
  }

  static Interpretation read(@Nullable Term vertices, Term list) {
    TermEdges pairs = new TermEdges(vertices);
    boolean directed = false;
    for (Term edge : list.items()) {
      List<Term> ends;
      if (edge instanceof Term.Arrow arrow) {
        ends = List.of(arrow.from(), arrow.to());
        directed |= arrow.directed();
      } else if (edge instanceof Term.Chain call
          && isEdge(call)
          && call.parts().get(1).size() == 2) {
        ends = call.parts().get(1).items();
        directed |= head(call).equals("DirectedEdge");
      } else {
        throw edge.error("expected an edge such as 1 <-> 2; have Mathematica print EdgeList[g]");
      }
      pairs.add(ends.get(0), ends.get(1));
    }
    NamedEdges edges = pairs.checked(list);
    return Interpretation.of(
        InputFormat.MATHEMATICA,
        "Mathematica's list of edges",
        list.line(),
        directed ? edges.buildFromArcs("write <-> between the ends") : edges.build());
  }
}
