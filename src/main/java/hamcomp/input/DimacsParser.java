package hamcomp.input;

import hamcomp.graph.EdgeBuffer;
import hamcomp.graph.Graph;
import org.jspecify.annotations.Nullable;

/** DIMACS graphs: {@code p edge N M} and then {@code e U V}. Each {@code p} line starts a graph. */
final class DimacsParser implements Parser<LabelledGraph> {
  private final Lines lines;

  DimacsParser(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable Draft<LabelledGraph> next() {
    Line header = lines.nextContent();
    for (; header != null && !is(header, 'p') && !is(header, 'e'); header = lines.nextContent()) {
      if (!is(header, 'c')) {
        lines.noticeTitle(header);
      }
    }
    if (header == null) {
      return null;
    }
    int order = -1;
    Line line = header;
    try {
      String[] words = Excerpts.words(Excerpts.withoutComment(header.text()));
      if (words.length != 4 || !words[0].equals("p") || !words[1].matches("edges?|col")) {
        throw header.error(
            "expected 'p edge VERTICES EDGES', found " + Excerpts.quote(header.head()));
      }
      order = Excerpts.order(words[2]);
      long size = Excerpts.number(words[3], "the number of edges", Graph.MAX_SIZE);
      EdgeBuffer edges = new EdgeBuffer(16);
      for (Line next = nextInGraph(); next != null; next = nextInGraph()) {
        line = next;
        readLine(line, order, edges);
      }
      Graph graph = edges.toGraph(order);
      // Files that list each edge in both directions count either the lines or the edges.
      if (size != edges.size() && size != graph.size()) {
        throw header.error(
            "the header announces " + size + " edges, but there are " + graph.size());
      }
      return Draft.of(header.number(), new LabelledGraph(graph, Labels.FROM_ONE));
    } catch (IllegalArgumentException e) {
      Line skipped;
      do {
        skipped = nextInGraph();
      } while (skipped != null);
      return Draft.failed(line.number(), order, e);
    }
  }

  private @Nullable Line nextInGraph() {
    Line line = lines.peekContent();
    return line == null || is(line, 'p') ? null : lines.next();
  }

  private static void readLine(Line line, int order, EdgeBuffer edges) {
    if (is(line, 'c') || is(line, 'n')) {
      return;
    }
    String[] words = Excerpts.words(Excerpts.withoutComment(line.text()));
    if (!is(line, 'e') || words.length < 3 || words.length > 4) {
      throw line.error("expected 'e U V', found " + Excerpts.quote(line.head()));
    }
    long u = Excerpts.number(words[1], "a vertex", Graph.MAX_ORDER);
    edges.addNumbered(u, Excerpts.number(words[2], "a vertex", Graph.MAX_ORDER), 1, order);
  }

  private static boolean is(Line line, char kind) {
    return line.bytes()[0] == kind && (line.bytes().length == 1 || line.bytes()[1] <= ' ');
  }
}
