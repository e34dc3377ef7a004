package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The variables a(d) and e(l), and the clauses on them that the encodings share. The symbol of dart
 * d is d, and those of the links follow.
 */
final class Darts {
  /** The clauses for "exactly two" without new variables grow with the cube of the degree. */
  static final int MOST_LINKS_TO_LIST = 5;

  final VoltageGraph graph;
  final int[] tail;
  final int[] head;
  final int[][] leaving;
  final int[][] entering;

  Darts(VoltageGraph graph) {
    this.graph = graph;
    int m = graph.order();
    tail = new int[graph.darts()];
    head = new int[graph.darts()];
    leaving = new int[m][];
    entering = new int[m][];
    for (int v = 0; v < m; v++) {
      IntList out = new IntList();
      IntList in = new IntList();
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        for (int dart : between(v, graph.head(arc))) {
          tail[dart] = v;
          head[dart] = graph.head(arc);
          out.add(dart);
        }
        Arrays.stream(between(graph.head(arc), v)).forEach(in::add);
      }
      leaving[v] = out.toArray();
      entering[v] = in.toArray();
    }
  }

  int count() {
    return tail.length;
  }

  /** Returns the darts from u to its neighbour v. */
  int[] between(int u, int v) {
    int arc = graph.arc(u, v);
    return IntStream.range(graph.firstDart(arc), graph.firstDart(arc + 1)).toArray();
  }

  double clauses() {
    return Arrays.stream(leaving).mapToDouble(out -> 2.0 + (double) out.length * out.length).sum();
  }

  void encode(Cnf cnf) {
    for (int v = 0; v < graph.order(); v++) {
      exactlyOne(cnf, leaving[v]);
      exactlyOne(cnf, entering[v]);
    }
  }

  private static void exactlyOne(Cnf cnf, int[] darts) {
    for (int dart : darts) {
      cnf.or(dart);
    }
    cnf.end();
    for (int i = 0; i < darts.length; i++) {
      for (int j = i + 1; j < darts.length; j++) {
        cnf.orNot(darts[i]).orNot(darts[j]).end();
      }
    }
  }

  /** Returns the symbol of e(l). */
  int uses(int link) {
    return count() + link;
  }

  /** Returns the first symbol that is neither a dart's nor a link's. */
  int end() {
    return count() + graph.links();
  }

  /** A link is used exactly when one of its darts is, and not in both directions. */
  void encodeLinks(Cnf cnf) {
    for (int link = 0; link < graph.links(); link++) {
      int[] up = between(graph.lowEnd(link), graph.highEnd(link));
      int[] down = between(graph.highEnd(link), graph.lowEnd(link));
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

  /** Exactly two links at v are used. */
  void encodeTwoLinks(Cnf cnf, int v) {
    int[] links = new int[graph.degree(v)];
    Arrays.setAll(links, i -> uses(graph.link(graph.firstArc(v) + i)));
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

  /** The tour leaves vertex 0 for the smaller of its two neighbours. */
  void encodeDirection(Cnf cnf) {
    for (int out : leaving[0]) {
      for (int in : entering[0]) {
        if (tail[in] < head[out]) {
          cnf.orNot(out).orNot(in).end();
        }
      }
    }
  }

  String name(int symbol) {
    int link = symbol - count();
    return link < 0
        ? "a(" + tail[symbol] + "," + head[symbol] + "," + graph.voltage(symbol) + ")"
        : "e(" + graph.lowEnd(link) + "," + graph.highEnd(link) + ")";
  }

  /** Follows the true darts of a model from vertex 0. */
  int[] tour(Cnf cnf, BitSet model) {
    int[] tour = new int[graph.order()];
    for (int i = 1; i < tour.length; i++) {
      for (int dart : leaving[tour[i - 1]]) {
        if (model.get(cnf.variable(dart))) {
          tour[i] = head[dart];
        }
      }
    }
    return tour;
  }
}
