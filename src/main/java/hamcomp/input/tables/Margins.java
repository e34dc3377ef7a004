package hamcomp.input.tables;

import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Line;
import hamcomp.input.text.Phrases;
import hamcomp.input.text.Titles;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the titles above a table and the remarks below it. A title is a line that no grammar takes
 * for a row, or words above a body of only numbers or of only quoted labels. The lower half of a
 * short table, and all but the first lines of a long one, show what a row is.
 */
final class Margins {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]++");

  private final Table table;
  private final LabelCodes codes;
  private final int end;
  private final int sure;
  private final int width;
  private final IntPredicate head;

  /** Whether any line may be a row, since a neighbour needs no row of its own. */
  private final boolean anyRow;

  /** Whether the rows are lists of neighbours rather than edges. */
  private final boolean lists;

  private final boolean numbers;
  private final boolean quotes;
  private final IntPredicate label;

  Margins(Table table, InputFormat format, int end) {
    this.table = table;
    this.end = end;
    codes = table.codes();
    sure = Math.min(Titles.MAX, end / 2);
    width = table.usualWidth(sure);
    head = table.labels(table.indices(), 1);
    anyRow = format == InputFormat.ADJACENCY;
    lists =
        width < 2
            || width > 3
            || 4 * body().filter(row -> table.width(row) != width).count() > end - sure
            || (body().anyMatch(row -> table.width(row) > 2)
                && body().allMatch(row -> table.all(row, width, head)));
    int columns = lists ? Integer.MAX_VALUE : 2;
    int firstNumbers = startOfRun(end, row -> table.all(row, columns, codes::isWhole));
    int firstQuotes = startOfRun(end, row -> isQuoted(table, row));
    numbers = isBody(firstNumbers);
    quotes = isBody(firstQuotes);
    int first = numbers ? firstNumbers : quotes ? firstQuotes : startOfRun(sure, this::isRow);
    label = table.labels(IntStream.range(first, end), columns);
  }

  /**
   * Returns where the rows end. Text below them is a remark if a line of counts announced just
   * these rows, or if their labels are all in quotes.
   */
  static int endOfRows(Table table) {
    for (int end = table.rows() - 1; end > Math.max(0, table.rows() - Titles.MAX); end--) {
      if (!Titles.isText(table.text(end)) || table.row(end).anyMatch(table.codes()::isQuoted)) {
        break;
      }
      int rows = end;
      boolean complete =
          IntStream.range(0, Math.min(Titles.MAX, end))
                  .anyMatch(row -> announces(table, row, rows - row - 1))
              || startOfRun(end, row -> isQuoted(table, row)) <= Math.min(Titles.MAX, end / 2);
      IntPredicate label = table.labels(IntStream.range(Math.min(Titles.MAX, end / 3), end), 2);
      if (complete
          && IntStream.range(end, table.rows()).map(row -> table.cell(row, 0)).noneMatch(label)) {
        return end;
      }
    }
    return table.rows();
  }

  /**
   * Returns whether the first row below any titles is {@code N M}, with N or M rows on at most N
   * labels below it.
   */
  private static boolean announces(Table table, int row, int below) {
    return below > 2
        && (row == 0 || Titles.hasLetter(table.text(row - 1)))
        && table.isNaturals(row, 2)
        && table.cell(row, 0) <= table.cell(row, 1)
        && table.row(row).anyMatch(count -> count == below)
        && table.cells(IntStream.rangeClosed(row + 1, row + below), 0, 2).distinct().count()
            <= table.cell(row, 0);
  }

  private static boolean isQuoted(Table table, int row) {
    return table.all(row, 2, table.codes()::isQuoted);
  }

  /** Returns the first row from which on all rows before the end pass the test. */
  private static int startOfRun(int end, IntPredicate test) {
    int start = end;
    while (start > 0 && test.test(start - 1)) {
      start--;
    }
    return start;
  }

  private IntStream body() {
    return IntStream.range(sure, end);
  }

  /** Returns whether the lines above this row are few, and do not join up as edges would. */
  private boolean isBody(int first) {
    if (first > Math.min(Titles.MAX, end - 1)) {
      return false;
    }
    int[] rows =
        IntStream.range(0, first).filter(row -> table.width(row) > 1 && isRow(row)).toArray();
    return Arrays.stream(rows)
        .map(row -> table.cell(row, 1))
        .noneMatch(table.labels(Arrays.stream(rows), 1));
  }

  /** Returns how many of the first lines, which are given, are titles. */
  int titles(List<Line> top) {
    return (int)
        IntStream.range(0, Math.min(top.size(), end - 1))
            .takeWhile(row -> isTitle(row, top.get(row)))
            .count();
  }

  private boolean isTitle(int row, Line line) {
    String text = table.text(row);
    boolean words = Titles.hasLetter(text) || Titles.mayBeOne(line);
    boolean edge = isRow(row) && table.all(row, 2, label);
    if (words
        && IntStream.range(row + 1, Math.min(Titles.MAX, end))
            .anyMatch(r -> announces(table, r, end - r - 1))) {
      return !table.all(row, 2, table.labels(IntStream.range(row + 1, end), 2));
    } else if (quotes && words && !edge && !line.head().contains("\"") && !isQuoted(table, row)) {
      return true;
    } else if (Titles.isHeading(text)
        || (Titles.isCount(text) && (numbers || text.indexOf(' ') > 1 || !isRow(row)))) {
      IntPredicate below = table.labels(IntStream.range(row + 1, end), 2);
      return table.row(row).noneMatch(cell -> cell < 0 && label.test(cell) && below.test(cell));
    } else if (isRow(row)) {
      return numbers
          && words
          && table.row(row).limit(2).noneMatch(codes::isWhole)
          && !isDamagedRow(row);
    }
    return !table.row(row).allMatch(codes::isWhole) && !isDamagedRow(row);
  }

  /** Returns whether some grammar can take the line for a row of this table. */
  private boolean isRow(int row) {
    if (anyRow || lists) {
      // Where no label has a blank, a sentence is no isolated vertex.
      boolean sentence =
          table.width(row) == 1
              && Phrases.words(table.text(row)).length > 2
              && body().noneMatch(other -> table.text(other, 0).contains(" "));
      return anyRow || (!sentence && table.row(row).allMatch(head));
    }
    IntPredicate weighted = r -> table.width(r) != 3 || RowSyntax.isWeight(table.text(r, 2));
    // Lists that name each edge once get shorter, so that their lower half looks like edges.
    return (table.width(row) > 1 && table.row(row).allMatch(head))
        || (table.width(row) == width && (weighted.test(row) || !body().allMatch(weighted)));
  }

  /** Prose may hold a number or the word "a". It is not made of labels, and has no longer one. */
  private boolean isDamagedRow(int row) {
    String text = table.text(row);
    int[] words =
        BETWEEN_WORDS
            .splitAsStream(text)
            .filter(word -> !word.isEmpty())
            .mapToInt(codes::code)
            .toArray();
    long labels = table.row(row).filter(label).count();
    IntStream near = IntStream.range(row, Math.min(end, 2 * Titles.MAX)).flatMap(table::row);
    return text.startsWith("\"")
        || (words.length > 0 && Arrays.stream(words).allMatch(label))
        || (labels > 1 && labels + 1 >= table.width(row))
        || (words.length <= 3 && label.test(table.cell(row, 0)))
        || near.filter(cell -> label.test(cell) && !codes.isWhole(cell))
            .mapToObj(codes::text)
            .anyMatch(name -> name.length() > 1 && Phrases.mentions(text, name));
  }
}
