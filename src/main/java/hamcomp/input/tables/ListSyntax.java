package hamcomp.input.tables;

import hamcomp.input.text.Field;
import hamcomp.input.text.Line;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where the labels end in the rows {@code VERTEX: NEIGHBOURS} of one file.
 *
 * @param separator what parts the neighbours; a blank stands for any blanks
 * @param wrapped whether brackets enclose each list
 * @param prefixed whether a word precedes the vertex alone, as in {@code node 1: 2 3}
 */
record ListSyntax(char separator, boolean wrapped, boolean prefixed) {
  private static final Pattern PREFIX = Pattern.compile("(?i)^(vertex|node)\\s++");

  /** Returns the syntax under which most lists name only vertices that have a row. */
  static ListSyntax of(List<Line> sample) {
    List<String> rows =
        sample.stream()
            .map(line -> Field.withoutComment(line.text()))
            .filter(row -> colon(row) > 0)
            .toList();
    boolean prefixed =
        rows.stream()
            .noneMatch(row -> row.substring(colon(row)).matches("(?i).*(vertex|node)\\s.*"));
    ListSyntax best = new ListSyntax(' ', false, prefixed);
    long most = Long.MIN_VALUE;
    for (boolean wrapped : new boolean[] {false, true}) {
      for (char separator : ",;| \t".toCharArray()) {
        ListSyntax syntax = new ListSyntax(separator, wrapped, prefixed);
        long score = syntax.score(rows);
        if (score > most) {
          best = syntax;
          most = score;
        }
      }
    }
    return best;
  }

  private long score(List<String> texts) {
    List<List<Field>> rows = texts.stream().map(this::row).filter(Objects::nonNull).toList();
    Set<String> heads = rows.stream().map(row -> row.get(0).text()).collect(Collectors.toSet());
    // A row counts for being one, for having been split, and most for naming only vertices.
    return rows.stream()
        .mapToLong(
            row ->
                2
                    + (row.size() > 2 ? 1 : 0)
                    + (row.size() > 1 && row.stream().map(Field::text).allMatch(heads::contains)
                        ? 3
                        : 0))
        .sum();
  }

  /** Returns the position of the first colon before a blank, or else of the only colon, or -1. */
  static int colon(String row) {
    int[] colons =
        Field.positions(
            row,
            i -> row.charAt(i) == ':' && !row.startsWith(":=", i) && !row.startsWith("://", i));
    return Arrays.stream(colons)
        .filter(i -> i + 1 == row.length() || row.charAt(i + 1) <= ' ')
        .findFirst()
        .orElse(colons.length == 1 ? colons[0] : -1);
  }

  /** Returns the vertex and its neighbours, or null if the text is no row of this syntax. */
  @Nullable List<Field> row(String text) {
    int colon = colon(text);
    String head = text.substring(0, Math.max(colon, 0)).strip();
    head = prefixed && head.indexOf(' ') > 0 ? PREFIX.matcher(head).replaceFirst("") : head;
    List<Field> row = Field.split(head, separator);
    if (row.size() > 1 || row.get(0).isEmpty()) {
      return null;
    }
    // A full stop may end the list, unless it ends the labels.
    String list = text.substring(colon + 1).strip();
    int end =
        list.endsWith(";") || (list.endsWith(".") && !head.endsWith(".")) || list.endsWith(",")
            ? 1
            : 0;
    list = list.substring(0, list.length() - end).strip();
    row.addAll(
        neighbours(wrapped ? Objects.requireNonNullElse(Field.insideBrackets(list), list) : list));
    return row;
  }

  List<Field> neighbours(String list) {
    List<Field> fields =
        Field.split(separator == ' ' ? list.replace(" -> ", " ") : list, separator);
    fields.removeIf(Field::isEmpty);
    return fields;
  }
}
