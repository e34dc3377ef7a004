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

  /** Room for many lines of COMMENT above the first keyword that only TSPLIB has. */
  private static final int SAMPLE = 100;

  private final Lines lines;
  private long lastLine;
  private int order;

  public TsplibParser(Lines lines) {
    this.lines = lines;
  }

  /** Returns whether the line so many lines ahead begins a problem, and is no title like NAME. */
  public static boolean begins(Lines lines, int distance) {
    return KEYWORD.matcher(lines.at(distance).head()).lookingAt()
        && lines.sample(SAMPLE).stream().anyMatch(line -> CERTAIN.matcher(line.head()).lookingAt());
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    lines.takeWhile(TsplibParser::isEof);
    Line first = lines.peekContent();
    if (first == null) {
      return null;
    }
    order = -1;
    PendingEntry<LabelledGraph> entry;
    try {
      entry = problem().entry(first.number(), "TSPLIB");
    } catch (InputException e) {
      entry = PendingEntry.failed(lastLine, order, e);
    }
    while (nextLine() != null) {
      // What follows a fault belongs to the same problem.
    }
    return entry;
  }

  private static boolean isEof(Line line) {
    return line.head().equalsIgnoreCase("EOF");
  }

  /** Takes the next line of this problem. The line EOF is not taken. */
  private @Nullable Line nextLine() {
    Line line = lines.peekContent();
    lastLine = line == null ? lastLine : line.number();
    return line == null || isEof(line) ? null : lines.next();
  }

  private LabelledGraph problem() {
    NumberedEdges edges = null;
    boolean adjacencyLists = false;
    boolean coordinates = false;
    for (Line line = nextLine(); line != null; line = nextLine()) {
      String text = Phrases.withoutComment(line.text()).toUpperCase(Locale.ROOT);
      String[] parts = text.split("\\s*+:\\s*+|\\s++", 2);
      String value = parts.length > 1 ? parts[1] : "";
      if (parts[0].startsWith("FIXED_EDGES")) {
        throw line.error(
            "FIXED_EDGES is not supported: kappa is taken over all Hamiltonian cycles");
      } else if (text.matches("(NODE_COORD|DISPLAY_DATA)_SECTION\\s*+:?")) {
        coordinates = true;
      } else if (coordinates && Numerals.isDigits(parts[0])) {
        if (Phrases.words(text).length < 3) {
          throw line.error("expected a vertex and its coordinates, found " + line.quoted());
        }
      } else if (edges != null) {
        throw line.error(line.quoted() + " follows the closing -1");
      } else if (text.matches("EDGE_DATA_SECTION\\s*+:?")) {
        edges = edges(adjacencyLists);
        coordinates = false;
      } else if (parts[0].equals("EDGE_DATA_FORMAT")) {
        adjacencyLists = value.equals("ADJ_LIST");
        if (!adjacencyLists && !value.equals("EDGE_LIST")) {
          throw line.error("the EDGE_DATA_FORMAT must be EDGE_LIST or ADJ_LIST");
        }
      } else {
        keyword(line, parts[0], value);
      }
    }
    if (edges == null) {
      throw new InputException("there is no EDGE_DATA_SECTION");
    }
    return edges.build();
  }

  private void keyword(Line line, String key, String value) {
    if (key.equals("DIMENSION")) {
      order = Numerals.order(value);
    } else if (key.equals("TYPE") && value.startsWith("TOUR")) {
      throw InputException.noGraph(line.number(), "this is a TSPLIB tour, not a graph");
    } else if (key.equals("TYPE") && !value.startsWith("HCP")) {
      throw line.error("the TYPE must be HCP, not " + Phrases.quote(value));
    } else if (!key.equals("TYPE") && !IGNORED.matcher(key).matches()) {
      if (order >= 0 || !Phrases.isProse(line.head())) {
        throw line.error("a TSPLIB HCP file has no line like " + line.quoted());
      }
      lines.noticeTitle(line);
    }
  }

  /** A list of neighbours ends in -1. So does the whole section, unless EOF follows at once. */
  private NumberedEdges edges(boolean adjacencyLists) {
    if (order < 0) {
      throw new InputException("there is no DIMENSION before the data");
    }
    NumberedEdges edges = new NumberedEdges(1, order);
    // The vertex whose neighbours are being read, or 0 between edges.
    long from = 0;
    for (Line line = nextLine(); line != null; line = nextLine()) {
      String[] words = Phrases.words(Phrases.withoutComment(line.text()));
      for (int i = 0; i < words.length; i++) {
        if (!words[i].equals("-1")) {
          long vertex = Numerals.number(words[i], "a vertex", Graph.MAX_ORDER);
          edges.check(vertex);
          if (from > 0) {
            edges.add(from, vertex);
          }
          from = from == 0 ? vertex : adjacencyLists ? from : 0;
        } else if (from == 0 && i == words.length - 1) {
          return edges;
        } else if (from == 0 || !adjacencyLists) {
          throw line.error(
              from == 0 ? "text follows the closing -1" : "the last edge has only one end");
        } else {
          from = 0;
        }
      }
    }
    if (from > 0 || lines.peekContent() == null) {
      throw new InputException("the edges end before their closing -1");
    }
    return edges;
  }
}
