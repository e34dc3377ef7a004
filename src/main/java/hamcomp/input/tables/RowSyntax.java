package hamcomp.input.tables;

import hamcomp.input.text.Field;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Line;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Titles;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the labels of one table end. All its rows are split alike.
 *
 * @param separator a character, where a blank stands for any blanks, or {@link #ANY}
 * @param arrow whether an arrow or a dash ends the first label, as in {@code a -- b}
 * @param wrapped whether brackets enclose each row, as in {@code (a, b)}
 * @param attributes whether NetworkX has written its attributes after each edge
 */
record RowSyntax(char separator, boolean arrow, boolean wrapped, boolean attributes) {

  /** Blanks and all punctuation separate, as in {@code 1 [2, 3, 5]}. */
  private static final char ANY = '\0';

  /** What stands for the attributes that NetworkX writes after an edge. */
  static final String ATTRIBUTES = "{}";

  private static final Pattern ARROW =
      Pattern.compile(
          "<-++>|<=>|-++>|--++|[↔⟷→—–\uf3d4\uf3d5]|\\\\\\[(?:Und|D)irectedEdge\\]|[-~]");
  private static final Pattern DICTIONARY =
      Pattern.compile("(?<=[\\s,;])\\{\\s*+['\"]\\w[^'\"]*+['\"]\\s*+:.*\\}$");
  private static final Pattern DOT_ATTRIBUTES = Pattern.compile("\\s\\[\\s*+\\w++\\s*+=.*\\]$");
  private static final Pattern R_INDEX = Pattern.compile("\\[(?:,(\\d++)|(\\d++),)\\]");

  /**
   * Returns the syntax under which the rows are most like those of a graph. A wrong separator cuts
   * labels apart and joins their halves, so it gives more fields, and none that comes again.
   */
  static RowSyntax of(List<Line> sample, InputFormat format) {
    List<String> rows = sample.stream().map(line -> bare(line.text())).toList();
    boolean arrows = rows.stream().anyMatch(row -> arrow(row) != null);
    boolean brackets = rows.stream().anyMatch(row -> unwrapped(row) != null);
    RowSyntax best = new RowSyntax(' ', false, false, false);
    long most = 0;
    for (RowSyntax syntax : candidates(format == InputFormat.ADJACENCY)) {
      boolean possible =
          (arrows || !syntax.arrow)
              && (brackets || !syntax.wrapped)
              && (syntax.separator <= ' '
                  || rows.stream().anyMatch(row -> row.indexOf(syntax.separator) >= 0));
      long score = possible ? syntax.score(rows, sample) : 0;
      if (score > most) {
        best = syntax;
        most = score;
      }
    }
    // As a label, {} is the empty set, and begins some row.
    RowSyntax found = best;
    List<Integer> places =
        rows.stream().map(row -> found.split(row).indexOf(Field.of(ATTRIBUTES))).toList();
    boolean attributes = !places.contains(0) && 2 * Collections.frequency(places, 2) > rows.size();
    return new RowSyntax(best.separator, best.arrow, best.wrapped, attributes);
  }

  /** Returns the syntax of a single row with this separator. */
  static RowSyntax of(Line row, char separator) {
    return new RowSyntax(separator, false, unwrapped(bare(row.text())) != null, false);
  }

  /** The earlier of two that do equally well is taken. */
  private static List<RowSyntax> candidates(boolean lists) {
    List<RowSyntax> all = new ArrayList<>();
    for (boolean arrow : new boolean[] {false, true}) {
      for (char separator : ("\t;, |:" + (lists ? ANY : "")).toCharArray()) {
        all.add(new RowSyntax(separator, arrow, true, false));
        all.add(new RowSyntax(separator, arrow, false, false));
      }
    }
    return all;
  }

  private long score(List<String> texts, List<Line> sample) {
    List<List<String>> rows = texts.stream().map(this::labels).toList();
    List<Set<String>> columns = List.of(new HashSet<>(), new HashSet<>(), new HashSet<>());
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(c -> columns.get(Math.min(c, 2)).add(row.get(c))));
    boolean keys = columns.get(0).size() == rows.stream().filter(row -> !row.isEmpty()).count();
    Header header = separator == ' ' || columns.get(2).isEmpty() ? null : Header.find(sample, this);
    int named = header == null ? 0 : header.names().size();
    long score = 0;
    // The outer lines may be titles and remarks, which have no say.
    int size = rows.size();
    for (List<String> row :
        rows.subList(Math.min(Titles.MAX, size / 3), size > 5 ? size - 1 : size)) {
      // A key and one field of several words are a vertex and its list, which is not yet split.
      boolean unsplit =
          keys
              && row.size() == 2
              && isOneField(row.get(0))
              && !isOneField(row.get(1))
              && !columns.get(0).contains(row.get(1));
      long points = row.isEmpty() || unsplit ? 0 : points(row, columns);
      points += row.size() > 2 && row.size() == named ? 3 : 0;
      // Among equals, the syntax with the fewest fields and arrows wins.
      score += (points << Integer.SIZE) - row.size() - (arrow ? 1 : 0);
    }
    return score;
  }

  /**
   * Returns the fields of a row, or none if this syntax leaves a separator or an arrow among them.
   */
  private List<String> labels(String row) {

    List<Field> fields = split(row);
    boolean linked =
        fields.size() == 3
            && !fields.get(1).quoted()
            && ARROW.matcher(fields.get(1).text()).matches();
    // A row of Markdown ends in a bar too, and a ket |0> only begins with one.
    boolean kets = separator == '|' && row.startsWith("|") && !row.endsWith("|");
    return linked || kets || fields.stream().anyMatch(RowSyntax::holdsSeparator)
        ? List.of()
        : fields.stream().filter(field -> !field.isEmpty()).map(Field::text).toList();
  }

  /** Up to three points are for the form of a row, and three for labels that come again. */
  private static int points(List<String> row, List<Set<String>> columns) {
    String first = row.get(0);
    if (row.size() > 1
        && (first.equals(row.get(1)) || (row.size() > 3 && Set.copyOf(row).size() < row.size()))) {
      // No edge and no list has a label twice.
      return 1;
    } else if (row.size() == 1) {
      return columns.get(1).contains(first) || columns.get(2).contains(first) ? 6 : 0;
    }
    if (row.size() > 2 && columns.get(0).containsAll(row) && Set.copyOf(row).size() == row.size()) {
      return 6;
    }
    boolean again =
        row.size() > 3
            ? (row.stream().allMatch(RowSyntax::isOneField)
                && row.stream().skip(1).anyMatch(columns.get(0)::contains))
            : columns.get(0).contains(row.get(1))
                || columns.get(1).contains(first)
                || (row.size() == 3
                    && Numerals.isDigits(first)
                    && !Numerals.isNumber(row.get(1))
                    && columns.get(1).contains(row.get(2)));
    boolean weighted = row.size() == 3 && isWeight(row.get(2));
    return (row.size() == 2 ? 3 : weighted ? 2 : 1) + (again ? 3 : 0);
  }

  /** In {@code 1, 2} the blank is no separator, since no label ends in a comma. */
  private static boolean holdsSeparator(Field field) {
    return !field.quoted() && (field.text().endsWith(",") || field.text().endsWith(";"));
  }

  static boolean isWeight(String text) {
    return Numerals.isNumber(text) || text.equals(ATTRIBUTES);
  }

  /** Returns the fields that are not empty. */
  List<Field> fields(Line line) {
    List<Field> fields = cells(line);
    fields.removeIf(Field::isEmpty);
    return fields;
  }

  /** As {@link #fields}, with the empty ones that keep the columns of CSV in place. */
  List<Field> cells(Line line) {
    List<Field> numbers = wrapped || arrow ? null : naturals(line.bytes());
    return numbers != null ? numbers : split(bare(line.text()));
  }

  /** The usual row is digits between single separators, and needs no pattern. */
  private @Nullable List<Field> naturals(byte[] row) {
    List<Field> cells = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= row.length; i++) {
      if (i > start && (i == row.length || row[i] == separator)) {
        cells.add(new Field(new String(row, start, i - start, StandardCharsets.US_ASCII), false));
        start = i + 1;
      } else if (i == row.length || row[i] < '0' || row[i] > '9') {
        return null;
      }
    }
    return cells;
  }

  /** A line without the brackets or the arrow of the others is left whole. */
  private List<Field> split(String bare) {
    String row = wrapped ? unwrapped(bare) : bare;
    MatchResult link = arrow && row != null ? arrow(row) : null;
    List<Field> cells = new ArrayList<>();
    if (row == null || (arrow && link == null)) {
      cells.add(Field.of(bare));
      return cells;
    } else if (link != null) {
      cells.add(Field.of(row.substring(0, link.start())));
      row = row.substring(link.end()).strip();
    }
    cells.addAll(
        separator == ANY
            ? Field.split(row.replaceAll("[:,;|\\[\\]\"]", " "), ' ')
            : Field.split(row, separator));
    if (separator == ' ' || separator == ANY) {
      cells.removeIf(Field::isEmpty);
    }
    if (attributes && cells.size() == 3 && cells.get(2).equals(Field.of(ATTRIBUTES))) {
      cells.remove(2);
    }
    return cells;
  }

  /** Returns the row's one arrow between blanks, or else its only arrow, or null. */
  private static @Nullable MatchResult arrow(String row) {
    List<MatchResult> spaced = new ArrayList<>();
    List<MatchResult> tight = new ArrayList<>();
    Matcher arrow = ARROW.matcher(row);
    int end = 1;
    for (int at : Field.positions(row, i -> !Character.isLetterOrDigit(row.charAt(i)))) {
      if (at >= end && arrow.region(at, row.length()).lookingAt() && arrow.end() < row.length()) {
        end = arrow.end();
        if (row.charAt(at - 1) <= ' ' && row.charAt(end) <= ' ') {
          spaced.add(arrow.toMatchResult());
        } else if (!arrow.group().matches("[-~]") || isOneField(row)) {
          // A single dash is a minus or a part of a label, unless nothing else parts the row.
          tight.add(arrow.toMatchResult());
        }
      }
    }
    List<MatchResult> found = spaced.isEmpty() ? tight : spaced;
    return found.size() == 1 ? found.get(0) : null;
  }

  private static boolean isOneField(String row) {
    return Field.positions(row, i -> " \t,;|".indexOf(row.charAt(i)) >= 0).length == 0;
  }

  /** Takes off a comment, attributes, and the punctuation that ends a row or begins one of YAML. */
  private static String bare(String text) {
    String row = Field.withoutComment(text);
    int end = row.length();
    while (end > 0 && ",; \t".indexOf(row.charAt(end - 1)) >= 0) {
      end--;
    }
    row = row.substring(0, end);
    row = row.startsWith("- [") ? row.substring(2) : row;
    row = R_INDEX.matcher(row).lookingAt() ? R_INDEX.matcher(row).replaceAll("$1$2") : row;
    row = row.endsWith("}") ? DICTIONARY.matcher(row).replaceFirst(ATTRIBUTES) : row;
    return row.endsWith("]") ? DOT_ATTRIBUTES.matcher(row).replaceFirst("") : row;
  }

  private static @Nullable String unwrapped(String row) {
    // NumPy opens its array on the first row and closes it on the last.
    boolean opens = row.startsWith("[[") && row.indexOf(']') == row.length() - 1;
    boolean closes = row.endsWith("]]") && row.lastIndexOf('[') == 0;
    int start = row.startsWith("UndirectedEdge[") ? row.indexOf('[') : opens ? 1 : 0;
    return Field.insideBrackets(row.substring(start, row.length() - (closes ? 1 : 0)));
  }
}
