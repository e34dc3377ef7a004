package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NumberedEdges;
import hamcomp.input.markup.Lexer;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.PendingEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every {@code Graph< vertices | edges >} in a file of Magma code. */
public final class MagmaParser implements EntryParser<LabelledGraph> {
  public static final Pattern START = Pattern.compile("(Graph|Digraph)\\s*+<");

  private final Lexer lexer;

  /** The word before the '<' at which the lexer stands; nothing at the end, and null at first. */
  private @Nullable String kind;

  private boolean inFunction;

  public MagmaParser(Lines lines) {
    lexer = new Lexer(lines, Lexer.Language.TERMS);
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    if (kind == null) {
      skipToGraph();
    }
    if ("".equals(kind)) {
      return null;
    }
    long line = lexer.line();
    int order = -1;
    PendingEntry<LabelledGraph> entry;
    lexer.stopAt(next -> START.matcher(next.head()).find());
    try {
      Term vertices = TermReader.read(lexer);
      order =
          Numerals.order(vertices instanceof Term.Word ? vertices.text() : "" + vertices.size());
      if (!"Graph".equals(kind)) {
        throw vertices.error(
            "a " + kind + " is not a simple undirected graph; print its UnderlyingGraph");
      }
      entry = graph(vertices, order, edgeTerms()).entry(line, "Magma code");
      if (inFunction || Changes.OPERATOR.matcher(lexer.rest()).lookingAt()) {
        throw new InputException(Changes.REFUSAL);
      }
    } catch (InputException e) {
      entry = PendingEntry.failed(line, order, e);
    }
    long change = skipToGraph();
    return change == 0
        ? entry
        : PendingEntry.failed(line, order, new InputException(change, Changes.REFUSAL));
  }

  /** Takes the code up to the next graph. Returns the first line that changes a graph, or 0. */
  private long skipToGraph() {
    lexer.stopAt(line -> false);
    long change = 0;
    String word;
    do {
      change = change == 0 && lexer.accept(Changes.STATEMENT) ? lexer.line() : change;
      inFunction = lexer.accept(Changes.FUNCTION);
      word = lexer.word();
    } while (!word.isEmpty()
        && !((word.endsWith("Graph") || word.endsWith("Digraph")) && lexer.accept("<")));
    kind = word;
    return change;
  }

  private List<Term> edgeTerms() {
    List<Term> terms = new ArrayList<>();
    lexer.expect("|");
    if (lexer.peek() != '>' && lexer.peek() != ':') {
      do {
        terms.add(TermReader.read(lexer));
      } while (lexer.accept(","));
    }
    // Parameters such as SparseRep := true do not change the graph.
    for (boolean more = lexer.accept(":"); more; more = lexer.accept(",")) {
      TermReader.read(lexer);
      lexer.expect(":=");
      TermReader.read(lexer);
    }
    lexer.expect(">");
    return terms;
  }

  private static LabelledGraph graph(Term vertices, int order, List<Term> terms) {
    if (vertices instanceof Term.Group) {
      List<Term> pairs =
          terms.stream().flatMap(term -> pairs(term, vertices::item, order)).toList();
      return TermGraph.read(vertices, new Term.Group(vertices.line(), '[', pairs)).first();
    }
    long first = vertices instanceof Term.Range range ? range.step() == 1 ? range.first() : -1 : 1;
    if (first != 0 && first != 1) {
      throw vertices.error("a range of vertices must count up from 0 or 1");
    }
    NumberedEdges edges = new NumberedEdges((int) first, order);
    IntFunction<Term> numbers = v -> new Term.Word(vertices.line(), "" + (first + v), false);
    for (Term pair : terms.stream().flatMap(term -> pairs(term, numbers, order)).toList()) {
      try {
        edges.add(pair.item(0).number(), pair.item(1).number());
      } catch (InputException e) {
        throw e.at(pair.line());
      }
    }
    return edges.build();
  }

  /**
   * Returns the edges in a pair, in a tuple {@code <v, neighbours>}, in a sequence with a set of
   * neighbours for each vertex, or in a set of any of those.
   */
  private static Stream<Term> pairs(Term term, IntFunction<Term> vertices, int order) {
    if (term.bracket() == '<' && term.size() == 2) {
      return star(term.item(0), term.item(1));
    } else if (!term.items().isEmpty() && term.item(0) instanceof Term.Word) {
      if (term.size() != 2) {
        throw term.error("an edge has two ends, not " + term.size());
      }
      return Stream.of(term);
    } else if (term.bracket() == '['
        && term.size() == order
        && term.isGroupOf(
            set -> set.bracket() != '<' && set.isGroupOf(Term.Word.class::isInstance))) {
      return IntStream.range(0, order).boxed().flatMap(v -> star(vertices.apply(v), term.item(v)));
    }
    return term.items().stream().flatMap(item -> pairs(item, vertices, order));
  }

  private static Stream<Term> star(Term centre, Term neighbours) {
    return neighbours.items().stream().map(w -> new Term.Group(w.line(), '{', List.of(centre, w)));
  }
}
