package hamcomp.decide.search;

import hamcomp.graph.Graph;
import java.util.Optional;

/**
 * A short depth-first search for a Hamiltonian cycle in a graph whose sets of vertices fit in a
 * machine word. On ten vertices it takes less time than merely setting up the general searches. It
 * only finds cycles: giving up proves nothing.
 */
public final class WordSearch {
  /** This misses about one in 40,000 of the Hamiltonian graphs on ten vertices. */
  private static final int STEPS_FOR_A_VERTEX = 8;

  private WordSearch() {}

  /** Returns the vertices of a Hamiltonian cycle in order, if one is found quickly. */
  public static Optional<int[]> cycle(Graph graph) {
    int n = graph.order();
    if (n < 3 || n > Long.SIZE) {
      return Optional.empty();
    }
    int start = 0;
    for (int v = 1; v < n; v++) {
      start = graph.degree(v) < graph.degree(start) ? v : start;
    }
    return graph.degree(start) < 2 ? Optional.empty() : search(neighbourhoods(graph), start);
  }

  private static long[] neighbourhoods(Graph graph) {
    long[] neighbours = new long[graph.order()];
    for (int v = 0; v < neighbours.length; v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        neighbours[v] |= 1L << graph.neighbour(v, i);
      }
    }
    return neighbours;
  }

  /** The path ends at path[depth], and untried[d] holds what may yet follow path[d]. */
  private static Optional<int[]> search(long[] neighbours, int start) {
    int n = neighbours.length;
    int[] path = new int[n];
    long[] untried = new long[n];
    long unvisited = (-1L >>> (Long.SIZE - n)) ^ (1L << start);
    path[0] = start;
    untried[0] = neighbours[start];
    int depth = 0;
    for (int steps = STEPS_FOR_A_VERTEX * n; steps > 0; steps--) {
      while (untried[depth] == 0) {
        if (depth == 0) {
          return Optional.empty();
        }
        unvisited |= 1L << path[depth--];
      }
      int end = Long.numberOfTrailingZeros(untried[depth]);
      untried[depth] &= untried[depth] - 1;
      path[++depth] = end;
      unvisited ^= 1L << end;
      assert Long.bitCount(unvisited) == n - 1 - depth;
      if (unvisited == 0) {
        // The start kept an unvisited neighbour at each step, so this is one.
        return Optional.of(path);
      }
      untried[depth] = successors(neighbours, start, end, unvisited);
    }
    return Optional.empty();
  }

  /**
   * Returns the vertices that may follow the end of the path. An unvisited vertex needs two
   * neighbours that are unvisited or ends of the path, and if it has only two it must use both.
   */
  private static long successors(long[] neighbours, int start, int end, long unvisited) {
    long once = neighbours[start] | neighbours[end];
    long twice = neighbours[start] & neighbours[end];
    long thrice = 0;
    for (long rest = unvisited; rest != 0; rest &= rest - 1) {
      long reached = neighbours[Long.numberOfTrailingZeros(rest)];
      thrice |= twice & reached;
      twice |= once & reached;
      once |= reached;
    }
    long forced = neighbours[end] & unvisited & ~thrice;
    if ((unvisited & ~twice) != 0
        || (neighbours[start] & unvisited) == 0
        || Long.bitCount(forced) > 1) {
      return 0;
    }
    return forced != 0 ? forced : neighbours[end] & unvisited;
  }
}
