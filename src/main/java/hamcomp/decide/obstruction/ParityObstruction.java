package hamcomp.decide.obstruction;

import hamcomp.decide.Evidence;
import hamcomp.graph.Divisors;
import hamcomp.quotient.VoltageGraph;
import java.util.Optional;

/**
 * If every dart (u, v, z) has z = colour(v) - colour(u) + c modulo a prime p of the modulus, the
 * colours cancel round a tour and its sum is cm. When p divides cm, that is no unit. Opposite darts
 * force 2c = 0, so c is 0, or 1 with p = 2. The colours are determined along a spanning forest.
 */
public final class ParityObstruction implements Obstruction {
  @Override
  public Optional<Evidence> refute(VoltageGraph graph) {
    if (graph.modulus() == 1) {
      return Optional.empty();
    }
    SpanningForest forest = new SpanningForest(graph);
    for (int p : Divisors.primes(graph.modulus())) {
      for (int c = p == 2 && graph.order() % 2 == 0 ? 1 : 0; c >= 0; c--) {
        int[] colours = new int[graph.order()];
        for (int v : forest.preorder) {
          if (forest.parent[v] >= 0) {
            int z = graph.voltage(graph.firstDart(forest.parentArc[v]));
            colours[v] = Math.floorMod(colours[forest.parent[v]] + z - c, p);
          }
        }
        if (holds(graph, p, c, colours)) {
          String reason =
              "the voltage sum of every Hamiltonian cycle of the quotient is divisible by " + p;
          return Optional.of(Evidence.ofLine("parity", reason, "parity " + p + " " + c, colours));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean holds(VoltageGraph graph, int p, int c, int[] colours) {
    for (int u = 0; u < graph.order(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.firstArc(u + 1); arc++) {
        for (int dart = graph.firstDart(arc); dart < graph.firstDart(arc + 1); dart++) {
          if ((colours[graph.head(arc)] - colours[u] + c - graph.voltage(dart)) % p != 0) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
