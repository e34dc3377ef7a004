package hamcomp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Checker;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  /** K4, the Petersen graph, K5, a cut line, a line with no order, and K5 again. */
  private static final String MIXED = "C~\nIheA@GUAo\nD~{\nD?\n:\nD~{\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theAuthorsFormatsMarkOnlyWhatIsProved() throws IOException {
    Path input = file("in", MIXED);
    Run lcf = Run.of("solve --format lcf", input);
    assertThat(lcf.out())
        .isEqualTo(
            "! 4 1: [2]^4\n# 10 1:\n! 5 1: kappa 5\nerror 5 2:\nerror - -:\n! 5 3: kappa 5\n");
    assertThat(lcf.status()).isEqualTo(2);
    assertThat(lcf.err())
        .contains("in:4: graph6 is too short", "in:5: sparse6 ends")
        .doesNotContain("\tat ");
    assertThat(Run.of("solve --format compression", input).out())
        .isEqualTo("4 1:4 !\n10 1:0 !\n5 1:5 !\nerror 5 2:\nerror - -:\n5 3:5 !\n");
  }

  @Test
  void withNoTimeThereAreOnlyBounds() {
    String command = "solve --graph coxeter --time-limit 0 --format ";
    assertThat(Run.of(command + "lcf")).isEqualTo(new Run(3, "? 28 1:\n", ""));
    assertThat(Run.of(command + "compression").out()).matches("28 1:0 \\?( \\d+)* 1\n");
    assertThat(Run.of(command + "jsonl").out()).contains("\"status\":\"bounded\",\"kappa\":0,");
    assertThat(Run.of(command + "text").out())
        .contains("0 <= kappa <=", "open")
        .doesNotContain("exact");
    assertThat(Run.of(command + "lcf --lcf [2,-2]").status())
        .as("bad input outranks bounds")
        .isEqualTo(2);
  }

  @Test
  void theTextAccountsForEachLargerOrder() throws IOException {
    Run run = Run.of("solve --graph nauru");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith("graph (24, 1): kappa = 4 (exact)\n")
        .doesNotContain("order 4:");
    assertThat(run.out()).containsPattern("order 24: +ruled out: there is no semiregular");
    for (int order : new int[] {12, 8, 6}) {
      assertThat(run.out()).containsPattern("order " + order + ": .*ruled out");
    }
    // Five isolated vertices do have a semiregular automorphism of order 5.
    assertThat(Run.of("solve", file("in", "D??")).out())
        .contains("kappa = 0")
        .doesNotContain("no semiregular");
  }

  @Test
  void argumentsKeepTheirOrderAndEachHasItsOwnIndices() throws IOException {
    Run run =
        Run.of(
            "solve --format compression --lcf [3]^6",
            file("a", "C~\nC~\n"),
            "--graph cycle:7",
            file("b", "C~\n"),
            "--lcf [2]^4");
    assertThat(run.lines())
        .containsExactly("6 1:6 !", "4 1:4 !", "4 2:4 !", "7 1:7 !", "4 1:4 !", "4 1:4 !");
  }

  @Test
  void labelsAndFileNamesStayText() throws IOException {
    Path edges = file("e", "\"a,\"\"b\",=1\n=1,<ž>\n<ž>,\"a,\"\"b\"\n");
    assertThat(Run.of("solve --format jsonl", edges).out())
        .contains("\"labels\":[\"<ž>\",\"=1\",\"a,\\\"b\"]");
    String csv = Run.of("solve --format csv --lcf [2]^4", edges).out();
    List<CSVRecord> rows =
        CSVParser.parse(csv, CSVFormat.RFC4180.builder().setHeader().get()).getRecords();
    assertThat(rows.get(0).get("source")).as("no formula").isEqualTo("'--lcf");
    assertThat(rows.get(1).get("labels")).isEqualTo("[\"<ž>\",\"=1\",\"a,\\\"b\"]");
    assertThat(rows).allMatch(CSVRecord::isConsistent);
  }

  @Test
  void theCycleIsInTheNumberingOfTheInput() throws IOException {
    Run run =
        Run.of(
            "solve --format jsonl", file("in", "p edge 4 5\ne 1 3\ne 3 2\ne 2 4\ne 4 1\ne 1 2\n"));
    assertThat(run.out()).contains("\"rotation\":[2,1,4,3],\"labels\":[1,2,3,4]");
    assertThat(run.out())
        .containsPattern("\"cycle\":\\[([12],[34],[12],[34]|[34],[12],[34],[12])]");
  }

  @Test
  void eachSoundGraphGetsACertificateThatVerifies() throws Exception {
    Path proofs = folder.resolve("new/proofs");
    Run.of("solve --graph gp:7,2 --certificates", proofs, file("my graphs.g6", MIXED));
    try (Stream<Path> files = Files.list(proofs)) {
      List<Path> written = files.toList();
      assertThat(written)
          .map(path -> path.getFileName().toString())
          .containsExactlyInAnyOrder(
              "gp-7-2_14_1.cert",
              "my-graphs_4_1.cert",
              "my-graphs_10_1.cert",
              "my-graphs_5_1.cert",
              "my-graphs_5_3.cert");
      for (Path certificate : written) {
        assertThat(Checker.verify(certificate)).isNotNull();
      }
    }
  }

  @Test
  void aMissingSatSolverGivesNoVerdict() {
    Run run =
        Run.of(
            "solve --graph petersen --format lcf --engine sat --no-obstructions --sat-solver",
            folder.resolve("absent"));
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).containsOnlyOnce("absent");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void countKeepsOneLineForEachGraph() throws IOException {
    assertThat(Run.of("count --threads 3", file("in", MIXED)).lines())
        .containsExactly("3", "0", "12", "error", "error", "12");
    assertThat(Run.of("count --threads 3 --graph hypercube:4")).isEqualTo(new Run(0, "1344\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve                                | no graph is given
          solve absent.g6                      | absent.g6: no such file
          solve --graph nauru --format xml     | none of text, lcf
          solve --graph nauru --threads 0      | at least 1
          solve --graph nauru --time-limit -1  | seconds
          solve --graph nauru --time-limit NaN | seconds
          solve --graph nauru --threshold -1   | negative
          solve --graph nauru --shard 2/2      | 0 to N - 1
          solve --graph nauru --shard 2        | I/N
          solve --graph nauru --resume         | needs -o
          slove                                | solve
          """)
  void badUsageSaysWhy(String command, String message) {
    Run run = Run.of(command);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).doesNotContain("Exception");
  }

  @Test
  void everyCommandHasHelpWithExamplesAndCompletion() {
    Run completion = Run.of("completion");
    for (String command :
        "solve count cycles encode verify audit merge stats draw completion".split(" ")) {
      Run help = Run.of(command + " --help");
      assertThat(help.status()).isZero();
      assertThat(help.out()).contains("Example", "hamcomp " + command);
      assertThat(completion.out()).contains("_picocli_hamcomp_" + command);
    }
    assertThat(completion.out()).contains("--time-limit", "jsonl");
    assertThat(Run.of("--version").out()).startsWith("hamcomp ");
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe,141,''",
    "No space left,2,cannot write to standard output: No space left"
  })
  void aFailedWriteEndsTheRun(String cause, int status, String message) {
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(broken, err, "solve", "--graph", "nauru")).isEqualTo(status);
    assertThat(err.toString().strip()).isEqualTo(message.isEmpty() ? "" : "hamcomp: " + message);
  }
}
