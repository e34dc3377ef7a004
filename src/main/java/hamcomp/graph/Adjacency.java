package hamcomp.graph;

import java.util.Arrays;

/**
 * The arrays of a graph, for loops over all its edges. They are shared, and must not be changed.
 *
 * @param offsets where the neighbours of each vertex start, and where those of the last end
 * @param targets the neighbours of each vertex in turn, in increasing order
 */
public record Adjacency(int[] offsets, int[] targets) {
  /** Returns the arrays of a graph, without copying them. */
  public static Adjacency of(Graph graph) {
    return graph.adjacency();
  }

  /** Returns whether all vertices have one degree. */
  public boolean isRegular() {
    for (int v = 2; v < offsets.length; v++) {
      if (offsets[v] - offsets[v - 1] != offsets[1]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a graph with vertices is connected. */
  public boolean isConnected() {
    // Most programs number a graph so that each vertex but 0 has a smaller neighbour.
    int v = 1;
    while (v + 1 < offsets.length && offsets[v] < offsets[v + 1] && targets[offsets[v]] < v) {
      v++;
    }
    return v + 1 == offsets.length || breadthFirst(0).length + 1 == offsets.length;
  }

  /** Returns the vertices that a root reaches, by distance. */
  public int[] breadthFirst(int root) {
    int n = offsets.length - 1;
    int[] queue = new int[n + 1];
    byte[] seen = new byte[n];
    queue[0] = root;
    seen[root] = 1;
    int size = 1;
    for (int head = 0; head < size && size < n; head++) {
      int v = queue[head];
      for (int e = offsets[v], end = offsets[v + 1]; e < end; e++) {
        // A vertex that is not new is overwritten, so there is no branch to mispredict.
        int w = targets[e];
        queue[size] = w;
        size += 1 - seen[w];
        seen[w] = 1;
      }
    }
    return Arrays.copyOf(queue, size);
  }
}
