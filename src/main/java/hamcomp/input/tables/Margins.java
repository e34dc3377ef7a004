package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Phrases;
import hamcomp.input.text.StatedSize;
import hamcomp.input.text.Titles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rule 2: which outer lines of a table are no rows. Those above are titles, those below are
 * remarks, and the rows between them are the body. The margins are the widest in which every line
 * is text beside that body. Any other line stays, for a grammar to read or to refuse.
 */
final class Margins {
  /** House of Graphs writes dozens of invariants below a graph. */
  static final int MAX_REMARKS = 200;

  private static final Pattern CLOSING =
      Pattern.compile("(?i)((the )?end|eof|done|total[\\s:=,;]++\\d++)[\\s.,;]*+");
  private static final Pattern UNFINISHED =
      Pattern.compile(
          "(?i)\\.\\.|…|\\b(more|omitted|truncated|continue[ds]|missing|isolated|etc|so on)\\b");

  private final Table table;
  private final LabelCodes codes;
  private final boolean colons;
  private final InputFormat format;
  private final IntPredicate startsRow;
  private final int width;

  /** Whether the rows are lists of neighbours rather than edges. */
  private final boolean lists;

  private final List<Line> titles = new ArrayList<>();
  private long remark;

  /**
   * Cuts the margins off the table.
   *
   * @param underlined the number of a line that is underlined as a heading, or 0
   * @param headed whether a header was taken off already, so that no title is left
   */
  Margins(Table table, RowSyntax syntax, InputFormat format, long underlined, boolean headed) {
    this.table = table;
    this.format = format;
    codes = table.codes();
    colons = syntax.hasColon();
    startsRow = table.heads(table.indices());
    width = table.usualWidth(Math.min(Titles.MAX, table.rows() / 2));
    lists = colons || (!headed && holdsLists());
    cut(underlined, headed ? 0 : Titles.MAX);
  }

  private void cut(long underlined, int mostTitles) {
    int rows = table.rows();
    if (table.all(0, codes::isWhole) && table.all(rows - 1, codes::isWhole)) {
      table.keep(0, rows);
      return;
    }
    // A line is a row, whatever else is dropped, if its labels come again or a list names it.
    IntPredicate again = colons ? LabelCodes.setOf(table.neighbours()) : table.repeated();
    IntPredicate linked = r -> colons ? again.test(table.cell(r, 0)) : table.all(r, again);
    IntPredicate loose =
        r -> (table.isProse(r) || !linked.test(r)) && !table.all(r, codes::isWhole);
    int top = count(Math.min(mostTitles, rows - 1), loose);
    int bottom =
        count(Math.min(colons ? MAX_REMARKS : Titles.MAX, rows - 1), i -> loose.test(rows - 1 - i));
    for (int start = top; start >= 0; start--) {
      int end = Math.max(start + 1, rows - bottom);
      // A long run of remarks is dropped whole or not at all, which keeps this search short.
      for (; end <= rows; end = Math.max(end + 1, rows - Titles.MAX)) {
        if (end - start == rows || new Body(start, end).explainsMargins(underlined)) {
          IntStream.range(0, start).mapToObj(table::source).forEach(titles::add);
          remark = end < rows ? table.line(end) : 0;
          table.keep(start, end);
          return;
        }
      }
    }
  }

  private static int count(int limit, IntPredicate test) {
    return (int) IntStream.range(0, limit).takeWhile(test).count();
  }

  private boolean holdsLists() {
    return width < 2
        || width > 3
        || (table.indices().anyMatch(row -> table.width(row) > 2 && table.all(row, startsRow))
            && table.firstFieldsDiffer());
  }

  private static boolean beginsNextGraph(String text) {
    return text.matches("(?i)graph\\b.*") || Titles.isHeading(text);
  }

  private static Stream<String> wordsOf(String text) {
    return Arrays.stream(Phrases.runs(text)).filter(word -> !word.isEmpty());
  }

  private static Stream<String> forms(String text) {
    return wordsOf(text).map(Phrases::form);
  }

  List<Line> titles() {
    return titles;
  }

  /** Tells the user of the lines that were dropped. */
  void report(Lines lines) {
    titles.forEach(lines::noticeTitle);
    if (remark > 0) {
      lines.noticeRemark(remark);
    }
  }

  /** Returns whether a grammar can take the line for a row, by its form alone. */
  private boolean isRow(int row) {
    if (table.isProse(row) || colons || format == InputFormat.ADJACENCY) {
      return !table.isProse(row);
    } else if (table.all(row, startsRow) && (lists || table.width(row) > 1)) {
      return true;
    }
    IntPredicate weighted = r -> table.width(r) != 3 || RowSyntax.isWeight(table.text(r, 2));
    return !lists
        && table.width(row) == width
        && (weighted.test(row) || !table.indices().skip(table.rows() / 2).allMatch(weighted));
  }

  /** The rows from one position up to another, and what they say of the lines around them. */
  private final class Body {
    private final int start;
    private final int end;
    private final IntPredicate vertex;

    /** Every label is in quotes, so a line without any is no row. */
    private final boolean quoted;

    /** The first row counts just these vertices and edges, so no other line is an edge. */
    private final boolean counted;

    private final boolean symmetric;

    Body(int start, int end) {
      this.start = start;
      this.end = end;
      int below = end - start - 1;
      counted =
          below > 2
              && !colons
              && table.isNaturals(start, 2)
              && table.cell(start, 0) <= table.cell(start, 1)
              && table.row(start).anyMatch(count -> count == below)
              && table.cells(rows().skip(1), 0, 2).distinct().count() <= table.cell(start, 0);
      vertex = LabelCodes.setOf(labels());
      quoted = labels().allMatch(codes::isQuoted);
      symmetric = colons && labels().allMatch(startsRow) && isSymmetric();
    }

    private IntStream rows() {
      return IntStream.range(start, end);
    }

    private IntStream labels() {
      return table.cells(rows(), 0, lists ? Integer.MAX_VALUE : 2);
    }

    /** Lists that name each edge at both ends prove themselves whole, as counts that are met do. */
    private boolean isSymmetric() {
      try {
        NamedEdges arcs = NeighbourRows.lists(table, start, end).edges();
        return arcs.size() > 0 && arcs.directions().oneWay() == 0;
      } catch (InputException damaged) {
        return false;
      }
    }

    boolean explainsMargins(long underlined) {
      // Lines that join up as edges do, or many without words, are rather a graph of their own.
      int[] rows = IntStream.range(0, start).filter(Margins.this::isRow).toArray();
      IntPredicate wordless = r -> !Titles.isText(table.text(r)) && !Titles.isCount(table.text(r));
      return table.cells(Arrays.stream(rows), 1, 2).noneMatch(table.heads(Arrays.stream(rows)))
          && IntStream.range(0, start).filter(wordless).count() <= 2
          && IntStream.range(0, start).allMatch(row -> isTitle(row, table.line(row) == underlined))
          && IntStream.range(end, table.rows()).allMatch(this::isRemark);
    }

    private boolean isTitle(int row, boolean underlined) {
      Line line = table.source(row);
      String text = table.text(row);
      boolean numbers = labels().allMatch(codes::isWhole);
      // Among words, "n=5" may be a vertex and "n 5" an edge.
      boolean mayBeLabels = !numbers && !quoted && isRow(row) && text.matches("\\S++|\\p{L} \\d++");
      if (Titles.isHeading(text) || (Titles.isCount(text) && !mayBeLabels)) {
        // Known words, such as "Edge list" and "Order 14".
        return table.row(row).noneMatch(cell -> cell < 0 && vertex.test(cell));
      } else if (!Titles.hasLetter(text) && !Titles.mayBeOne(line)) {
        // Counts that lack the separator of the rows, unless they may be an edge that lacks it.
        return !isRow(row)
            && StatedSize.isCounts(line)
            && words(row).filter(vertex).distinct().count() < 2;
      } else if (counted || (quoted && !line.head().contains("\""))) {
        // The body is known to be whole, so the line need only not look like one more edge of it.
        return !isRow(row) || table.row(row).limit(2).filter(vertex).count() < (counted ? 2 : 1);
      }
      // "Cayley graph" has the form of an edge. It is a title above numbers, or if underlined.
      return !isDamagedRow(row)
          && (!colons || Titles.mayBeOne(line))
          && (!mayBeRow(row)
              || ((numbers || underlined) && table.row(row).limit(2).noneMatch(this::isLabel)));
    }

    private boolean isRemark(int row) {
      String text = table.source(row).head();
      boolean attached = mayBeRow(row) && table.row(row).limit(2).anyMatch(vertex);
      if (!Titles.isText(text) && !(colons && Titles.mayBeOne(table.source(row)))) {
        return false;
      } else if (colons && beginsNextGraph(text)) {
        return !attached;
      } else if (counted || (quoted && !text.contains("\"") && !UNFINISHED.matcher(text).find())) {
        return !vertex.test(table.cell(row, 0)) && (counted || !attached);
      } else if (CLOSING.matcher(text).matches()) {
        // Below lists, "End" may be an isolated vertex, and below pairs "Total 9" may be an edge.
        return !mayBeRow(row);
      } else if (symmetric) {
        return !mayBeRow(row) && (table.isProse(row) || !isDamagedRow(row));
      }
      // Nothing shows that the body is whole, so the line must be plainly no part of it, and must
      // not say, in words or by a number, that rows are missing.
      return isSentence(row, 4)
          && !(isRow(row) && table.width(row) > 1)
          && !isDamagedRow(row)
          && words(row).noneMatch(this::isLabel)
          && !UNFINISHED.matcher(text).find();
    }

    private boolean isLabel(int cell) {
      return vertex.test(cell) || codes.isWhole(cell);
    }

    /** As {@link #isRow}, but a row beside this body. */
    private boolean mayBeRow(int row) {
      if (table.width(row) > 1) {
        // The grammar allows no edge at one end only, where all others are at both.
        return isRow(row)
            && !(symmetric && (format == InputFormat.AUTO || labels().allMatch(codes::isWhole)));
      }
      return isRow(row)
          && (format == InputFormat.ADJACENCY || colons || quoted || !isSentence(row, 3));
    }

    /** A sentence ends in a full stop, or has many words where no label has two. */
    private boolean isSentence(int row, int fewestWords) {
      String text = table.source(row).head();
      long words =
          Arrays.stream(Phrases.words(text))
              .filter(word -> word.matches("\"?\\p{L}++\\p{P}*+"))
              .count();
      return (words > 2 && text.endsWith("."))
          || (words >= fewestWords
              && labels().noneMatch(v -> v < 0 && codes.text(v).matches(".*\\p{L} .*")));
    }

    /**
     * Returns whether the line has so many labels of the body that it may be a row with a slip. A
     * sentence may have a number or the word "a" by chance, but no longer label, and its words are
     * not all like labels, as those of {@code x1 -- x2 -- x3} are.
     */
    private boolean isDamagedRow(int row) {
      String text = table.text(row);
      int[] words = words(row).toArray();
      long labels = table.row(row).filter(vertex).count();
      return (text.startsWith("\"") && !table.isProse(row))
          || (words.length > 0 && Arrays.stream(words).allMatch(vertex))
          || (words.length > 1 && isMadeLikeLabels(text))
          || (labels > 1 && labels + 1 >= table.width(row))
          || table.row(row).filter(v -> v < 0 && vertex.test(v)).distinct().count() > 1
          || (words.length <= 3 && vertex.test(table.cell(row, 0)))
          || (words.length <= 3 && table.row(row).anyMatch(v -> v < 0 && vertex.test(v)))
          || labels()
              .filter(label -> !codes.isWhole(label))
              .mapToObj(codes::text)
              .anyMatch(label -> label.length() > 1 && Phrases.mentions(text, label));
    }

    /** A date has no letter, and is not held against labels such as {@code (0, 1)}. */
    private boolean isMadeLikeLabels(String text) {
      Stream<String> texts = labels().filter(v -> v < 0).distinct().mapToObj(codes::text);
      Set<String> known = texts.flatMap(Margins::forms).collect(Collectors.toSet());
      return Titles.hasLetter(text) && forms(text).allMatch(known::contains);
    }

    private IntStream words(int row) {
      return wordsOf(table.text(row)).mapToInt(codes::code);
    }
  }
}
