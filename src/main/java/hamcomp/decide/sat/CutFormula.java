package hamcomp.decide.sat;

import hamcomp.decide.StepWriter;
import hamcomp.quotient.VoltageGraph;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * The encoding of encodings/cuts.md: two links at each vertex, the sums, and a clause for each of
 * some cuts.
 */
final class CutFormula extends Formula {
  private static final int CLAUSES_PER_ARC = 8;

  private final VoltageGraph graph;
  private final SumLabels sums;
  private final boolean withSums;
  private final List<Cut> cuts;

  /** The clauses without sums come first, so a proof from them refutes the whole formula too. */
  CutFormula(Darts darts, boolean withSums, List<Cut> cuts) {
    super(darts);
    graph = darts.graph;
    sums = new SumLabels(darts);
    this.withSums = withSums && graph.modulus() > 1;
    this.cuts = cuts;
  }

  @Override
  String title() {
    return "cut formula with " + cuts.size() + (cuts.size() == 1 ? " cut" : " cuts");
  }

  @Override
  int version() {
    return 2;
  }

  @Override
  void writeStep(StepWriter out, String files) throws IOException {
    out.line("sat cuts " + files, cuts.size());
    for (Cut cut : cuts) {
      out.line("cut " + cut.vertex(), cut.links());
    }
  }

  @Override
  double variables() {
    return 2.0 * graph.firstArc(graph.order()) + (withSums ? sums.end() : graph.links());
  }

  @Override
  double clauses() {
    double ofSums = withSums ? darts.clauses() + 3.0 * darts.count() + sums.clauses() : 0;
    return (double) CLAUSES_PER_ARC * graph.firstArc(graph.order()) + ofSums + cuts.size();
  }

  @Override
  void encode(Cnf cnf) {
    for (int v = 0; v < graph.order() && graph.order() >= 3; v++) {
      if (graph.degree(v) < 2) {
        cnf.end();
      } else if (graph.degree(v) <= Darts.MOST_LINKS_TO_LIST) {
        darts.encodeTwoLinks(cnf, v);
      } else {
        encodeCounter(cnf, v);
      }
    }
    if (withSums) {
      darts.encode(cnf);
      if (graph.order() >= 3) {
        darts.encodeLinks(cnf);
        darts.encodeDirection(cnf);
      }
      sums.encode(cnf);
    }
    for (Cut cut : cuts) {
      Arrays.stream(cut.links()).forEach(link -> cnf.or(darts.uses(link)));
      cnf.end();
    }
  }

  /** Returns the symbol of c(v,i,j) for the arc that is the i-th of v. */
  private int atLeast(int j, int arc) {
    return sums.end() + 2 * arc + j - 1;
  }

  private void encodeCounter(Cnf cnf, int v) {
    int first = graph.firstArc(v);
    int last = graph.firstArc(v + 1) - 1;
    int start = darts.uses(graph.link(first));
    cnf.orNot(start).or(atLeast(1, first)).end();
    cnf.or(start).orNot(atLeast(1, first)).end();
    cnf.orNot(atLeast(2, first)).end();
    for (int arc = first + 1; arc <= last; arc++) {
      int e = darts.uses(graph.link(arc));
      int hadOne = atLeast(1, arc - 1);
      int hadTwo = atLeast(2, arc - 1);
      int one = atLeast(1, arc);
      int two = atLeast(2, arc);
      cnf.orNot(e).or(one).end();
      cnf.orNot(hadOne).or(one).end();
      cnf.orNot(one).or(hadOne).or(e).end();
      cnf.orNot(e).orNot(hadOne).or(two).end();
      cnf.orNot(hadTwo).or(two).end();
      cnf.orNot(two).or(hadTwo).or(e).end();
      cnf.orNot(two).or(hadOne).end();
      cnf.orNot(e).orNot(hadTwo).end();
    }
    cnf.or(atLeast(2, last)).end();
  }

  @Override
  String name(int symbol) {
    if (symbol < sums.end()) {
      return sums.name(symbol);
    }
    int arc = (symbol - sums.end()) / 2;
    int link = graph.link(arc);
    int v = graph.lowEnd(link) + graph.highEnd(link) - graph.head(arc);
    int j = (symbol - sums.end()) % 2 + 1;
    return "c(" + v + "," + (arc - graph.firstArc(v) + 1) + "," + j + ")";
  }
}
