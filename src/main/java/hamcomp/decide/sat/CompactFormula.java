package hamcomp.decide.sat;

import hamcomp.graph.Divisors;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The encoding of encodings/compact.md: vertex elimination forbids the closed walks that avoid
 * vertex 0, and each vertex carries its partial sum modulo each prime.
 */
public final class CompactFormula extends Formula {
  private static final int MOST_LINKS_FOR_DEGREE_CLAUSES = 5;

  private final VoltageGraph graph;
  private final Elimination elimination;
  private final List<Integer> primes;
  private final int firstSum;
  private final int firstPair;
  private final Map<Long, Integer> pairSymbols = new HashMap<>();
  private final List<Long> pairs = new ArrayList<>();

  /** Chooses the elimination order, or throws {@link hamcomp.limit.LimitException}. */
  public CompactFormula(VoltageGraph graph, Budget budget) {
    super(new Darts(graph));
    this.graph = graph;
    elimination = Elimination.of(graph, budget);
    primes = Divisors.primes(graph.modulus());
    firstSum = darts.count() + graph.links();
    firstPair = firstSum + graph.order() * primes.stream().mapToInt(p -> p).sum();
  }

  @Override
  SatEvidence.Kind kind() {
    return SatEvidence.Kind.COMPACT;
  }

  @Override
  int[] parameters() {
    return elimination.order();
  }

  @Override
  double variables() {
    return firstPair + 2.0 * Arrays.stream(elimination.neighbours()).mapToInt(a -> a.length).sum();
  }

  @Override
  double clauses() {
    double sums = primes.stream().mapToDouble(p -> p).sum();
    return (double) elimination.pairs() + darts.clauses() + darts.count() * (6 + sums);
  }

  @Override
  void encode(Cnf cnf) {
    darts.encode(cnf);
    if (graph.order() >= 3) {
      encodeLinks(cnf);
      encodeDegrees(cnf);
      encodeDirection(cnf);
      encodeAcyclicity(cnf);
    }
    int first = firstSum;
    for (int p : primes) {
      encodeSums(cnf, p, first);
      first += graph.order() * p;
    }
  }

  private int uses(int link) {
    return darts.count() + link;
  }

  private int before(int u, int v) {
    return pairSymbols.computeIfAbsent(
        (long) u * graph.order() + v,
        pair -> {
          pairs.add(pair);
          return firstPair + pairs.size() - 1;
        });
  }

  private void encodeLinks(Cnf cnf) {
    for (int link = 0; link < graph.links(); link++) {
      int[] up = darts.between(graph.lowEnd(link), graph.highEnd(link));
      int[] down = darts.between(graph.highEnd(link), graph.lowEnd(link));
      int[] both = Arrays.copyOf(up, 2 * up.length);
      System.arraycopy(down, 0, both, up.length, down.length);
      cnf.orNot(uses(link));
      Arrays.stream(both).forEach(cnf::or);
      cnf.end();
      for (int dart : both) {
        cnf.orNot(dart).or(uses(link)).end();
      }
      for (int forth : up) {
        for (int back : down) {
          cnf.orNot(forth).orNot(back).end();
        }
      }
    }
  }

  private void encodeDegrees(Cnf cnf) {
    for (int v = 0; v < graph.order(); v++) {
      int first = graph.firstArc(v);
      int[] links = new int[graph.degree(v)];
      Arrays.setAll(links, i -> uses(graph.link(first + i)));
      if (links.length < 2 || links.length > MOST_LINKS_FOR_DEGREE_CLAUSES) {
        continue;
      }
      for (int omitted : links) {
        Arrays.stream(links).filter(link -> link != omitted).forEach(cnf::or);
        cnf.end();
      }
      for (int i = 0; i < links.length; i++) {
        for (int j = i + 1; j < links.length; j++) {
          for (int k = j + 1; k < links.length; k++) {
            cnf.orNot(links[i]).orNot(links[j]).orNot(links[k]).end();
          }
        }
      }
    }
  }

  private void encodeDirection(Cnf cnf) {
    for (int out : darts.leaving[0]) {
      for (int in : darts.entering[0]) {
        if (darts.tail[in] < darts.head[out]) {
          cnf.orNot(out).orNot(in).end();
        }
      }
    }
  }

  private void encodeAcyclicity(Cnf cnf) {
    for (int dart = 0; dart < darts.count(); dart++) {
      if (darts.tail[dart] != 0 && darts.head[dart] != 0) {
        cnf.orNot(dart).or(before(darts.tail[dart], darts.head[dart])).end();
      }
    }
    for (int i = 0; i < elimination.order().length; i++) {
      int v = elimination.order()[i];
      for (int u : elimination.neighbours()[i]) {
        cnf.orNot(before(u, v)).orNot(before(v, u)).end();
        for (int w : elimination.neighbours()[i]) {
          if (w != u) {
            cnf.orNot(before(u, v)).orNot(before(v, w)).or(before(u, w)).end();
          }
        }
      }
    }
  }

  /** The symbol of s(p,v,r) is first + vp + r. */
  private void encodeSums(Cnf cnf, int p, int first) {
    cnf.or(first).end();
    for (int dart = 0; dart < darts.count(); dart++) {
      int from = first + darts.tail[dart] * p;
      int z = graph.voltage(dart);
      if (darts.head[dart] == 0) {
        cnf.orNot(dart).orNot(from + Math.floorMod(-z, p)).end();
      } else {
        for (int r = 0; r < p; r++) {
          cnf.orNot(dart).orNot(from + r).or(first + darts.head[dart] * p + (r + z) % p).end();
        }
      }
    }
  }

  @Override
  String name(int symbol) {
    int m = graph.order();
    if (symbol < firstSum) {
      int link = symbol - darts.count();
      return "e(" + graph.lowEnd(link) + "," + graph.highEnd(link) + ")";
    }
    int index = symbol - firstSum;
    for (int p : primes) {
      if (index < m * p) {
        return "s(" + p + "," + index / p + "," + index % p + ")";
      }
      index -= m * p;
    }
    return "t(" + pairs.get(index) / m + "," + pairs.get(index) % m + ")";
  }
}
