package hamcomp.check;

import static hamcomp.check.Refusal.require;

import hamcomp.check.Quotient.Dart;
import hamcomp.check.Quotient.Link;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The formulas of {@code encodings/}, under the names and clause numbers used there. A tour that
 * lifts gives a model of each, so an LRAT refutation of one refutes the class.
 */
final class Encodings {
  private final Quotient q;
  private final Formula formula;
  private final int[] dartVariables;
  private final int[] linkVariables;
  private final Map<List<Integer>, int[]> orderVariables = new HashMap<>();

  /** The layers L(0) to L(m) for one modulus p, and the variables y(p,i,v,r) of each. */
  private record Layers(int p, List<BitSet> vertices, List<int[]> variables) {}

  private Encodings(Quotient q, Formula formula) {
    this.q = q;
    this.formula = formula;
    dartVariables = new int[q.darts.length];
    linkVariables = new int[q.links.size()];
  }

  /** Checks the rest of a {@code sat} line. */
  static void check(Lines in, Quotient q) {
    String name = in.word();
    int p = name.equals("support") ? in.number(2, Integer.MAX_VALUE) : 0;
    require(
        p == 0 || IntStream.of(Quotient.primes(q.modulus)).anyMatch(prime -> prime == p),
        p + " is not a prime that divides the modulus " + q.modulus);
    Path cnf = in.proofFile();
    Path proof = in.proofFile();
    int[] order = name.equals("compact") ? in.arrangement(1, q.m - 1) : new int[0];
    Consumer<Encodings> write =
        switch (name) {
          case "support" -> encodings -> encodings.support(p);
          case "layered" -> Encodings::layered;
          case "compact" -> encodings -> encodings.compact(order);
          default -> throw new Refusal("the encoding must be 'support', 'layered' or 'compact'");
        };
    Lrat lrat =
        read(
            cnf,
            dimacs -> {
              Formula formula = new Formula(dimacs);
              write.accept(new Encodings(q, formula));
              return formula.finish();
            });
    require(
        read(proof, lrat::derivesEmptyClause),
        proof.getFileName() + " does not derive the empty clause");
  }

  private static <T> T read(Path file, Function<Tokens, T> reader) {
    try (Tokens tokens = new Tokens(file, 'c')) {
      try {
        return reader.apply(tokens);
      } catch (Refusal e) {
        throw new Refusal(file.getFileName() + ", line " + tokens.line() + ": " + e.getMessage());
      }
    } catch (IOException e) {
      throw new Refusal(file.getFileName() + " cannot be read: " + e);
    }
  }

  private int a(int dart) {
    return formula.variable(dartVariables, dart);
  }

  private int e(int link) {
    return formula.variable(linkVariables, link);
  }

  private int t(int u, int v) {
    return formula.variable(orderVariables.computeIfAbsent(List.of(u, v), key -> new int[1]), 0);
  }

  private int y(Layers layers, int i, int v, int r) {
    return formula.variable(layers.variables.get(i), v * layers.p + Math.floorMod(r, layers.p));
  }

  private void dartClauses() {
    for (int v = 0; v < q.m; v++) {
      for (int[] darts : List.of(q.leaving[v], q.entering[v])) {
        formula.clause(IntStream.of(darts).map(this::a).toArray());
        for (int i = 0; i < darts.length; i++) {
          for (int j = i + 1; j < darts.length; j++) {
            formula.clause(-a(darts[i]), -a(darts[j]));
          }
        }
      }
    }
  }

  private Layers support(int p) {
    Layers layers = new Layers(p, new ArrayList<>(), new ArrayList<>());
    addLayer(layers, 0);
    for (int r = 1; r < p; r++) { // 1
      formula.clause(-y(layers, 0, 0, r));
    }
    for (int i = 1; i <= q.m; i++) { // 2
      addLayer(layers, i);
      for (int v : layers.vertices.get(i).stream().toArray()) {
        for (int r = 0; r < p; r++) {
          formula.literal(-y(layers, i, v, r));
          for (int d : q.entering[v]) {
            predecessor(layers, i, r, q.darts[d]);
          }
          formula.clause();
        }
      }
    }
    for (int r = p == 1 ? 0 : 1; r < p; r++) { // 3
      formula.literal(y(layers, q.m, 0, r));
    }
    formula.clause();
    return layers;
  }

  private void addLayer(Layers layers, int i) {
    BitSet layer = new BitSet();
    if (0 < i && i < q.m) {
      for (int u : layers.vertices.get(i - 1).stream().toArray()) {
        for (int d : q.leaving[u]) {
          layer.set(q.darts[d].to());
        }
      }
    }
    layer.set(0, i == 0 || i == q.m);
    layers.vertices.add(layer);
    layers.variables.add(new int[layer.length() * layers.p]);
  }

  /** Writes y(p,i-1,u,r-z) for the dart (u, v, z), if u is in L(i-1). */
  private void predecessor(Layers layers, int i, int r, Dart dart) {
    if (layers.vertices.get(i - 1).get(dart.from())) {
      formula.literal(y(layers, i - 1, dart.from(), r - dart.voltage()));
    }
  }

  private void layered() {
    List<Layers> all = new ArrayList<>();
    for (int p : q.modulus == 1 ? new int[] {1} : Quotient.primes(q.modulus)) {
      all.add(support(p));
    }
    dartClauses();
    for (Layers layers : all) { // 4
      for (int i = 1; i <= q.m; i++) {
        for (int v : layers.vertices.get(i).stream().toArray()) {
          for (int r = 0; r < layers.p; r++) {
            for (int d : q.entering[v]) {
              formula.literal(-y(layers, i, v, r));
              formula.literal(-a(d));
              predecessor(layers, i, r, q.darts[d]);
              formula.clause();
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
      orderClauses(order);
    }
    for (int p : Quotient.primes(q.modulus)) { // 6
      int[] s = new int[q.m * p];
      formula.clause(formula.variable(s, 0));
      for (int d = 0; d < q.darts.length; d++) {
        int u = q.darts[d].from();
        int v = q.darts[d].to();
        int z = q.darts[d].voltage();
        if (v == 0) {
          formula.clause(-a(d), -formula.variable(s, u * p + Math.floorMod(-z, p)));
        } else {
          for (int r = 0; r < p; r++) {
            formula.clause(
                -a(d), -formula.variable(s, u * p + r), formula.variable(s, v * p + (r + z) % p));
          }
        }
      }
    }
  }

  private void linkClauses() {
    for (int l = 0; l < q.links.size(); l++) { // 1
      Link link = q.links.get(l);
      int[] there = dartsBetween(link.u(), link.v());
      int[] back = dartsBetween(link.v(), link.u());
      int[] both = IntStream.concat(IntStream.of(there), IntStream.of(back)).toArray();
      formula.literal(-e(l));
      formula.clause(IntStream.of(both).map(this::a).toArray());
      for (int d : both) {
        formula.clause(-a(d), e(l));
      }
      for (int d : there) {
        for (int reverse : back) {
          formula.clause(-a(d), -a(reverse));
        }
      }
    }
    for (int[] links : q.linksAt) { // 2
      if (links.length >= 2 && links.length <= 5) {
        for (int l : links) {
          formula.clause(IntStream.of(links).filter(other -> other != l).map(this::e).toArray());
        }
        for (int i = 0; i < links.length; i++) {
          for (int j = i + 1; j < links.length; j++) {
            for (int k = j + 1; k < links.length; k++) {
              formula.clause(-e(links[i]), -e(links[j]), -e(links[k]));
            }
          }
        }
      }
    }
  }

  private int[] dartsBetween(int u, int v) {
    return IntStream.of(q.leaving[u]).filter(d -> q.darts[d].to() == v).toArray();
  }

  private void orderClauses(int[] order) {
    for (int first : q.leaving[0]) { // 3
      for (int last : q.entering[0]) {
        if (q.darts[last].from() < q.darts[first].to()) {
          formula.clause(-a(first), -a(last));
        }
      }
    }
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
