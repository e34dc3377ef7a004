package hamcomp.graph;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable finite simple graph on the vertices 0 to n - 1, stored in O(n + edges) space. */
public final class Graph {
  /** The largest number of vertices that hamcomp accepts. */
  public static final int MAX_ORDER = 10_000_000;

  /** The largest number of edges that hamcomp accepts. */
  public static final int MAX_SIZE = 100_000_000;

  private final int[] offsets;
  private final int[] targets;

  private Graph(int[] offsets, int[] targets) {
    this.offsets = offsets;
    this.targets = targets;
  }

  /**
   * Returns the graph with the edges {ends[0], ends[1]}, {ends[2], ends[3]} and so on. An edge that
   * is listed more than once counts once.
   *
   * @throws IllegalArgumentException for a loop, an end out of range, or a graph over the limits
   */
  public static Graph of(int order, int... ends) {
    if (order < 0 || order > MAX_ORDER || ends.length / 2 > MAX_SIZE) {
      throw new IllegalArgumentException(
          "a graph has 0 to " + MAX_ORDER + " vertices and at most " + MAX_SIZE + " edges");
    }
    if (ends.length % 2 != 0) {
      throw new IllegalArgumentException("the last edge has only one end");
    }
    int[] offsets = new int[order + 1];
    for (int i = 0; i < ends.length; i++) {
      int v = ends[i];
      if (v < 0 || v >= order) {
        throw new IllegalArgumentException("no vertex " + v + " in a graph of order " + order);
      }
      if (v == ends[i ^ 1]) {
        throw new IllegalArgumentException("a loop at vertex " + v);
      }
      offsets[v]++;
    }
    for (int v = 0; v < order; v++) {
      offsets[v + 1] += offsets[v];
    }
    int[] targets = new int[ends.length];
    for (int i = ends.length - 1; i >= 0; i--) {
      targets[--offsets[ends[i]]] = ends[i ^ 1];
    }
    return new Graph(offsets, isInColumnOrder(ends) ? targets : sortAndMerge(offsets, targets));
  }

  /**
   * Returns whether the edges come as in graph6: smaller end first, and strictly increasing by the
   * larger end and then the smaller. Each vertex then meets its neighbours once and in order.
   */
  private static boolean isInColumnOrder(int[] ends) {
    long previous = -1;
    for (int i = 0; i < ends.length; i += 2) {
      long edge = (long) ends[i + 1] << Integer.SIZE | ends[i];
      if (ends[i] > ends[i + 1] || edge <= previous) {
        return false;
      }
      previous = edge;
    }
    return true;
  }

  private static int[] sortAndMerge(int[] offsets, int[] targets) {
    int kept = 0;
    for (int v = 0; v + 1 < offsets.length; v++) {
      int from = offsets[v];
      int to = offsets[v + 1];
      for (int i = from + 1; i < to; i++) {
        if (targets[i - 1] > targets[i]) {
          Arrays.sort(targets, from, to);
          break;
        }
      }
      offsets[v] = kept;
      for (int i = from; i < to; i++) {
        if (i == from || targets[i] != targets[kept - 1]) {
          targets[kept++] = targets[i];
        }
      }
    }
    offsets[offsets.length - 1] = kept;
    return kept == targets.length ? targets : Arrays.copyOf(targets, kept);
  }

  Adjacency adjacency() {
    return new Adjacency(offsets, targets);
  }

  /** Returns the number of vertices. */
  public int order() {
    return offsets.length - 1;
  }

  /** Returns the number of edges. */
  public int size() {
    return targets.length / 2;
  }

  /** Returns the number of neighbours of v. */
  public int degree(int v) {
    return offsets[v + 1] - offsets[v];
  }

  /**
   * Returns the neighbour of v of rank i, in increasing order.
   *
   * @throws IndexOutOfBoundsException unless 0 &le; i &lt; degree(v)
   */
  public int neighbour(int v, int i) {
    // The JIT knows this check, and drops it from a loop that runs up to the degree.
    return targets[offsets[v] + Objects.checkIndex(i, degree(v))];
  }

  /** Returns whether u and v are joined, in O(log degree) time. */
  public boolean adjacent(int u, int v) {
    return Arrays.binarySearch(targets, offsets[u], offsets[u + 1], v) >= 0;
  }

  /** Returns whether the graph has vertices and each has degree 3. */
  public boolean isCubic() {
    return order() > 0 && degree(0) == 3 && adjacency().isRegular();
  }

  /** Returns the edges in the form that {@link #of} takes, sorted, each smaller end first. */
  public int[] edges() {
    int[] ends = new int[targets.length];
    int length = 0;
    for (int v = 0; v < order(); v++) {
      for (int i = offsets[v]; i < offsets[v + 1]; i++) {
        if (v < targets[i]) {
          ends[length++] = v;
          ends[length++] = targets[i];
        }
      }
    }
    return ends;
  }

  /** Returns whether the other graph has the same vertices and edges; not an isomorphism test. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Graph graph
        && Arrays.equals(offsets, graph.offsets)
        && Arrays.equals(targets, graph.targets);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(offsets) + Arrays.hashCode(targets);
  }

  @Override
  public String toString() {
    return "graph with " + order() + " vertices and " + size() + " edges";
  }
}
