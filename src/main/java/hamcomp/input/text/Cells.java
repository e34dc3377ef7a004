package hamcomp.input.text;

import hamcomp.format.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Splits a row of a table. The separator is a character, and a blank stands for any blanks. */
public final class Cells {
  private Cells() {}

  /** Returns the likeliest separator of a row, ignoring what is in quotes or brackets. */
  public static char separator(String row) {
    for (char separator : new char[] {'\t', ';', ',', '|'}) {
      List<String> cells = splitOutsideBrackets(row, separator);
      if (cells.stream().filter(cell -> !cell.isEmpty()).count() > 1) {
        return separator;
      }
    }
    return ' ';
  }

  /** Returns the cells without blanks around them, and without empty ones at the end. */
  public static List<String> split(String row, char separator) {
    List<String> cells = new ArrayList<>();
    if (separator != ' ' && row.indexOf('"') >= 0) {
      cells.addAll(csv(row, separator));
    } else {
      for (String cell : splitOutsideBrackets(row, separator)) {
        boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
        if (!cell.isEmpty() || (separator != ' ' && separator != '\t')) {
          cells.add(quoted ? cell.substring(1, cell.length() - 1) : cell);
        }
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Returns every cell of a row of CSV. */
  public static List<String> csv(String row, char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .setTrim(true)
            .get();
    try (CSVParser parser = CSVParser.parse(row, format)) {
      return parser.stream().findFirst().map(cells -> cells.toList()).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("the quotes of this row do not pair up");
    }
  }

  /** Keeps a label such as {@code (0, 1)} whole, unless the brackets of the row do not pair up. */
  private static List<String> splitOutsideBrackets(String row, char separator) {
    List<String> cells = splitAt(row, separator, true);
    return cells.isEmpty() ? splitAt(row, separator, false) : cells;
  }

  private static List<String> splitAt(String row, char separator, boolean nested) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < row.length(); i++) {
      char c = row.charAt(i);
      if (nested && c == '"') {
        quoted = !quoted;
      } else if (nested && !quoted && "([{".indexOf(c) >= 0) {
        depth++;
      } else if (nested && !quoted && ")]}".indexOf(c) >= 0) {
        depth--;
      } else if (!quoted && depth == 0 && (c == separator || (separator == ' ' && c == '\t'))) {
        cells.add(row.substring(start, i).strip());
        start = i + 1;
      }
    }
    cells.add(row.substring(start).strip());
    return depth == 0 && !quoted ? cells : List.of();
  }
}
