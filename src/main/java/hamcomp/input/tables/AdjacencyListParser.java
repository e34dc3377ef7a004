package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.graphs.Shape;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Field;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.Phrases;
import hamcomp.input.text.StatedSize;
import hamcomp.input.text.Titles;
import java.util.List;
import java.util.regex.Pattern;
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
  private static final Pattern COUNTS = Pattern.compile("\\d++(\\s++\\d++)?");

  private final Lines lines;
  private final boolean guessed;
  private final RowSyntax syntax;
  private final boolean numbered;
  private boolean started;

  public AdjacencyListParser(Lines lines, boolean guessed) {
    this.lines = lines;
    this.guessed = guessed;
    syntax = RowSyntax.ofLists(lines.sample(SYNTAX_SAMPLE));
    numbered =
        lines.sample(SAMPLE).stream()
                .flatMap(line -> syntax.fields(line).stream().limit(1))
                .filter(vertex -> Numerals.isDigits(vertex.text()))
                .count()
            > 1;
  }

  /** Returns whether the next lines are such rows, below any titles. */
  public static boolean begins(Lines lines) {
    List<String> sample =
        lines.sample(SAMPLE).stream().map(line -> Field.withoutComment(line.text())).toList();
    List<String> rows = sample.stream().filter(AdjacencyListParser::hasColon).toList();
    return sample.stream().anyMatch(NUMBERED_ROW.asMatchPredicate())
        || (2 * rows.size() > sample.size() && !rows.stream().allMatch(row -> row.endsWith(":")));
  }

  /** Without a blank after it, a colon may be part of a label in a list of edges. */
  private static boolean hasColon(String row) {
    int colon = RowSyntax.colon(row);
    String vertex = row.substring(0, Math.max(colon, 0)).strip();
    String list = row.substring(colon + 1);
    return colon > 0
        && (list.isEmpty()
            || list.charAt(0) <= ' '
            || Field.of(vertex).quoted()
            || Field.insideBrackets(list) != null
            || (!list.matches("\\d++(,[01]){3,}+")
                && RowSyntax.isOneField(vertex)
                && (list.indexOf(',') > 0 || NUMBERS.matcher(list).matches())));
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
    Table table = block.table;
    try {
      return block.graph(first).entry(table.line(0), "adjacency lists");
    } catch (InputException e) {
      if (first && !numbered && !OtherData.mostNeighboursHaveRows(table)) {
        throw e.at(top.number()).losing(InputException.Loss.NO_GRAPH);
      }
      boolean closed = table.neighbours().allMatch(table.heads(table.indices()));
      int rows = (int) table.indices().filter(row -> !table.isProse(row)).count();
      return PendingEntry.failed(top.number(), closed && rows > 0 ? rows : -1, e);
    }
  }

  /** The lines of one graph. All are taken before any is judged, so that the next can be read. */
  private final class Block {
    private final Table table;
    private @Nullable Line counts;
    private @Nullable Field firstVertex;

    /** Whether the last line was a row that no semicolon has closed. */
    private boolean open;

    /** Whether the next graph begins on the line below the last row. */
    private boolean runsOn;

    Block(long firstLine) {
      table = new Table(firstLine);
      boolean permutations = false;
      long last = 0;
      for (Line line = lines.peekContent(); line != null; line = lines.peekContent()) {
        // GENREG may list automorphisms after the girth, in rows of the same form.
        permutations =
            (permutations && !line.startsWith("Graph ")) || line.startsWith("Taillenweite");
        List<Field> row = permutations ? List.of() : syntax.fields(line);
        boolean wraps = row.isEmpty() && continuesRow(line);
        boolean count = row.isEmpty() && !wraps && COUNTS.matcher(line.head()).matches();
        if (beginsAgain(row) || (count && beginsAgain(rowBelow()))) {
          runsOn = !count && line.number() == last + 1;
          return;
        } else if (wraps) {
          table.extend(syntax.split(line.text().replace(';', ' ').strip()));
        } else if (count && firstVertex == null && counts == null) {
          counts = line;
        } else if (!permutations || line.startsWith("Taillenweite")) {
          table.add(line, row);
        }
        if (firstVertex == null && !row.isEmpty() && !isTitle(row.get(0), line)) {
          firstVertex = row.get(0);
        }
        boolean isRow = wraps || !row.isEmpty();
        open = isRow && !Field.withoutComment(line.text()).endsWith(";");
        last = isRow ? line.number() : last;
        lines.next();
      }
    }

    private boolean isTitle(Field key, Line line) {
      return (numbered && Titles.hasLetter(key.text())) || Titles.isHeading(line.head());
    }

    private boolean continuesRow(Line line) {
      return open
          && (line.indented() || line.head().endsWith(";"))
          && NUMBERS.matcher(line.text()).matches();
    }

    private List<Field> rowBelow() {
      List<Line> two = lines.sample(2);
      return two.size() < 2 ? List.of() : syntax.fields(two.get(1));
    }

    private boolean beginsAgain(List<Field> row) {
      return !row.isEmpty() && row.get(0).equals(firstVertex);
    }

    LabelledGraph graph(boolean first) {
      if (table.rows() == 0) {
        throw new InputException("there is no row 'VERTEX: NEIGHBOURS'");
      }
      InputFormat format = guessed ? InputFormat.AUTO : InputFormat.ADJACENCY;
      Margins margins = new Margins(table, syntax, format, 0, false);
      NeighbourLists lists = NeighbourRows.lists(table, 0, table.rows());
      LabelledGraph graph =
          lists.build(guessed ? NeighbourLists.Promise.CONSISTENT : NeighbourLists.Promise.NONE);
      if (runsOn && lists.edges().directions().oneWay() > 0) {
        throw InputException.fatal(
            table.line(0), "this vertex has a second row; put a blank line between two graphs");
      }
      StatedSize.check(margins.titles(), graph.graph());
      if (counts != null) {
        checkCounts(counts, graph.graph());
      }
      if (guessed) {
        Guesses.aboutLists(table, graph);
      }
      if (first) {
        if (guessed && lines.isListed() && counts == null) {
          OtherData.refuseKeys(table, graph.graph());
        }
        margins.report(lines);
      }
      return graph;
    }

    /** The second number may count the edges, their ends or the neighbours of one vertex. */
    private void checkCounts(Line line, Graph graph) {
      String[] stated = Phrases.words(line.head());
      List<String> sizes = List.of("" + graph.size(), "" + 2L * graph.size(), "" + graph.degree(0));
      // showg ends each row in a semicolon, and gives every vertex a row.
      if (!stated[0].equals("" + graph.order())
          || (table.rows() < graph.order() && table.source(table.rows() - 1).head().endsWith(";"))
          || (stated.length > 1 && !sizes.contains(stated[1]))) {
        throw line.error(
            "%s does not count these %d rows, with %s; put # before a line that is no count"
                .formatted(line.quoted(), table.rows(), Shape.size(graph)));
      }
    }
  }
}
