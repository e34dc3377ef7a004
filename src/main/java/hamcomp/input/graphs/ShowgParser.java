package hamcomp.input.graphs;

import hamcomp.input.EntryParser;
import hamcomp.input.LabelledGraph;
import hamcomp.input.Line;
import hamcomp.input.Lines;
import hamcomp.input.Numerals;
import hamcomp.input.PendingEntry;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What nauty's showg and listg print under {@code Graph 1, order 8.}: lists, edges or a matrix. */
final class ShowgParser implements EntryParser<LabelledGraph> {
  static final Pattern TITLE = Pattern.compile("Graph \\d++, order (\\d++)\\.$");

  private final Lines lines;

  ShowgParser(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    Line title = lines.nextContent();
    if (title == null) {
      return null;
    }
    List<Line> body = new ArrayList<>();
    for (Line line = lines.peekContent();
        line != null && !line.startsWith("Graph ");
        line = lines.peekContent()) {
      body.add(line);
      lines.next();
    }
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
      return PendingEntry.of(title.number(), "the output of showg", graph);
    } catch (IllegalArgumentException e) {
      return PendingEntry.failed(title.number(), order, e);
    }
  }

  private static LabelledGraph graph(int order, List<Line> body) {
    String first = body.isEmpty() ? "" : body.get(0).head();
    if (first.contains(":")) {
      return ClosedRows.read(body, NeighbourLists.Promise.CONSISTENT);
    }
    if (!first.startsWith(order + " ")) {
      return MatrixParser.read(order, body);
    }
    Iterator<Line> rest = body.iterator();
    LabelledGraph graph = CountedEdges.read(rest.next(), () -> rest.hasNext() ? rest.next() : null);
    if (rest.hasNext()) {
      throw rest.next().error("there are more edges than the header announces");
    }
    return graph;
  }
}
