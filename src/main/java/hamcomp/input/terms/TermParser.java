package hamcomp.input.terms;

import hamcomp.format.Graph6;
import hamcomp.format.InputException;
import hamcomp.input.census.Lcf;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.Shape;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Field;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.Phrases;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The values that GAP, Sage, Python, Mathematica and JSON print, any number to a file. This class
 * finds the statements and unwraps the calls; the lists, records and objects have grammars of their
 * own.
 */
public final class TermParser implements EntryParser<LabelledGraph> {
  private static final String CALLS =
      "(?:\\w++\\.)?(?:Graph|Digraph|DigraphByEdges|EdgeView|Immutable|array|[Mm]atrix)";
  private static final Pattern CALL = Pattern.compile(CALLS);
  private static final String LCF = "(?:\\w++\\.)?(?:LCF_graph|LCFGraph|LCF)";
  private static final String ARROW =
      TermReader.ARROWS.stream().map(Pattern::quote).collect(Collectors.joining("|"));

  /**
   * How a list, a record or a dictionary begins. NumPy's rows without commas are left to tables.
   */
  private static final String VALUE =
      String.join(
          "|",
          "(\\[\\s*+)?rec\\(",
          "\\[\\s*+(Graph|Digraph)\\(",
          "[\\[{][\\[{(\\s]*+$",
          "[\\[{]\\s*+[\\[{(](.*,|\\s*+[\\d\"'](?![\\d.]*+\\s++\\d)|\\s*+\\]\\s*+\\]$)",
          "\\{([^}]*:|\\s*+['\"]|\\s*+(frozenset\\(|(Und|D)irectedEdge\\[))",
          "\\{\\s*+(\\{[^{}]*+\\}|[^,{}]+?)\\s*+(" + ARROW + ")");

  private static final Pattern START =
      Pattern.compile(
          "(return\\s*+|[\\w.]++(\\[\\w++\\])?\\s*+:?=\\s*+)?(%2$s\\(\\s*+\\d|Graph\\[|%1$s\\(\\s*+(['\"]|\\d++,\\d++,\\[|number_of_vertices)|(%1$s\\(\\s*+)?(%3$s))"
              .formatted(CALLS, LCF, VALUE));
  private static final Pattern CHANGE =
      Pattern.compile(
          "\\w++\\.(add|delete|remove)_|(Digraph)?(Add|Remove)(Edge|Vert)|Add\\(|Append\\(");

  private final Lines lines;
  private final InputFormat format;
  private final TermReader reader;
  private boolean inSequence;
  private boolean found;
  private @Nullable InputException stranger;
  private final Deque<PendingEntry<LabelledGraph>> waiting = new ArrayDeque<>();

  public TermParser(Lines lines, InputFormat format) {
    this.lines = lines;
    this.format = format;
    this.reader = new TermReader(lines);
  }

  /** Returns whether a value begins on the line so many lines ahead, whose start is given. */
  public static boolean begins(String head, Lines lines, int distance) {
    if (!START.matcher(head).lookingAt()) {
      return false;
    }
    String text = Field.withoutComment(Objects.requireNonNull(lines.peek(distance)).text());
    int end = "[{".indexOf(text.charAt(0)) < 0 ? -1 : Field.afterBrackets(text, 0);
    String inside = text.substring(Math.min(1, end + 1), Math.max(0, end - 1));
    if (end < 0 || Field.positions(inside, i -> inside.charAt(i) == ':').length > 0) {
      return true;
    }
    // Labels may be lists too. A row of a table has more after the first, or is a pair of them.
    int members = Field.split(inside, ',').size();
    String rest = text.substring(end).strip();
    Line next = members == 2 ? lines.peek(distance + 1) : null;
    boolean pairs =
        next != null
            && next.bytes()[0] == text.charAt(0)
            && Field.split(
                        Objects.requireNonNullElse(
                            Field.insideBrackets(next.text().replaceFirst("[,;]$", "")), ""),
                        ',')
                    .size()
                == 2;
    return !pairs && rest.matches(members > 3 ? "[^\\[{(]*+|;.*=.*" : "[,;]*+|;[^\\[{(]*+|;.*=.*");
  }

  /** A value that is no graph is an error in a file of graphs, and else the file holds none. */
  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    PendingEntry<LabelledGraph> entry = waiting.poll();
    while (entry == null && hasStatement()) {
      long line = reader.line();
      try {
        entry = statement(line);
      } catch (InputException other) {
        if (other.loss() != InputException.Loss.NO_GRAPH) {
          throw other;
        }
        if (found) {
          return PendingEntry.failed(line, -1, other.losing(InputException.Loss.ENTRY));
        }
        stranger = stranger == null ? other : stranger;
      }
    }
    if (stranger != null && entry == null) {
      throw stranger;
    }
    found |= entry != null;
    if (stranger != null) {
      waiting.addFirst(Objects.requireNonNull(entry));
      entry = PendingEntry.failed(stranger.line(), -1, stranger.losing(InputException.Loss.ENTRY));
      stranger = null;
    }
    return entry;
  }

  private boolean hasStatement() {
    while (reader.peek() == ';' || reader.peek() == ',' || (inSequence && reader.peek() == ']')) {
      inSequence &= !reader.token().equals("]");
    }
    if (inSequence && reader.peek() == TermReader.END) {
      throw InputException.fatal(reader.line(), "the list of graphs ends without its ']'");
    }
    return reader.peek() != TermReader.END;
  }

  private PendingEntry<LabelledGraph> statement(long line) {
    NodeLink links = new NodeLink(line);
    boolean assigned;
    Term term;
    try {
      assigned = reader.acceptAssignment();
      // A list of graphs may be longer than the heap, so its members are statements.
      inSequence |= !inSequence && reader.acceptSequence();
      term = reader.term(links::take);
    } catch (InputException e) {
      reader.skipLine();
      for (Line next = lines.peek(0);
          next != null && (next.indented() || !START.matcher(next.head()).lookingAt());
          next = lines.peek(0)) {
        lines.next();
      }
      inSequence = false;
      return PendingEntry.failed(line, -1, e);
    }
    if (NestedLists.isListOfGraphs(term)) {
      waiting.addAll(
          term.items().stream()
              .map(member -> entry(member, new NodeLink(line), member.line()))
              .toList());
      return waiting.remove();
    }
    PendingEntry<LabelledGraph> entry = entry(term, links, line);
    if (assigned && !inSequence && hasStatement() && CHANGE.matcher(reader.rest()).lookingAt()) {
      throw InputException.fatal(
          reader.line(),
          "this changes the graph, and nothing is evaluated; print the finished graph");
    }
    return entry;
  }

  private PendingEntry<LabelledGraph> entry(Term term, NodeLink links, long line) {
    try {
      Interpretation graph = links.isIn(term) ? links.read(term, this::graph) : graph(term);
      boolean bare =
          term instanceof Term.Group
              && (graph.flag() == InputFormat.EDGES || graph.flag() == InputFormat.SAGE);
      if (bare
          && !found
          && format == InputFormat.AUTO
          && lines.isListed()
          && !Shape.hangsTogether(graph.first().graph())
          && Shape.hasOddLabels(graph.first())) {
        throw InputException.noGraph(term.line(), "this looks like a table of data");
      }
      return graph.first().entry(line, graph.name());

    } catch (InputException e) {
      return PendingEntry.failed(line, NestedLists.statedOrder(term), e);
    }
  }

  private Interpretation graph(Term term) {
    if (term instanceof Term.Chain call
        && call.parts().get(0) instanceof Term.Word name
        && call.parts().size() == 2) {
      return call(name.text(), call.parts().get(1));
    }
    if (!(term instanceof Term.Group group) || group.items().isEmpty()) {
      throw InputException.noGraph(
          term.line(), "expected lists of neighbours, a dictionary of them, or a list of edges");
    }
    Term first = group.items().get(0);
    if (first instanceof Term.Entry) {
      return Dictionary.read(group, format == InputFormat.AUTO);
    }
    return WolframEdges.isEdge(first)
        ? WolframEdges.read(null, group)
        : NestedLists.read(group, format);
  }

  /** NetworkX, Sage and igraph take the order, the shifts and the exponent. */
  private static Interpretation lcf(List<Term> arguments) {
    Term order = arguments.get(0);
    Lcf code = new Lcf(arguments.get(1).text() + "^" + arguments.get(2).text());
    if (code.order() != order.number()) {
      throw order.error("the code has " + code.order() + " vertices, not " + order.text());
    }
    return Interpretation.of(
        InputFormat.LCF, "an LCF code", order.line(), new LabelledGraph(code.toCode().toGraph()));
  }

  private Interpretation call(String name, Term list) {
    if (name.equals("rec")) {
      return Interpretation.of(
          InputFormat.GAP, "a GRAPE record", list.line(), GrapeRecord.graph(list));
    }
    if (name.matches(LCF) && list.size() == 3) {
      return lcf(list.items());
    }
    if (!CALL.matcher(name).matches()
        || !(list instanceof Term.Group arguments)
        || arguments.items().isEmpty()) {
      throw InputException.noGraph(
          list.line(),
          Phrases.quote(name) + " makes no graph that can be read, since nothing is evaluated");
    }
    if (arguments.bracket() == '[') {
      return WolframEdges.constructor(arguments);
    }
    List<Term> items = arguments.items();
    Term first = items.get(0);
    if (items.size() == 3 && name.equals("Matrix")) {
      return NestedLists.matrix(items.get(2));
    }
    if (items.stream()
        .skip(1)
        .anyMatch(
            item -> !(item instanceof Term.Entry option && option.key().text().equals("dtype")))) {
      throw list.error(
          Phrases.quote(name)
              + " is read only with a single argument; print the graph's edges alone");
    }
    if (first instanceof Term.Word code) {
      return Interpretation.of(
          InputFormat.SAGE,
          "graph6 or sparse6 in Python",
          code.line(),
          new LabelledGraph(Graph6.parse(code.text())));
    }
    return switch (name) {
      case "DigraphByEdges", "EdgeView" -> NestedLists.edges(null, first);
      case "Matrix", "matrix" -> NestedLists.matrix(first);
      // The package Digraphs takes a list of lists for neighbours, whatever their length.
      case "Digraph" ->
          first instanceof Term.Group rows
                  && !rows.items().isEmpty()
                  && rows.items().get(0) instanceof Term.Group row
                  && row.bracket() == '['
              ? NestedLists.read(rows, InputFormat.GAP)
              : graph(first);
      default -> graph(first);
    };
  }
}
