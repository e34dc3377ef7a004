package hamcomp.input.tables;

import hamcomp.format.BoundedInts;
import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.text.Field;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Phrases;
import hamcomp.input.text.Titles;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of labels, held as ints so that several grammars can try a large file. */
final class Table {
  /** Rows that are wider than this count as equally wide, and a message quotes no more. */
  private static final int WIDE = 20;

  private final LabelCodes codes = new LabelCodes();
  private final BoundedInts cells = new BoundedInts();
  private final BoundedInts starts = new BoundedInts();
  private final BoundedInts lineOffsets = new BoundedInts();
  private final BitSet prose = new BitSet();

  /** The lines of the first and of the last rows, which may turn out to be margins. */
  private final List<Line> outer = new ArrayList<>();

  private final long firstLine;
  private int first;
  private int end;
  private int width;
  private int proseLines;

  Table(long firstLine) {
    this.firstLine = firstLine;
  }

  /** Adds a row. A line without fields is kept whole as prose, to be a margin or an error. */
  void add(Line line, List<Field> row) {
    if (row.isEmpty() && ++proseLines > Lines.MAX_LOOKAHEAD) {
      throw InputException.noGraph(line.number(), OtherData.UNKNOWN);
    }
    prose.set(end, row.isEmpty());
    add(line, new int[0]);
    extend(row.isEmpty() ? List.of(new Field(line.head(), false)) : row);
  }

  /** Adds a row of labels that have their codes already. */
  void add(Line line, int[] row) {
    starts.add(cells.size());
    for (int code : row) {
      cells.add(code);
    }
    lineOffsets.add((int) (line.number() - firstLine));
    if (place(end) == outer.size()) {
      outer.add(line);
    }
    outer.set(place(end++), line);
  }

  private static int place(int row) {
    return row < Titles.MAX ? row : Titles.MAX + (row - Titles.MAX) % (Margins.MAX_REMARKS + 1);
  }

  /** Returns the line of one of the first or last rows. */
  Line source(int row) {
    return outer.get(place(first + row));
  }

  boolean isProse(int row) {
    return prose.get(first + row);
  }

  /** Adds to the last row. */
  void extend(List<Field> more) {
    more.forEach(field -> cells.add(codes.code(field)));
  }

  /** Keeps the rows from one position up to another, and takes their fields for labels. */
  void keep(int from, int to) {
    end = first + to;
    first += from;
    width = usualWidth(0);
    // A third field may be a weight, which says nothing of the labels.
    cells.replaceAll(
        codes.numbering(indices().flatMap(r -> row(r).limit(width(r) == 3 ? 2 : width(r)))));
  }

  /**
   * Returns the number of fields that most rows have, as far as one may look from the given one.
   */
  int usualWidth(int from) {
    int[] count = new int[WIDE + 1];
    int best = 2;
    for (int r = from; r < Math.min(rows(), Lines.MAX_LOOKAHEAD); r++) {
      int w = Math.min(width(r), WIDE);
      best = ++count[w] >= count[best] + (w < 2 ? 1 : 0) ? w : best;
    }
    return best;
  }

  LabelCodes codes() {
    return codes;
  }

  int rows() {
    return end - first;
  }

  IntStream indices() {
    return IntStream.range(0, rows());
  }

  /** Returns the number of fields that most of the kept rows have. */
  int width() {
    return width;
  }

  int width(int row) {
    int next = first + row + 1;
    return (next < starts.size() ? starts.get(next) : cells.size()) - starts.get(first + row);
  }

  int cell(int row, int column) {
    assert column < width(row);
    return cells.get(starts.get(first + row) + column);
  }

  String text(int row, int column) {
    return codes.text(cell(row, column));
  }

  IntStream row(int row) {
    return IntStream.range(0, width(row)).map(c -> cell(row, c));
  }

  /** Returns a test for being the first cell of one of these rows. */
  IntPredicate heads(IntStream rows) {
    return LabelCodes.setOf(rows.map(row -> cell(row, 0)));
  }

  /** Returns the cells of these rows from one column up to another. */
  IntStream cells(IntStream rows, int from, int to) {
    return rows.mapMulti(
        (row, next) -> {
          for (int c = from; c < Math.min(to, width(row)); c++) {
            next.accept(cell(row, c));
          }
        });
  }

  /** Returns all cells but the first of each row. */
  IntStream neighbours() {
    return cells(indices(), 1, Integer.MAX_VALUE);
  }

  boolean all(int row, IntPredicate test) {
    for (int c = 0; c < width(row); c++) {
      if (!test.test(cell(row, c))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a test for being in more than one cell. */
  IntPredicate repeated() {
    BitSet seen = new BitSet();
    BitSet again = new BitSet();
    for (int i = 0; i < cells.size(); i++) {
      int slot = LabelCodes.slot(cells.get(i));
      (seen.get(slot) ? again : seen).set(slot);
    }
    return cell -> again.get(LabelCodes.slot(cell));
  }

  /** Returns whether the rows begin with labels that all differ, but for one slip. */
  boolean firstFieldsDiffer() {
    BitSet seen = new BitSet();
    indices().forEach(row -> seen.set(LabelCodes.slot(cell(row, 0))));
    return seen.cardinality() + 1 >= rows();
  }

  /** Returns whether the row is so many natural numbers. */
  boolean isNaturals(int row, int count) {
    return row < rows() && width(row) == count && all(row, cell -> cell >= 0);
  }

  long line(int row) {
    return firstLine + (rows() == 0 ? 0 : lineOffsets.get(first + row));
  }

  /** Returns the start of the row, with blanks between its fields. */
  String text(int row) {
    return row(row).limit(WIDE).mapToObj(codes::text).collect(Collectors.joining(" "));
  }

  String quoted(int row) {
    return Phrases.quote(text(row));
  }

  InputException error(int row, String cause) {
    return new InputException(line(row), cause);
  }
}
