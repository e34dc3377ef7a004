package hamcomp.input.tables;

import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.text.Phrases;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Of three columns without names, which one is no end of the edge: the last, or the first. */
final class ThirdColumn {
  private static final String ADVICE = "; " + Guesses.NAME_COLUMNS;

  private final Table table;
  private final int[] rows;
  private final BitSet[] columns = {new BitSet(), new BitSet(), new BitSet()};

  ThirdColumn(Table table) {
    this.table = table;
    rows =
        table.width() != 3
            ? new int[0]
            : table.indices().filter(row -> table.width(row) == 3).toArray();
    for (int i = 0; i < 3 * rows.length; i++) {
      columns[i % 3].set(LabelCodes.slot(cell(i / 3, i % 3)));
    }
  }

  private int cell(int i, int column) {
    return table.cell(rows[i % rows.length], column);
  }

  private boolean all(IntPredicate test) {
    return IntStream.range(0, rows.length).allMatch(test);
  }

  /** Returns whether the first column can number or name the rows. That of a cycle does not. */
  boolean mayComeFirst() {
    // A filtered table keeps the rising numbers of its rows, and so has gaps.
    boolean rising = all(i -> cell(i, 0) >= 0 && (i == 0 || cell(i, 0) > cell(i - 1, 0)));
    return columns[0].cardinality() == rows.length
        && columns[2].cardinality() > 1
        && !all(i -> cell(i, 1) == cell(i + 1, 0))
        && (rising || !columns[0].intersects(columns[1]))
        && all(this::mayEndInLabel)
        && all(i -> cell(i, 0) >= 0 || !beginsList(i))
        && !isFiller(1);
  }

  /** In "1 2,3,5" the first field is a vertex and a neighbour, and in "3-5,3,5" it is a name. */
  private boolean beginsList(int i) {
    String[] words = Phrases.runs(table.text(rows[i], 0));
    IntPredicate end =
        v -> columns[1].get(LabelCodes.slot(v)) || columns[2].get(LabelCodes.slot(v));
    return words.length == 2
        && Arrays.stream(words)
            .mapToInt(table.codes()::code)
            .allMatch(v -> end.test(v) && v != cell(i, 1));
  }

  /** The same word on every row, such as {@code e} or {@code to}. */
  private boolean isFiller(int column) {
    return columns[column].cardinality() == 1 && cell(0, column) < 0;
  }

  private boolean mayEndInLabel(int i) {
    return table.codes().isInteger(cell(i, 2))
        || !RowSyntax.isWeight(table.text(rows[i], 2))
        || (cell(0, 1) < 0 && columns[1].intersects(columns[2]));
  }

  /** A weight is no vertex, but for a number that is one by chance, and no end numbers the rows. */
  void requireLast() {
    for (int c = 0; c < 2 && rows.length > 2 && !columns[0].intersects(columns[1]); c++) {
      int values = columns[c].cardinality();
      boolean aside = values == 1 || (values == rows.length && c == 0);
      boolean weights = !mayEndInLabel(0) || (c == 0 && cell(0, 2) >= 0 && cell(0, 1) < 0);
      if ((isFiller(c) && !weights) || (aside && columns[1 - c].intersects(columns[2]))) {
        throw table.error(rows[0], "field " + (c + 1) + " seems to be no vertex" + ADVICE);
      }
    }
    IntPredicate end = LabelCodes.setOf(table.cells(Arrays.stream(rows), 0, 2));
    IntPredicate vertex = i -> cell(i, 2) < 0 && end.test(cell(i, 2));
    boolean always = columns[2].cardinality() > 1 && all(vertex);
    for (int i = 0; i < rows.length && rows.length > 2; i++) {
      if (always || (vertex.test(i) && !RowSyntax.isWeight(table.text(rows[i], 2)))) {
        throw table.error(rows[i], "the third field is a vertex, not a weight" + ADVICE);
      }
    }
  }
}
