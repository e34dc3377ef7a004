package hamcomp.report;

import hamcomp.format.Printable;
import java.util.Collection;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes a record as one row of CSV. A list is a cell of JSON. */
final class Csv {
  private Csv() {}

  static String row(Collection<FieldValue> values) {
    return CSVFormat.RFC4180.format(values.stream().map(Csv::cell).toArray());
  }

  private static @Nullable String cell(FieldValue value) {
    if (value instanceof FieldValue.Text string) {
      String text = Printable.of(string.text());
      // A spreadsheet would run such a cell as a formula.
      return !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0 ? "'" + text : text;
    }
    return value instanceof FieldValue.Absent ? null : Json.value(value);
  }
}
