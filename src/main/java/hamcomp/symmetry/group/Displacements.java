package hamcomp.symmetry.group;

import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;

/**
 * Colours each vertex by the length of its cycle under an automorphism and by how far the first
 * powers move it. Conjugation keeps these colours, and they tell most classes apart cheaply.
 */
public final class Displacements {
  /** Larger graphs do without distances, whose table grows with the square of the order. */
  private static final int MOST_VERTICES = 4096;

  private static final int POWERS = 4;

  private final byte[][] distance;

  public Displacements(Graph graph, Budget budget) {
    int n = graph.order() <= MOST_VERTICES ? graph.order() : 0;
    distance = new byte[n][n];
    int[] queue = new int[n];
    int[] seen = new int[n];
    for (int source = 0; source < n; source++) {
      queue[0] = source;
      seen[source] = source + 1;
      for (int head = 0, tail = 1; head < tail && tail < n; head++) {
        int v = queue[head];
        for (int i = 0; i < graph.degree(v); i++) {
          int w = graph.neighbour(v, i);
          if (seen[w] != source + 1) {
            seen[w] = source + 1;
            distance[source][w] = (byte) (distance[source][v] + 1);
            queue[tail++] = w;
          }
        }
        budget.spend(graph.degree(v));
      }
    }
  }

  /** Returns a positive colour for each vertex. */
  public int[] colours(int[] g) {
    int[] colours = Permutations.cycleLengths(g);
    for (int v = 0; v < distance.length; v++) {
      for (int j = 0, w = g[v]; j < POWERS; j++, w = g[w]) {
        colours[v] = 131 * colours[v] + distance[v][w];
      }
      colours[v] = (colours[v] & 0x3FFFFFFF) + 1;
    }
    return colours;
  }

  /** Returns a hash of the colours that ignores their order. */
  public static long signature(int[] colours) {
    long sum = 0;
    for (int colour : colours) {
      long mixed = colour * 0x9E3779B97F4A7C15L;
      sum += (mixed ^ mixed >>> 31) * (mixed | 1);
    }
    return sum;
  }
}
