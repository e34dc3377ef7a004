package hamcomp.input.nauty;

import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.tables.ClosedRows;
import hamcomp.input.tables.CountedEdges;
import hamcomp.input.tables.MatrixParser;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.PendingEntry;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What nauty's showg and listg print under {@code Graph 1, order 8.}: lists, edges or a matrix. */
public final class ShowgParser implements EntryParser<LabelledGraph> {
  public static final Pattern TITLE = Pattern.compile("Graph \\d++, order (\\d++)\\.$");

  private final Lines lines;

  public ShowgParser(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    Line title = lines.nextContent();
    if (title == null) {
      return null;
    }
    Deque<Line> body = lines.takeWhile(line -> !line.startsWith("Graph "));
    int order = -1;
    try {
      Matcher stated = TITLE.matcher(title.head());
      if (!stated.matches()) {
        throw title.error("expected 'Graph 1, order N.', found " + title.quoted());
      }
      order = Numerals.order(stated.group(1));
      LabelledGraph graph = graph(order, body);
      if (graph.graph().order() != order) {
        throw title.error(
            "the title announces " + order + " vertices, but there are " + graph.graph().order());
      }
      return graph.entry(title.number(), "the output of showg");
    } catch (InputException e) {
      return PendingEntry.failed(title.number(), order, e);
    }
  }

  private static LabelledGraph graph(int order, Deque<Line> body) {
    String first = body.isEmpty() ? "" : body.getFirst().head();
    if (first.contains(":")) {
      return ClosedRows.read(body, NeighbourLists.Promise.CONSISTENT);
    }
    if (!first.startsWith(order + " ")) {
      return MatrixParser.read(order, body);
    }
    LabelledGraph graph = CountedEdges.read(body.remove(), body::poll);
    if (!body.isEmpty()) {
      throw body.getFirst().error("there are more edges than the header announces");
    }
    return graph;
  }
}
