package hamcomp.cycles;

import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The orbits of a semiregular automorphism g of order k, numbered as in its quotient. The vertex
 * g^t(least vertex of its orbit) has height t. Unlike the quotient this keeps voltages modulo k,
 * since edges that agree modulo the primes of k still give different cycles.
 */
final class Fibres {
  private final Graph graph;
  private final int k;
  private final int[] orbit;
  private final int[] height;
  private final int[] vertexAt;
  private final BitSet units = new BitSet();

  Fibres(Graph graph, int[] g) {
    this.graph = graph;
    k = Permutations.semiregularOrder(g);
    orbit = new int[g.length];
    height = new int[g.length];
    vertexAt = new int[g.length];
    Arrays.fill(orbit, -1);
    for (int v = 0, next = 0; v < g.length; v++) {
      for (int w = v; orbit[w] < 0; w = g[w]) {
        orbit[w] = next / k;
        height[w] = next % k;
        vertexAt[next++] = w;
      }
    }
    for (int sum = 0; sum < k; sum++) {
      units.set(sum, Divisors.isUnit(sum, k));
    }
  }

  Graph graph() {
    return graph;
  }

  /** Returns k. */
  int order() {
    return k;
  }

  int orbits() {
    return orbit.length / k;
  }

  int orbit(int v) {
    return orbit[v];
  }

  int height(int v) {
    return height[v];
  }

  /** Returns the vertex of an orbit at a height, which is read modulo k. */
  int vertex(int orbit, long height) {
    return vertexAt[orbit * k + (int) (height % k)];
  }

  int voltage(int from, int to) {
    int difference = height[to] - height[from];
    return difference < 0 ? difference + k : difference;
  }

  /** Returns the voltages of the edges from one orbit to another. */
  int[] voltages(int from, int to) {
    int v = vertexAt[from * k];
    IntList voltages = new IntList();
    for (int i = 0; i < graph.degree(v); i++) {
      int w = graph.neighbour(v, i);
      if (orbit[w] == to) {
        voltages.add(height[w]);
      }
    }
    return voltages.toArray();
  }

  /** Returns the units modulo k. The set must not be changed. */
  BitSet units() {
    return units;
  }
}
