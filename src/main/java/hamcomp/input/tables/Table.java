package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.input.graphs.BoundedInts;
import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Phrases;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plain text as rows of labels, held as ints so that several grammars can try a large file. Titles
 * and column names are taken off the top. Under a header that names the ends of the edges, only
 * those and the weight are kept.
 */
final class Table {
  static final int MAX_TITLES = 6;

  /** Enough lines that the middle one is below any title and above any remark at the foot. */
  private static final int SAMPLE = 20;

  static final Pattern COUNTED_THING =
      Pattern.compile("(?i)(n|m|order|size|vertices|nodes|edges|graph|no\\.?|number|total)[:=]?");

  private final LabelCodes codes = new LabelCodes();
  private final BoundedInts cells = new BoundedInts();
  private final BoundedInts starts = new BoundedInts();
  private final BoundedInts lineOffsets = new BoundedInts();
  private final BitSet afterGap = new BitSet();
  private final List<Line> titles = new ArrayList<>();
  private final List<Line> top;
  private final RowSyntax syntax;
  private final int width;
  private final @Nullable TableHeader header;
  private List<String> columnNames = List.of();
  private @Nullable String graphName;
  private int first;
  private int beforeHash = -1;

  /** Reads the rest of the lines, of which there is at least one. */
  Table(Lines lines, boolean splitAtAnything) {
    top = lines.sample(SAMPLE).stream().filter(line -> !RowSyntax.isRule(line)).toList();
    if (top.isEmpty()) {
      throw InputException.noGraph(lines.number(), PlainTextParser.UNKNOWN);
    }
    Line typical = top.get(Math.min(top.size() - 1, top.size() / 2 + 1));
    syntax = splitAtAnything ? new RowSyntax(RowSyntax.ANY) : syntaxOf(top);
    header = splitAtAnything ? null : TableHeader.find(top, syntax, syntax.cells(typical).size());
    if (header != null) {
      titles.addAll(top.subList(0, header.position()));
      long last = top.get(header.position()).number();
      for (Line line = lines.next(); line != null && line.number() < last; ) {
        line = lines.next();
      }
    } else {
      refuseWideData(typical);
    }
    readRows(lines);
    width = usualWidth();
    while (header == null
        && first < Math.min(MAX_TITLES, rows() + first - 1)
        && isTitle(splitAtAnything)) {
      columnNames = width(0) == width ? syntax.fields(top.get(first)) : List.of();
      titles.add(top.get(first++));
    }
  }

  /** Lists of neighbours may end in rows of one field, which show no separator. */
  private static RowSyntax syntaxOf(List<Line> sample) {
    for (int i = Math.min(sample.size() - 1, sample.size() / 2 + 1); i > 0; i--) {
      RowSyntax syntax = RowSyntax.of(sample.get(i));
      if (syntax.fields(sample.get(i)).size() > 1) {
        return syntax;
      }
    }
    return RowSyntax.of(sample.get(0));
  }

  /**
   * No row of neighbours repeats one, so a large table of data need not be loaded to be refused.
   */
  private void refuseWideData(Line typical) {
    long repeating =
        top.stream()
            .map(syntax::fields)
            .filter(row -> row.size() > 3 && Set.copyOf(row).size() < row.size())
            .count();
    if (top.size() == SAMPLE && 2 * repeating > SAMPLE && syntax.separator() != RowSyntax.ANY) {
      throw InputException.noGraph(typical.number(), tooWide(syntax.fields(typical).size()));
    }
  }

  static String tooWide(int width) {
    return "rows of "
        + width
        + " fields are no edges, and these are no lists of neighbours; if two columns hold edges,"
        + " name them 'source' and 'target'";
  }

  private void readRows(Lines lines) {
    long previous = 0;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.isComment()) {
        beforeHash = line.head().equals("#") && beforeHash <= 0 ? starts.size() : beforeHash;
      } else if (!RowSyntax.isRule(line)) {
        afterGap.set(starts.size(), line.number() > previous + 1);
        starts.add(cells.size());
        lineOffsets.add((int) (line.number() - top.get(0).number()));
        List<String> row =
            header != null && header.named() ? ends(line, header) : syntax.fields(line);
        for (int c = 0; c < row.size(); c++) {
          String cell = row.get(c);
          // Weights may all differ, and no grammar needs their values.
          boolean weight =
              c > 1 && cell.indexOf('.') >= 0 && row.size() == 3 && Numerals.isNumber(cell);
          cells.add(codes.code(weight ? "0.5" : cell));
        }
        previous = line.number();
      }
    }
    starts.add(cells.size());
  }

  private List<String> ends(Line line, TableHeader columns) {
    List<String> row = syntax.cells(line);
    if (row.size() <= columns.to() || row.size() > columns.width()) {
      throw line.error(
          "expected an edge in "
              + columns.width()
              + " fields, found "
              + row.size()
              + " in "
              + line.quoted());
    }
    if (row.equals(syntax.cells(top.get(columns.position())))) {
      throw line.error("the column names come again; save each graph in a file of its own");
    }
    if (columns.graph() >= 0 && columns.graph() < row.size()) {
      graphName = graphName == null ? row.get(columns.graph()) : graphName;
      if (!graphName.equals(row.get(columns.graph()))) {
        throw line.error("the rows belong to several graphs; save each in a file of its own");
      }
    }
    if (columns.weight() < 0) {
      return List.of(row.get(columns.from()), row.get(columns.to()));
    }
    String weight = columns.weight() < row.size() ? row.get(columns.weight()) : "";
    return List.of(row.get(columns.from()), row.get(columns.to()), weight);
  }

  private int usualWidth() {
    int[] count = new int[SAMPLE + 1];
    int best = 2;
    for (int r = 0; r < rows(); r++) {
      int w = Math.min(width(r), SAMPLE);
      best = ++count[w] >= count[best] + (w < 2 ? 1 : 0) ? w : best;
    }
    return best;
  }

  /** Decides on the first row. One that may be part of the graph is never a title. */
  private boolean isTitle(boolean lists) {
    List<String> row = syntax.fields(top.get(first));
    String text = top.get(first).head();
    if (row.isEmpty() || row.stream().limit(2).allMatch(Numerals::isNumber)) {
      return row.isEmpty();
    }
    BitSet later = new BitSet();
    IntStream.range(starts.get(first + 1), cells.size())
        .forEach(i -> later.set(LabelCodes.slot(cells.get(i))));
    List<String> used =
        row.stream().filter(cell -> later.get(LabelCodes.slot(codes.code(cell)))).toList();
    // Prose may well hold a number or the word "a", and two titles may share words.
    List<String> body =
        IntStream.range(Math.min(MAX_TITLES, rows() / 2 + 1), rows())
            .limit(SAMPLE)
            .flatMap(r -> IntStream.range(0, Math.min(2, width(r))).map(c -> cell(r, c)))
            .mapToObj(codes::text)
            .toList();
    boolean numbers = !body.isEmpty() && body.stream().allMatch(Numerals::isInteger);
    boolean likeAnEdge = row.size() == width || (row.size() == 2 && width == 3);
    if ((numbers || (row.get(0).length() > 1 && row.size() > 1 && Numerals.isDigits(row.get(1))))
        && COUNTED_THING.matcher(row.get(0)).matches()) {
      return !used.contains(row.get(0));
    }
    if (row.size() == 1 || lists) {
      return used.isEmpty()
          && (numbers || !lists)
          && (row.size() > 1 || !hasDigit(text) || numbers || width < 4);
    }
    if (row.size() == 3
        && width == 3
        && row.stream().noneMatch(Numerals::isNumber)
        && !used.contains(row.get(2))
        && IntStream.range(1, rows())
            .allMatch(r -> width(r) == 3 && Numerals.isNumber(codes.text(cell(r, 2))))) {
      return true;
    }
    if (likeAnEdge && !numbers && row.size() == 3 && Numerals.isNumber(row.get(2))) {
      return false;
    }
    if (likeAnEdge) {
      List<String> ends = row.subList(0, 2);
      return ends.stream().noneMatch(end -> used.contains(end) || Numerals.isInteger(end))
          && (numbers || namesColumns(row, body) || looksUnlike(ends, body, text));
    }
    return (numbers || Phrases.isProse(text))
        && (!used.contains(row.get(0))
            || (row.size() > 3
                && Phrases.isProse(text)
                && width <= 3
                && 2 * used.size() < row.size()))
        && used.stream().allMatch(word -> word.length() == 1 || Numerals.isInteger(word) || numbers)
        && (!numbers
            || row.stream().skip(1).anyMatch(word -> !Numerals.isNumber(word))
            || text.contains(":"));
  }

  private boolean namesColumns(List<String> row, List<String> others) {
    boolean letters = others.stream().allMatch(label -> label.length() == 1);
    return (TableHeader.namesStatistics(row) && !letters)
        || (TableHeader.isDefault(row) && (row.get(0).length() > 1 || !letters));
  }

  /** An edge that touches no other would make kappa 0, so a title must not pass for one. */
  private boolean looksUnlike(List<String> ends, List<String> others, String text) {
    int longest = others.stream().mapToInt(String::length).max().orElse(Integer.MAX_VALUE - 1);
    long labels =
        IntStream.range(1, rows())
            .flatMap(r -> IntStream.range(0, Math.min(2, width(r))).map(c -> cell(r, c)))
            .distinct()
            .count();
    return (!others.isEmpty()
            && others.stream().allMatch(Table::hasDigit)
            && ends.stream().noneMatch(Table::hasDigit))
        || ends.equals(List.of("u", "v"))
        || ends.stream().anyMatch(end -> end.length() > longest + 1)
        || (rows() > 2 && rows() >= labels && Phrases.isProse(text));
  }

  static boolean hasDigit(String label) {
    return label.chars().anyMatch(Character::isDigit);
  }

  LabelCodes codes() {
    return codes;
  }

  List<Line> titles() {
    return titles;
  }

  @Nullable TableHeader header() {
    return header;
  }

  /** Returns the last title if it has a word for each column, or else an empty list. */
  List<String> columnNames() {
    return columnNames;
  }

  /** Returns whether a title leaves the first column without a name, as it is for row numbers. */
  boolean hasUnnamedColumn() {
    List<String> names = titles.isEmpty() ? List.of() : syntax.cells(titles.get(titles.size() - 1));
    return header == null
        && names.size() > 1
        && names.get(0).isEmpty()
        && cell(0, 0) >= 0
        && names.size() >= width;
  }

  boolean isCsv() {
    return syntax.separator() != ' ';
  }

  int rows() {
    return starts.size() - 1 - first;
  }

  /** Returns the number of fields that most rows have. */
  int width() {
    return width;
  }

  int width(int row) {
    return starts.get(first + row + 1) - starts.get(first + row);
  }

  int cell(int row, int column) {
    assert column < width(row);
    return cells.get(starts.get(first + row) + column);
  }

  IntStream row(int row) {
    return IntStream.range(0, width(row)).map(c -> cell(row, c));
  }

  /** Returns whether the row is so many natural numbers. */
  boolean isNaturals(int row, int count) {
    return row < rows() && width(row) == count && row(row).allMatch(cell -> cell >= 0);
  }

  /** Returns whether a blank line or a comment precedes the row. */
  boolean followsGap(int row) {
    return afterGap.get(first + row);
  }

  /** Returns how many rows precede a line that is just {@code #}, or at most 0 if there is none. */
  int rowsBeforeHash() {
    return beforeHash - first;
  }

  long line(int row) {
    return top.get(0).number() + (rows() == 0 ? 0 : lineOffsets.get(first + row));
  }

  /** Refuses a row that could not be split. */
  void requirePairedQuotes(int row) {
    if (width(row) == 1 && codes.text(cell(row, 0)).contains("\"")) {
      throw error(row, "the quotes of this row do not pair up");
    }
  }

  String quoted(int row) {
    return Phrases.quote(
        row(row).limit(SAMPLE).mapToObj(codes::text).collect(Collectors.joining(" ")));
  }

  InputException error(int row, String cause) {
    return new InputException(line(row), cause);
  }
}
