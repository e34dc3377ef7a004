package hamcomp.graph;

import java.util.Arrays;

/** A growing list of edges. It grows with what was read, never with what a header announced. */
public final class EdgeBuffer {
  private int[] ends;
  private int length;

  public EdgeBuffer(int expected) {
    ends = new int[2 * Math.min(Math.max(expected, 1), Graph.MAX_SIZE)];
  }

  public void add(int u, int v) {
    if (length == ends.length) {
      if (size() == Graph.MAX_SIZE) {
        throw tooMany();
      }
      ends = Arrays.copyOf(ends, Math.min(2 * length, 2 * Graph.MAX_SIZE));
    }
    ends[length++] = u;
    ends[length++] = v;
  }

  private static IllegalArgumentException tooMany() {
    return new IllegalArgumentException(
        "the graph is over the limit of " + Graph.MAX_SIZE + " edges");
  }

  /** Returns how many edges were added, counting repeats. */
  public int size() {
    return length / 2;
  }

  public int[] ends() {
    return length == ends.length ? ends : Arrays.copyOf(ends, length);
  }

  public Graph toGraph(int order) {
    return Graph.of(order, ends());
  }
}
