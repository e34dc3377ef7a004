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
    int[] position = Permutations.inverse(cycle);
    int period = n;
    for (int p : Divisors.primes(n)) {
      while (period % p == 0 && shiftKeepsEdges(graph, cycle, position, period / p, period)) {
        period /= p;
      }
    }
    return new SymmetricCycle(cycle.clone(), n / period);
  }

  /**
   * Shifts commute, so if that by the period keeps the edges, those of one period speak for all.
   */
  private static boolean shiftKeepsEdges(
      Graph graph, int[] cycle, int[] position, int steps, int period) {
    for (int i = 0; i < period; i++) {
      int v = cycle[i];
      for (int j = 0; j < graph.degree(v); j++) {
        int other = position[graph.neighbour(v, j)];
        // The edges of the cycle itself are kept anyway.
        if (Math.abs(other - i) != 1
            && !graph.adjacent(ahead(cycle, i, steps), ahead(cycle, other, steps))) {
          return false;
        }
      }
    }
    return true;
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

  /** Returns the automorphism that moves each vertex n / factor steps along the cycle. */
  public int[] rotation() {
    int[] image = new int[vertices.length];
    for (int i = 0; i < image.length; i++) {
      image[vertices[i]] = ahead(vertices, i, image.length / factor);
    }
    return image;
  }
}
