package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.Labels;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Field;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.Phrases;
import hamcomp.input.text.Titles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adjacency matrices, a row on each line, with or without separators. The order may stand above, or
 * labels above and to the left. A matrix is symmetric, or is one triangle.
 */
public final class MatrixParser implements EntryParser<LabelledGraph> {
  /** Three rows of 0 and 1 with three columns each are no list of edges or of neighbours. */
  private static final int TELLING = 3;

  private static final Pattern BITS = Pattern.compile("[01]{2,}+");
  private static final Set<String> ZERO = Set.of("0", ".", "FALSE", "False", "false");
  private static final Set<String> ONE = Set.of("1", "TRUE", "True", "true");

  /**
   * How a matrix is laid out.
   *
   * @param above the fields of a line of counts or of labels that comes first, if any
   * @param skip 1 if each row begins with its label, or else 0
   * @param triangle whether row i holds only the columns after i
   */
  private record Layout(int order, List<String> above, int skip, boolean triangle) {
    int width(int row) {
      return skip + order - (triangle ? row + 1 : 0);
    }

    boolean hasLabelsAbove() {
      return above.size() >= TELLING;
    }

    /** A table of properties also has names, 0 and 1, but no empty diagonal. */
    boolean fits(List<List<String>> rows) {
      int count = Math.min(TELLING, triangle ? order - 1 : order);
      boolean named = skip > 0 || hasLabelsAbove();
      for (int r = 0; r < count; r++) {
        List<String> row = r < rows.size() ? rows.get(r) : List.of();
        if (row.size() != width(r)
            || !row.stream().skip(skip).allMatch(MatrixParser::isBit)
            || (named && !isZero(row.get(skip + r)))) {
          return false;
        }
      }
      return skip == 0
          || rows.stream().limit(count).map(row -> row.get(0)).distinct().count() == count;
    }
  }

  private final Lines lines;
  private boolean started;
  private long last;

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
      } else if (!Titles.mayBeOne(sample.get(i))) {
        break;
      }
    }
    return -1;
  }

  /** Returns the first layout that the lines fit, or null. */
  private static @Nullable Layout layout(List<Line> top) {
    List<List<String>> rows = top.stream().limit(TELLING + 1).map(MatrixParser::entries).toList();
    // Labels above the columns are parted as the entries below them are.
    List<String> labels = fields(top.get(0), separator(top.get(Math.min(1, top.size() - 1))));
    List<String> first =
        labels.size() >= TELLING ? labels : fields(top.get(0), separator(top.get(0)));
    int width = rows.get(0).size();
    boolean counts =
        !first.isEmpty()
            && first.size() <= 2
            && first.stream().allMatch(f -> f.matches("[1-9]\\d{0,6}"));
    int n = counts ? Integer.parseInt(first.get(0)) : 0;
    int names = Set.copyOf(first).size() == first.size() ? first.size() : 0;
    Layout plain = new Layout(width, List.of(), 0, false);
    return Stream.of(
            n > 1 ? new Layout(n, first, 0, false) : null,
            n > 2 && first.size() == 1 ? new Layout(n, first, 0, true) : null,
            width >= TELLING ? plain : null,
            width > TELLING + 1 ? new Layout(width - 1, List.of(), 1, false) : null,
            names > TELLING ? new Layout(names - 1, first.subList(1, names), 1, false) : null,
            names >= TELLING ? new Layout(names, first, 1, false) : null,
            names >= TELLING ? new Layout(names, first, 0, false) : null)
        .filter(
            layout ->
                layout != null
                    && layout.fits(rows.subList(layout.above().isEmpty() ? 0 : 1, rows.size())))
        .findFirst()
        .orElse(isDamaged(rows) ? plain : null);
  }

  /** A matrix with weights or with a slip in its first rows must not pass for something else. */
  private static boolean isDamaged(List<List<String>> rows) {
    IntPredicate likeRow =
        r ->
            rows.get(r).size() > TELLING
                && isZero(rows.get(r).get(r))
                && rows.get(r).stream().allMatch(MatrixParser::isEntry);
    return rows.size() >= TELLING
        && rows.get(0).size() > TELLING
        && IntStream.range(0, TELLING).filter(likeRow).count()
            >= TELLING - (rows.get(0).stream().filter(cell -> !isBit(cell)).count() <= 1 ? 1 : 0);
  }

  private static boolean isEntry(String cell) {
    return isBit(cell) || (Numerals.isNumber(cell) && !cell.endsWith(","));
  }

  private static boolean isBit(String cell) {
    return ONE.contains(cell) || isZero(cell) || ONE.contains(Numerals.withoutFraction(cell));
  }

  private static boolean isZero(String cell) {
    return ZERO.contains(Numerals.withoutFraction(cell));
  }

  /** Returns the separator that gives the row the most entries. Beside tabs a blank is none. */
  private static char separator(Line row) {
    String text = row.text();
    boolean tabs = text.indexOf('\t') >= 0 && text.matches(".*\\d \\d++\\t.*");
    return Stream.of(' ', ',', ';', '\t', '|')
        .filter(c -> c == ' ' ? !tabs : text.indexOf(c) >= 0)
        .max(
            Comparator.comparingLong(
                c -> fields(row, c).stream().filter(MatrixParser::isEntry).count()))
        .orElseThrow();
  }

  private static List<String> fields(Line line, char separator) {
    return RowSyntax.ofRow(line, separator).fields(line).stream()
        .map(Field::text)
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private static List<String> entries(Line line) {
    List<String> cells = fields(line, separator(line));
    return cells.size() == 1 && BITS.matcher(cells.get(0)).matches()
        ? cells.get(0).chars().mapToObj(bit -> bit == '0' ? "0" : "1").toList()
        : cells;
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    for (int titles = titlesBefore(lines); titles > 0; titles--) {
      Line title = Objects.requireNonNull(take());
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
          first.number(), "expected a square matrix of 0 and 1, found " + first.quoted());
    } else if (!layout.above().isEmpty()) {
      take();
    }
    try {
      LabelledGraph graph = read(layout, this::take);
      Titles.skipRemarks(
          lines,
          line -> begins(lines) || entries(line).stream().filter(MatrixParser::isBit).count() > 2);
      Line after = lines.peekContent();
      if (after != null && !begins(lines)) {
        throw after.error(
            "the matrix has all its %d rows, but %s follows; put # before a remark"
                .formatted(layout.order(), after.quoted()));
      }
      return graph.entry(first.number(), "an adjacency matrix");
    } catch (InputException e) {
      // A later matrix is sure to begin only after a blank line or a title.
      Line line = lines.peekContent();
      for (;
          line != null && !((line.number() > last + 1 || Titles.mayBeOne(line)) && begins(lines));
          line = lines.peekContent()) {
        take();
      }
      return PendingEntry.failed(first.number(), layout.order(), e);
    }
  }

  private @Nullable Line take() {
    Line line = lines.nextContent();
    last = line == null ? last : line.number();
    return line;
  }

  /** Reads the matrix of a graph whose order is known, as showg prints it. */
  public static LabelledGraph read(int order, Deque<Line> body) {
    boolean triangle = body.isEmpty() ? order == 1 : entries(body.getFirst()).size() == order - 1;
    if (body.size() > (triangle ? order - 1 : order)) {
      throw body.getLast().error("the matrix has more than " + order + " rows");
    }
    return read(new Layout(order, List.of(), 0, triangle), body::poll);
  }

  private static LabelledGraph read(Layout layout, Supplier<@Nullable Line> more) {
    int n = layout.order();
    NeighbourLists lists = new NeighbourLists(new LabelCodes());
    List<String> labels = new ArrayList<>();
    for (int v = 0; v < (layout.triangle() ? n - 1 : n); v++) {
      Line line = more.get();
      if (line == null) {
        throw new InputException("the matrix has " + n + " columns, but ends after " + v + " rows");
      }
      List<String> cells = entries(line);
      if (cells.size() != layout.width(v)) {
        throw line.error(
            "a row of the matrix has %d entries, not %d; write each row whole, on one line"
                .formatted(cells.size() - layout.skip(), layout.width(v) - layout.skip()));
      }
      lists.row(v, line.number());
      for (int c = layout.skip(); c < cells.size(); c++) {
        if (!isBit(cells.get(c))) {
          throw line.error("an adjacency matrix holds 0 and 1, not " + Phrases.quote(cells.get(c)));
        } else if (!isZero(cells.get(c))) {
          lists.neighbour(n - cells.size() + c);
        }
      }
      labels.addAll(cells.subList(0, layout.skip()));
    }
    NamedEdges arcs = lists.edges();
    IntStream.range(0, n).forEach(arcs::vertex);
    Graph graph = arcs.build().graph();
    long upper = IntStream.range(0, arcs.size()).filter(i -> arcs.tail(i) < arcs.head(i)).count();
    if (upper > 0 && upper < arcs.size() && arcs.size() != 2L * graph.size()) {
      InputException cause = lists.complaint(arcs.directions().firstOneWay());
      throw new InputException(cause.line(), "the matrix is not symmetric: " + cause.getMessage());
    }
    String size = layout.above().size() == 2 ? layout.above().get(1) : "" + n;
    if (!size.equals("" + n) && !size.equals("" + graph.size())) {
      throw new InputException("the header announces " + size + " edges, not " + graph.size());
    }
    return new LabelledGraph(
        graph, labels(layout.hasLabelsAbove() ? layout.above() : labels, labels));
  }

  /** R calls the columns V1, V2 and the rows 1, 2; other labels must be the same on both sides. */
  private static Labels labels(List<String> columns, List<String> rows) {
    if (!columns.equals(rows) && !isDefault(columns) && !isDefault(rows)) {
      throw new InputException("the rows and columns have different labels; put both in one order");
    }
    List<String> names =
        rows.isEmpty() || (isDefault(rows) && !isDefault(columns)) ? columns : rows;
    NamedEdges check = new NamedEdges();
    if (!names.stream().allMatch(name -> check.vertex(new Field(name, true)))) {
      throw new InputException("two rows of the matrix have the same label");
    }
    return Labels.of(names);
  }

  private static boolean isDefault(List<String> labels) {
    int first = !labels.isEmpty() && labels.get(0).endsWith("0") ? 0 : 1;
    return IntStream.range(0, labels.size())
        .allMatch(v -> labels.get(v).replaceFirst("^[VX]", "").equals("" + (first + v)));
  }
}
