package hamcomp.check.core;

import static hamcomp.check.core.Refusal.require;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The graph that a certificate is about. */
public final class SimpleGraph {
  /** Steps rely on this bound to add a few voltages without overflow. */
  private static final int MAX_VERTICES = 10_000_000;

  public final int n;

  /** The neighbours of each vertex, in increasing order. */
  public final int[][] neighbours;

  private SimpleGraph(int n, int[] ends) {
    require(ends.length % 2 == 0, "the last edge has only one end");
    this.n = n;
    neighbours = Partition.parts(ends, n); // Where each vertex stands in the list of ends.
    for (int v = 0; v < n; v++) {
      Limits.checkTime();
      int[] row = neighbours[v];
      Arrays.setAll(row, i -> ends[row[i] ^ 1]);
      Arrays.sort(row);
      for (int i = 1; i < row.length; i++) {
        if (row[i - 1] == row[i]) { // A loop, too, shows as a repeated neighbour.
          throw new Refusal("the edge " + v + " " + row[i] + " is a loop or is listed twice");
        }
      }
    }
  }

  public static SimpleGraph read(Lines in) {
    in.expect("vertices");
    int n = in.number(0, Integer.MAX_VALUE);
    Limits.requireWithin(n <= MAX_VERTICES, "the graph has over " + MAX_VERTICES + " vertices");
    Limits.requireRoom(14.0 * n, "the graph");
    boolean lcf = in.expect("edges", "lcf").equals("lcf");
    return new SimpleGraph(n, lcf ? readLcf(in, n) : in.numbers(n * (n - 1L), 0, n - 1));
  }

  private static int[] readLcf(Lines in, int n) {
    int exponent = in.number(1, n);
    int[] shifts = in.numbers(n, -Integer.MAX_VALUE, Integer.MAX_VALUE);
    require((long) exponent * shifts.length == n, "period times exponent is not " + n);
    int[] chord = new int[n];
    Arrays.setAll(chord, i -> Math.floorMod((long) i + shifts[i % shifts.length], n));
    IntStream.Builder ends = IntStream.builder();
    for (int i = 0; i < n; i++) {
      require(chord[i] != i && chord[chord[i]] == i, "the chords do not pair up");
      ends.add(i).add((i + 1) % n);
      if (i < chord[i]) {
        ends.add(i).add(chord[i]);
      }
    }
    return ends.build().toArray();
  }

  public boolean adjacent(int u, int v) {
    return Arrays.binarySearch(neighbours[u], v) >= 0;
  }

  /** Returns whether the permutation takes each edge to an edge. */
  public boolean preservedBy(int[] g) {
    for (int v = 0; v < n; v++) {
      // An edge between two fixed vertices stays where it is.
      for (int i = 0; g[v] != v && i < neighbours[v].length; i++) {
        if (!adjacent(g[v], g[neighbours[v][i]])) {
          return false;
        }
      }
    }
    return true;
  }

  public int[] readAutomorphism(Lines in) {
    int[] g = in.arrangement(0, n - 1);
    require(preservedBy(g), "the permutation is not an automorphism");
    return g;
  }
}
