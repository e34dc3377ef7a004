package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.Phrases;
import hamcomp.input.text.Titles;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of vertices and edges, and then that many pairs, any number to a line. This is {@code
 * showg -e}, and a common way to keep many graphs in one file.
 */
public final class CountedEdges implements EntryParser<LabelledGraph> {
  private static final String NAME = "edges under a line of counts";

  /** showg puts two blanks between edges and one within, as nothing else does. */
  private static final Pattern SHOWG_ROW =
      Pattern.compile("\\d++ \\d++(  \\d++ \\d++)++(  \\d*+ ?)?");

  private static final Pattern NUMBERS = Pattern.compile("\\d[\\d\\s,]*+");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,]++");

  /** No list of edges begins with so many such graphs by chance. */
  private static final int MANY = 20;

  private final Lines lines;

  public CountedEdges(Lines lines) {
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
      Titles.skipRemarks(lines, line -> false);
      Line after = lines.peekContent();
      if (after != null && !isHeader(after)) {
        throw after.error(
            "expected the counts of the next graph, found "
                + after.quoted()
                + "; put # before a remark");
      }
      return graph.entry(header.number(), NAME);
    } catch (InputException e) {
      // Nothing tells the next header from an edge.
      throw e.at(header.number()).losing(InputException.Loss.REST);
    }
  }

  public static boolean isHeader(Line line) {
    return NUMBERS.matcher(line.head()).matches() && SEPARATOR.split(line.head()).length == 2;
  }

  /** Returns whether no other grammar can mean these lines, so that they may stream. */
  public static boolean isCertain(Lines lines) {
    List<Line> top = lines.sample(2);
    // Read as an edge, the header of a graph with more edges than vertices would be a leaf. That
    // does not happen twice by chance.
    return top.size() == 2
        && isHeader(top.get(0))
        && (SHOWG_ROW.matcher(top.get(1).head()).matches()
            || count(lines, 2, graph -> graph.size() > graph.order() && graph.order() > 3) == 2);
  }

  /** Returns whether these are more such graphs than a decision may look at. */
  public static boolean isEndless(Lines lines) {
    return count(lines, MANY, graph -> graph.size() > 0) > MANY / 2
        && lines.peek(Lines.MAX_LOOKAHEAD) != null;
  }

  private static long count(Lines lines, int among, Predicate<Graph> test) {
    return graphs(lines, among).stream()
        .map(entry -> entry.recipe().get().graph())
        .filter(test)
        .count();
  }

  /** Returns the rest of the lines as such graphs, without taking them, or null if they are not. */
  static @Nullable Interpretation ahead(Lines lines) {
    List<PendingEntry<LabelledGraph>> graphs = graphs(lines, Integer.MAX_VALUE);
    // A lone pair is an edge rather than a graph without any.
    return graphs.isEmpty() || lines.sample(2).size() < 2 || lines.peek(Lines.MAX_LOOKAHEAD) != null
        ? null
        : new Interpretation(InputFormat.COUNTED, NAME, graphs);
  }

  /** Returns so many graphs or all that there are, or none if the lines do not begin with those. */
  private static List<PendingEntry<LabelledGraph>> graphs(Lines ahead, int wanted) {
    Iterator<Line> lines = ahead.upcoming().iterator();
    List<PendingEntry<LabelledGraph>> graphs = new ArrayList<>();
    long vertices = 0;
    try {
      while (graphs.size() < wanted && lines.hasNext()) {
        Line header = lines.next();
        // Edges such as "900000 0" must not make graphs that fill the heap.
        vertices += Numerals.order(numbers(header)[0]);
        if (!isHeader(header) || vertices > 2L * Lines.MAX_LOOKAHEAD) {
          return List.of();
        }
        graphs.add(
            read(header, () -> lines.hasNext() ? lines.next() : null).entry(header.number(), NAME));
      }
      return graphs;
    } catch (InputException otherText) {
      return List.of();
    }
  }

  /** Reads one graph, whose header may have more fields than the two counts. */
  public static LabelledGraph read(Line header, Supplier<@Nullable Line> more) {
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
      } catch (InputException e) {
        throw e.at(line.number());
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
}
