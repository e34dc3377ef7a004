package hamcomp.input.graphs;

import hamcomp.format.SyntaxException;
import hamcomp.graph.Graph;
import hamcomp.input.EntryParser;
import hamcomp.input.InputFormat;
import hamcomp.input.LabelledGraph;
import hamcomp.input.Line;
import hamcomp.input.Lines;
import hamcomp.input.Numerals;
import hamcomp.input.PendingEntry;
import hamcomp.input.Phrases;
import hamcomp.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of vertices and edges, and then that many pairs, any number to a line. This is {@code
 * showg -e}, and a common way to keep many graphs in one file.
 */
final class CountedEdges implements EntryParser<LabelledGraph> {
  private static final String NAME = "edges under a line of counts";

  /** showg puts two blanks between edges and one within, as nothing else does. */
  private static final Pattern SHOWG_ROW =
      Pattern.compile("\\d++ \\d++(  \\d++ \\d++)++(  \\d*+ ?)?");

  private static final Pattern NUMBERS = Pattern.compile("\\d[\\d\\s,]*+");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,]++");

  private final Lines lines;

  CountedEdges(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    Line header = lines.nextContent();
    if (header == null) {
      return null;
    }
    try {
      LabelledGraph graph = read(header, lines::nextContent);
      Line after = lines.peekContent();
      if (after != null && !isHeader(after)) {
        throw after.error("expected the counts of the next graph, found " + after.quoted());
      }
      return PendingEntry.of(header.number(), NAME, graph);
    } catch (IllegalArgumentException e) {
      // Nothing tells the next header from an edge.
      throw new UnreadableException(
          SyntaxException.lineOf(e, header.number()), String.valueOf(e.getMessage()));
    }
  }

  static boolean isHeader(Line line) {
    return NUMBERS.matcher(line.head()).matches() && SEPARATOR.split(line.head()).length == 2;
  }

  /** Returns whether no other grammar can mean these lines, so that they may stream. */
  static boolean isCertain(Lines lines) {
    List<Line> top = lines.sample(2);
    if (top.size() < 2 || !isHeader(top.get(0))) {
      return false;
    }
    if (SHOWG_ROW.matcher(top.get(1).head()).matches()) {
      return true;
    }
    // As an edge, such a header would be a loop or would hang on the graph; twice is no chance.
    List<PendingEntry<LabelledGraph>> two = new Lookahead(lines).graphs(2);
    return two.size() == 2
        && two.stream()
            .map(entry -> entry.recipe().get().graph())
            .allMatch(g -> g.size() > g.order() && g.order() > 3);
  }

  /** Returns the rest of the lines as such graphs, without taking them, or null if they are not. */
  static @Nullable Interpretation ahead(Lines lines) {
    Lookahead ahead = new Lookahead(lines);
    List<PendingEntry<LabelledGraph>> graphs = ahead.graphs(Integer.MAX_VALUE);
    // A lone pair is an edge rather than a graph without any.
    return ahead.complete && ahead.position > 1 && !graphs.isEmpty()
        ? new Interpretation(InputFormat.COUNTED, NAME, graphs)
        : null;
  }

  /** Returns whether these are more such graphs than a decision may look at. */
  static boolean isEndless(Lines lines) {
    Lookahead ahead = new Lookahead(lines);
    return ahead.graphs(Integer.MAX_VALUE).size() > Table.MAX_TITLES
        && ahead.position >= Lines.MAX_LOOKAHEAD;
  }

  /** Reads one graph, whose header may have more fields than the two counts. */
  static LabelledGraph read(Line header, Supplier<@Nullable Line> more) {
    String[] counts = numbers(header);
    if (counts.length < 2) {
      throw header.error("expected the numbers of vertices and edges, found " + header.quoted());
    }
    int order = Numerals.order(counts[0]);
    long size = Numerals.number(counts[1], "the number of edges", Graph.MAX_SIZE);
    NamedEdges edges = new NamedEdges();
    while (edges.size() < size) {
      Line line = more.get();
      if (line == null) {
        throw header.error(
            "the header announces " + size + " edges, but there are " + edges.size());
      }
      String[] ends = numbers(line);
      if (ends.length % 2 != 0 || edges.size() + ends.length / 2 > size) {
        throw line.error("expected the rest of " + size + " edges, found " + line.quoted());
      }
      try {
        for (int i = 0; i < ends.length; i += 2) {
          edges.add(
              (int) Numerals.number(ends[i], "vertex", order),
              (int) Numerals.number(ends[i + 1], "vertex", order));
        }
      } catch (IllegalArgumentException e) {
        throw line.error(String.valueOf(e.getMessage()));
      }
    }
    if (!edges.fillTo(order) || edges.directions().repeated() > 0) {
      throw header.error("the edges repeat, or have more than " + order + " vertices");
    }
    return edges.build();
  }

  private static String[] numbers(Line line) {
    String text = Phrases.withoutComment(line.text());
    if (!NUMBERS.matcher(text).matches()) {
      throw line.error("expected pairs of numbers, found " + line.quoted());
    }
    return SEPARATOR.split(text);
  }

  /** Tries the grammar on lines that stay where they are. */
  private static final class Lookahead {
    private final Lines lines;
    private int position;
    private boolean complete;

    Lookahead(Lines lines) {
      this.lines = lines;
    }

    List<PendingEntry<LabelledGraph>> graphs(int wanted) {
      List<PendingEntry<LabelledGraph>> graphs = new ArrayList<>();
      long vertices = 0;
      try {
        while (graphs.size() < wanted) {
          Line header = next();
          complete = header == null && position < Lines.MAX_LOOKAHEAD;
          if (header == null || !isHeader(header)) {
            break;
          }
          // Edges such as "900000 0" must not make graphs that fill the heap.
          vertices += Numerals.order(numbers(header)[0]);
          if (vertices > 2L * Lines.MAX_LOOKAHEAD) {
            break;
          }
          graphs.add(PendingEntry.of(header.number(), NAME, read(header, this::next)));
        }
      } catch (IllegalArgumentException otherText) {
        complete = false;
      }
      return graphs;
    }

    private @Nullable Line next() {
      while (position < Lines.MAX_LOOKAHEAD) {
        Line line = lines.peek(position);
        position += line == null ? 0 : 1;
        if (line == null || !line.isComment()) {
          return line;
        }
      }
      return null;
    }
  }
}
