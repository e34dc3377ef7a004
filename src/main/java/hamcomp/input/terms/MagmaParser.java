package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NumberedEdges;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.PendingEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Every {@code Graph< vertices | edges >} in a file of Magma code. */
public final class MagmaParser implements EntryParser<LabelledGraph> {
  public static final Pattern START = Pattern.compile("(Graph|Digraph)\\s*+<");

  private static final Pattern CHANGE = Pattern.compile("(Add|Remove)(Edges?|Vertex|Vertices)");

  private final TermReader reader;
  private boolean started;
  private String upcoming = "";

  /** The line of a statement after the graph that adds or removes something, or 0. */
  private long change;

  public MagmaParser(Lines lines) {
    reader = new TermReader(lines);
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    String kind = started ? upcoming : skipToGraph();
    started = true;
    if (kind.isEmpty()) {
      return null;
    }
    long line = reader.line();
    int order = -1;
    PendingEntry<LabelledGraph> entry;
    reader.stopAt(next -> START.matcher(next.head()).find());
    try {
      Term vertices = reader.term();
      order =
          Numerals.order(
              vertices instanceof Term.Word ? vertices.text() : Long.toString(vertices.size()));
      if (!kind.equals("Graph")) {
        throw vertices.error(
            "a " + kind + " is not a simple undirected graph; print its UnderlyingGraph");
      }
      entry = build(vertices, order, edgeTerms()).entry(line, "Magma code");
    } catch (InputException e) {
      entry = PendingEntry.failed(line, order, e);
    }
    change = 0;
    upcoming = skipToGraph();
    String cause = "this changes the graph, and nothing is evaluated; print the finished graph";
    return change == 0
        ? entry
        : PendingEntry.failed(line, order, new InputException(change, cause));
  }

  /** Takes the code up to the next {@code Graph<}, and returns that name, or nothing at the end. */
  private String skipToGraph() {
    reader.stopAt(line -> false);
    while (true) {
      String word = reader.token();
      if (word.isEmpty()
          || ((word.endsWith("Graph") || word.endsWith("Digraph")) && reader.accept("<"))) {
        return word;
      }
      if (change == 0
          && (CHANGE.matcher(word).matches()
              || ((word.endsWith("+") || word.endsWith("-"))
                  && reader.rest().matches(":=\\s*+[{\\[].*")))) {
        change = reader.line();
      }
    }
  }

  private List<Term> edgeTerms() {
    List<Term> terms = new ArrayList<>();
    reader.expect("|");
    if (reader.peek() != '>' && reader.peek() != ':') {
      do {
        terms.add(reader.term());
      } while (reader.accept(","));
    }
    // Parameters such as SparseRep := true do not change the graph.
    for (boolean more = reader.accept(":"); more; more = reader.accept(",")) {
      reader.term();
      reader.expect(":=");
      reader.term();
    }
    reader.expect(">");
    return terms;
  }

  private static LabelledGraph build(Term vertices, int order, List<Term> terms) {
    if (vertices instanceof Term.Group) {
      TermEdges edges = new TermEdges(vertices);
      terms.forEach(term -> walk(term, vertices.items()::get, order, edges::add));
      return edges.checked(vertices).build();
    }
    if (vertices instanceof Term.Range range
        && (range.step() != 1 || range.first() > 1 || range.first() < 0)) {
      throw vertices.error("a range of vertices must count up from 0 or 1");
    }
    int first = vertices instanceof Term.Range range ? (int) range.first() : 1;
    NumberedEdges edges = new NumberedEdges(first, order);
    IntFunction<Term> numbers =
        v -> new Term.Word(vertices.line(), Integer.toString(first + v), false);
    for (Term term : terms) {
      walk(
          term,
          numbers,
          order,
          (u, v) -> {
            try {
              edges.add(u.number(), v.number());
            } catch (InputException e) {
              throw e.at(v.line());
            }
          });
    }
    return edges.build();
  }

  /** Finds the edges in a pair, a tuple {@code <v, neighbours>}, a set of those, or a sequence. */
  private static void walk(
      Term term, IntFunction<Term> vertices, int order, BiConsumer<Term, Term> edge) {
    List<Term> items = term.items();
    char bracket = ((Term.Group) term).bracket();
    if (bracket == '<' && items.size() == 2) {
      items.get(1).items().forEach(neighbour -> edge.accept(items.get(0), neighbour));
    } else if (!items.isEmpty() && items.get(0) instanceof Term.Word) {
      if (items.size() != 2) {
        throw term.error("an edge has two ends, not " + items.size());
      }
      edge.accept(items.get(0), items.get(1));
    } else if (bracket == '['
        && items.size() == order
        && items.stream().allMatch(MagmaParser::isSetOfVertices)) {
      for (int v = 0; v < order; v++) {
        for (Term neighbour : items.get(v).items()) {
          edge.accept(vertices.apply(v), neighbour);
        }
      }
    } else {
      items.forEach(item -> walk(item, vertices, order, edge));
    }
  }

  private static boolean isSetOfVertices(Term term) {
    return term instanceof Term.Group group
        && group.bracket() != '<'
        && group.items().stream().allMatch(Term.Word.class::isInstance);
  }
}
