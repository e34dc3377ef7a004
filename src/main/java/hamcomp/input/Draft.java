package hamcomp.input;

import java.util.function.Supplier;

/**
 * A graph or a claim that was found in a file but need not have been parsed yet.
 *
 * @param line where it starts
 * @param order its number of vertices, or -1 if even that is unreadable
 * @param index the index that the file states, or 0
 * @param recipe throws IllegalArgumentException if the text is malformed
 */
record Draft<T>(long line, int order, long index, Supplier<T> recipe) {
  static Draft<LabelledGraph> of(long line, LabelledGraph graph) {
    return new Draft<>(line, graph.graph().order(), 0, () -> graph);
  }

  static <T> Draft<T> failed(long line, int order, IllegalArgumentException failure) {
    return new Draft<>(
        line,
        order,
        0,
        () -> {
          throw failure;
        });
  }

  Draft<T> withIndex(long value) {
    return new Draft<>(line, order, value, recipe);
  }
}
