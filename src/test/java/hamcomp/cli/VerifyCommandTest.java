package hamcomp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.graph.NamedGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of verify, on a census in which K(3,3) is (6, 1) and the prism is (6, 2). */
class VerifyCommandTest {
  private static final String K33 =
      """
      hamcomp-certificate 1
      vertices 6
      lcf 6 3
      kappa 6
      open
      cycle 0 1 2 3 4 5
      rotation 1 2 3 4 5 0
      cover none
      end
      """;

  @TempDir Path folder;
  private Path census;

  @BeforeEach
  void writeCensus() throws IOException {
    census = Files.writeString(folder.resolve("cubic.g6"), "C~\nEFz_\nE{Sw\n");
  }

  private Run verify(String name, String text) throws IOException {
    return Run.of("verify", Files.writeString(folder.resolve(name), text), "--graphs", census);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cubic_6_1.cert     | 0 | VERIFIED kappa = 6 .*; it is graph \\(6, 1\\) at .*cubic.g6:2
          x_6_2_6_1-at9.cert | 0 | VERIFIED .*; it is graph \\(6, 1\\) at .*
          utility.cert       | 0 | VERIFIED .*; it is graph \\(6, 1\\) at .*
          cubic_6_2.cert     | 1 | REFUSED the name says graph \\(6, 2\\), but .* graph \\(6, 1\\)
          6_2.cert           | 1 | REFUSED the name says graph \\(6, 2\\), but .*
          cubic_6_2-at3.cert | 1 | REFUSED the name says graph \\(6, 2\\), but .*
          cubic_6_11.cert    | 1 | REFUSED the name says graph \\(6, 11\\), but .* graph \\(6, 1\\)
          cubic_16_1.cert    | 1 | REFUSED the name says graph \\(16, 1\\), but .*
          cubic_4_1.cert     | 1 | REFUSED the name says graph \\(4, 1\\), but .* graph \\(6, 1\\)
          """)
  void theNameGivesTheLine(String name, int status, String line) throws IOException {
    Run run = verify(name, K33);
    assertThat(run.out().strip()).matches(".*\\.cert: " + line);
    assertThat(run.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cubic_6_1.cert | 1 | is about a graph that is not in --graphs
          cubic_4_1.cert | 1 | is about a graph with 6 vertices
          cubic_6_3.cert | 3 | NOT CHECKED the certificate is valid, but --graphs has no graph (6, 3)
          hexagon.cert   | 3 | NOT CHECKED the certificate is valid, but its graph was not found
          """)
  void aGraphOutsideTheCensusIsNeverTied(String name, int status, String text) throws IOException {
    Run run = verify(name, K33.replace("lcf 6 3", "edges 0 1 1 2 2 3 3 4 4 5 5 0"));
    assertThat(run.out()).contains(text);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void theRightNameDoesNotSaveAWrongCertificate() throws IOException {
    Run run = verify("cubic_6_1.cert", K33.replace("kappa 6", "kappa 3"));
    assertThat(run.out()).contains("REFUSED line 7");
    assertThat(run.status()).isOne();
  }

  @Test
  void aDamagedCensusIsNoFaultOfTheCertificate() throws IOException {
    Files.writeString(census, "C~\nEFz\nE{Sw\n");
    Run run = verify("cubic_6_1.cert", K33);
    assertThat(run.out()).contains("NOT CHECKED", "cubic.g6:2");
    assertThat(run.status()).isEqualTo(3);
    Files.delete(census);
    assertThat(verify("other.cert", K33).status()).isEqualTo(2);
  }

  @Test
  void theTimeLimitIsForEachCertificate() throws IOException {
    String vertices = words(IntStream.range(0, 40));
    Path endless =
        Files.writeString(
            folder.resolve("endless.cert"),
            String.join(
                "\n",
                "hamcomp-certificate 1\nvertices 40",
                "edges " + words(IntStream.of(NamedGraphs.parse("complete:40").edges())),
                "kappa 0\nopen\ncover none",
                "class " + vertices,
                "frontier 1 " + vertices,
                "end"));
    Run run = Run.of("verify", endless, endless, "--time-limit", "0.05");
    assertThat(run.out().lines()).hasSize(2).allMatch(line -> line.contains(": NOT CHECKED "));
    assertThat(run.err()).contains("0 refused, 2 not checked");
    assertThat(run.status()).isEqualTo(3);
  }

  private static String words(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }
}
