package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.graphs.Shape;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Field;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.Titles;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows {@code VERTEX: NEIGHBOURS}, as House of Graphs, GENREG and {@code showg -q} write them. A
 * new graph begins where the first vertex comes again.
 */
public final class AdjacencyListParser implements EntryParser<LabelledGraph> {
  /** Enough rows to tell lists from a few titles with colons. */
  private static final int SAMPLE = 20;

  /** Enough rows that some lists name only vertices among them. */
  private static final int SYNTAX_SAMPLE = 80;

  private static final Pattern NUMBERED_ROW =
      Pattern.compile("\\d++\\s*+:(\\s[\\s\\d,;.\\[\\]{}()-]*+)?");
  private static final Pattern NUMBERS = Pattern.compile("\\d[\\d\\s,;]*+");
  private static final Pattern COUNTS = Pattern.compile("(\\d++)(?:\\s++(\\d++))?");

  private final Lines lines;
  private final boolean guessed;
  private final ListSyntax syntax;
  private final boolean numbered;
  private boolean started;

  public AdjacencyListParser(Lines lines, boolean guessed) {
    this.lines = lines;
    this.guessed = guessed;
    syntax = ListSyntax.of(lines.sample(SYNTAX_SAMPLE));
    numbered =
        lines.sample(SAMPLE).stream()
                .map(this::row)
                .filter(row -> row != null && Numerals.isDigits(row.get(0).text()))
                .count()
            > 1;
  }

  /** Returns whether the next lines are such rows, below any titles. */
  public static boolean begins(Lines lines) {
    List<Line> sample = lines.sample(SAMPLE);
    int rows = 0;
    boolean neighbours = false;
    for (Line line : sample) {
      String text = Field.withoutComment(line.text());
      int colon = ListSyntax.colon(text);
      if (NUMBERED_ROW.matcher(text).matches()) {
        return true;
      }
      rows += colon > 0 && isPlainColon(text, colon) ? 1 : 0;
      neighbours |= colon > 0 && colon + 1 < text.length();
    }
    return neighbours && 2 * rows > sample.size();
  }

  /** Without a blank after it, a colon may be part of a label in a list of edges. */
  private static boolean isPlainColon(String row, int colon) {
    String head = row.substring(0, colon).strip();
    String list = row.substring(colon + 1);
    return list.isEmpty()
        || list.charAt(0) <= ' '
        || Field.of(head).quoted()
        || (!list.matches("\\d++(,[01]){3,}+")
            && Field.positions(head, i -> " \t,;".indexOf(head.charAt(i)) >= 0).length == 0
            && (list.indexOf(',') > 0 || NUMBERS.matcher(list).matches()));
  }

  private @Nullable List<Field> row(Line line) {
    return Titles.isHeading(line.head()) ? null : syntax.row(Field.withoutComment(line.text()));
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    Line top = lines.peekContent();
    if (top == null) {
      return null;
    }
    boolean first = !started;
    started = true;
    Block block = new Block(top.number());
    block.read();
    try {
      return block.graph(first).entry(block.table.line(0), "adjacency lists");
    } catch (InputException e) {
      if (first && !numbered && !block.resemblesGraph()) {
        throw e.at(top.number()).losing(InputException.Loss.NO_GRAPH);
      }
      return PendingEntry.failed(top.number(), block.order(), e);
    }
  }

  /** The lines of one graph. All are taken before any is judged, so that the next can be read. */
  private final class Block {
    private final Table table;
    private final List<Line> prose = new ArrayList<>();
    private @Nullable Line counts;
    private @Nullable Field firstVertex;
    private boolean open;
    private boolean runsOn;
    private long last;

    Block(long line) {
      table = new Table(line);
    }

    void read() {
      boolean permutations = false;
      for (Line line = lines.peekContent(); line != null; line = lines.peekContent()) {
        // GENREG may list automorphisms after the girth, in rows of the same form.
        permutations =
            (permutations && !line.startsWith("Graph ")) || line.startsWith("Taillenweite");
        List<Field> row = permutations ? null : row(line);
        if (row != null && row.get(0).equals(firstVertex)) {
          runsOn = line.number() == last + 1;
          return;
        } else if (row != null) {
          firstVertex =
              firstVertex == null && (!numbered || !Titles.hasLetter(row.get(0).text()))
                  ? row.get(0)
                  : firstVertex;
          table.add(line.number(), row);
        } else if (continuesRow(line)) {
          table.extend(syntax.neighbours(line.text().replace(';', ' ').strip()));
        } else if (COUNTS.matcher(line.head()).matches() && firstVertex != null && beginsAgain()) {
          return;
        } else if (COUNTS.matcher(line.head()).matches() && firstVertex == null && counts == null) {
          counts = line;
        } else if (!permutations || line.startsWith("Taillenweite")) {
          keep(line);
        }
        if (row != null || continuesRow(line)) {
          open = !Field.withoutComment(line.text()).endsWith(";");
          last = line.number();
        }
        lines.next();
      }
    }

    private boolean continuesRow(Line line) {
      return open
          && (prose.isEmpty() || prose.get(prose.size() - 1).number() < last)
          && (line.indented() || line.head().endsWith(";"))
          && NUMBERS.matcher(line.text()).matches();
    }

    private boolean beginsAgain() {
      List<Line> two = lines.sample(2);
      List<Field> row = two.size() < 2 ? null : row(two.get(1));
      return row != null && row.get(0).equals(firstVertex);
    }

    private void keep(Line line) {
      if (prose.size() == Lines.MAX_LOOKAHEAD) {
        throw InputException.noGraph(line.number(), OtherData.UNKNOWN);
      }
      prose.add(line);
    }

    LabelledGraph graph(boolean first) {
      if (table.rows() == 0) {
        throw new InputException("there is no row 'VERTEX: NEIGHBOURS'");
      }
      List<Line> dropped = new ArrayList<>(prose);
      dropKeys(dropped);
      NeighbourLists lists = NeighbourRows.headed(table, 0);
      LabelledGraph graph =
          lists.build(guessed ? NeighbourLists.Promise.CONSISTENT : NeighbourLists.Promise.NONE);
      // Rows that list every edge twice prove themselves whole, as counts that are met do.
      boolean twice = lists.edges().directions().oneWay() == 0;
      boolean whole =
          twice || table.indices().flatMap(table::row).allMatch(table.codes()::isQuoted);
      if (!twice && runsOn) {
        throw InputException.fatal(
            table.line(0), "this vertex has a second row; put a blank line between two graphs");
      }
      dropped.sort(Comparator.comparingLong(Line::number));
      List<Line> titles = dropped.stream().filter(line -> line.number() < table.line(0)).toList();
      for (Line line : dropped) {
        boolean below =
            line.number() > table.line(table.rows() - 1)
                && (whole || line.head().matches("(?i)graph\\b.*"));
        if (!(below || line.number() < table.line(0))
            || !Titles.mayBeOne(line)
            || (!whole && !below && holdsOnlyVertices(line, lists))) {
          throw line.error(
              "expected 'VERTEX: NEIGHBOURS', found "
                  + line.quoted()
                  + "; put # before a remark, and quotes around a label with blanks");
        }
      }
      Titles.check(titles, graph.graph());
      checkCounts(graph.graph());
      if (guessed) {
        Guesses.aboutLists(table, graph);
      }
      if (first) {
        if (guessed
            && lines.isListed()
            && counts == null
            && !resemblesGraph()
            && !Shape.hangsTogether(graph.graph())) {
          throw InputException.noGraph(table.line(0), "this looks like a table of data");
        }
        titles.forEach(lines::noticeTitle);
        dropped.stream()
            .skip(titles.size())
            .limit(1)
            .forEach(line -> lines.noticeRemark(line.number()));
      }
      return graph;
    }

    /** A row that lost its colon, or whose vertex holds the separator, is no title. */
    private boolean holdsOnlyVertices(Line line, NeighbourLists lists) {
      List<Field> words =
          syntax.neighbours(line.text().substring(ListSyntax.colon(line.text()) + 1));
      return !words.isEmpty()
          && words.stream().allMatch(word -> lists.edges().has(table.codes().code(word)))
          && !Titles.isCount(line.head());
    }

    /**
     * Drops the outer lines such as {@code Girth: 6}, whose key no row lists. They are no rows if
     * the others list every edge twice or have quotes, and above numbers they are titles.
     */
    private void dropKeys(List<Line> dropped) {
      LabelCodes codes = table.codes();
      IntPredicate listed = LabelCodes.setOf(neighbours());
      IntPredicate head = table.labels(table.indices(), 1);
      IntPredicate isKey =
          row -> {
            int key = table.cell(row, 0);
            long vertices = table.row(row).skip(1).filter(head).distinct().count();
            return !listed.test(key)
                && table.row(row).noneMatch(codes::isQuoted)
                && Titles.hasLetter(codes.text(key))
                && (vertices == 0
                    || (numbered && vertices == 1)
                    || table.width(row) - 1 > 2 * vertices);
          };
      int start = (int) table.indices().takeWhile(isKey).count();
      int end = table.rows();
      while (end > start && isKey.test(end - 1) && table.width(end - 1) > 1) {
        end--;
      }
      if (start == end || end - start == table.rows()) {
        table.keep(0, table.rows());
        return;
      }
      NamedEdges arcs = new NamedEdges(codes);
      for (int row = start; row < end; row++) {
        int vertex = table.cell(row, 0);
        table.row(row).skip(1).filter(w -> w != vertex).forEach(w -> arcs.add(vertex, w));
      }
      boolean quotes = arcs.size() > 0 && arcs.vertices().allMatch(codes::isQuoted);
      boolean numbers = arcs.vertices().allMatch(codes::isWhole);
      boolean sure =
          quotes || ((guessed || numbers) && arcs.size() > 0 && arcs.directions().oneWay() == 0);
      // A key without a value may be an isolated vertex.
      boolean valued = IntStream.range(0, start).allMatch(row -> table.width(row) > 1);
      // A word with a list of numbers is a vertex, as a line with its points is.
      boolean words =
          IntStream.range(0, start)
              .noneMatch(
                  row -> table.width(row) > 2 && table.row(row).skip(1).allMatch(codes::isWhole));
      int from = (numbers && words) || quotes || (sure && guessed && valued) ? start : 0;
      int to = sure ? end : table.rows();
      table.indices().filter(row -> row < from || row >= to).forEach(row -> dropped.add(line(row)));
      table.keep(from, to);
    }

    private Line line(int row) {
      String text =
          table.text(row, 0) + ":" + table.text(row).substring(table.text(row, 0).length());
      return new Line(table.line(row), text.getBytes(StandardCharsets.UTF_8), false);
    }

    private void checkCounts(Graph graph) {
      Matcher stated = counts == null ? null : COUNTS.matcher(counts.head());
      if (counts != null && stated != null && stated.matches()) {
        List<String> sizes =
            List.of("" + graph.size(), "" + 2L * graph.size(), "" + graph.degree(0));
        if (!stated.group(1).equals("" + graph.order())
            || (!open && table.rows() < graph.order())
            || (stated.group(2) != null && !sizes.contains(stated.group(2)))) {
          throw counts.error(
              "%s does not count these %d rows, with %s; put # before a line that is no count"
                  .formatted(counts.quoted(), table.rows(), Shape.size(graph)));
        }
      }
    }

    /** Returns whether most neighbours have rows. */
    boolean resemblesGraph() {
      return 2 * neighbours().filter(table.labels(table.indices(), 1)).count()
          > neighbours().count();
    }

    private IntStream neighbours() {
      return table.cells(table.indices(), 1, Integer.MAX_VALUE);
    }

    int order() {
      return table.rows() > 0 && neighbours().allMatch(table.labels(table.indices(), 1))
          ? table.rows()
          : -1;
    }
  }
}
