package hamcomp.format;

import java.util.Collection;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes a record as one row of CSV. A list is a cell of JSON. */
final class Csv {
  private Csv() {}

  static String row(Collection<Value> values) {
    return CSVFormat.RFC4180.format(values.stream().map(Csv::cell).toArray());
  }

  private static @Nullable String cell(Value value) {
    if (value instanceof Value.Words words) {
      String text = Text.printable(words.text());
      // A spreadsheet would run such a cell as a formula.
      return !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0 ? "'" + text : text;
    }
    return value instanceof Value.None ? null : Json.value(value);
  }
}
