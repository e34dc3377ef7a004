package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.input.text.Field;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Titles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file of plain rows, taken apart into a {@link Header}, a {@link Table} and {@link Margins}. */
final class Sheet {
  /** How many lines settle the separator and the header. */
  private static final int SAMPLE = 300;

  /** More rules than this draw a grid, and underline nothing. */
  private static final int MAX_RULES = 3;

  private static final Pattern DRAWN = Pattern.compile("[-=+|:*\\s]++");

  private final RowSyntax syntax;
  private final @Nullable Header header;
  private final Table table;
  private final Margins margins;
  private final List<Line> aboveHeader = new ArrayList<>();
  private @Nullable Field graph;
  private long lastHash;

  /** Reads the rest of the lines, of which there is at least one. */
  Sheet(Lines lines, InputFormat format) {
    List<Line> all = lines.sample(SAMPLE);
    syntax = RowSyntax.ofTable(all, format);
    Predicate<Line> isRule = rules(all);
    List<Line> sample = all.stream().filter(isRule.negate()).toList();
    boolean lists = format == InputFormat.ADJACENCY || format == InputFormat.ROWS;
    header = lists ? null : Header.find(sample, syntax);
    if (header == null && format == InputFormat.AUTO) {
      OtherData.refuseWide(sample, syntax);
    }
    boolean weights =
        header != null || (!lists && format != InputFormat.NUMBERED && hasWeights(sample));
    long headerLine = header == null ? 0 : header.line().number();
    table = new Table(all.get(0).number());
    for (Line line = lines.next(); line != null; line = lines.next()) {
      int[] numbers = header == null ? syntax.naturals(line) : null;
      if (numbers != null) {
        table.add(line, numbers);
      } else if (line.isComment() || isRule.test(line)) {
        lastHash = line.head().equals("#") ? line.number() : lastHash;
      } else if (line.number() < headerLine) {
        aboveHeader.add(line);
      } else if (line.number() > headerLine) {
        add(line, weights);
      }
    }
    if (table.rows() == 0) {
      throw InputException.noGraph(lines.number(), OtherData.UNKNOWN);
    }
    List<Line> rules = all.stream().filter(isRule).toList();
    long underlined = rules.isEmpty() || rules.size() > MAX_RULES ? 0 : rules.get(0).number() - 1;
    margins = new Margins(table, syntax, format, underlined, header != null);
  }

  /**
   * Returns a test for a rule: a line that only draws the table, as {@code |---|---|} does. Where
   * labels are made of such signs, as {@code +--} is, only a line that would be a loop is a rule.
   */
  private Predicate<Line> rules(List<Line> sample) {
    Map<Field, String> firstSeen = new HashMap<>();
    boolean seen = false;
    for (Line line : sample) {
      List<Field> row = syntax.naturals(line) == null ? syntax.fields(line) : List.of();
      for (Field field : row) {
        seen |=
            isDrawn(field.text())
                && ((row.size() > 1 && field.text().contains("+"))
                    || !firstSeen.computeIfAbsent(field, f -> line.head()).equals(line.head()));
      }
    }
    boolean signs = seen;
    return line ->
        !Character.isLetterOrDigit(line.bytes()[0])
            && isDrawn(line.head())
            && (!signs
                || (syntax.fields(line).size() > 1 && Set.copyOf(syntax.fields(line)).size() == 1));
  }

  /** Returns whether the text has only the signs that draw tables. */
  static boolean isDrawn(String text) {
    return DRAWN.matcher(text).matches();
  }

  /** Returns whether the file is long, and has fractions after whole numbers. */
  private boolean hasWeights(List<Line> sample) {
    return sample.size() == SAMPLE
        && sample.stream()
            .skip(Titles.MAX)
            .map(syntax::fields)
            .allMatch(
                row ->
                    row.size() == 3
                        && Numerals.isDigits(row.get(1).text())
                        && Numerals.isFraction(row.get(2).text()));
  }

  private void add(Line line, boolean weights) {
    List<Field> row = header == null ? syntax.fields(line) : syntax.cells(line);
    if (header != null) {
      if (row.size() > header.names().size() && syntax.separator() == '\t') {
        // Columns may be lined up with several tabs.
        row.removeIf(Field::isEmpty);
      }
      Field name =
          header.graph() < 0 || header.graph() >= row.size() ? graph : row.get(header.graph());
      if (graph != null && !graph.equals(name)) {
        throw line.error("the rows belong to several graphs; save each in a file of its own");
      }
      graph = name;
      row = header.edge(line, row);
    }
    if (weights && row.size() == 3 && Numerals.isFraction(row.get(2).text())) {
      // The weights of a long file may be too many to keep, and one fraction stands for all.
      row = List.of(row.get(0), row.get(1), new Field("0.5", false));
    }
    if (header != null || !row.isEmpty()) {
      table.add(line, row);
    }
  }

  Table table() {
    return table;
  }

  boolean hasHeader() {
    return header != null;
  }

  /** Returns whether a header says that two columns are ends, so that each row is an edge. */
  boolean namesEnds() {
    return header != null && header.namesEnds();
  }

  List<Line> titles() {
    return header != null ? aboveHeader : margins.titles();
  }

  /** Returns the cells of the last title, which may be column names that are not known. */
  List<String> columnNames() {
    List<Line> titles = margins.titles();
    return titles.isEmpty()
        ? List.of()
        : syntax.cells(titles.get(titles.size() - 1)).stream().map(Field::text).toList();
  }

  boolean isCsv() {
    return syntax.isCsv();
  }

  /** Returns the number of the last line that is just {@code #}, or 0. */
  long lastHash() {
    return lastHash;
  }

  /** Tells the user of the lines that were dropped, but for comments and plain column names. */
  void report(Lines lines) {
    aboveHeader.forEach(lines::noticeTitle);
    if (header != null && header.from() == 0 && !header.namesEnds()) {
      lines.notice(header.line().number(), "took " + header.line().quoted() + " for column names");
    }
    margins.report(lines);
  }
}
