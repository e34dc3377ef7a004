package hamcomp.compression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import hamcomp.certificate.Certificates;
import hamcomp.check.Checker;
import hamcomp.check.Statement;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.oracle.Relabelling;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HamiltonianCompressionTest {
  @TempDir private Path folder;

  private Statement certified(Result result) throws Exception {
    Certificates.write(result, folder.resolve("g.cert"));
    Statement statement = Checker.verify(folder.resolve("g.cert"));
    assertThat(statement.kappa()).isEqualTo(result.kappa());
    assertThat(statement.open()).isEqualTo(result.undecided());
    return statement;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "petersen 0", "coxeter 0", "bipartite:20,21 0", "gp:11,2 0", "hypercube:2 4",
        "hypercube:3 4", "hypercube:4 4", "hypercube:5 8", "hypercube:6 8", "hypercube:7 8",
        "hypercube:8 8", "johnson:8,4 14", "complete:30 30", "wreath:40,2 80", "wreath:9,3 27",
        "spx:40,1 80"
      })
  void knownValuesAreCertifiedAfterRelabelling(String name, int kappa) throws Exception {
    Graph graph = NamedGraphs.parse(name);
    int[] names = Relabelling.random(graph.order(), new SplittableRandom(kappa));
    Result result = HamiltonianCompression.solve(Relabelling.relabel(graph, names));
    assertThat(result.kappa()).isEqualTo(kappa);
    assertThat(certified(result).open()).isEmpty();
  }

  @Test
  void tinyAndDisconnectedGraphsHaveKappaZero() throws Exception {
    Graph triangles = Graph.of(6, 0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3);
    for (Graph graph : new Graph[] {Graph.of(0), Graph.of(1), Graph.of(2, 0, 1), triangles}) {
      Result result = HamiltonianCompression.solve(graph);
      assertThat(result.upper()).isZero();
      assertThat(result.cycle()).isEmpty();
      assertThat(certified(result).open()).isEmpty();
    }
  }

  @Test
  void noTimeLeavesEveryOrderOpen() throws Exception {
    Options none = Options.defaults().withTimeLimit(Duration.ZERO);
    Result result = HamiltonianCompression.solve(NamedGraphs.parse("petersen"), none);
    assertThat(certified(result).open()).containsExactly(10, 5, 2, 1);
  }

  @Test
  void anInterruptGivesBoundsAndStaysSet() {
    Thread.currentThread().interrupt();
    Result result = HamiltonianCompression.solve(NamedGraphs.parse("coxeter"));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.upper()).isEqualTo(28);
  }

  @Test
  void aResultIsCertifiedWhileTheInterruptIsStillSet() throws Exception {
    Options enumerate = Options.defaults().withEngine(Engine.ENUMERATE);
    Result result = HamiltonianCompression.solve(NamedGraphs.parse("coxeter"), enumerate);
    Thread.currentThread().interrupt();
    try {
      Certificates.write(result, folder.resolve("g.cert"));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(folder.resolve("g.cert")).content().contains("search");
    assertThat(Checker.verify(folder.resolve("g.cert")).open()).isEmpty();
  }

  @Test
  void nullOptionsAreRefused() {
    Options options = Options.defaults();
    assertThatNullPointerException().isThrownBy(() -> options.withEngine(null));
    assertThatNullPointerException().isThrownBy(() -> options.withEncoding(null));
    assertThatNullPointerException().isThrownBy(() -> options.withSatSolver(null));
    assertThatNullPointerException().isThrownBy(() -> options.withTimeLimit(null));
    assertThatNullPointerException()
        .isThrownBy(() -> HamiltonianCompression.solve(Graph.of(0), null));
  }

  @Test
  void aClassOverTheThresholdStaysUndecided() throws Exception {
    Options paper =
        Options.defaults().withEngine(Engine.ENUMERATE).withObstructions(false).withThreshold(0);
    Result result = HamiltonianCompression.solve(NamedGraphs.parse("petersen"), paper);
    assertThat(certified(result).open()).containsExactly(1);
    assertThat(result.classes())
        .extracting(ClassReport::verdict)
        .containsExactly(ClassReport.Verdict.REFUTED, ClassReport.Verdict.UNDECIDED);
  }

  @Test
  void theSeedFixesTheCycle() {
    Graph graph = NamedGraphs.parse("hypercube:6");
    Options options = Options.defaults().withSeed(7);
    int[] cycle = HamiltonianCompression.solve(graph, options).cycle().orElseThrow();
    assertThat(HamiltonianCompression.solve(graph, options).cycle().orElseThrow()).isEqualTo(cycle);
    assertThat(HamiltonianCompression.solve(graph).cycle().orElseThrow()).isNotEqualTo(cycle);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"gp:101,2 true", "gp:45,2 true", "gp:54,17 false", "hextorus:9,11 false"})
  void threadsChangeNeitherTheCycleNorTheProof(String name, boolean quick) throws Exception {
    Graph graph = NamedGraphs.parse(name);
    Options options = Options.defaults().withQuickSearch(quick).withThreshold(0);
    Certificates.write(HamiltonianCompression.solve(graph, options), folder.resolve("one.cert"));
    assertThat(certified(HamiltonianCompression.solve(graph, options.withThreads(4))).open())
        .isEmpty();
    assertThat(folder.resolve("g.cert")).hasSameTextualContentAs(folder.resolve("one.cert"));
  }

  @Test
  void aLargeGraphNeedsNoDeepRecursion() {
    Result result = HamiltonianCompression.solve(NamedGraphs.parse("hextorus:224,224"));
    assertThat(result.isExact()).isTrue();
    assertThat(result.groupOrder()).contains(BigInteger.valueOf(6L * 2 * 224 * 224));
  }
}
