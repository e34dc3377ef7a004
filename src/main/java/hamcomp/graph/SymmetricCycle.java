package hamcomp.graph;

import java.util.Arrays;

/**
 * A Hamiltonian cycle together with its own compression factor. The only way to make one checks it
 * against the graph, so an unchecked witness cannot reach the output.
 */
public final class SymmetricCycle {
  private final int[] vertices;
  private final int factor;

  /** In a cubic graph, the steps along the chords of the first n / factor vertices. */
  private final int[] shifts;

  private SymmetricCycle(int[] vertices, int factor, int[] shifts) {
    this.vertices = vertices;
    this.factor = factor;
    this.shifts = shifts;
  }

  /**
   * Checks the cycle and finds the largest order of an automorphism that rotates it.
   *
   * @throws IllegalArgumentException if the vertices are not a Hamiltonian cycle of the graph
   */
  public static SymmetricCycle of(Graph graph, int[] cycle) {
    int n = graph.order();
    if (n < 3 || cycle.length != n || !Permutations.isPermutation(cycle)) {
      throw new IllegalArgumentException("the cycle does not visit every vertex once");
    }
    int[] position = Permutations.inverse(cycle);
    boolean cubic = graph.isCubic();
    int[] chords = cubic ? chords(graph, cycle, position) : new int[0];
    for (int i = 0; i < n && !cubic; i++) {
      if (!graph.adjacent(cycle[i], ahead(cycle, i, 1))) {
        throw noEdge(cycle[i]);
      }
    }
    // The shifts that are automorphisms form a subgroup of Z_n, so primes can be tried one by one.
    int period = n;
    for (int p : Divisors.primes(n)) {
      while (period % p == 0
          && (cubic
              ? Arrays.equals(chords, 0, period - period / p, chords, period / p, period)
              : keepsEdges(graph, cycle, position, period / p, period))) {
        period /= p;
      }
    }
    return new SymmetricCycle(cycle.clone(), n / period, Arrays.copyOf(chords, cubic ? period : 0));
  }

  /**
   * Returns whether a shift along the cycle takes edges to edges. It commutes with the shift by one
   * period, which is known to do so, and so the edges at the vertices of one period are enough.
   */
  private static boolean keepsEdges(
      Graph graph, int[] cycle, int[] position, int shift, int period) {
    int[] besideImage = new int[cycle.length];
    for (int i = 0; i < period; i++) {
      int image = ahead(cycle, i, shift);
      for (int j = 0; j < graph.degree(image); j++) {
        besideImage[graph.neighbour(image, j)] = i + 1;
      }
      for (int j = 0; j < graph.degree(cycle[i]); j++) {
        if (besideImage[ahead(cycle, position[graph.neighbour(cycle[i], j)], shift)] != i + 1) {
          return false;
        }
      }
    }
    return true;
  }

  /** Checks a cycle of a cubic graph, and returns how many steps ahead each chord ends. */
  private static int[] chords(Graph graph, int[] cycle, int[] position) {
    int n = cycle.length;
    int[] targets = graph.adjacency().targets();
    int[] chords = new int[n];
    for (int i = 0; i < n; i++) {
      int e = 3 * cycle[i];
      int next = ahead(cycle, i, 1);
      // The least difference is 0 at a neighbour, and takes no branch to find.
      if (Math.min(targets[e] ^ next, Math.min(targets[e + 1] ^ next, targets[e + 2] ^ next)) > 0) {
        throw noEdge(cycle[i]);
      }
      int previous = cycle[i == 0 ? n - 1 : i - 1];
      chords[i] = targets[e] + targets[e + 1] + targets[e + 2] - next - previous;
    }
    for (int i = 0; i < n; i++) {
      int step = position[chords[i]] - i;
      chords[i] = step + ((step >> 31) & n);
    }
    return chords;
  }

  private static IllegalArgumentException noEdge(int v) {
    return new IllegalArgumentException("the cycle leaves vertex " + v + " by no edge");
  }

  private static int ahead(int[] cycle, int i, int steps) {
    return cycle[i + steps < cycle.length ? i + steps : i + steps - cycle.length];
  }

  /** Returns the vertices in the order of the cycle. */
  public int[] vertices() {
    return vertices.clone();
  }

  /** Returns the largest k for which the cycle is k-symmetric. */
  public int factor() {
    return factor;
  }

  /** Returns the LCF code along the cycle. The graph must be cubic. */
  public LcfCode lcf() {
    return LcfCode.of(shifts, factor);
  }

  /** Returns the automorphism that moves each vertex n / factor steps along the cycle. */
  public int[] rotation() {
    int[] image = new int[vertices.length];
    for (int i = 0; i < image.length; i++) {
      image[vertices[i]] = ahead(vertices, i, image.length / factor);
    }
    return image;
  }
}
