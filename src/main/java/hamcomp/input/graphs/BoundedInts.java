package hamcomp.input.graphs;

import hamcomp.graph.EdgeBuffer;
import hamcomp.graph.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A list of ints that grows with what was read, never with what a header announced. */
final class BoundedInts {
  private int[] values = new int[16];
  private int size;

  void add(int value) {
    if (size == values.length) {
      if (size > 2 * Graph.MAX_SIZE) {
        throw EdgeBuffer.tooMany();
      }
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  int get(int position) {
    assert position < size;
    return values[position];
  }

  int size() {
    return size;
  }

  IntStream stream() {
    return Arrays.stream(values, 0, size);
  }
}
