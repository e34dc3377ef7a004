package hamcomp.report;

import hamcomp.compression.ClassReport;
import hamcomp.input.graphs.Labels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value of a field of a jsonl or csv record. */
public sealed interface FieldValue {
  /** JSON's null, and an empty cell. */
  FieldValue NONE = new Absent();

  /** Returns a number. */
  static FieldValue of(long number) {
    return new Integral(number);
  }

  /** Returns text, or {@link #NONE} for null. */
  static FieldValue of(@Nullable String text) {
    return text == null ? NONE : new Text(text);
  }

  /** No value. */
  record Absent() implements FieldValue {}

  /** An integer. */
  record Integral(long number) implements FieldValue {}

  /** Text. */
  record Text(String text) implements FieldValue {}

  /** A list of orders. */
  record Orders(List<Integer> orders) implements FieldValue {}

  /** A list of vertices, shown by their labels. */
  record Vertices(int[] vertices, Labels labels) implements FieldValue {}

  /** A list of classes. */
  record Classes(List<ClassReport> classes) implements FieldValue {}
}
