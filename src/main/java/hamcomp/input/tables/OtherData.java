package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.Shape;
import hamcomp.input.text.Field;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Phrases;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Tells a damaged graph, which is an error, from the notes and tables that lie beside the graphs of
 * a directory, which are skipped. Nothing here affects which graph a file gives.
 */
final class OtherData {
  static final String UNKNOWN = "this is no known format of graphs";

  private static final String DATA = "this looks like a table of data";

  /** Fewer rows cost nothing to load. */
  private static final int LONG = 20;

  private OtherData() {}

  /** No row of neighbours repeats one, so a large table of data is refused before it is loaded. */
  static void refuseWide(List<Line> sample, RowSyntax syntax) {
    List<List<Field>> repeating =
        sample.stream()
            .map(syntax::fields)
            .filter(row -> row.size() > 3 && Set.copyOf(row).size() < row.size())
            .toList();
    if (sample.size() >= LONG && 2 * repeating.size() > sample.size()) {
      throw InputException.noGraph(
          sample.get(0).number(), EdgeList.tooWide(repeating.get(0).size()));
    }
  }

  /** Column names may say that the table holds facts about graphs, or that it has row numbers. */
  static void refuseColumns(Sheet sheet) {
    Table table = sheet.table();
    List<String> names = sheet.columnNames();
    boolean title =
        !sheet.isCsv()
            && names.stream()
                .anyMatch(name -> name.equalsIgnoreCase("edges") || Numerals.isNumber(name));
    if (names.size() == table.width() && Header.namesStatistics(names) && !title) {
      throw InputException.noGraph(
          table.line(0),
          "this is a table of %s; if it holds edges, %s"
              .formatted(Phrases.quote(String.join(", ", names)), Guesses.NAME_COLUMNS));
    } else if (names.size() >= Math.max(2, table.width())
        && names.get(0).isEmpty()
        && table.cell(0, 0) >= 0) {
      throw table.error(0, "the first column seems to number the rows; " + Guesses.NAME_COLUMNS);
    }
  }

  /** Beside a census, two columns that make a ragged graph on odd labels are rather its counts. */
  static void refuseStatistics(Sheet sheet, LabelledGraph graph) {
    List<String> names = sheet.columnNames();
    boolean otherNames =
        sheet.isCsv()
            && names.size() == sheet.table().width()
            && !Header.isPair(names.get(0), names.get(1));
    if (!sheet.namesEnds()
        && !Shape.hangsTogether(graph.graph())
        && (otherNames || Shape.hasOddLabels(graph))) {
      throw InputException.noGraph(sheet.table().line(0), DATA);
    }
  }

  /** Beside a census, lines {@code key: value} whose values are no keys are rather notes. */
  static void refuseKeys(Table table, Graph graph) {
    if (!mostNeighboursHaveRows(table) && !Shape.hangsTogether(graph)) {
      throw InputException.noGraph(table.line(0), DATA);
    }
  }

  static boolean mostNeighboursHaveRows(Table table) {
    IntPredicate hasRow = table.heads(table.indices());
    return table.neighbours().map(v -> hasRow.test(v) ? 1 : -1).sum() > 0;
  }

  /**
   * Returns the refusal as it is, or as that of a file without a graph if the rows are like none.
   */
  static InputException classify(Sheet sheet, InputException refusal, boolean fitsNoGrammar) {
    Table table = sheet.table();

    if (refusal.loss() != InputException.Loss.ENTRY || sheet.namesEnds() || resemblesGraph(table)) {
      return refusal;
    }
    boolean prose =
        table.width() < 2
            || (table.width() > 3
                && !sheet.isCsv()
                && table.row(table.rows() / 2).anyMatch(cell -> cell < 0));
    return InputException.noGraph(
        refusal.line(),
        prose && fitsNoGrammar
            ? UNKNOWN + "; if it holds a graph, put quotes around each label"
            : refusal.getMessage());
  }

  /** Returns whether the rows are too wide or too ragged for edges, and each has its own vertex. */
  static boolean resemblesLists(Table table) {
    long ragged = table.indices().filter(row -> table.width(row) != table.width()).count();
    return (table.width() > 3 || 4 * ragged > table.rows()) && table.firstFieldsDiffer();
  }

  /** In a damaged graph most rows fit, and most labels come again. */
  private static boolean resemblesGraph(Table table) {
    boolean lists = table.width() > 3 || resemblesLists(table);
    int columns = lists ? Integer.MAX_VALUE : 2;
    IntPredicate again =
        lists ? table.repeated().and(table.heads(table.indices())) : table.repeated();
    IntPredicate fits =
        row ->
            table.row(row).limit(columns).distinct().count() == Math.min(columns, table.width(row))
                && (lists || (table.width(row) == table.width() && table.width() > 1));
    int rows = Math.min(table.rows(), Lines.MAX_LOOKAHEAD);
    int[] labels = table.cells(IntStream.range(0, rows), 0, columns).distinct().toArray();
    boolean numbered =
        !lists && Arrays.stream(labels).filter(v -> v < 0 || v > labels.length).count() <= 1;
    return rows > 1
        && 3 * IntStream.range(0, rows).filter(fits).count() >= 2L * rows
        && (2 * Arrays.stream(labels).filter(again).count() >= labels.length
            || numbered
            || rows < table.rows());
  }
}
