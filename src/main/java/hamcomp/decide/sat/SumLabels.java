package hamcomp.decide.sat;

import hamcomp.graph.Divisors;
import java.util.List;

/** The variables s(p,v,r): the tour, started at 0, reaches v with partial sum r mod p. */
final class SumLabels {
  private final Darts darts;
  private final List<Integer> primes;
  private final int m;

  /** The symbols follow those of the links. */
  SumLabels(Darts darts) {
    this.darts = darts;
    primes = Divisors.primes(darts.graph.modulus());
    m = darts.graph.order();
  }

  private int residues() {
    return primes.stream().mapToInt(p -> p).sum();
  }

  /** Returns the first symbol after the labels. */
  int end() {
    return darts.end() + m * residues();
  }

  double clauses() {
    return (double) darts.count() * residues();
  }

  void encode(Cnf cnf) {
    int first = darts.end();
    for (int p : primes) {
      encode(cnf, p, first);
      first += m * p;
    }
  }

  /** The symbol of s(p,v,r) is first + vp + r. */
  private void encode(Cnf cnf, int p, int first) {
    cnf.or(first).end();
    for (int dart = 0; dart < darts.count(); dart++) {
      int from = first + darts.tail[dart] * p;
      int z = darts.graph.voltage(dart);
      if (darts.head[dart] == 0) {
        cnf.orNot(dart).orNot(from + Math.floorMod(-z, p)).end();
      } else {
        for (int r = 0; r < p; r++) {
          cnf.orNot(dart).orNot(from + r).or(first + darts.head[dart] * p + (r + z) % p).end();
        }
      }
    }
  }

  String name(int symbol) {
    int index = symbol - darts.end();
    int which = 0;
    while (index >= m * primes.get(which)) {
      index -= m * primes.get(which++);
    }
    int p = primes.get(which);
    return "s(" + p + "," + index / p + "," + index % p + ")";
  }
}
