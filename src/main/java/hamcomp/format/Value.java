package hamcomp.format;

import hamcomp.compression.ClassReport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value of a field of a jsonl or csv record. */
public sealed interface Value {
  /** JSON's null, and an empty cell. */
  Value NONE = new None();

  /** Returns a number. */
  static Value of(long number) {
    return new Whole(number);
  }

  /** Returns text, or {@link #NONE} for null. */
  static Value of(@Nullable String text) {
    return text == null ? NONE : new Words(text);
  }

  /** No value. */
  record None() implements Value {}

  /** An integer. */
  record Whole(long number) implements Value {}

  /** Text. */
  record Words(String text) implements Value {}

  /** A list of orders. */
  record Orders(List<Integer> orders) implements Value {}

  /** A list of vertices, shown by their labels. */
  record Vertices(int[] vertices, Labels labels) implements Value {}

  /** A list of classes. */
  record Classes(List<ClassReport> classes) implements Value {}
}
