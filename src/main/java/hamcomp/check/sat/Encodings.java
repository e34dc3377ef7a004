package hamcomp.check.sat;

import hamcomp.check.core.Quotient;
import hamcomp.check.core.Quotient.Dart;
import hamcomp.check.core.Quotient.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The formulas of {@code encodings/}, under the names and clause numbers used there. A tour that
 * lifts gives a model of each, so an LRAT refutation of one refutes the class.
 */
final class Encodings {
  private final Quotient q;
  private final Formula formula;

  /** The layers L(0), L(1) and so on, as far as they have been needed. */
  private final List<BitSet> layers = new ArrayList<>();

  Encodings(Quotient q, Formula formula) {
    this.q = q;
    this.formula = formula;
  }

  Lrat write(String name, int p, int[] order, List<int[]> cuts) {
    switch (name) {
      case "support" -> support(p);
      case "layered" -> layered();
      case "compact" -> compact(order);
      default -> cuts(cuts);
    }
    return formula.finish();
  }

  private int a(int dart) {
    return formula.variable("a " + dart);
  }

  private int e(int link) {
    return formula.variable("e " + link);
  }

  private int t(int u, int v) {
    return formula.variable("t " + u + " " + v);
  }

  private int c(int v, int i, int j) {
    return formula.variable("c " + v + " " + i + " " + j);
  }

  private int s(int p, int v, int r) {
    return formula.variable("s " + p + " " + v + " " + Math.floorMod(r, p));
  }

  private int y(int p, int i, int v, int r) {
    return formula.variable("y " + p + " " + i + " " + v + " " + Math.floorMod(r, p));
  }

  private void dartClauses() {
    for (int v = 0; v < q.m; v++) {
      for (int[] darts : List.of(q.leaving[v], q.entering[v])) {
        formula.clause(IntStream.of(darts).map(this::a));
        for (int i = 0; i < darts.length; i++) {
          for (int j = i + 1; j < darts.length; j++) {
            formula.clause(-a(darts[i]), -a(darts[j]));
          }
        }
      }
    }
  }

  private BitSet layer(int i) {
    for (int j = layers.size(); j <= i; j++) {
      BitSet layer = new BitSet();
      if (0 < j && j < q.m) {
        layers.get(j - 1).stream().flatMap(u -> IntStream.of(q.neighbours(u))).forEach(layer::set);
      }
      layer.set(0, j == 0 || j == q.m);
      layers.add(layer);
    }
    return layers.get(i);
  }

  /** Returns y(p,i-1,u,r-z) for those of the darts (u, v, z) that have u in L(i-1). */
  private IntStream predecessors(int p, int i, int r, int... darts) {
    return IntStream.of(darts)
        .filter(d -> layer(i - 1).get(q.darts[d].from()))
        .map(d -> y(p, i - 1, q.darts[d].from(), r - q.darts[d].voltage()));
  }

  private void support(int p) {
    for (int r = 1; r < p; r++) { // 1
      formula.clause(-y(p, 0, 0, r));
    }
    for (int i = 1; i <= q.m; i++) { // 2
      for (int v : layer(i).stream().toArray()) {
        for (int r = 0; r < p; r++) {
          formula.clause(-y(p, i, v, r), predecessors(p, i, r, q.entering[v]));
        }
      }
    }
    formula.clause(IntStream.range(p == 1 ? 0 : 1, p).map(r -> y(p, q.m, 0, r))); // 3
  }

  private void layered() {
    int[] moduli = q.modulus == 1 ? new int[] {1} : Quotient.primes(q.modulus);
    IntStream.of(moduli).forEach(this::support);
    dartClauses();
    for (int p : moduli) { // 4
      for (int i = 1; i <= q.m; i++) {
        for (int v : layer(i).stream().toArray()) {
          for (int r = 0; r < p; r++) {
            for (int d : q.entering[v]) {
              formula.clause(
                  IntStream.concat(IntStream.of(-y(p, i, v, r), -a(d)), predecessors(p, i, r, d)));
            }
          }
        }
      }
    }
  }

  private void compact(int[] order) {
    dartClauses();
    if (q.m >= 3) {
      linkClauses();
      for (int[] links : q.linksAt) {
        if (links.length >= 2 && links.length <= 5) {
          twoOf(links);
        }
      }
      directionClauses();
      orderClauses(order);
    }
    sumClauses();
  }

  private void cuts(List<int[]> cuts) {
    for (int v = 0; v < q.m && q.m >= 3; v++) { // 1
      if (q.linksAt[v].length < 2) {
        formula.clause();
      } else if (q.linksAt[v].length <= 5) {
        twoOf(q.linksAt[v]);
      } else {
        countToTwo(v, q.linksAt[v]);
      }
    }
    if (q.modulus > 1) { // 2
      dartClauses();
      if (q.m >= 3) {
        linkClauses();
        directionClauses();
      }
      sumClauses();
    }
    for (int[] links : cuts) { // 3
      formula.clause(IntStream.of(links).map(this::e));
    }
  }

  /** The variable c(v,i,j) says that at least j of the first i links at v are used. */
  private void countToTwo(int v, int[] links) {
    formula.clause(-e(links[0]), c(v, 1, 1));
    formula.clause(e(links[0]), -c(v, 1, 1));
    formula.clause(-c(v, 1, 2));
    for (int i = 2; i <= links.length; i++) {
      int l = links[i - 1];
      formula.clause(-e(l), c(v, i, 1));
      formula.clause(-c(v, i - 1, 1), c(v, i, 1));
      formula.clause(-c(v, i, 1), c(v, i - 1, 1), e(l));
      formula.clause(-e(l), -c(v, i - 1, 1), c(v, i, 2));
      formula.clause(-c(v, i - 1, 2), c(v, i, 2));
      formula.clause(-c(v, i, 2), c(v, i - 1, 2), e(l));
      formula.clause(-c(v, i, 2), c(v, i - 1, 1));
      formula.clause(-e(l), -c(v, i - 1, 2));
    }
    formula.clause(c(v, links.length, 2));
  }

  private void sumClauses() {
    for (int p : Quotient.primes(q.modulus)) { // compact 6
      formula.clause(s(p, 0, 0));
      for (int d = 0; d < q.darts.length; d++) {
        Dart dart = q.darts[d];
        if (dart.to() == 0) {
          formula.clause(-a(d), -s(p, dart.from(), -dart.voltage()));
        } else {
          for (int r = 0; r < p; r++) {
            formula.clause(-a(d), -s(p, dart.from(), r), s(p, dart.to(), r + dart.voltage()));
          }
        }
      }
    }
  }

  private void linkClauses() {
    for (int l = 0; l < q.links.size(); l++) { // compact 1
      Link link = q.links.get(l);
      int[] there = dartsBetween(link.u(), link.v());
      int[] back = dartsBetween(link.v(), link.u());
      int[] both = IntStream.concat(IntStream.of(there), IntStream.of(back)).toArray();
      formula.clause(-e(l), IntStream.of(both).map(this::a));
      for (int d : both) {
        formula.clause(-a(d), e(l));
      }
      for (int d : there) {
        for (int reverse : back) {
          formula.clause(-a(d), -a(reverse));
        }
      }
    }
  }

  private void twoOf(int[] links) { // compact 2
    for (int l : links) {
      formula.clause(IntStream.of(links).filter(other -> other != l).map(this::e));
    }
    for (int i = 0; i < links.length; i++) {
      for (int j = i + 1; j < links.length; j++) {
        for (int k = j + 1; k < links.length; k++) {
          formula.clause(-e(links[i]), -e(links[j]), -e(links[k]));
        }
      }
    }
  }

  private int[] dartsBetween(int u, int v) {
    return IntStream.of(q.leaving[u]).filter(d -> q.darts[d].to() == v).toArray();
  }

  private void directionClauses() {
    for (int first : q.leaving[0]) { // compact 3
      for (int last : q.entering[0]) {
        if (q.darts[last].from() < q.darts[first].to()) {
          formula.clause(-a(first), -a(last));
        }
      }
    }
  }

  private void orderClauses(int[] order) {
    for (int d = 0; d < q.darts.length; d++) { // 4
      if (q.darts[d].from() != 0 && q.darts[d].to() != 0) {
        formula.clause(-a(d), t(q.darts[d].from(), q.darts[d].to()));
      }
    }
    List<TreeSet<Integer>> neighbours = new ArrayList<>(); // 5
    for (int v = 0; v < q.m; v++) {
      neighbours.add(
          new TreeSet<>(Arrays.stream(q.neighbours(v)).filter(w -> w != 0).boxed().toList()));
    }
    for (int v : order) {
      for (int u : neighbours.get(v)) {
        formula.clause(-t(u, v), -t(v, u));
        neighbours.get(u).remove(v);
        for (int w : neighbours.get(v)) {
          if (w != u) {
            formula.clause(-t(u, v), -t(v, w), t(u, w));
            neighbours.get(u).add(w);
          }
        }
      }
    }
  }
}
