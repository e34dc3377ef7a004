package hamcomp.input.tables;

import hamcomp.input.text.Field;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Line;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Phrases;
import hamcomp.input.text.Titles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Rule 1: where the labels of one table end. All its rows are split alike.
 *
 * @param link what ends the first label, if that is not the separator
 * @param separator a character, where a blank stands for any blanks, or {@link #ANY}
 * @param wrapped whether brackets enclose each row, or after a colon each list
 */
record RowSyntax(Link link, char separator, boolean wrapped) {
  /** What stands between the first label and the others. */
  enum Link {
    NONE,
    /** As in {@code a -- b}. */
    ARROW,
    /** As in {@code a: b c}. */
    COLON,
    /** As in {@code node a: b c}, where the word is no part of the label. */
    WORD_AND_COLON
  }

  /** The field that stands for the attributes that NetworkX writes after an edge. */
  static final String ATTRIBUTES = "{}";

  /** Blanks and all punctuation separate, as in {@code 1 [2, 3, 5]}. */
  private static final char ANY = '\0';

  /** A number of so many digits is below the largest order, and so is its own code. */
  private static final int MAX_DIGITS = 7;

  private static final Pattern ARROW =
      Pattern.compile(
          "<-++>|<=>|-++>|--++|[↔⟷→—–\uf3d4\uf3d5]|\\\\\\[(?:Und|D)irectedEdge\\]|[-~]");
  private static final Pattern WORD = Pattern.compile("(?i)^(vertex|node)\\s++");
  private static final Pattern DICTIONARY =
      Pattern.compile("(?<=[\\s,;])\\{\\s*+['\"]\\w[^'\"]*+['\"]\\s*+:.*\\}$");
  private static final Pattern DOT_ATTRIBUTES = Pattern.compile("\\s\\[\\s*+\\w++\\s*+=.*\\]$");
  private static final Pattern R_INDEX = Pattern.compile("\\[(?:,(\\d++)|(\\d++),)\\]");

  /** Returns the syntax of edges, or of lists without colons. */
  static RowSyntax ofTable(List<Line> sample, InputFormat format) {
    String separators = "\t;, |:" + (format == InputFormat.ADJACENCY ? ANY : "");
    return best(sample, separators, Link.NONE, Link.ARROW);
  }

  /** Returns the syntax of rows {@code VERTEX: NEIGHBOURS}. */
  static RowSyntax ofLists(List<Line> sample) {
    return best(sample, ",;| \t", Link.COLON, Link.WORD_AND_COLON);
  }

  /** Returns the syntax of a single row with this separator. */
  static RowSyntax ofRow(Line row, char separator) {
    return new RowSyntax(Link.NONE, separator, unwrapped(bare(row.text())) != null);
  }

  /** Returns the syntax with the highest score, or the earliest of several. */
  private static RowSyntax best(List<Line> sample, String separators, Link... links) {
    RowSyntax best = new RowSyntax(links[0], ' ', false);
    long most = 0;
    List<String> rows = sample.stream().map(line -> bare(line.text())).toList();
    for (Link link : links) {
      for (int i = 0; i < separators.length(); i++) {
        for (boolean wrapped : new boolean[] {true, false}) {
          RowSyntax syntax = new RowSyntax(link, separators.charAt(i), wrapped);
          long score = rows.stream().anyMatch(syntax::showsIn) ? syntax.score(sample) : 0;
          if (score > most) {
            best = syntax;
            most = score;
          }
        }
      }
    }
    return best;
  }

  /** Returns whether the row has the marks of this syntax, which is worth no score otherwise. */
  private boolean showsIn(String row) {
    return (separator <= ' ' || row.indexOf(separator) >= 0)
        && (!wrapped || hasColon() || unwrapped(row) != null)
        && (link != Link.ARROW || arrow(row) != null)
        && (link != Link.WORD_AND_COLON || WORD.matcher(row).find());
  }

  /**
   * Measures how like a graph the rows are. A wrong separator cuts labels apart and joins their
   * halves, so it gives more fields, and none that comes again in another column.
   */
  private long score(List<Line> sample) {
    List<List<String>> rows = sample.stream().map(this::labels).toList();
    Set<String> firsts = column(rows, 0, 1);
    Set<String> seconds = column(rows, 1, 1);
    Set<String> later = column(rows, 2, Integer.MAX_VALUE);
    boolean keys = firsts.size() == rows.stream().filter(row -> !row.isEmpty()).count();
    Header header =
        separator == ' ' || hasColon() || later.isEmpty() ? null : Header.find(sample, this);
    long score = 0;
    // The outer lines may be titles and remarks, which have no say.
    int size = rows.size();
    int from = hasColon() ? 0 : Math.min(Titles.MAX, size / 3);
    for (List<String> row : rows.subList(from, size > 5 && !hasColon() ? size - 1 : size)) {
      long points;
      if (row.size() < 2) {
        points = row.stream().anyMatch(v -> seconds.contains(v) || later.contains(v)) ? 6 : 0;
      } else if (keys && isUnsplitList(row) && !firsts.contains(row.get(1))) {
        points = 0;
      } else {
        points = points(row, firsts, seconds);
        points += header != null && row.size() > 2 && row.size() == header.names().size() ? 3 : 0;
      }
      // Among equals, the syntax with the fewest fields and arrows wins.
      score += (points << Integer.SIZE) - row.size() - (link == Link.ARROW ? 1 : 0);
    }
    return score;
  }

  /** Up to three points are for the form of a row, and three for labels that come again. */
  private int points(List<String> row, Set<String> firsts, Set<String> seconds) {
    int width = row.size();
    boolean distinct = Set.copyOf(row).size() == width;
    if (row.get(0).equals(row.get(1)) || (width > 3 && !distinct)) {
      return 1;
    } else if (distinct && firsts.containsAll(row)) {
      return 6;
    } else if (hasColon()) {
      return width > 2 ? 3 : 2;
    } else if (link == Link.ARROW && isUnsplitList(row) && beginAlike(row.get(0), row.get(1))) {
      // In "1 -- 5 2.5" the second label ends where it is like the first.
      return 0;
    } else if (width > 3) {
      boolean list = row.stream().allMatch(RowSyntax::isOneField);
      return list && row.stream().skip(1).anyMatch(firsts::contains) ? 4 : 1;
    }
    boolean numbered = width == 3 && Numerals.isDigits(row.get(0)) && !isWeight(row.get(1));
    boolean again =
        firsts.contains(row.get(1))
            || seconds.contains(row.get(0))
            || (numbered && seconds.contains(row.get(2)));
    return (width == 2 ? 3 : isWeight(row.get(2)) ? 2 : 1) + (again ? 3 : 0);
  }

  private static boolean beginAlike(String label, String field) {
    return Phrases.form(field.split(",?\\s", 2)[0]).equals(Phrases.form(label));
  }

  private static Set<String> column(List<List<String>> rows, int first, int count) {
    return rows.stream()
        .flatMap(row -> row.stream().skip(first).limit(count))
        .collect(Collectors.toSet());
  }

  /**
   * Returns whether the row is one word and then one field of several, as a vertex and its list.
   */
  private static boolean isUnsplitList(List<String> row) {
    return row.size() == 2 && isOneField(row.get(0)) && !isOneField(row.get(1));
  }

  /** Returns the fields of a row, or none if a separator or an arrow is left among them. */
  private List<String> labels(Line line) {
    List<Field> fields = fields(line);
    List<String> texts = fields.stream().map(Field::text).toList();
    // In a longer row of labels such as "+-", the label "--" is no arrow.
    boolean linked =
        (fields.size() == 3 || (fields.size() > 3 && !Sheet.isDrawn(texts.get(0))))
            && !fields.get(1).quoted()
            && ARROW.matcher(texts.get(1)).matches();
    // A row of Markdown ends in a bar too, and a ket |0> only begins with one.
    boolean kets = separator == '|' && line.startsWith("|") && !bare(line.text()).endsWith("|");
    // In "1, 2" the blank is no separator, since no label ends in a comma.
    boolean cut =
        fields.stream()
            .anyMatch(f -> !f.quoted() && (f.text().endsWith(",") || f.text().endsWith(";")));
    return (linked && !hasColon()) || kets || cut ? List.of() : texts;
  }

  static boolean isWeight(String text) {
    return Numerals.isNumber(text) || text.equals(ATTRIBUTES);
  }

  boolean hasColon() {
    return link == Link.COLON || link == Link.WORD_AND_COLON;
  }

  boolean isCsv() {
    return link == Link.NONE && separator != ' ' && !wrapped;
  }

  /** Returns the fields that are not empty. There are none if a colon is due and missing. */
  List<Field> fields(Line line) {
    List<Field> fields = cells(line);
    fields.removeIf(Field::isEmpty);
    return fields;
  }

  /** As {@link #fields}, with the empty ones that keep the columns of CSV in place. */
  List<Field> cells(Line line) {
    if (hasColon()) {
      return list(Field.withoutComment(line.text()));
    }
    int[] numbers = naturals(line);
    if (numbers != null) {
      List<Field> cells = new ArrayList<>();
      Arrays.stream(numbers)
          .forEach(number -> cells.add(new Field(Integer.toString(number), false)));
      return cells;
    }
    String bare = bare(line.text());
    String row = wrapped ? unwrapped(bare) : bare;
    MatchResult arrow = link == Link.ARROW && row != null ? arrow(row) : null;
    if (row == null || (link == Link.ARROW && arrow == null)) {
      // A line without the brackets or the arrow of the others is left whole.
      return new ArrayList<>(List.of(Field.of(bare)));
    }
    List<Field> cells = split(arrow == null ? row : row.substring(arrow.end()).strip());
    if (arrow != null) {
      cells.add(0, Field.of(row.substring(0, arrow.start())));
    }
    return cells;
  }

  /** Splits the text at the separator alone. */
  List<Field> split(String text) {
    List<Field> cells =
        separator == ANY
            ? Field.split(text.replaceAll("[:,;|\\[\\]\"]", " "), ' ')
            : Field.split(text, separator);
    cells.removeIf(cell -> cell.isEmpty() && (separator == ' ' || separator == ANY || hasColon()));
    return cells;
  }

  /**
   * Returns the numbers of a row that is only small numbers between single separators, or null.
   * Most large files are such rows, which need no pattern and no string.
   */
  int @Nullable [] naturals(Line line) {
    byte[] row = line.bytes();
    int[] numbers = new int[row.length / 2 + 1];
    int count = 0;
    int digits = 0;
    for (byte b : row) {
      if (b == separator && digits > 0) {
        count++;
        digits = 0;
      } else if (b < '0'
          || b > '9'
          || (digits > 0 && numbers[count] == 0)
          || ++digits > MAX_DIGITS) {
        return null;
      } else {
        numbers[count] = 10 * numbers[count] + b - '0';
      }
    }
    return digits == 0 || wrapped || link != Link.NONE ? null : Arrays.copyOf(numbers, count + 1);
  }

  private List<Field> list(String text) {
    int colon = colon(text);
    String vertex = text.substring(0, Math.max(colon, 0)).strip();
    vertex = link == Link.COLON ? vertex : WORD.matcher(vertex).replaceFirst("");
    List<Field> row = Field.split(vertex, separator);
    if (row.size() > 1 || row.get(0).isEmpty()) {
      return new ArrayList<>();
    }
    // A full stop may end the list, unless it ends the labels.
    String list = text.substring(colon + 1);
    boolean closed =
        list.endsWith(";") || list.endsWith(",") || (list.endsWith(".") && !vertex.endsWith("."));
    list = list.substring(0, list.length() - (closed ? 1 : 0)).strip();
    list = wrapped ? Objects.requireNonNullElse(Field.insideBrackets(list), list) : list;
    row.addAll(split(separator == ' ' ? list.replace(" -> ", " ") : list));
    return row;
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

  static boolean isOneField(String row) {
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
