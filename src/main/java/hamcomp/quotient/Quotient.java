package hamcomp.quotient;

import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.graph.SymmetricCycle;
import java.util.Arrays;

/**
 * The quotient of a graph by a semiregular automorphism g of order k. A generator of the group of g
 * rotates a Hamiltonian cycle exactly when a tour of the quotient lifts.
 *
 * <p>The orbits are numbered by their least vertices, and g^t(least vertex) has the <em>height</em>
 * t. The voltage of an edge is the height that it gains, modulo k.
 */
public final class Quotient {
  private final Graph graph;
  private final int[] g;
  private final int k;
  private final int[] orbit;
  private final int[] height;
  private final int[] vertexAt;
  private final VoltageGraph voltages;

  /** Builds the quotient in linear time. */
  public Quotient(Graph graph, int[] g) {
    this.graph = graph;
    this.g = g;
    int n = graph.order();
    k = Permutations.semiregularOrder(g);
    if (k == 0) {
      throw new IllegalArgumentException("the automorphism is not semiregular");
    }
    orbit = new int[n];
    height = new int[n];
    vertexAt = new int[n];
    Arrays.fill(orbit, -1);
    for (int v = 0, orbits = 0; v < n; v++) {
      if (orbit[v] < 0) {
        for (int w = v, t = 0; t < k; w = g[w], t++) {
          orbit[w] = orbits;
          height[w] = t;
          vertexAt[orbits * k + t] = w;
        }
        orbits++;
      }
    }
    voltages =
        k == 1 ? new VoltageGraph(graph) : new VoltageGraph(n / k, Divisors.radical(k), darts());
  }

  private IntList darts() {
    IntList darts = new IntList();
    for (int from = 0; from < graph.order() / k; from++) {
      int v = vertex(from, 0);
      for (int i = 0; i < graph.degree(v); i++) {
        darts.add(from);
        darts.add(orbit[graph.neighbour(v, i)]);
        darts.add(height[graph.neighbour(v, i)]);
      }
    }
    return darts;
  }

  /** Returns the graph that covers the quotient. */
  public Graph graph() {
    return graph;
  }

  /** Returns g, which must not be changed. */
  public int[] generator() {
    return g;
  }

  /** Returns k. */
  public int order() {
    return k;
  }

  /** Returns the orbit of a vertex. */
  public int orbit(int v) {
    return orbit[v];
  }

  /** Returns the height of a vertex. */
  public int height(int v) {
    return height[v];
  }

  /** Returns the vertex of an orbit at a height, which is read modulo k. */
  public int vertex(int orbit, long height) {
    return vertexAt[orbit * k + (int) (height % k)];
  }

  /** Returns the height that is gained from one vertex to another. */
  public int voltage(int from, int to) {
    int difference = height[to] - height[from];
    return difference < 0 ? difference + k : difference;
  }

  /** Returns the voltages of the edges from one orbit to another. */
  public int[] voltages(int from, int to) {
    int v = vertexAt[from * k];
    IntList found = new IntList();
    for (int i = 0; i < graph.degree(v); i++) {
      int w = graph.neighbour(v, i);
      if (orbit[w] == to) {
        found.add(height[w]);
      }
    }
    return found.toArray();
  }

  /**
   * Returns the graph of the orbits. Whether a sum is a unit depends only on the primes of k, so
   * its voltages are kept modulo their product.
   */
  public VoltageGraph voltages() {
    return voltages;
  }

  /** Returns the Hamiltonian cycle over a tour that lifts, checked against the graph. */
  public SymmetricCycle lift(int[] tour) {
    SymmetricCycle lifted = SymmetricCycle.of(graph, k == 1 ? tour : repeat(tour));
    if (lifted.factor() % k != 0) {
      throw new IllegalStateException("the lifted cycle lacks its rotation");
    }
    return lifted;
  }

  private int[] repeat(int[] tour) {
    int[] chosen =
        PartialSums.choose(voltages, tour)
            .orElseThrow(() -> new IllegalStateException("the tour does not lift"));
    int m = tour.length;
    int[] step = new int[m];
    for (int i = 0; i < m; i++) {
      for (int z : voltages(tour[i], tour[(i + 1) % m])) {
        if (z % voltages.modulus() == chosen[i]) {
          step[i] = z;
          break;
        }
      }
    }
    int[] cycle = new int[graph.order()];
    for (int start = 0, t = 0; start < cycle.length; start += m) {
      for (int i = 0; i < m; i++) {
        cycle[start + i] = vertexAt[tour[i] * k + t];
        t += t + step[i] < k ? step[i] : step[i] - k;
      }
    }
    return cycle;
  }
}
