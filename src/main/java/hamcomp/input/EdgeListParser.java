package hamcomp.input;

import hamcomp.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One graph with an edge on each line, as text or CSV. Labels are any text, so whether a first row
 * is a title, column names, counts or an edge is settled last, when the other labels are known.
 */
final class EdgeListParser implements Parser<LabelledGraph> {
  private static final int SAMPLE = 20;
  private static final int MAX_TITLES = 5;
  private static final Set<String> ARROWS = Set.of("-", "--", "->", "<->", "~", "–");
  private static final Pattern PAIR =
      Pattern.compile("[({]?(\\d++)\\s*+(?:,|--?|–)\\s*+(\\d++)[)}]?[,;]?");
  private static final Pattern COLUMN =
      Pattern.compile(
          "source|target|from|to|src|dst|dest|destination|tail|head|start|end|u|v|(node|vertex|end|endpoint|id)["
              + " _.]?[12abuv]|(source|target|from|to)[ _]?(node|vertex|id)");

  private final Lines lines;
  private final boolean guessed;
  private final NamedEdges edges = new NamedEdges();
  private char separator;
  private int width;
  private int fromColumn;
  private int toColumn = 1;
  private boolean named;
  private boolean dropEmptyCells;
  private long current;
  private long wordRows;
  private @Nullable Line lastWordRow;
  private boolean done;

  EdgeListParser(Lines lines, boolean guessed) {
    this.lines = lines;
    this.guessed = guessed;
  }

  @Override
  public @Nullable Draft<LabelledGraph> next() {
    Line first = done ? null : lines.peekContent();
    if (first == null) {
      return null;
    }
    done = true;
    current = first.number();
    try {
      return Draft.of(first.number(), read());
    } catch (IllegalArgumentException e) {
      return Draft.failed(current, -1, e);
    }
  }

  private LabelledGraph read() {
    List<Line> sample = new ArrayList<>();
    for (Line line; sample.size() < SAMPLE && (line = lines.nextContent()) != null; ) {
      sample.add(line);
    }
    // The middle of the sample is below any title, and above any remark at the foot.
    Line typical = sample.get(Math.min(sample.size() - 1, sample.size() / 2 + 1));
    separator = Cells.separator(Excerpts.withoutComment(typical.text()));

    width = Math.max(2, cells(typical).size());
    int start = skipHeadings(sample);
    if (start == sample.size()) {
      throw new IllegalArgumentException("there are no edges, and this is no other known format");
    }
    Line opening = sample.get(start);
    if (!named) {
      dropEmptyCells = true;
      width = Math.max(2, cells(typical).size());
    }
    if (width > 3 && !named) {
      throw typical.error(
          "rows of "
              + width
              + " fields are no edge list; name two columns 'source' and 'target', or for lists"
              + " of neighbours use --input-format adjacency");
    }
    int body = named ? start : endOfDoubt(sample, start);
    sample.subList(body, sample.size()).forEach(this::add);
    for (Line line = lines.nextContent(); line != null; line = lines.nextContent()) {
      add(line);
    }
    while (start < body
        && new FirstRow(sample.get(start), cells(sample.get(start)), edges, lines).isHeading()) {
      start++;
    }
    sample.subList(start, body).forEach(this::add);
    refuseStrayRow();
    if (guessed && !named) {
      refuseOtherText();
    }
    if (width == 3 && !named) {
      lines.notice(opening.number(), "took the first two fields for an edge and ignored the third");
    }
    LabelledGraph graph = edges.build();
    noticeLoneLeaf(graph, opening);
    return graph;
  }

  /**
   * One mistyped label makes a vertex of degree 1, and a confident answer about the wrong graph.
   */
  private void noticeLoneLeaf(LabelledGraph input, Line opening) {
    Graph graph = input.graph();
    int[] leaves =
        IntStream.range(0, graph.order()).filter(v -> graph.degree(v) == 1).limit(2).toArray();
    if (leaves.length == 1) {
      lines.notice(
          opening.number(),
          "of all labels only "
              + Excerpts.quote(input.labels().get(leaves[0]))
              + " is in a single edge; is it mistyped?");
    }
  }

  /** Returns the end of the leading rows that may yet prove to be headings. */
  private int endOfDoubt(List<Line> sample, int start) {
    int end = start;
    while (end + 1 < sample.size() && end < MAX_TITLES) {
      List<String> row = cells(sample.get(end++));
      if (row.stream().allMatch(Excerpts::isInteger) || !isUnlikeLater(row, end - 1, sample)) {
        break;
      }
    }
    return end;
  }

  /** Any text in two columns reads as edges, so a guess needs more evidence than that. */
  private void refuseOtherText() {
    Set<String> labels = edges.labels();
    boolean codes = labels.stream().anyMatch(label -> label.contains("]^") && Lcf.begins(label));
    if (lastWordRow != null && (codes || labels.size() == 2 * edges.size())) {
      throw lastWordRow.error(
          (codes
                  ? "an LCF code must be alone on its line"
                  : "this is no known format, and no label occurs twice")
              + "; if it is an edge list, give --input-format edges");
    }
  }

  /** A total or a repeated header among numbers would hang on the graph and make kappa 0. */
  private void refuseStrayRow() {
    if (wordRows == 1 && edges.size() > 3 && lastWordRow != null) {
      throw lastWordRow.error(
          Excerpts.quote(lastWordRow.head())
              + " is the only row that is not two numbers; put # before it, or if it is an edge,"
              + " list it twice");
    }
  }

  /** Returns how many rows of the sample are plainly titles or column names. */
  private int skipHeadings(List<Line> sample) {
    int start = 0;
    for (int i = 0; i < Math.min(sample.size(), MAX_TITLES); i++) {

      List<String> row = cells(sample.get(i));
      if (findColumns(row, sample)) {
        sample.subList(start, i).forEach(lines::noticeTitle);
        return i + 1;
      }
      boolean twoWords =
          row.size() == width && i + 1 < sample.size() && cells(sample.get(i + 1)).size() != width;
      if (i == start
          && (row.size() != width || twoWords)
          && Excerpts.isProse(sample.get(i).head())
          && isUnlikeLater(row, i, sample)) {
        lines.noticeTitle(sample.get(start++));
      }
    }
    return start;
  }

  private boolean isUnlikeLater(List<String> row, int position, List<Line> sample) {
    return row.isEmpty()
        || sample.stream().skip(position + 1L).noneMatch(line -> cells(line).contains(row.get(0)));
  }

  /** Takes a row for column names if it has two of the usual ones that label no vertex. */
  private boolean findColumns(List<String> row, List<Line> sample) {
    List<Integer> columns = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      String name = row.get(i);
      // Lone letters may well be vertices, which only the whole file shows, unless there are more
      // columns.
      if (COLUMN.matcher(name.toLowerCase(Locale.ROOT)).matches()
          && (name.length() > 1 || width > 2)
          && sample.stream().filter(line -> cells(line).contains(name)).count() == 1) {
        columns.add(i);
      }
    }
    if (columns.size() != 2) {
      return false;
    }
    // R and pandas write row numbers in a first column that has no name.
    int shift = row.size() == width - 1 ? 1 : 0;
    fromColumn = columns.get(0) + shift;
    toColumn = columns.get(1) + shift;
    width = row.size() + shift;
    named = true;
    return true;
  }

  private List<String> cells(Line line) {
    try {
      return cells(line.text());
    } catch (IllegalArgumentException e) {
      throw line.error(String.valueOf(e.getMessage()));
    }
  }

  private List<String> cells(String row) {
    String text = row;
    if (text.indexOf('"') < 0) {
      text = Excerpts.withoutComment(text);
    }
    List<String> cells = Cells.split(text, separator);
    if (dropEmptyCells) {
      cells.removeIf(String::isEmpty);
    }
    if (cells.size() == 1) {
      Matcher pair = PAIR.matcher(cells.get(0));
      if (pair.matches()) {
        return List.of(pair.group(1), pair.group(2));
      }
      return separator == '\t' ? Cells.split(text, ' ') : cells;
    }
    if (cells.size() == 3 && ARROWS.contains(cells.get(1))) {
      return List.of(cells.get(0), cells.get(2));
    }
    // NetworkX ends a row with a dictionary of attributes.
    return cells.size() == 3 && cells.get(2).startsWith("{") ? cells.subList(0, 2) : cells;
  }

  private static boolean isNumeric(String label) {
    return Excerpts.isInteger(Excerpts.withoutFraction(label));
  }

  private void add(Line line) {
    current = line.number();
    List<String> row = cells(line);
    if (row.isEmpty()) {
      return;
    }
    if (named ? row.size() <= toColumn || row.size() > width : row.size() != width) {
      throw line.error(
          "expected an edge in "
              + width
              + " fields, found "
              + row.size()
              + " in "
              + Excerpts.quote(line.head()));
    }
    edges.add(row.get(fromColumn), row.get(toColumn));
    if (!isNumeric(row.get(fromColumn)) || !isNumeric(row.get(toColumn))) {
      wordRows++;
      lastWordRow = line;
    }
  }
}
