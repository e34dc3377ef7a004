package hamcomp.oracle;

import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.quotient.VoltageGraph;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Seeded random inputs. */
public final class RandomGraphs {
  private static final int[] MODULI = {1, 2, 2, 3, 5, 6, 6, 10, 30};

  private RandomGraphs() {}

  /** Returns a graph with an automorphism of a random order, so that kappa varies. */
  public static Graph symmetric(SplittableRandom random, int mostVertices) {
    int n = 1 + random.nextInt(mostVertices);
    var orders = Divisors.descending(n);
    int step = orders.get(random.nextInt(orders.size()));
    IntList ends = new IntList();
    for (int edges = step + random.nextInt(step + 2); edges > 0; edges--) {
      int u = random.nextInt(n);
      int v = random.nextInt(n);
      for (int shift = 0; shift < n && u != v; shift += step) {
        ends.add((u + shift) % n);
        ends.add((v + shift) % n);
      }
    }
    return Relabelling.shuffled(Graph.of(n, ends.toArray()), random);
  }

  /** Returns a sparse graph with m orbits under a semiregular automorphism of order k. */
  public static Graph cover(int m, int k, RandomGenerator random) {
    IntStream.Builder ends = IntStream.builder();
    for (int edge = 0; edge < m + 1 + m / 3; edge++) {
      int u = edge < m ? edge : random.nextInt(m);
      int v = edge < m ? (u + 1) % m : random.nextInt(m);
      int z = random.nextInt(k);
      for (int t = 0; t < k && (u != v || z != 0); t++) {
        ends.add(u * k + t).add(v * k + (t + z) % k);
      }
    }
    return Graph.of(m * k, ends.build().toArray());
  }

  /** Returns a sparse voltage graph with loops, parallel edges and many zero voltages. */
  public static VoltageGraph voltageGraph(SplittableRandom random, int mostVertices) {
    int modulus = MODULI[random.nextInt(MODULI.length)];
    int m = Math.max(modulus == 1 ? 3 : 1, 1 + random.nextInt(mostVertices));
    int[] ring = Relabelling.random(m, random);
    int[] chords = Relabelling.random(m, random);
    IntList darts = new IntList();
    for (int i = 0; i < m; i++) {
      if (random.nextInt(2 * m) > 0) {
        addEdge(darts, ring[i], ring[(i + 1) % m], modulus, random);
      }
      if (i % 2 == 1 || random.nextInt(4) == 0) {
        addEdge(darts, chords[i], chords[(i + m - 1) % m], modulus, random);
      }
    }
    return new VoltageGraph(m, modulus, darts);
  }

  private static void addEdge(IntList darts, int u, int v, int modulus, SplittableRandom random) {
    int z = random.nextBoolean() ? 0 : random.nextInt(modulus);
    for (int value : new int[] {u, v, z, v, u, -z}) {
      darts.add(value);
    }
  }

  /** Tries every closed walk of darts that enters each vertex once. */
  public static boolean someTourLifts(VoltageGraph graph) {
    return walk(graph, 0, 0, 0);
  }

  private static boolean walk(VoltageGraph graph, int at, long entered, int sum) {
    if ((entered & 1) == 1) {
      return Long.bitCount(entered) == graph.order() && Divisors.isUnit(sum, graph.modulus());
    }
    for (int arc = graph.firstArc(at); arc < graph.firstArc(at + 1); arc++) {
      int v = graph.head(arc);
      for (int dart = graph.firstDart(arc); dart < graph.firstDart(arc + 1); dart++) {
        if ((entered >> v & 1) == 0
            && walk(graph, v, entered | 1L << v, sum + graph.voltage(dart))) {
          return true;
        }
      }
    }
    return false;
  }
}
