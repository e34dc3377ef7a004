package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;
import java.util.BitSet;

/** The variables a(d) that all encodings share. The symbol of dart d is d. */
final class Darts {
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
    int[] darts = new int[graph.firstDart(arc + 1) - graph.firstDart(arc)];
    Arrays.setAll(darts, i -> graph.firstDart(arc) + i);
    return darts;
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

  String name(int dart) {
    return "a(" + tail[dart] + "," + head[dart] + "," + graph.voltage(dart) + ")";
  }

  /** Follows the true darts of a model from vertex 0. */
  int[] tour(Cnf cnf, BitSet model) {
    int[] tour = new int[graph.order()];
    for (int i = 1; i < tour.length; i++) {
      for (int dart : leaving[tour[i - 1]]) {
        if (cnf.isTrue(dart, model)) {
          tour[i] = head[dart];
        }
      }
    }
    return tour;
  }
}
