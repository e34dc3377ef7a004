package hamcomp.report;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import hamcomp.format.Printable;
import hamcomp.input.graphs.Labels;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** The named values of one record, to be written on one line as JSON or CSV. */
public final class Fields {
  /** Plain text, or else JSON: a number, a list, or null. */
  private record Value(String content, boolean isText) {}

  private static final Value ABSENT = new Value("null", false);

  private final Map<String, Value> values = new LinkedHashMap<>();

  /** Makes a record of these fields in this order, all without a value so far. */
  public Fields(List<String> names) {
    names.forEach(name -> values.put(name, ABSENT));
  }

  /** Sets a field to a number. */
  public Fields number(String name, long number) {
    return json(name, Long.toString(number));
  }

  /** Sets a field to text, or to no value. */
  public Fields text(String name, @Nullable String text) {
    values.put(name, text == null ? ABSENT : new Value(text, true));
    return this;
  }

  /** Sets a field to a list of vertices, which are shown by their labels. */
  Fields vertices(String name, int[] vertices, Labels labels) {
    StringJoiner list = new StringJoiner(",", "[", "]");
    for (int v : vertices) {
      list.add(labels.areIntegers() ? labels.get(v) : quote(labels.get(v)));
    }
    return json(name, list.toString());
  }

  Fields json(String name, String json) {
    values.put(name, new Value(json, false));
    return this;
  }

  Fields addAll(Fields other) {
    values.putAll(other.values);
    return this;
  }

  List<String> names() {
    return List.copyOf(values.keySet());
  }

  String toJson() {
    StringJoiner object = new StringJoiner(",", "{", "}");
    values.forEach(
        (name, value) ->
            object.add('"' + name + "\":" + (value.isText ? quote(value.content) : value.content)));
    return object.toString();
  }

  private static String quote(String text) {
    // JSON allows these three in a string, but some readers of lines break at them.
    return ('"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"')
        .replace("\u0085", "\\u0085")
        .replace("\u2028", "\\u2028")
        .replace("\u2029", "\\u2029");
  }

  /** Returns a row of CSV, in which a list is a cell of JSON. */
  String toCsv() {
    return CSVFormat.RFC4180.format(values.values().stream().map(Fields::cell).toArray());
  }

  private static @Nullable String cell(Value value) {
    if (!value.isText) {
      return value.equals(ABSENT) ? null : value.content;
    }
    String text = Printable.of(value.content);
    // A spreadsheet would run such a cell as a formula.
    return !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0 ? "'" + text : text;
  }
}
