package hamcomp.format;

import hamcomp.graph.Graph;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A list of ints that grows with what was read, never with what a header announced. */
public final class BoundedInts {
  private int[] values;
  private int size;

  public BoundedInts() {
    this(0);
  }

  BoundedInts(int expected) {
    values = new int[Math.max(expected, 16)];
  }

  public void add(int value) {
    if (size == 2 * Graph.MAX_SIZE) {
      throw InputException.tooManyEdges();
    }
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public void add(int u, int v) {
    add(u);
    add(v);
  }

  public int get(int position) {
    assert position < size;
    return values[position];
  }

  public void replaceAll(IntUnaryOperator change) {
    for (int i = 0; i < size; i++) {
      values[i] = change.applyAsInt(values[i]);
    }
  }

  public int size() {
    return size;
  }

  /** Returns the graph whose edges are the pairs of this list. */
  public Graph toGraph(int order) {
    return Graph.of(order, size == values.length ? values : Arrays.copyOf(values, size));
  }

  public IntStream stream() {
    return Arrays.stream(values, 0, size);
  }
}
