package hamcomp.check;

import static hamcomp.check.Refusal.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The graph that a certificate is about. */
final class SimpleGraph {
  private static final int MAX_VERTICES = 10_000_000;
  private static final int MAX_EDGES = 100_000_000;

  final int n;
  final int edges;

  /** The neighbours of each vertex, in increasing order. */
  final int[][] neighbours;

  private SimpleGraph(int n, int[] ends) {
    require(ends.length % 2 == 0, "the last edge has only one end");
    this.n = n;
    edges = ends.length / 2;
    int[] degree = new int[n];
    for (int v : ends) {
      degree[v]++;
    }
    neighbours = new int[n][];
    Arrays.setAll(neighbours, v -> new int[degree[v]]);
    for (int i = 0; i < ends.length; i++) {
      neighbours[ends[i]][--degree[ends[i]]] = ends[i ^ 1];
    }
    for (int v = 0; v < n; v++) {
      int[] row = neighbours[v];
      Arrays.sort(row);
      for (int i = 1; i < row.length; i++) {
        if (row[i - 1] == row[i]) { // A loop, too, shows as a repeated neighbour.
          throw new Refusal("the edge " + v + " " + row[i] + " is a loop or is listed twice");
        }
      }
    }
  }

  static SimpleGraph read(Lines in) {
    in.expect("vertices");
    int n = in.number(0, MAX_VERTICES);
    Refusal.requireRoom(14.0 * n, "the graph");
    return new SimpleGraph(
        n,
        in.expect("edges", "lcf").equals("lcf")
            ? readLcf(in, n)
            : in.numbers(Math.min(n * (n - 1L), 2L * MAX_EDGES), 0, n - 1));
  }

  private static int[] readLcf(Lines in, int n) {
    int exponent = in.number(1, n);
    int[] shifts = in.numbers(n, -Integer.MAX_VALUE, Integer.MAX_VALUE);
    require((long) exponent * shifts.length == n, "period times exponent is not " + n);
    int[] chord = new int[n];
    Arrays.setAll(chord, i -> Math.floorMod((long) i + shifts[i % shifts.length], n));
    for (int i = 0; i < n; i++) {
      require(chord[i] != i && chord[chord[i]] == i, "the chords do not pair up");
    }
    int[] ends = new int[3 * n];
    int length = 0;
    for (int i = 0; i < n; i++) {
      ends[length++] = i;
      ends[length++] = (i + 1) % n;
      if (i < chord[i]) {
        ends[length++] = i;
        ends[length++] = chord[i];
      }
    }
    return ends;
  }

  boolean adjacent(int u, int v) {
    return Arrays.binarySearch(neighbours[u], v) >= 0;
  }

  /** Returns whether the permutation takes each edge to an edge. */
  boolean preservedBy(int[] g) {
    int[] besideImageOf = new int[n];
    Arrays.fill(besideImageOf, -1);
    for (int v = 0; v < n; v++) {
      for (int w : neighbours[g[v]]) {
        besideImageOf[w] = v;
      }
      for (int w : neighbours[v]) {
        if (besideImageOf[g[w]] != v) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns how many vertices lie within distance 0, 1, 2, ... of v. It stops at the first count
   * that differs from the expected one, which in a graph without symmetry comes soon.
   */
  List<Integer> ballSizes(int v, List<Integer> expected) {
    List<Integer> sizes = new ArrayList<>();
    List<Integer> ball = new ArrayList<>(List.of(v));
    BitSet seen = new BitSet();
    seen.set(v);
    for (int i = 0, radius = 0; i < ball.size(); radius++) {
      sizes.add(ball.size());
      if (radius < expected.size() && expected.get(radius) != ball.size()) {
        break;
      }
      for (int end = ball.size(); i < end; i++) {
        for (int w : neighbours[ball.get(i)]) {
          if (!seen.get(w)) {
            seen.set(w);
            ball.add(w);
          }
        }
      }
    }
    return sizes;
  }

  int[] readAutomorphism(Lines in) {
    int[] g = in.arrangement(0, n - 1);
    require(preservedBy(g), "the permutation is not an automorphism");
    return g;
  }
}
