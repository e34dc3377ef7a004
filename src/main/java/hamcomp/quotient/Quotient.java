package hamcomp.quotient;

import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.graph.SymmetricCycle;
import java.util.Arrays;

/**
 * The quotient of a graph by a semiregular automorphism g of order k. A generator of the group of g
 * rotates a Hamiltonian cycle exactly when a tour of the quotient lifts. Whether a sum is a unit
 * depends only on the primes of k, so voltages are kept modulo their product.
 */
public final class Quotient {
  private final Graph graph;
  private final int k;

  /** The vertex g^t(least vertex of orbit i) has the coordinate ik + t. */
  private final int[] coordinate;

  private final int[] vertexAt;
  private final VoltageGraph voltages;

  /** Builds the quotient in linear time. */
  public Quotient(Graph graph, int[] g) {
    this.graph = graph;
    int n = graph.order();
    k = Permutations.semiregularOrder(g);
    if (k == 0) {
      throw new IllegalArgumentException("the automorphism is not semiregular");
    }
    coordinate = new int[n];
    vertexAt = new int[n];
    Arrays.fill(coordinate, -1);
    for (int v = 0, next = 0; v < n; v++) {
      for (int w = v; coordinate[w] < 0; w = g[w]) {
        vertexAt[next] = w;
        coordinate[w] = next++;
      }
    }
    voltages =
        k == 1 ? new VoltageGraph(graph) : new VoltageGraph(n / k, Divisors.radical(k), darts());
  }

  private IntList darts() {
    IntList darts = new IntList();
    for (int orbit = 0; orbit < graph.order() / k; orbit++) {
      int v = vertexAt[orbit * k];
      for (int i = 0; i < graph.degree(v); i++) {
        int end = coordinate[graph.neighbour(v, i)];
        darts.add(orbit);
        darts.add(end / k);
        darts.add(end % k);
      }
    }
    return darts;
  }

  /** Returns the voltage graph on the orbits, which are numbered by their least vertices. */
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
      step[i] = heightOfNeighbour(tour[i], tour[(i + 1) % m], chosen[i]);
    }
    int[] cycle = new int[graph.order()];
    int height = 0;
    for (int start = 0; start < cycle.length; start += m) {
      for (int i = 0; i < m; i++) {
        cycle[start + i] = vertexAt[tour[i] * k + height];
        height += height + step[i] < k ? step[i] : step[i] - k;
      }
    }
    return cycle;
  }

  private int heightOfNeighbour(int from, int to, int voltage) {
    int v = vertexAt[from * k];
    for (int i = 0; i < graph.degree(v); i++) {
      int end = coordinate[graph.neighbour(v, i)];
      if (end / k == to && end % k % voltages.modulus() == voltage) {
        return end % k;
      }
    }
    throw new IllegalStateException("no edge lies over a dart");
  }
}
