package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.input.text.Field;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Titles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file of plain rows, taken apart into titles, a header, the table and remarks. {@link Header}
 * and {@link Margins} say which lines are no rows.
 */
final class Sheet {
  /** How many lines settle the separator and the header. */
  private static final int SAMPLE = 300;

  /** So many different lines at most draw a table. More are rows of labels such as {@code +--}. */
  private static final int MAX_RULES = 3;

  private static final Pattern RULE = Pattern.compile("[-=+|:*\\s]++");

  private final InputFormat format;
  private final RowSyntax syntax;
  private final @Nullable Header header;
  private final Table table;

  private final boolean weights;
  private final List<Line> titles = new ArrayList<>();
  private final List<Line> top = new ArrayList<>();
  private final long remark;
  private long lastHash;

  /** Reads the rest of the lines, of which there is at least one. */
  Sheet(Lines lines, InputFormat format) {
    this.format = format;
    List<Line> all = lines.sample(SAMPLE);
    syntax = RowSyntax.of(all, format);
    Predicate<Line> isRule = rules(all);
    List<Line> sample = all.stream().filter(isRule.negate()).toList();
    boolean lists = format == InputFormat.ADJACENCY || format == InputFormat.ROWS;
    header = lists ? null : Header.find(sample, syntax);
    if (header == null && format == InputFormat.AUTO) {
      OtherData.refuseWide(sample, syntax);
    }
    table = new Table(all.get(0).number());

    weights = header != null || hasWeights(sample);
    read(lines, isRule);
    if (table.rows() == 0) {
      throw InputException.noGraph(lines.number(), OtherData.UNKNOWN);
    }
    int end = Margins.endOfRows(table);
    remark = end < table.rows() ? table.line(end) : 0;
    int start = header == null ? new Margins(table, format, end).titles(top) : 0;
    titles.addAll(top.subList(0, start));
    table.keep(start, end);
  }

  /** A line that only draws the table, as {@code |---|---|} does, holds no label of another row. */
  private Predicate<Line> rules(List<Line> sample) {
    Predicate<Line> drawn = line -> RULE.matcher(line.head()).matches();
    boolean signs =
        sample.stream().filter(drawn).map(Line::head).distinct().count() > MAX_RULES
            || sample.stream()
                .filter(drawn)
                .anyMatch(line -> line.head().contains("+") && syntax.fields(line).size() > 1)
            || sample.stream()
                .skip(Math.min(Titles.MAX, sample.size() / 3))
                .filter(drawn.negate())
                .flatMap(line -> syntax.fields(line).stream())
                .anyMatch(field -> !field.quoted() && RULE.matcher(field.text()).matches());
    return line ->
        !Character.isLetterOrDigit(line.bytes()[0])
            && drawn.test(line)
            && (!signs
                || (syntax.fields(line).size() > 1 && Set.copyOf(syntax.fields(line)).size() == 1));
  }

  /** Fractions after whole numbers are weights. A long file may have too many to keep. */
  private boolean hasWeights(List<Line> sample) {
    return sample.size() == SAMPLE
        && (format == InputFormat.AUTO || format == InputFormat.EDGES || format == InputFormat.CSV)
        && sample.stream()
            .skip(Titles.MAX)
            .map(syntax::fields)
            .allMatch(
                row ->
                    row.size() == 3
                        && Numerals.isDigits(row.get(1).text())
                        && Numerals.isFraction(row.get(2).text()));
  }

  private void read(Lines lines, Predicate<Line> isRule) {
    Field graph = null;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.isComment() || isRule.test(line)) {
        lastHash = line.head().equals("#") ? line.number() : lastHash;
      } else if (header != null && line.number() < header.line().number()) {
        titles.add(line);
      } else if (header == null || line.number() > header.line().number()) {
        List<Field> row = header == null ? syntax.fields(line) : syntax.cells(line);
        if (header != null && header.graph() >= 0 && header.graph() < row.size()) {
          if (graph != null && !graph.equals(row.get(header.graph()))) {
            throw line.error("the rows belong to several graphs; save each in a file of its own");
          }
          graph = row.get(header.graph());
        }
        add(line, row);
      }
    }
  }

  private void add(Line line, List<Field> fields) {
    List<Field> row = fields;
    if (header != null) {
      if (fields.size() > header.names().size() && syntax.separator() == '\t') {
        // Columns may be lined up with several tabs.
        fields.removeIf(Field::isEmpty);
      }
      // Text that fits no columns is kept whole, as a remark or else as an error.
      row =
          header.fits(fields) ? header.edge(line, fields) : List.of(new Field(line.text(), false));
    }
    if (weights && row.size() == 3 && Numerals.isFraction(row.get(2).text())) {
      row = List.of(row.get(0), row.get(1), new Field("0.5", false));
    }
    if (!row.isEmpty()) {
      table.add(line.number(), row);
      if (top.size() < Titles.MAX) {
        top.add(line);
      }
    }
  }

  Table table() {
    return table;
  }

  @Nullable Header header() {
    return header;
  }

  /** Returns whether a header says that two columns are ends, so that each row is an edge. */
  boolean namesEnds() {
    return header != null && header.namesEnds();
  }

  List<Line> titles() {
    return titles;
  }

  /** Returns the cells of the last title, which may be column names that are not known. */
  List<String> columnNames() {
    return header != null || titles.isEmpty()
        ? List.of()
        : syntax.cells(titles.get(titles.size() - 1)).stream().map(Field::text).toList();
  }

  boolean isCsv() {
    return syntax.separator() != ' ' && !syntax.arrow() && !syntax.wrapped();
  }

  /** Returns the number of the last line that is just {@code #}, or 0. */
  long lastHash() {
    return lastHash;
  }

  /** Tells the user of the lines that were dropped, but for comments and plain column names. */
  void report(Lines lines) {
    titles.forEach(lines::noticeTitle);
    if (header != null && header.from() == 0 && !header.namesEnds()) {
      lines.notice(header.line().number(), "took " + header.line().quoted() + " for column names");
    }
    if (remark > 0) {
      lines.noticeRemark(remark);
    }
  }
}
