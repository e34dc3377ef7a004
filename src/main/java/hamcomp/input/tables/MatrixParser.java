package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.Labels;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.NumberedEdges;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Field;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.Phrases;
import hamcomp.input.text.Titles;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Adjacency matrices, a row on each line, with or without separators. The order may stand above, or
 * labels above and to the left. A matrix is symmetric, or is one triangle.
 */
public final class MatrixParser implements EntryParser<LabelledGraph> {
  private static final String NAME = "an adjacency matrix";

  /** Three rows of 0 and 1 with three columns each are no list of edges or of neighbours. */
  private static final int TELLING = 3;

  private static final Pattern BITS = Pattern.compile("[01]{2,}+");
  private static final Set<String> ZERO = Set.of("0", ".", "FALSE", "False", "false");
  private static final Set<String> ONE = Set.of("1", "TRUE", "True", "true");

  /**
   * How a matrix is laid out.
   *
   * @param headed whether a line of counts or of labels comes first
   * @param size the stated number of edges, or -1
   * @param columns the labels above the columns, if any
   * @param labelled whether each row begins with its label
   * @param triangle whether row i holds only the columns after i
   */
  private record Layout(
      int order,
      boolean headed,
      long size,
      List<String> columns,
      boolean labelled,
      boolean triangle) {}

  private final Lines lines;
  private boolean started;

  public MatrixParser(Lines lines) {
    this.lines = lines;
  }

  /** Returns whether a matrix begins at the next line, or below some titles. */
  public static boolean begins(Lines lines) {
    return titlesBefore(lines) >= 0;
  }

  private static int titlesBefore(Lines lines) {
    List<Line> sample = lines.sample(Titles.MAX + TELLING + 1);
    for (int i = 0; i < Math.min(sample.size(), Titles.MAX); i++) {
      if (layout(sample.subList(i, sample.size())) != null) {
        return i;
      }
      if (!Titles.mayBeOne(sample.get(i))) {
        break;
      }
    }
    return -1;
  }

  private static @Nullable Layout layout(List<Line> top) {
    List<List<String>> rows = top.stream().limit(TELLING + 1).map(MatrixParser::entries).toList();
    // Labels above the columns are parted as the entries below them are.
    List<String> own = fields(top.get(0), syntax(top.get(0)));
    List<String> labels =
        fields(
            top.get(0),
            RowSyntax.of(top.get(0), syntax(top.get(Math.min(1, top.size() - 1))).separator()));
    List<String> first = labels.size() > 2 ? labels : own;
    List<List<String>> below = rows.subList(1, rows.size());
    if (!first.isEmpty()
        && first.size() <= 2
        && first.stream().allMatch(f -> f.matches("[1-9]\\d{0,6}"))) {
      int n = Integer.parseInt(first.get(0));
      long size =
          first.size() == 1 || first.get(1).equals(first.get(0))
              ? -1
              : Long.parseLong(first.get(1));
      if (n > 1 && fits(below, Math.min(n, TELLING), 0, row -> n)) {
        return new Layout(n, true, size, List.of(), false, false);
      }
      if (n > 2
          && first.size() == 1
          && fits(below, Math.min(n - 1, TELLING), 0, row -> n - 1 - row)) {
        return new Layout(n, true, -1, List.of(), false, true);
      }
    }
    int width = rows.get(0).size();
    if (width >= TELLING && fits(rows, TELLING, 0, row -> width)) {
      return new Layout(width, false, -1, List.of(), false, false);
    }
    if (width > TELLING + 1 && isCorner(rows, 1, width - 1)) {
      return new Layout(width - 1, false, -1, List.of(), true, false);
    }
    Layout named = underLabels(first, below);
    return named == null && isDamaged(rows)
        ? new Layout(width, false, -1, List.of(), false, false)
        : named;
  }

  private static @Nullable Layout underLabels(List<String> first, List<List<String>> below) {
    if (first.size() < TELLING || Set.copyOf(first).size() < first.size()) {
      return null;
    }
    if (first.size() > TELLING && isCorner(below, 1, first.size() - 1)) {
      return new Layout(first.size() - 1, true, -1, first.subList(1, first.size()), true, false);
    }
    boolean labelled = isCorner(below, 1, first.size());
    return labelled || isCorner(below, 0, first.size())
        ? new Layout(first.size(), true, -1, first, labelled, false)
        : null;
  }

  private static boolean fits(
      List<List<String>> rows, int count, int skip, IntUnaryOperator width) {
    return rows.size() >= count
        && IntStream.range(0, count)
            .allMatch(
                r ->
                    rows.get(r).size() == skip + width.applyAsInt(r)
                        && rows.get(r).stream().skip(skip).allMatch(MatrixParser::isBit));
  }

  /** A table of properties also has names, 0 and 1, but no empty diagonal. */
  private static boolean isCorner(List<List<String>> rows, int skip, int order) {
    return fits(rows, TELLING, skip, row -> order)
        && IntStream.range(0, TELLING).allMatch(r -> isZero(rows.get(r).get(skip + r)))
        && (skip == 0
            || rows.stream().limit(TELLING).map(row -> row.get(0)).distinct().count() == TELLING);
  }

  /** A matrix with weights or with a slip in its first rows deserves the error of a matrix. */
  private static boolean isDamaged(List<List<String>> rows) {
    return rows.size() >= TELLING
        && rows.get(0).size() > TELLING
        && IntStream.range(0, TELLING)
                .filter(r -> rows.get(r).size() > TELLING && isZero(rows.get(r).get(r)))
                .filter(
                    r ->
                        rows.get(r).stream()
                            .allMatch(cell -> isBit(cell) || Numerals.isNumber(cell)))
                .count()
            >= (rows.get(0).stream().allMatch(MatrixParser::isBit) ? TELLING - 1 : TELLING);
  }

  private static boolean isBit(String cell) {
    return isZero(cell) || ONE.contains(Numerals.withoutFraction(cell));
  }

  private static boolean isZero(String cell) {
    return ZERO.contains(Numerals.withoutFraction(cell));
  }

  /** Returns the syntax under which the row has the most entries. */
  private static RowSyntax syntax(Line row) {
    String text = row.text();
    return " ,;\t|"
        .chars()
        .filter(
            separator ->
                separator == ' ' ? !text.matches(".*\\d \\d++\\t.*") : text.indexOf(separator) >= 0)
        .mapToObj(separator -> RowSyntax.of(row, (char) separator))
        .max(
            Comparator.comparingLong(
                syntax ->
                    syntax.fields(row).stream()
                        .map(Field::text)
                        .filter(
                            cell -> isBit(cell) || (Numerals.isNumber(cell) && !cell.endsWith(",")))
                        .count()))
        .orElseThrow();
  }

  private static List<String> fields(Line line, RowSyntax syntax) {
    return syntax.fields(line).stream()
        .filter(field -> !field.text().isEmpty())
        .map(Field::text)
        .toList();
  }

  private static List<String> entries(Line line) {
    List<String> cells = fields(line, syntax(line));
    return cells.size() == 1 && BITS.matcher(cells.get(0)).matches()
        ? cells.get(0).chars().mapToObj(bit -> bit == '0' ? "0" : "1").toList()
        : cells;
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    for (int titles = titlesBefore(lines); titles > 0; titles--) {
      Line title = Objects.requireNonNull(lines.nextContent());
      if (!started) {
        lines.noticeTitle(title);
      }
    }
    started = true;
    Line first = lines.peekContent();
    if (first == null) {
      return null;
    }
    Layout layout = layout(lines.sample(TELLING + 1));
    if (layout == null) {
      throw InputException.fatal(
          first.number(),
          "expected a square matrix of 0 and 1, found "
              + first.quoted()
              + "; put # before a remark");
    }
    Rows rows = new Rows();
    if (layout.headed()) {
      lines.next();
    }
    try {
      LabelledGraph graph = read(layout, rows);
      Titles.skipRemarks(
          lines,
          line -> begins(lines) || entries(line).stream().filter(MatrixParser::isBit).count() > 2);
      Line after = lines.peekContent();
      if (after != null && !begins(lines)) {
        throw after.error(
            "the matrix has all its "
                + layout.order()
                + " rows, but "
                + after.quoted()
                + " follows; put # before a remark");
      }
      return graph.entry(first.number(), NAME);
    } catch (InputException e) {
      rows.skipBlock();
      return PendingEntry.failed(first.number(), layout.order(), e);
    }
  }

  /** Hands out lines, and remembers where the last one was. */
  private final class Rows implements Supplier<@Nullable Line> {
    private long last;

    @Override
    public @Nullable Line get() {
      Line line = lines.nextContent();
      last = line == null ? last : line.number();
      return line;
    }

    /** A later matrix is sure to begin only after a blank line or a title. */
    void skipBlock() {
      for (Line line = lines.peekContent(); line != null; line = lines.peekContent()) {
        if ((line.number() > last + 1 || Titles.mayBeOne(line)) && begins(lines)) {
          return;
        }
        get();
      }
    }
  }

  /** Reads the matrix of a graph whose order is known, as showg prints it. */
  public static LabelledGraph read(int order, List<Line> body) {
    boolean triangle = body.isEmpty() ? order == 1 : entries(body.get(0)).size() == order - 1;
    if (body.size() > (triangle ? order - 1 : order)) {
      throw body.get(body.size() - 1).error("the matrix has more than " + order + " rows");
    }
    Iterator<Line> rows = body.iterator();
    return read(
        new Layout(order, false, -1, List.of(), false, triangle),
        () -> rows.hasNext() ? rows.next() : null);
  }

  private static LabelledGraph read(Layout layout, Supplier<@Nullable Line> more) {
    int n = layout.order();
    List<BitSet> rows = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    List<Long> numbers = new ArrayList<>();
    int skip = layout.labelled() ? 1 : 0;
    for (int v = 0; v < (layout.triangle() ? n - 1 : n); v++) {
      Line line = more.get();
      if (line == null) {
        throw new InputException("the matrix has " + n + " columns, but ends after " + v + " rows");
      }
      List<String> cells = entries(line);
      int from = layout.triangle() ? v + 1 : 0;
      if (cells.size() - skip != n - from) {
        throw line.error(
            "a row of the matrix has "
                + (cells.size() - skip)
                + " entries, not "
                + (n - from)
                + "; write each row whole, on one line");
      }
      BitSet row = new BitSet();
      for (int w = from; w < n; w++) {
        String cell = cells.get(skip + w - from);
        if (!isBit(cell)) {
          throw line.error(
              "an adjacency matrix holds 0 and 1, not "
                  + Phrases.quote(cell)
                  + "; write 1 for each edge");
        }
        row.set(w, !isZero(cell));
      }
      if (row.get(v)) {
        throw line.error(
            "the diagonal of the matrix has a 1, which is a loop; graphs must be simple");
      }
      rows.add(row);
      numbers.add(line.number());
      labels.addAll(cells.subList(0, skip));
    }
    Graph graph = graph(n, rows, numbers);
    if (layout.size() >= 0 && layout.size() != graph.size()) {
      throw new InputException(
          "the header announces " + layout.size() + " edges, but there are " + graph.size());
    }
    return new LabelledGraph(graph, labels(layout.columns(), labels));
  }

  private static Graph graph(int n, List<BitSet> rows, List<Long> lines) {
    boolean upper =
        IntStream.range(0, rows.size()).allMatch(v -> rows.get(v).previousSetBit(v) < 0);
    boolean lower = IntStream.range(0, rows.size()).allMatch(v -> rows.get(v).nextSetBit(v) < 0);
    NumberedEdges edges = new NumberedEdges(0, n);
    for (int v = 0; v < rows.size(); v++) {
      for (int w = rows.get(v).nextSetBit(0); w >= 0; w = rows.get(v).nextSetBit(w + 1)) {
        if (!upper && !lower && !rows.get(w).get(v)) {
          throw new InputException(
              lines.get(v),
              "the matrix is not symmetric: row "
                  + (v + 1)
                  + " has a 1 in column "
                  + (w + 1)
                  + ", but not the reverse; if directions mean nothing, fill in both halves");
        }
        if (w > v || lower) {
          edges.add(v, w);
        }
      }
    }
    return edges.build().graph();
  }

  /** R calls the columns V1, V2 and the rows 1, 2; other labels must be the same on both sides. */
  private static Labels labels(List<String> columns, List<String> rows) {
    if (!columns.isEmpty()
        && !rows.isEmpty()
        && !columns.equals(rows)
        && !isDefault(columns)
        && !isDefault(rows)) {
      throw new InputException(
          "the rows and the columns of the matrix have different labels; put both in one order");
    }
    List<String> names =
        rows.isEmpty() || (isDefault(rows) && !columns.isEmpty() && !isDefault(columns))
            ? columns
            : rows;
    NamedEdges check = new NamedEdges();
    if (!names.stream().allMatch(name -> check.vertex(new Field(name, true)))) {
      throw new InputException("two rows of the matrix have the same label");
    }
    return Labels.of(names);
  }

  private static boolean isDefault(List<String> labels) {
    int first = labels.get(0).endsWith("0") ? 0 : 1;
    return IntStream.range(0, labels.size())
        .allMatch(v -> labels.get(v).replaceFirst("^[VX]", "").equals("" + (first + v)));
  }
}
