package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.input.text.Cells;
import hamcomp.input.text.Line;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Phrases;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits the rows of one table into fields, without the punctuation that is no part of a label:
 * brackets around the row, an arrow after the first field, attributes and a closing comma.
 *
 * @param separator a character, where a blank stands for any blanks, or {@link #ANY}
 */
record RowSyntax(char separator) {
  /** Blanks and all punctuation separate. */
  static final char ANY = '\0';

  private static final String ARROW =
      "<-+>|<=>|-+>|--+|[↔⟷→—–\uf3d4\uf3d5]|\\\\\\[(?:Und|D)irectedEdge\\]";
  private static final Pattern JOINED =
      Pattern.compile(
          "(\"[^\"]*+\"|\\([^()]*+\\)|[^\\s,;\"]+?)(?:\\s*+(?:"
              + ARROW
              + ")\\s*+|\\s++[-~]\\s++)(?=[^\\s,;|])");
  private static final Pattern DASHED = Pattern.compile("([\\p{L}\\d_]++)[-~]([\\p{L}\\d_]++)");
  private static final Pattern ATTRIBUTES =
      Pattern.compile(
          "[\\s,;]++(\\{\\s*+(['\"]\\w[^'\"]*+['\"]\\s*+:.*)?\\}|\\[\\s*+\\w++\\s*+=.*\\])$");
  private static final Pattern R_INDEX = Pattern.compile("\\[(?:,(\\d++)|(\\d++),)\\]");
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s:,;|\\[\\]]++");

  /** Returns the syntax that a typical row suggests. */
  static RowSyntax of(Line typical) {
    String row = bare(typical.text());
    Matcher arrow = JOINED.matcher(row);
    return new RowSyntax(Cells.separator(arrow.lookingAt() ? row.substring(arrow.end()) : row));
  }

  /** Returns whether the line only draws a table, as {@code |---|---|} does. */
  static boolean isRule(Line line) {
    for (byte b : line.bytes()) {
      if ("-=+|:* \t".indexOf(b) < 0) {
        return false;
      }
    }
    return line.bytes().length > 2;
  }

  /** Returns the fields that are not empty, with {@code 2} for {@code 2.0}. */
  List<String> fields(Line line) {
    List<String> fields = cells(line);
    fields.removeIf(String::isEmpty);
    return fields;
  }

  /** As {@link #fields}, with the empty ones before the last. */
  List<String> cells(Line line) {
    List<String> numbers = naturals(line.bytes());
    if (numbers != null) {
      return numbers;
    }
    try {
      List<String> cells = split(bare(line.text()));
      cells.replaceAll(Numerals::withoutFraction);
      return cells;
    } catch (InputException unpairedQuotes) {
      // The grammars refuse such a row, once it is known whether the text is a graph at all.
      return new ArrayList<>(List.of(line.text()));
    }
  }

  /** The usual row is digits between single separators, and needs no pattern. */
  private @Nullable List<String> naturals(byte[] row) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= row.length; i++) {
      if (i == row.length || (row[i] == separator && i > start)) {
        cells.add(new String(row, start, i - start, StandardCharsets.US_ASCII));
        start = i + 1;
      } else if (row[i] < '0' || row[i] > '9') {
        return null;
      }
    }
    return row[row.length - 1] == separator ? null : cells;
  }

  private List<String> split(String row) {
    List<String> cells = new ArrayList<>();
    Matcher arrow = JOINED.matcher(row);
    String rest = row;
    if (arrow.lookingAt()) {
      cells.addAll(Cells.split(arrow.group(1), ' '));
      rest = row.substring(arrow.end());
    }
    if (separator == ANY) {
      cells.addAll(Arrays.asList(PUNCTUATION.split(rest)));
      return cells;
    }
    cells.addAll(Cells.split(rest, separator));
    if (cells.size() == 1) {
      Matcher dashed = DASHED.matcher(cells.get(0));
      if (dashed.matches()) {
        return new ArrayList<>(List.of(dashed.group(1), dashed.group(2)));
      }
      return separator == '\t' ? Cells.split(row, ' ') : cells;
    }
    if (cells.size() == 3 && cells.get(1).matches("[-~]|" + ARROW)) {
      cells.remove(1);
    }
    return cells;
  }

  private static String bare(String text) {
    String row = text.indexOf('"') < 0 ? Phrases.withoutComment(text) : text;
    int end = row.length();
    while (end > 0 && ",; \t".indexOf(row.charAt(end - 1)) >= 0) {
      end--;
    }
    // A Markdown table has a bar before each row, and YAML a dash.
    row =
        row.substring(Math.min(end, row.startsWith("|") || row.startsWith("- [") ? 1 : 0), end)
            .strip();
    if (row.startsWith("[")) {
      row = R_INDEX.matcher(row).replaceAll("$1$2");
    }
    if (row.endsWith("}") || row.endsWith("]")) {
      row = ATTRIBUTES.matcher(row).replaceFirst("");
    }
    return unwrapped(row);
  }

  private static String unwrapped(String row) {
    // NumPy opens its array on the first row and closes it on the last.
    boolean opens = row.startsWith("[[") && row.indexOf(']') == row.length() - 1;
    boolean closes = row.endsWith("]]") && row.lastIndexOf('[') == 0;
    String text = row.substring(opens ? 1 : 0, row.length() - (closes ? 1 : 0));
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += "([{".indexOf(text.charAt(i)) >= 0 ? 1 : ")]}".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
      if (depth <= 0) {
        return i > 0 && i == text.length() - 1 ? text.substring(1, i).strip() : text;
      }
    }
    return text;
  }
}
