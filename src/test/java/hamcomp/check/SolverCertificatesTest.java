package hamcomp.check;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.certificate.Certificates;
import hamcomp.compression.Encoding;
import hamcomp.compression.Engine;
import hamcomp.compression.HamiltonianCompression;
import hamcomp.compression.Options;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.oracle.Definition;
import hamcomp.oracle.RandomGraphs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The solver and the checker, written apart, must read the specification alike. */
class SolverCertificatesTest {
  @TempDir Path folder;

  static Stream<Options> engines() {
    Options bare = Options.defaults().withObstructions(false);
    return Stream.of(
        Options.defaults(),
        bare.withEngine(Engine.ENUMERATE),
        bare.withEngine(Engine.FRONTIER),
        bare.withEngine(Engine.SAT).withEncoding(Encoding.LAYERED),
        bare.withEngine(Engine.SAT).withEncoding(Encoding.COMPACT));
  }

  private Statement certify(Graph graph, Options options) throws Exception {
    Certificates.write(HamiltonianCompression.solve(graph, options), folder.resolve("g.cert"));
    return Checker.verify(folder.resolve("g.cert"));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void everyEngineProvesTheTrueValueOfRandomCovers(Options options) throws Exception {
    Random random = new Random(1);
    int withClasses = 0;
    for (int round = 0; round < 60; round++) {
      int k = 1 + round % 6;
      Graph graph = RandomGraphs.cover(1 + random.nextInt(k == 1 ? 8 : 18 / k), k, random);
      Statement statement = certify(graph, options);
      assertThat(Samples.graphOf(statement)).isEqualTo(graph);
      assertThat(statement.kappa()).isEqualTo(Definition.kappa(graph));
      assertThat(statement.open()).isEmpty();
      withClasses += Files.readString(folder.resolve("g.cert")).contains("\nclass") ? 1 : 0;
    }
    assertThat(withClasses).isGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"hypercube:8 8", "johnson:8,4 14"})
  void largeGroups(String name, int kappa) throws Exception {
    Statement statement = certify(NamedGraphs.parse(name), Options.defaults());
    assertThat(statement.kappa()).isEqualTo(kappa);
    assertThat(statement.open()).isEmpty();
  }
}
