package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.Shape;
import hamcomp.input.markup.Lexer;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Field;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.PendingEntry;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the statements in what GAP, Sage, Python, Mathematica or JSON prints. Each is a term, which
 * may follow {@code name :=}, {@code name =} or {@code return}.
 */
public final class TermParser implements EntryParser<LabelledGraph> {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("return\\b|[\\w.]++(\\[\\w++\\])?\\s*+:?=");
  private static final Pattern GRAPH = Pattern.compile("\\s*+(rec|Graph|Digraph)\\(");
  private static final String ARROW =
      Lexer.Language.TERMS.operators().stream()
          .filter(operator -> !operator.equals(".."))
          .map(Pattern::quote)
          .collect(Collectors.joining("|"));

  /** How a list, a record or a dictionary begins. Rows without commas are left to the tables. */
  private static final String VALUE =
      String.join(
          "|",
          "(\\[\\s*+)?rec\\(",
          "\\[\\s*+(Graph|Digraph)\\(",
          "[\\[{][\\[{(\\s]*+$",
          "[\\[{]\\s*+[\\[{(](.*,|\\s*+[\\d\"'](?![\\d.]*+\\s++\\d)|\\s*+\\]\\s*+\\]$)",
          "\\{([^}]*:|\\s*+['\"]|\\s*+(frozenset\\(|(Und|D)irectedEdge\\[))",
          "\\{\\s*+(\\{[^{}]*+\\}|[^,{}]+?)\\s*+(" + ARROW + ")");

  /** How a statement with a graph begins: an LCF call, Graph[, a call with data, or a value. */
  private static final Pattern START =
      Pattern.compile(
          ("((%1$s)\\s*+)?(%2$s\\(\\s*+\\d|Graph\\[|%3$s\\(\\s*+(['\"]|\\d++,\\d++,\\[|number_of_vertices)"
               + "|(%3$s\\(\\s*+)?(%4$s))")
              .formatted(ASSIGNMENT, Expressions.LCF, Expressions.WRAPPERS, VALUE));

  private final Lines lines;
  private final InputFormat format;
  private final Lexer lexer;
  private final Deque<PendingEntry<LabelledGraph>> waiting = new ArrayDeque<>();

  /** Whether we are inside a list of graphs. It may not fit the heap, so members are statements. */
  private boolean inSequence;

  private boolean found;

  public TermParser(Lines lines, InputFormat format) {
    this.lines = lines;
    this.format = format;
    lexer = new Lexer(lines, Lexer.Language.TERMS);
  }

  /** Returns whether a value begins on the line so many lines ahead, whose start is given. */
  public static boolean begins(String head, Lines lines, int distance) {
    if (!START.matcher(head).lookingAt()) {
      return false;
    }
    String text = Field.withoutComment(lines.at(distance).text());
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
    InputException otherData = null;
    while (waiting.isEmpty() && (!found || otherData == null) && hasStatement()) {
      try {
        waiting.addAll(statement(lexer.line()));
        found = true;
      } catch (InputException e) {
        if (e.loss() != InputException.Loss.NO_GRAPH) {
          throw e;
        }
        otherData = otherData == null ? e : otherData;
      }
    }
    if (otherData == null) {
      return waiting.poll();
    } else if (!found) {
      throw otherData;
    }
    return PendingEntry.failed(otherData.line(), -1, otherData.losing(InputException.Loss.ENTRY));
  }

  private boolean hasStatement() {
    while (lexer.peek() == ';' || lexer.peek() == ',' || (inSequence && lexer.peek() == ']')) {
      inSequence &= !lexer.word().equals("]");
    }
    if (inSequence && lexer.peek() == Lexer.END) {
      throw InputException.fatal(lexer.line(), "the list of graphs ends without its ']'");
    }
    return lexer.peek() != Lexer.END;
  }

  private List<PendingEntry<LabelledGraph>> statement(long line) {
    boolean assigned = lexer.accept(ASSIGNMENT);
    NodeLink links = new NodeLink(line);
    Term term;
    try {
      inSequence = inSequence || acceptSequence();
      term = TermReader.read(lexer, links::take);
      if (Changes.OPERATOR.matcher(lexer.rest()).lookingAt()) {
        throw new InputException(lexer.line(), Changes.REFUSAL);
      }
    } catch (InputException e) {
      skipToNextGraph();
      return List.of(PendingEntry.failed(line, -1, e));
    }
    if (NestedLists.isListOfGraphs(term)) {
      return term.items().stream().map(member -> entry(member, links, member.line())).toList();
    }
    PendingEntry<LabelledGraph> entry = entry(term, links, line);
    if (assigned && !inSequence && hasStatement() && !START.matcher(lexer.rest()).lookingAt()) {
      refuseChange(lexer.rest(), lexer.line());
      lines
          .upcoming()
          .takeWhile(next -> !START.matcher(next.head()).lookingAt())
          .forEach(next -> refuseChange(next.head(), next.number()));
    }
    return List.of(entry);
  }

  private static void refuseChange(String code, long line) {
    if (Changes.STATEMENT.matcher(Field.withoutComment(code)).find()) {
      throw InputException.fatal(line, Changes.REFUSAL);
    }
  }

  private boolean acceptSequence() {
    if (lexer.peek() != '[') {
      return false;
    }
    String inside = lexer.rest().substring(1);
    Line below = inside.isBlank() ? lines.peek(0) : null;
    return GRAPH.matcher(below == null ? inside : below.head()).lookingAt() && lexer.accept("[");
  }

  private void skipToNextGraph() {
    inSequence = false;
    lexer.skipLine();
    for (Line next = lines.peek(0);
        next != null && (next.indented() || !START.matcher(next.head()).lookingAt());
        next = lines.peek(0)) {
      lines.next();
    }
  }

  private PendingEntry<LabelledGraph> entry(Term term, NodeLink links, long line) {
    try {
      Interpretation read =
          links.isIn(term) ? links.read(term, format) : Expressions.graph(term, format);
      // Pairs and dictionaries beside the graphs of a directory are often tables of results.
      if (term instanceof Term.Group
          && (read.flag() == InputFormat.EDGES || read.flag() == InputFormat.SAGE)
          && !found
          && format == InputFormat.AUTO
          && lines.isListed()
          && !Shape.hangsTogether(read.first().graph())
          && Shape.hasOddLabels(read.first())) {
        throw term.noGraph("this looks like a table of data");
      }
      return read.first().entry(line, read.name());
    } catch (InputException e) {
      return PendingEntry.failed(line, NestedLists.statedOrder(term), e);
    }
  }
}
