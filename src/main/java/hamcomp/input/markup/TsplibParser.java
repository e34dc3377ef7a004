package hamcomp.input.markup;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NumberedEdges;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.Phrases;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** TSPLIB files of type HCP, with an {@code EDGE_LIST} or an {@code ADJ_LIST}. */
public final class TsplibParser implements EntryParser<LabelledGraph> {
  private static final Pattern KEYWORD =
      Pattern.compile("(NAME|TYPE|COMMENT|DIMENSION|EDGE_DATA_FORMAT)\\s*+:|EDGE_DATA_SECTION");
  private static final Pattern CERTAIN =
      Pattern.compile("DIMENSION|EDGE_DATA_|TYPE\\s*+:\\s*+(HCP|A?TSP|TOUR)");
  private static final Pattern IGNORED =
      Pattern.compile(
          "NAME|COMMENT|CAPACITY|EDGE_WEIGHT_FORMAT|(EDGE_WEIGHT|NODE_COORD|DISPLAY_DATA)_TYPE");
  private static final Pattern SECTION =
      Pattern.compile("(EDGE_DATA|NODE_COORD|DISPLAY_DATA)_SECTION\\s*+:?");

  /** Room for many lines of COMMENT above the first keyword that only TSPLIB has. */
  private static final int SAMPLE = 100;

  private final Lines lines;

  public TsplibParser(Lines lines) {
    this.lines = lines;
  }

  /** Returns whether the line so many lines ahead begins a problem, and is no title like NAME. */
  public static boolean begins(Lines lines, int distance) {
    return KEYWORD.matcher(Objects.requireNonNull(lines.peek(distance)).head()).lookingAt()
        && lines.sample(SAMPLE).stream().anyMatch(line -> CERTAIN.matcher(line.head()).lookingAt());
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    Line first = lines.peekContent();
    if (first == null) {
      return null;
    }
    Problem problem = new Problem();
    PendingEntry<LabelledGraph> failure = null;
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
      } catch (InputException e) {
        failure = PendingEntry.failed(last, problem.order, e);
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
      return PendingEntry.failed(last, problem.order, new InputException(cause));
    }

    return problem.edges.build().entry(first.number(), "TSPLIB");
  }

  private final class Problem {
    private NumberedEdges edges = new NumberedEdges(1, 0);
    private int order = -1;
    private boolean adjacencyLists;
    private boolean inData;
    private boolean inCoordinates;
    private boolean closed;

    /** The vertex whose neighbours are being read, or 0 between edges. */
    private long from;

    void read(Line line) {
      String text = Phrases.withoutComment(line.text());
      if (text.toUpperCase(Locale.ROOT).startsWith("FIXED_EDGES")) {
        throw line.error(
            "FIXED_EDGES is not supported: kappa is taken over all Hamiltonian cycles");
      }
      Matcher section = SECTION.matcher(text.toUpperCase(Locale.ROOT));
      if (section.matches()) {
        inCoordinates = !section.group(1).equals("EDGE_DATA");
        if (order < 0) {
          throw line.error("there is no DIMENSION before the data");
        }
        if (inData && !(closed && inCoordinates)) {
          throw line.error("the edges must be one section, closed by -1");
        }
        inData |= !inCoordinates;
      } else if (inCoordinates && Numerals.isDigits(Phrases.words(text)[0])) {
        if (Phrases.words(text).length < 3) {
          throw line.error("expected a vertex and its coordinates, found " + line.quoted());
        }
      } else if (inData) {
        for (String word : Phrases.words(text)) {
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
        case "DIMENSION" -> {
          order = Numerals.order(value);
          edges = new NumberedEdges(1, order);
        }
        case "TYPE" -> {
          if (value.startsWith("TOUR")) {
            throw InputException.noGraph(line.number(), "this is a TSPLIB tour, not a graph");
          }
          if (!value.startsWith("HCP")) {
            throw line.error("the TYPE must be HCP, not " + Phrases.quote(value));
          }
        }
        case "EDGE_DATA_FORMAT" -> {
          adjacencyLists = value.equals("ADJ_LIST");
          if (!adjacencyLists && !value.equals("EDGE_LIST")) {
            throw line.error("the EDGE_DATA_FORMAT must be EDGE_LIST or ADJ_LIST");
          }
        }
        default -> {
          if (IGNORED.matcher(parts[0]).matches()) {
            return;
          } else if (order >= 0 || !Phrases.isProse(line.head())) {
            throw line.error("a TSPLIB HCP file has no line like " + Phrases.quote(text));
          }
          lines.noticeTitle(line);
        }
      }
    }

    private void readVertex(String word) {
      if (closed) {
        throw new InputException(Phrases.quote(word) + " follows the closing -1");
      }
      if (word.equals("-1")) {
        if (from > 0 && !adjacencyLists) {
          throw new InputException("the last edge has only one end");
        }
        closed = from == 0;
        from = 0;
        return;
      }
      long vertex = Numerals.number(word, "a vertex", Graph.MAX_ORDER);
      edges.check(vertex);
      if (from == 0) {
        from = vertex;
      } else {
        edges.add(from, vertex);
        from = adjacencyLists ? from : 0;
      }
    }
  }
}
