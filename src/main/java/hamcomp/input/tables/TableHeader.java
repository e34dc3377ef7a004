package hamcomp.input.tables;

import hamcomp.input.text.Line;
import hamcomp.input.text.Numerals;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row of column names that says where the edges are.
 *
 * @param position its place among the first lines
 * @param width how many cells a row below it has at most
 * @param from the column of one end
 * @param to the column of the other
 * @param weight the column that may say that a pair is no edge, or -1
 * @param graph the column that says which graph a row belongs to, or -1
 * @param named whether the names say that the columns are ends, and not just that they are data
 */
public record TableHeader(
    int position, int width, int from, int to, int weight, int graph, boolean named) {
  private static final Pattern END =
      Pattern.compile(
          "source|target|from|to|src|dst|dest|destination|tail|head|start|end|u|v"
              + "|(node|vertex|end|endpoint|id)[ _.]?[12abuv]"
              + "|(source|target|from|to)[ _]?(node|vertex|id)");
  private static final Pattern DEFAULT_PAIR = Pattern.compile("0 1|[vx]1 [vx]2|u v|i j|a b|x y");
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

  /** Returns the header among the first lines of a table of this width, or null. */
  static @Nullable TableHeader find(List<Line> sample, RowSyntax syntax, int width) {
    List<List<String>> rows = sample.stream().map(syntax::cells).toList();
    for (int i = 0; i < Math.min(rows.size(), Table.MAX_TITLES); i++) {
      List<String> names = rows.get(i).stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
      TableHeader header = ofEnds(i, names, rows, width);
      if (header == null && width > 3 && names.size() == width) {
        header = ofDefaultEnds(i, names, rows);
      } else if (header == null && width == 3) {
        header = ofRowNumbers(i, names, rows, sample.get(i));
      }
      if (header != null) {
        return header;
      }
      if (!names.isEmpty() && names.stream().allMatch(Numerals::isNumber)) {
        break;
      }
    }
    return null;
  }

  /** Takes a row for column names if it has two of the usual ones, and they label no vertex. */
  private static @Nullable TableHeader ofEnds(
      int position, List<String> names, List<List<String>> rows, int width) {
    List<String> row = rows.get(position);
    boolean mayBeData =
        row.stream().anyMatch(Numerals::isNumber)
            || rows.stream()
                .flatMap(List::stream)
                .allMatch(cell -> cell.length() == 1 && !Numerals.isDigits(cell));
    // Lone letters may well be vertices, which only the whole file shows, unless there are more
    // columns.
    int[] ends =
        IntStream.range(0, names.size())
            .filter(c -> END.matcher(names.get(c)).matches())
            .filter(c -> names.get(c).length() > 1 || (width > 2 && !mayBeData))
            .filter(
                c ->
                    rows.stream()
                        .filter(r -> r.contains(row.get(c)) && !r.equals(row))
                        .findAny()
                        .isEmpty())
            .limit(3)
            .toArray();
    if (ends.length != 2) {
      return null;
    }
    // R and pandas write row numbers in a first column that has no name.
    int shift = names.size() == width - 1 && hasRowNames(rows, position) ? 1 : 0;
    int weight = column(names, WEIGHT);
    int graph = column(names, GRAPH);
    return new TableHeader(
        position,
        names.size() + shift,
        ends[0] + shift,
        ends[1] + shift,
        weight < 0 ? -1 : weight + shift,
        graph < 0 ? -1 : graph + shift,
        true);
  }

  /** R's V1 and V2 among columns that someone added; with a V3 they might be neighbours. */
  private static @Nullable TableHeader ofDefaultEnds(
      int position, List<String> names, List<List<String>> rows) {
    int from = names.indexOf("v1");
    // Vertices are often called v1 and v2 too, but then no row below holds a bare number.
    return from >= 0
            && rows.stream()
                .skip(position + 1L)
                .allMatch(row -> row.size() > from && Numerals.isDigits(row.get(from)))
            && names.indexOf("v2") == from + 1
            && !names.contains("v3")
        ? new TableHeader(
            position,
            names.size(),
            from,
            from + 1,
            column(names, WEIGHT),
            column(names, GRAPH),
            true)
        : null;
  }

  private static @Nullable TableHeader ofRowNumbers(
      int position, List<String> names, List<List<String>> rows, Line line) {
    boolean marked =
        names.size() == 3
            ? ROW_NUMBER.matcher(names.get(0)).matches()
                && !WEIGHT.matcher(names.get(2)).matches()
                && (isDefault(names.subList(1, 3)) || !Numerals.isNumber(names.get(1)))
            : names.size() == 2
                && (isDefault(names) || line.startsWith("\"") || line.startsWith("[,1]"));
    return marked
            && hasRowNames(rows, position)
            && !namesStatistics(names.subList(names.size() - 2, names.size()))
        ? new TableHeader(position, 3, 1, 2, -1, -1, false)
        : null;
  }

  private static boolean hasRowNames(List<List<String>> rows, int position) {
    Set<String> seen = new HashSet<>();
    return rows.stream()
        .skip(position + 1L)
        .allMatch(row -> !row.isEmpty() && row.get(0).matches("\\d*+") && seen.add(row.get(0)));
  }

  private static int column(List<String> names, Pattern name) {
    return IntStream.range(0, names.size())
        .filter(c -> name.matcher(names.get(c)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Returns whether this is one of the usual names for a column of ends, and no lone letter. */
  public static boolean namesEnd(String name) {
    return name.length() > 1 && END.matcher(name.toLowerCase(Locale.ROOT)).matches();
  }

  /** Returns whether the first two names are those that a program or a habit gives to any pair. */
  public static boolean isDefault(List<String> names) {
    return names.size() > 1
        && DEFAULT_PAIR
            .matcher((names.get(0) + " " + names.get(1)).toLowerCase(Locale.ROOT))
            .matches();
  }

  /** Returns whether one of the first two columns holds facts about graphs or vertices. */
  static boolean namesStatistics(List<String> names) {
    List<String> two = names.stream().limit(2).map(name -> name.toLowerCase(Locale.ROOT)).toList();
    return column(two, STATISTIC) >= 0 || (two.contains("n") && !two.contains("m"));
  }
}
