package hamcomp.input.tables;

import hamcomp.input.text.Field;
import hamcomp.input.text.Line;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Phrases;
import hamcomp.input.text.Titles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row of known column names, which says where the edges are. Each number is a column, or -1.
 *
 * @param line the line that holds the names
 * @param names a name for each column; it is empty above the row numbers of R and pandas
 * @param from one end of the edge
 * @param to the other end
 * @param weight what may say that a pair is no edge
 * @param graph what says which graph a row belongs to
 */
public record Header(Line line, List<Field> names, int from, int to, int weight, int graph) {
  private static final Pattern END =
      Pattern.compile(
          "source|target|from|to|src|dst|dest|destination|origin|tail|head|start|end|u|v"
              + "|left|right|first|second|(node|vertex|end|endpoint|id)[ _.]?[12abuv]"
              + "|(source|target|from|to)[ _]?(node|vertex|id)");

  /** Names that programs and habit give to any two columns. They may well be labels too. */
  private static final Pattern PAIR =
      Pattern.compile("0,1|u,v|i,j|a,b|x,y|(?<stem>\\D++)1,\\k<stem>2|(?<word>.+[ _])a,\\k<word>b");

  private static final Pattern ROW_NUMBER =
      Pattern.compile("|id|index|no\\.?|nr\\.?|row|edge([ _]?id)?|unnamed: 0");
  private static final Pattern WEIGHT =
      Pattern.compile("w|weight|value|freq|adj(acent|acency)?|connected|(is|has)[ _]?edge");
  private static final Pattern GRAPH = Pattern.compile("graph([ _]?(id|no|index|name|number))?");

  private static final Pattern STATISTIC =
      Pattern.compile(
          "order|\\|v\\||count|number( of .*)?|(num|no|nr)?[ _.#]*(vertices|edges|graphs|nodes)"
              + "|kappa|girth|diameter|size|degree|valenc[ey]|colou?r|label|name|time|seconds"
              + "|neighbou?rs|file(name)?|graph6|sparse6|lcf");

  /** Returns the header among the first lines, or null. The lines above it are titles. */
  static @Nullable Header find(List<Line> sample, RowSyntax syntax) {
    List<List<Field>> rows = sample.stream().map(syntax::cells).toList();
    for (int i = 0; i < Math.min(rows.size(), Titles.MAX); i++) {
      List<List<Field>> below = rows.subList(i + 1, rows.size());
      List<Field> names = new ArrayList<>(rows.get(i));
      names.removeIf(name -> name.isEmpty() && syntax.separator() == '\t');
      Header header = below.isEmpty() ? null : of(sample.get(i), names, below, syntax);
      if (header != null) {
        return header;
      }
      // No header stands below a row of numbers, or below one whose labels come again.
      if (names.stream().allMatch(name -> Numerals.isNumber(name.text()))
          || names.stream().limit(2).filter(f -> occurs(f, below, List.of())).count() == 2) {
        return null;
      }
    }
    return null;
  }

  private static @Nullable Header of(
      Line line, List<Field> names, List<List<Field>> below, RowSyntax syntax) {
    List<Field> typical = below.get(below.size() / 2);
    long width = typical.stream().filter(f -> !f.isEmpty() || syntax.separator() > ' ').count();
    boolean shifted = names.size() == width - 1 && hasRowNumbers(below) && !hasWeights(below);
    if (shifted) {
      names.add(0, new Field("", false));
    } else if (names.size() < width || (names.size() > width && syntax.separator() == ' ')) {
      return null;
    }
    List<String> words = names.stream().map(name -> name.text().toLowerCase(Locale.ROOT)).toList();
    int weight = columns(words, WEIGHT).findFirst().orElse(-1);
    int[] ends = columns(words, END).toArray();
    if (ends.length != 2 || words.stream().anyMatch(Numerals::isNumber)) {
      boolean byR = line.startsWith("\"") || line.startsWith("[,1]");
      int from =
          followsRowNumbers(words, below, !shifted || byR)
              ? 1
              : pair(words, below, names.get(0).quoted());
      ends = new int[] {from, from + 1};
    } else if ((weight < 0 || words.get(weight).length() == 1)
        && Arrays.stream(ends).anyMatch(c -> occurs(names.get(c), below, names))) {
      // Vertices may be called u and v, or source and target.
      return null;
    }
    int graph = columns(words, GRAPH).findFirst().orElse(-1);
    return ends[0] < 0 ? null : new Header(line, names, ends[0], ends[1], weight, graph);
  }

  /** Returns whether the names are those of row numbers and of two more columns. */
  private static boolean followsRowNumbers(
      List<String> words, List<List<Field>> below, boolean anyWords) {
    return words.size() == 3
        && ROW_NUMBER.matcher(words.get(0)).matches()
        && !WEIGHT.matcher(words.get(2)).matches()
        && (isPair(Numerals.withoutFraction(words.get(1)), Numerals.withoutFraction(words.get(2)))
            || (anyWords && !Numerals.isNumber(words.get(1))))
        && !namesStatistics(words.subList(1, 3))
        && hasRowNumbers(below);
  }

  /** Returns the first column of a pair such as V1 and V2 if no label is of that form, or -1. */
  private static int pair(List<String> words, List<List<Field>> below, boolean quoted) {
    int from = words.size() == 2 || words.equals(List.of("0", "1", "2")) ? 0 : -1;
    // R's V1 and V2 may stand among added columns; with a V3 they might be neighbours.
    int at = words.size() > 3 && !words.contains("v3") ? words.indexOf("v1") : from;
    return at >= 0
            && at + 1 < words.size()
            && isPair(words.get(at), words.get(at + 1))
            && below.stream()
                .flatMap(row -> row.stream().skip(at).limit(2))
                .filter(label -> quoted || !label.quoted())
                .noneMatch(label -> Phrases.form(label.text()).equals(Phrases.form(words.get(at))))
        ? at
        : -1;
  }

  /**
   * Returns whether the rows begin with numbers that all differ, or that stand in quotes beside
   * labels without any, as R writes them. The last row may be a remark.
   */
  private static boolean hasRowNumbers(List<List<Field>> rows) {
    Set<String> seen = new HashSet<>();
    Predicate<String> isNew = number -> Numerals.isDigits(number) && seen.add(number);
    return rows.stream()
        .limit(Math.max(2, rows.size() - 1))
        .allMatch(
            row ->
                row.size() > 1
                    && ((row.get(0).quoted() && !row.get(1).quoted())
                        ? Numerals.isNumber(row.get(0).text())
                        : isNew.test(Numerals.withoutFraction(row.get(0).text()))));
  }

  /** In a tree or a cycle the first ends differ too, and the column without a name is the last. */
  private static boolean hasWeights(List<List<Field>> rows) {
    IntFunction<Set<Field>> column =
        c ->
            rows.stream().flatMap(row -> row.stream().skip(c).limit(1)).collect(Collectors.toSet());
    return column.apply(0).equals(column.apply(1))
        || (column.apply(1).stream().allMatch(end -> Numerals.isDigits(end.text()))
            && column.apply(2).stream().noneMatch(end -> Numerals.isDigits(end.text())));
  }

  private static boolean occurs(Field field, List<List<Field>> rows, List<Field> apartFrom) {
    return rows.stream().anyMatch(row -> row.contains(field) && !row.equals(apartFrom));
  }

  private static IntStream columns(List<String> words, Pattern name) {
    return IntStream.range(0, words.size()).filter(c -> name.matcher(words.get(c)).matches());
  }

  /** Returns whether this is one of the usual names for a column of ends, and no lone letter. */
  public static boolean namesEnd(String name) {
    return name.length() > 1 && END.matcher(name.toLowerCase(Locale.ROOT)).matches();
  }

  /** Returns whether programs or habit give these names to any two columns. */
  public static boolean isPair(String first, String second) {
    return PAIR.matcher((first + "," + second).toLowerCase(Locale.ROOT)).matches();
  }

  /** Returns whether one of the first two columns holds facts about graphs or vertices. */
  static boolean namesStatistics(List<String> names) {
    List<String> two = names.stream().limit(2).map(name -> name.toLowerCase(Locale.ROOT)).toList();
    return two.stream().anyMatch(STATISTIC.asMatchPredicate())
        || (two.contains("n") && !two.contains("m"));
  }

  /** Returns whether the names say that the columns are ends, and not just that they are data. */
  boolean namesEnds() {
    return namesEnd(names.get(from).text());
  }

  /** Returns the two ends in a row and its weight, if any; or nothing if it fits no columns. */
  List<Field> edge(Line row, List<Field> cells) {
    if (cells.size() <= to || cells.size() > names.size()) {
      return List.of();
    } else if (cells.equals(names)) {
      throw row.error("the column names come again; save each graph in a file of its own");
    }
    Field third = weight >= 0 && weight < cells.size() ? cells.get(weight) : Field.of("");
    return List.of(cells.get(from), cells.get(to), third).subList(0, weight < 0 ? 2 : 3);
  }
}
