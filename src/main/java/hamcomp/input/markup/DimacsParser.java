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
import hamcomp.input.text.Titles;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** DIMACS graphs: {@code p edge N M} and then {@code e U V}. Each {@code p} line starts a graph. */
public final class DimacsParser implements EntryParser<LabelledGraph> {
  public static final Pattern START =
      Pattern.compile("p\\s++([a-z]++\\s++\\d++\\s++\\d|edge\\s|\\d++\\s++\\d++\\s*+([#%].*)?$)");

  private final Lines lines;

  public DimacsParser(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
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
      String[] words = Phrases.words(Phrases.withoutComment(header.text()));
      if (words.length == 4 && words[1].matches("w?cnf")) {
        throw InputException.noGraph(
            header.number(), "expected 'p edge VERTICES EDGES', but this is a DIMACS formula");
      }
      boolean bare = words.length == 3 && Numerals.isDigits(words[1]);
      if (!words[0].equals("p")
          || !(bare || (words.length == 4 && words[1].matches("edges?|col")))) {
        throw header.error(
            "expected 'p edge VERTICES EDGES', found " + Phrases.quote(header.head()));
      }
      order = Numerals.order(words[words.length - 2]);
      long size = Numerals.number(words[words.length - 1], "the number of edges", Graph.MAX_SIZE);
      NumberedEdges edges = new NumberedEdges(1, order);
      for (Line next = nextInGraph(); next != null; next = nextInGraph()) {
        line = next;
        if (edges.size() < size || is(line, 'e') || !Titles.isText(line.head()) || is(line, 'c')) {
          readLine(line, edges);
        } else {
          lines.noticeRemark(line.number());
        }
      }
      LabelledGraph built = edges.build();
      Graph graph = built.graph();
      // Files that list each edge in both directions count either the lines or the edges.
      if (size != edges.size() && size != graph.size()) {
        throw header.error(
            "the header announces " + size + " edges, but there are " + graph.size());
      }
      return built.entry(header.number(), "DIMACS");
    } catch (InputException e) {
      Line skipped;
      do {
        skipped = nextInGraph();
      } while (skipped != null);
      return PendingEntry.failed(line.number(), order, e);
    }
  }

  private @Nullable Line nextInGraph() {
    return lines.nextIf(line -> !is(line, 'p'));
  }

  private static void readLine(Line line, NumberedEdges edges) {
    if (is(line, 'c') || is(line, 'n')) {
      return;
    }
    String[] words = Phrases.words(Phrases.withoutComment(line.text()));
    if (!is(line, 'e') || words.length < 3 || words.length > 4) {
      throw line.error("expected 'e U V', found " + Phrases.quote(line.head()));
    }
    long u = Numerals.number(words[1], "a vertex", Graph.MAX_ORDER);
    edges.add(u, Numerals.number(words[2], "a vertex", Graph.MAX_ORDER));
  }

  /**
   * Returns whether the line is a comment of DIMACS. Any number may come first, saying anything.
   */
  public static boolean isRemark(Line line) {
    return is(line, 'c') && !line.head().matches("c\\s*+:?=.*");
  }

  private static boolean is(Line line, char kind) {
    return line.bytes()[0] == kind && (line.bytes().length == 1 || line.bytes()[1] <= ' ');
  }
}
