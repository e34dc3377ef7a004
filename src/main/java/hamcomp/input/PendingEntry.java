package hamcomp.input;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A graph or a claim that was found in a file, but has no index yet and need not have been parsed.
 *
 * @param line where it starts
 * @param order its number of vertices, or -1 if even that is unreadable
 * @param index the index that the file states, or 0
 * @param format how it was read, as in "an edge list"; null if the line speaks for itself
 * @param recipe throws IllegalArgumentException if the text is malformed
 */
public record PendingEntry<T>(
    long line, int order, long index, @Nullable String format, Supplier<T> recipe) {
  /** An entry that is one line, to be parsed later. */
  public PendingEntry(long line, int order, long index, Supplier<T> recipe) {
    this(line, order, index, null, recipe);
  }

  /** Returns the entry of a graph that has been parsed. */
  public static PendingEntry<LabelledGraph> of(
      long line, @Nullable String format, LabelledGraph graph) {
    return new PendingEntry<>(line, graph.graph().order(), 0, format, () -> graph);
  }

  /** Returns an entry whose recipe throws. */
  public static <T> PendingEntry<T> failed(long line, int order, IllegalArgumentException failure) {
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
