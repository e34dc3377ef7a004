package hamcomp.compression;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.decide.Decision;
import hamcomp.decide.Evidence;
import hamcomp.decide.Search;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.limit.Budget;
import hamcomp.oracle.PieceGraphs;
import hamcomp.quotient.VoltageGraph;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Graphs with large pieces, from the front door to the checker. */
class PiecesTest {
  @TempDir Path folder;

  private static PieceGraphs core(String name) {
    return new PieceGraphs(NamedGraphs.parse(name), 1, new SplittableRandom(1));
  }

  /** Returns the header of a certificate that verifies. */
  private String certify(Graph graph, int kappa) throws Exception {
    Result result = HamiltonianCompression.solve(graph);
    return Files.readAllLines(Certified.exactly(result, kappa, folder)).get(0);
  }

  /** The Coxeter graph has no Hamiltonian cycle, so no path crosses what is left of it. */
  @Test
  void theOlderStepsAreWrittenWhereTheySuffice() throws Exception {
    Graph coxeter = NamedGraphs.parse("coxeter");
    assertThat(certify(core("gp:13,5").replaceVertex(0, coxeter).lift(), 0)).doesNotEndWith("3");
  }

  /** A bipartite piece with a vertex too many on one side is too wide for any engine. */
  @Test
  void anObstructionInOnePieceRefutesTheGraph() throws Exception {
    assertThat(certify(withUnbalancedPiece(), 0)).isEqualTo("hamcomp-certificate 3");
  }

  private static Graph withUnbalancedPiece() {
    Graph balanced = NamedGraphs.parse("gp:200,37");
    int[] ends =
        IntStream.concat(IntStream.of(balanced.edges()), IntStream.of(400, 10, 400, 70, 400, 140))
            .toArray();
    return core("gp:13,5").replaceVertex(0, Graph.of(401, ends)).lift();
  }

  private static Decision split(String piece, Options options) {
    VoltageGraph graph = core("gp:13,5").replaceVertex(0, NamedGraphs.parse(piece)).voltageGraph();
    Portfolio portfolio = new Portfolio(options, new SplittableRandom(1));
    try (Search split = Method.SPLIT.start(graph, portfolio, 1)) {
      return split.resume(Budget.unlimited().slice(100_000_000));
    }
  }

  @Test
  void theSplitIsAQuickSearchAndRefutesOnlyWithTheObstructions() {
    Options noObstructions = Options.defaults().withObstructions(false);
    assertThat(Method.SPLIT.isAllowed(Options.defaults().withQuickSearch(false))).isFalse();
    assertThat(Method.SPLIT.isAllowed(noObstructions)).isTrue();
    assertThat(split("dodecahedron", noObstructions)).isInstanceOf(Decision.Lifts.class);
    assertThat(split("coxeter", noObstructions)).isInstanceOf(Decision.Undecided.class);
    assertThat(split("coxeter", Options.defaults())).isInstanceOf(Decision.Refuted.class);
  }

  @Test
  void manyLargePiecesAreCrossedOneByOne() throws Exception {
    PieceGraphs built = core("gp:50,7");
    for (int v = 0; v < 99; v++) {
      built.replaceVertex(v, NamedGraphs.parse(v % 7 == 3 ? "gp:12,5" : "dodecahedron"));
    }
    certify(built.lift(), 1);
  }

  @Test
  void aSplitStandsIfNoTimeIsLeftForOlderSteps() {
    VoltageGraph graph = core("petersen").voltageGraph();
    Portfolio portfolio = new Portfolio(Options.defaults(), new SplittableRandom(1));
    Proof.Refutation split = new Proof.Refutation(new int[0], Evidence.ofLine("split", "", ""));
    OlderSteps steps = portfolio.olderSteps;

    steps.note(split, 0, portfolio.attempts(graph), List.of(), Budget.unlimited());
    assertThat(steps.replace(split, Budget.unlimited()).evidence().method())
        .isEqualTo("enumeration");

    steps.note(split, 0, portfolio.attempts(graph), List.of(), Budget.unlimited());
    assertThat(steps.replace(split, Budget.of(Duration.ZERO))).isSameAs(split);
  }
}
