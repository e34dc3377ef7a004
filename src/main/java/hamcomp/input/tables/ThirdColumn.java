package hamcomp.input.tables;

import hamcomp.input.graphs.LabelCodes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Of three columns without names, which one is no end of the edge: the last, or the first. */
final class ThirdColumn {
  private final Table table;
  private final int[] rows;
  private final BitSet[] columns = {new BitSet(), new BitSet(), new BitSet()};

  ThirdColumn(Table table) {
    this.table = table;
    rows = IntStream.range(0, table.rows()).filter(row -> table.width(row) == 3).toArray();
    for (int row : rows) {
      for (int c = 0; c < 3; c++) {
        columns[c].set(LabelCodes.slot(table.cell(row, c)));
      }
    }
  }

  /** Returns whether the first column can number or name the rows. */
  boolean mayComeFirst() {
    if (rows.length < 2 || columns[0].cardinality() < rows.length || isWeightedCycle()) {
      return false;
    }
    // A filtered table keeps the rising numbers of its rows, and so has gaps.
    boolean rising =
        IntStream.range(1, rows.length)
            .allMatch(
                i ->
                    table.cell(rows[i - 1], 0) >= 0
                        && table.cell(rows[i], 0) > table.cell(rows[i - 1], 0));
    return (rising || !columns[0].intersects(columns[1]))
        && Arrays.stream(rows).map(row -> table.cell(row, 2)).allMatch(this::mayBeLabel)
        && columns[2].cardinality() > 1
        && !isFiller(1);
  }

  /** The same word on every row, such as {@code e} or {@code to}. */
  private boolean isFiller(int column) {
    return columns[column].cardinality() == 1 && table.cell(rows[0], column) < 0;
  }

  private boolean mayBeLabel(int code) {
    return table.codes().isInteger(code)
        || !RowSyntax.isWeight(table.codes().text(code))
        || (table.cell(rows[0], 1) < 0 && columns[1].intersects(columns[2]));
  }

  /** No table with row numbers has rows that begin 1 2, 2 3, ..., n 1. */
  private boolean isWeightedCycle() {
    return IntStream.range(0, rows.length)
        .allMatch(i -> table.cell(rows[i], 1) == table.cell(rows[(i + 1) % rows.length], 0));
  }

  /** A weight is no vertex, but for a number that is one by chance, and no end numbers the rows. */
  void requireLast() {
    if (rows.length < 3) {
      return;
    }
    boolean endsMeet = columns[0].intersects(columns[1]);
    for (int c = 0; c < 2; c++) {

      int values = columns[c].cardinality();
      boolean aside = values == 1 || (values == rows.length && c == 0);
      int last = table.cell(rows[0], 2);
      boolean weights = !mayBeLabel(last) || (c == 0 && last >= 0 && table.cell(rows[0], 1) < 0);
      if (!endsMeet
          && ((isFiller(c) && !weights) || (aside && columns[1 - c].intersects(columns[2])))) {
        throw table.error(
            rows[0],
            "field "
                + (c + 1)
                + " of "
                + table.quoted(rows[0])
                + " seems to be no vertex; name the two columns that hold the edges 'source' and"
                + " 'target'");
      }
    }

    IntPredicate vertex =
        code ->
            code < 0
                && (columns[0].get(LabelCodes.slot(code)) || columns[1].get(LabelCodes.slot(code)));
    boolean all =
        columns[2].cardinality() > 1
            && Arrays.stream(rows).allMatch(row -> vertex.test(table.cell(row, 2)));
    for (int row : rows) {
      if (all || (vertex.test(table.cell(row, 2)) && !RowSyntax.isWeight(table.text(row, 2)))) {
        throw table.error(
            row,
            "the third field of "
                + table.quoted(row)
                + " is a vertex, not a weight; name the two"
                + " columns that hold the edges 'source' and 'target'");
      }
    }
  }
}
