package hamcomp.decide.sat;

import hamcomp.decide.StepWriter;
import hamcomp.quotient.VoltageGraph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The encoding of encodings/compact.md: vertex elimination forbids the closed walks that avoid
 * vertex 0, and each vertex carries its partial sum modulo each prime.
 */
final class CompactFormula extends Formula {
  private final VoltageGraph graph;
  private final Elimination elimination;
  private final SumLabels sums;
  private final int firstPair;
  private final Map<Long, Integer> pairSymbols = new HashMap<>();
  private final List<Long> pairs = new ArrayList<>();

  CompactFormula(VoltageGraph graph, Elimination elimination) {
    super(new Darts(graph));
    this.graph = graph;
    this.elimination = elimination;
    sums = new SumLabels(darts);
    firstPair = sums.end();
  }

  @Override
  String title() {
    return "compact formula";
  }

  @Override
  void writeStep(StepWriter out, String files) throws IOException {
    out.line("sat compact " + files, elimination.order);
  }

  @Override
  double variables() {
    return firstPair + 2.0 * elimination.edges;
  }

  @Override
  double clauses() {
    return (double) elimination.pairs + darts.clauses() + 6.0 * darts.count() + sums.clauses();
  }

  @Override
  void encode(Cnf cnf) {
    darts.encode(cnf);
    if (graph.order() >= 3) {
      darts.encodeLinks(cnf);
      for (int v = 0; v < graph.order(); v++) {
        if (graph.degree(v) >= 2 && graph.degree(v) <= Darts.MOST_LINKS_TO_LIST) {
          darts.encodeTwoLinks(cnf, v);
        }
      }
      darts.encodeDirection(cnf);
      encodeAcyclicity(cnf);
    }
    sums.encode(cnf);
  }

  private int before(int u, int v) {
    return pairSymbols.computeIfAbsent(
        (long) u * graph.order() + v,
        pair -> {
          pairs.add(pair);
          return firstPair + pairs.size() - 1;
        });
  }

  private void encodeAcyclicity(Cnf cnf) {
    for (int dart = 0; dart < darts.count(); dart++) {
      if (darts.tail[dart] != 0 && darts.head[dart] != 0) {
        cnf.orNot(dart).or(before(darts.tail[dart], darts.head[dart])).end();
      }
    }
    for (int i = 0; i < graph.order() - 1; i++) {
      int v = elimination.order[i];
      for (int u : elimination.neighbours[i]) {
        cnf.orNot(before(u, v)).orNot(before(v, u)).end();
        for (int w : elimination.neighbours[i]) {
          if (w != u) {
            cnf.orNot(before(u, v)).orNot(before(v, w)).or(before(u, w)).end();
          }
        }
      }
    }
  }

  @Override
  String name(int symbol) {
    int m = graph.order();
    if (symbol < firstPair) {
      return sums.name(symbol);
    }
    long pair = pairs.get(symbol - firstPair);
    return "t(" + pair / m + "," + pair % m + ")";
  }
}
