package hamcomp.decide.sat;

import hamcomp.decide.StepWriter;
import hamcomp.graph.Divisors;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/**
 * The encoding of encodings/layered.md, in which y(p,i,v,r) says that step i of the tour is at v
 * with partial sum r mod p. It is whole, or only the support clauses of one prime.
 */
final class LayeredFormula extends Formula {
  private final List<Integer> primes;
  private final boolean whole;
  private final int m;

  private LayeredFormula(VoltageGraph graph, List<Integer> primes, boolean whole) {
    super(new Darts(graph));
    this.primes = primes;
    this.whole = whole;
    m = graph.order();
  }

  /** Returns the complete formula. */
  static LayeredFormula of(VoltageGraph graph) {
    int modulus = graph.modulus();
    return new LayeredFormula(graph, modulus == 1 ? List.of(1) : Divisors.primes(modulus), true);
  }

  static LayeredFormula support(VoltageGraph graph, int prime) {
    return new LayeredFormula(graph, List.of(prime), false);
  }

  @Override
  String title() {
    return whole ? "layered formula" : "support formula mod " + primes.get(0);
  }

  @Override
  void writeStep(StepWriter out, String files) throws IOException {
    out.line((whole ? "sat layered " : "sat support " + primes.get(0) + " ") + files);
  }

  @Override
  double variables() {
    return darts.count() + (m + 1.0) * m * primes.stream().mapToDouble(p -> p).sum();
  }

  @Override
  double clauses() {
    // A support formula reaches the solver in an order that leaves it no clause to store.
    return whole ? darts.clauses() + variables() * (1 + (double) darts.count() / m) : 0;
  }

  /**
   * Returns whether some closed walk of m steps has a unit sum mod the first prime. If so, the
   * support formula is satisfiable and not worth a solver's time.
   */
  boolean hasUnitWalk(Budget budget) {
    int p = primes.get(0);
    boolean[] reached = new boolean[m * p];
    reached[0] = true;
    for (int i = 1; i <= m; i++) {
      boolean[] next = new boolean[m * p];
      for (int dart = 0; dart < darts.count(); dart++) {
        int z = darts.graph.voltage(dart) % p;
        for (int r = 0; r < p && (darts.head[dart] == 0) == (i == m); r++) {
          next[darts.head[dart] * p + (r + z < p ? r + z : r + z - p)] |=
              reached[darts.tail[dart] * p + r];
        }
      }
      budget.spend((long) darts.count() * p);
      reached = next;
    }
    for (int r = 1; r < p; r++) {
      if (reached[r]) {
        return true;
      }
    }
    return false;
  }

  private BitSet[] layers() {
    BitSet[] layers = new BitSet[m + 1];
    for (int i = 0; i <= m; i++) {
      layers[i] = new BitSet();
      layers[i].set(0, i == 0 || i == m);
      for (int dart = 0; dart < darts.count() && i > 0 && i < m; dart++) {
        if (darts.head[dart] != 0 && layers[i - 1].get(darts.tail[dart])) {
          layers[i].set(darts.head[dart]);
        }
      }
    }
    return layers;
  }

  @Override
  void encode(Cnf cnf) {
    BitSet[] layers = layers();
    for (int p : primes) {
      for (int r = 1; r < p; r++) {
        cnf.orNot(states(p, 0, 0) + r).end();
      }
      encodeSteps(cnf, layers, p, false);
      for (int r = p == 1 ? 0 : 1; r < p; r++) {
        cnf.or(states(p, m, 0) + r);
      }
      cnf.end();
    }
    if (whole) {
      darts.encode(cnf);
      primes.forEach(p -> encodeSteps(cnf, layers, p, true));
    }
  }

  /** Gives each state a predecessor: any one, or the one along the true dart. */
  private void encodeSteps(Cnf cnf, BitSet[] layers, int p, boolean alongDarts) {
    int first = states(p, 0, 0);
    for (int i = 1; i <= m; i++) {
      for (int v = layers[i].nextSetBit(0); v >= 0; v = layers[i].nextSetBit(v + 1)) {
        for (int r = 0; r < p; r++) {
          int state = first + (i * m + v) * p + r;
          if (!alongDarts) {
            cnf.orNot(state);
          }
          for (int dart : darts.entering[v]) {
            if (alongDarts) {
              cnf.orNot(state).orNot(dart);
            }
            int u = darts.tail[dart];
            if (layers[i - 1].get(u)) {
              cnf.or(
                  first + ((i - 1) * m + u) * p + Math.floorMod(r - darts.graph.voltage(dart), p));
            }
            if (alongDarts) {
              cnf.end();
            }
          }
          if (!alongDarts) {
            cnf.end();
          }
        }
      }
    }
  }

  /** Returns the symbol of y(p,i,v,0). */
  private int states(int p, int i, int v) {
    int earlier = primes.stream().filter(q -> q < p).mapToInt(q -> q).sum();
    return darts.end() + (m + 1) * m * earlier + (i * m + v) * p;
  }

  @Override
  String name(int symbol) {
    int index = symbol - darts.end();
    int which = 0;
    while (index >= (m + 1) * m * primes.get(which)) {
      index -= (m + 1) * m * primes.get(which++);
    }
    int p = primes.get(which);
    return "y(" + p + "," + index / p / m + "," + index / p % m + "," + index % p + ")";
  }
}
