package hamcomp.graph;

/**
 * A Hamiltonian cycle together with its own compression factor. The only way to make one checks it
 * against the graph, so an unchecked witness cannot reach the output.
 */
public final class SymmetricCycle {
  private final int[] vertices;
  private final int factor;

  private SymmetricCycle(int[] vertices, int factor) {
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
    for (int i = 0; i < n; i++) {
      if (!graph.adjacent(cycle[i], cycle[i + 1 == n ? 0 : i + 1])) {
        throw new IllegalArgumentException("the cycle leaves vertex " + cycle[i] + " by no edge");
      }
    }
    // The shifts that are automorphisms form a subgroup of Z_n, so primes can be tried one by one.
    int factor = 1;
    for (int p : Divisors.primes(n)) {
      while (n / factor % p == 0
          && Permutations.isIsomorphism(graph, graph, shift(cycle, n / factor / p))) {
        factor *= p;
      }
    }
    return new SymmetricCycle(cycle.clone(), factor);
  }

  private static int[] shift(int[] cycle, int steps) {
    int n = cycle.length;
    int[] image = new int[n];
    for (int i = 0; i < n; i++) {
      image[cycle[i]] = cycle[i + steps < n ? i + steps : i + steps - n];
    }
    return image;
  }

  /** Returns the vertices in the order of the cycle. */
  public int[] vertices() {
    return vertices.clone();
  }

  /** Returns the largest k for which the cycle is k-symmetric. */
  public int factor() {
    return factor;
  }

  /** Returns the automorphism that moves each vertex n / factor steps along the cycle. */
  public int[] rotation() {
    return shift(vertices, vertices.length / factor);
  }
}
