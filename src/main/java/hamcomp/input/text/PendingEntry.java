package hamcomp.input.text;

import hamcomp.format.InputException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A graph or a claim that was found in a file, but has no index yet and need not have been parsed.
 *
 * @param line where it starts
 * @param order its number of vertices, or -1 if even that is unreadable
 * @param index the index that the file states, or 0
 * @param format how it was read, as in "an edge list"; null if the line speaks for itself
 * @param recipe throws InputException if the text is malformed
 */
public record PendingEntry<T>(
    long line, int order, long index, @Nullable String format, Supplier<T> recipe) {
  /** An entry that is one line, to be parsed later. */
  public PendingEntry(long line, int order, long index, Supplier<T> recipe) {
    this(line, order, index, null, recipe);
  }

  /** Returns an entry whose recipe throws. A fault that costs more than one entry is passed on. */
  public static <T> PendingEntry<T> failed(long line, int order, InputException failure) {
    if (failure.loss() != InputException.Loss.ENTRY) {
      throw failure.at(line);
    }
    return new PendingEntry<>(
        line,
        order,
        0,
        () -> {
          throw failure;
        });
  }

  /** Returns the entry with a stated index. */
  public PendingEntry<T> withIndex(long value) {
    return new PendingEntry<>(line, order, value, format, recipe);
  }
}
