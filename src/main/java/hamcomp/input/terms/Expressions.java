package hamcomp.input.terms;

import hamcomp.format.Graph6;
import hamcomp.input.census.Lcf;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Phrases;
import java.util.List;

/** Says which graph a term means: it unwraps calls, and hands each kind of list to its grammar. */
final class Expressions {
  /** The calls that make a graph of their argument, perhaps from a module, as in nx.Graph. */
  static final String WRAPPERS =
      "(?:\\w++\\.)?(?:Graph|Digraph|DigraphByEdges|EdgeView|Immutable|array|[Mm]atrix)";

  static final String LCF = "(?:\\w++\\.)?(?:LCF_graph|LCFGraph|LCF)";

  private Expressions() {}

  static Interpretation graph(Term term, InputFormat format) {
    if (term instanceof Term.Call call && !call.name().isEmpty() && call.groups().size() == 1) {
      return call(call.name(), call.groups().get(0), format);
    }
    Term first = term instanceof Term.Group && term.size() > 0 ? term.item(0) : term;
    if (first instanceof Term.Entry) {
      return Dictionary.read(term, format == InputFormat.AUTO);
    }
    return TermGraph.isArrow(first) ? TermGraph.read(null, term) : NestedLists.read(term, format);
  }

  private static Interpretation call(String name, Term arguments, InputFormat format) {
    long line = arguments.line();
    if (name.equals("rec")) {
      return Interpretation.of(
          InputFormat.GAP, "a GRAPE record", line, GrapeRecord.graph(arguments));
    } else if (name.matches(LCF) && arguments.size() == 3) {
      // NetworkX, Sage and igraph take the order, the shifts and the exponent.
      Lcf code = new Lcf(arguments.item(1).text() + "^" + arguments.item(2).text());
      code.requireOrder(arguments.item(0).number());
      return Interpretation.of(
          InputFormat.LCF, "an LCF code", line, new LabelledGraph(code.toCode().toGraph()));
    } else if (!name.matches(WRAPPERS)
        || !(arguments instanceof Term.Group)
        || arguments.size() == 0) {
      throw arguments.noGraph(
          Phrases.quote(name) + " makes no graph that can be read, since nothing is evaluated");
    } else if (arguments.bracket() == '[') {
      return mathematica(arguments.items());
    } else if (arguments.size() == 3 && name.equals("Matrix")) {
      return NestedLists.matrix(arguments.item(2));
    } else if (!arguments.items().stream()
        .skip(1)
        .allMatch(option -> option instanceof Term.Entry && option.key().text().equals("dtype"))) {
      throw arguments.error(
          Phrases.quote(name)
              + " is read only with a single argument; print the graph's edges alone");
    }
    Term data = arguments.item(0);
    if (data instanceof Term.Word) {
      LabelledGraph graph = new LabelledGraph(Graph6.parse(data.text()));
      return Interpretation.of(InputFormat.SAGE, "graph6 or sparse6 in Python", line, graph);
    }
    return switch (name) {
      case "DigraphByEdges", "EdgeView" -> TermGraph.read(null, data);
      case "Matrix", "matrix" -> NestedLists.matrix(data);
      // The package Digraphs takes a list of lists for neighbours, whatever their length.
      case "Digraph" ->
          graph(data, data.isGroupOf(row -> row.bracket() != '(') ? InputFormat.GAP : format);
      default -> graph(data, format);
    };
  }

  /** Reads {@code Graph[edges]} or {@code Graph[vertices, edges]}; options may follow either. */
  private static Interpretation mathematica(List<Term> arguments) {
    Term first = arguments.get(0);
    Term second = arguments.size() > 1 ? arguments.get(1) : null;
    // Options are rules, and so look like edges, but then edges stand before them.
    boolean edgesFirst =
        !(second instanceof Term.Group)
            || (second.isGroupOf(TermGraph::isArrow)
                && first.size() > 0
                && TermGraph.isArrow(first.item(0)));
    return edgesFirst ? TermGraph.read(null, first) : TermGraph.read(first, arguments.get(1));
  }
}
