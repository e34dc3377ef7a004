package hamcomp.input;

import hamcomp.graph.EdgeBuffer;
import hamcomp.graph.Graph;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** TSPLIB files of type HCP, with an {@code EDGE_LIST} or an {@code ADJ_LIST}. */
final class TsplibParser implements Parser<LabelledGraph> {
  private final Lines lines;

  TsplibParser(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable Draft<LabelledGraph> next() {
    Line first = lines.peekContent();
    if (first == null) {
      return null;
    }
    Problem problem = new Problem();
    Draft<LabelledGraph> failure = null;
    long last = first.number();
    for (Line line = lines.nextContent(); line != null; line = lines.nextContent()) {
      last = line.number();
      if (line.head().equalsIgnoreCase("EOF")) {
        problem.closed = true;
        break;
      }
      try {
        if (failure == null) {
          problem.read(line);
        }
      } catch (IllegalArgumentException e) {
        failure = Draft.failed(last, problem.order, e);
      }
    }
    if (failure != null) {
      return failure;
    }
    if (!problem.inData || !problem.closed || problem.from > 0) {
      String cause =
          problem.inData
              ? "the edges end before their closing -1"
              : "there is no EDGE_DATA_SECTION";
      return Draft.failed(last, problem.order, new IllegalArgumentException(cause));
    }
    Graph graph = problem.edges.toGraph(problem.order);
    return Draft.of(first.number(), new LabelledGraph(graph, Labels.FROM_ONE));
  }

  private final class Problem {
    private final EdgeBuffer edges = new EdgeBuffer(16);
    private int order = -1;
    private boolean adjacencyLists;
    private boolean inData;
    private boolean closed;

    /** The vertex whose neighbours are being read, or 0 between edges. */
    private long from;

    void read(Line line) {
      String text = Excerpts.withoutComment(line.text());
      if (text.toUpperCase(Locale.ROOT).startsWith("FIXED_EDGES")) {
        throw line.error(
            "FIXED_EDGES is not supported: kappa is taken over all Hamiltonian cycles");
      }
      if (inData) {
        for (String word : Excerpts.words(text)) {
          readVertex(word);
        }
      } else {
        readKeyword(line, text);
      }
    }

    private void readKeyword(Line line, String text) {
      String[] parts = text.toUpperCase(Locale.ROOT).split("\\s*+:\\s*+|\\s++", 2);
      String value = parts.length > 1 ? parts[1] : "";
      switch (parts[0]) {
        case "NAME", "COMMENT" -> {}
        case "DIMENSION" -> order = Excerpts.order(value);
        case "TYPE" -> {
          if (!value.startsWith("HCP")) {
            throw line.error("the TYPE must be HCP, not " + Excerpts.quote(value));
          }
        }
        case "EDGE_DATA_FORMAT" -> {
          adjacencyLists = value.equals("ADJ_LIST");
          if (!adjacencyLists && !value.equals("EDGE_LIST")) {
            throw line.error("the EDGE_DATA_FORMAT must be EDGE_LIST or ADJ_LIST");
          }
        }
        case "EDGE_DATA_SECTION" -> {
          if (order < 0) {
            throw line.error("there is no DIMENSION before the edges");
          }
          inData = true;
        }
        default -> {
          if (order >= 0 || !Excerpts.isProse(line.head())) {
            throw line.error("a TSPLIB HCP file has no line like " + Excerpts.quote(text));
          }
          lines.noticeTitle(line);
        }
      }
    }

    private void readVertex(String word) {
      if (closed) {
        throw new IllegalArgumentException(Excerpts.quote(word) + " follows the closing -1");
      }
      if (word.equals("-1")) {
        if (from > 0 && !adjacencyLists) {
          throw new IllegalArgumentException("the last edge has only one end");
        }
        closed = from == 0;
        from = 0;
        return;
      }
      long vertex = Excerpts.number(word, "a vertex", Graph.MAX_ORDER);
      EdgeBuffer.checkRange(vertex, 1, order);
      if (from == 0) {
        from = vertex;
      } else {
        edges.addNumbered(from, vertex, 1, order);
        from = adjacencyLists ? from : 0;
      }
    }
  }
}
