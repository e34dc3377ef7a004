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
  private final int[] period;

  private SymmetricCycle(int[] vertices, int factor, int[] period) {
    this.period = period;
    this.vertices = vertices;
    this.factor = factor;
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
    int[] steps = graph.isCubic() ? chords(graph, cycle) : steps(graph, cycle);
    // The shifts that are automorphisms form a subgroup of Z_n, so primes can be tried one by one.
    int factor = 1;
    for (int p : Divisors.primes(n)) {
      while (n / factor % p == 0 && repeats(steps, steps.length / factor, p)) {
        factor *= p;
      }
    }
    return new SymmetricCycle(cycle.clone(), factor, Arrays.copyOf(steps, n / factor));
  }

  /**
   * Lists, for each vertex along the cycle, the increasing steps ahead to its neighbours. Only the
   * first step of a vertex is 1, so a rotation of the list that keeps it is a shift of the cycle
   * that keeps the edges.
   */
  private static int[] steps(Graph graph, int[] cycle) {
    int n = cycle.length;
    int[] position = Permutations.inverse(cycle);
    int[] offsets = graph.adjacency().offsets();
    int[] targets = graph.adjacency().targets();
    int[] steps = new int[targets.length];
    for (int i = 0, to = 0; i < n; i++) {
      int from = to;
      for (int e = offsets[cycle[i]], end = offsets[cycle[i] + 1]; e < end; e++) {
        int step = position[targets[e]] - i;
        steps[to++] = step + ((step >> 31) & n);
      }
      Arrays.sort(steps, from, to);
      if (from == to || steps[from] != 1) {
        throw noEdge(cycle[i]);
      }
    }
    return steps;
  }

  /** In a cubic graph two of the steps are 1 and n - 1, so the third says all. */
  private static int[] chords(Graph graph, int[] cycle) {
    int n = cycle.length;
    int[] position = Permutations.inverse(cycle);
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

  /** Returns whether the first period of the steps consists of p equal parts. */
  private static boolean repeats(int[] steps, int period, int p) {
    return period % p == 0
        && Arrays.equals(steps, 0, period - period / p, steps, period / p, period);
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
    return LcfCode.of(period, factor);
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
