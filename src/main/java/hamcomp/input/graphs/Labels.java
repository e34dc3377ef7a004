package hamcomp.input.graphs;

import hamcomp.input.text.Numerals;
import java.util.List;
import java.util.stream.IntStream;

/** What the input called the vertices 0 to n - 1. */
public final class Labels {
  /** Each vertex is called by its number. */
  public static final Labels FROM_ZERO = new Labels(0, List.of());

  /** Vertex v is called v + 1. */
  public static final Labels FROM_ONE = new Labels(1, List.of());

  private final int first;
  private final List<String> names;
  private final boolean integers;

  private Labels(int first, List<String> names) {
    this.first = first;
    this.names = names;
    boolean all = true;
    for (String name : names) {
      all &= Numerals.isInteger(name);
    }
    this.integers = all;
  }

  /** Returns the labels that call vertex v by entry v of the list. */
  public static Labels of(List<String> names) {
    boolean plain =
        IntStream.range(0, names.size()).allMatch(v -> names.get(v).equals(Integer.toString(v)));
    return plain ? FROM_ZERO : new Labels(0, List.copyOf(names));
  }

  /** Returns the label of a vertex. It may be any text. */
  public String get(int vertex) {
    return names.isEmpty() ? Integer.toString(first + vertex) : names.get(vertex);
  }

  /** Returns whether every label is an integer. */
  public boolean areIntegers() {
    return integers;
  }

  /** Returns whether each vertex is called by its number. */
  public boolean arePlain() {
    return first == 0 && names.isEmpty();
  }
}
