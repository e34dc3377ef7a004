package hamcomp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Checker;
import hamcomp.check.Statement;
import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the folder certificates claims. */
class CommittedResultsTest {
  private static final Path OPEN = Path.of("certificates/CAT_open.txt");
  private static final Pattern LINE = Pattern.compile("! (\\d+) (\\d+): \\[(.*)]\\^(\\d+)");

  @Test
  void theCommandOfTheReadmeVerifiesEveryCertificate() {
    Run run = Run.of("verify certificates");
    assertThat(run.status()).isZero();
    assertThat(run.lines()).hasSize(104).allMatch(line -> line.contains("VERIFIED kappa = "));
  }

  @Test
  void eachOpenGraphHasACertificateOfItsLineInTheCensusTable() throws Exception {
    List<String> lines = Files.readAllLines(OPEN);
    assertThat(lines)
        .hasSize(98)
        .isSubsetOf(Files.readAllLines(Path.of("certificates/census/CAT_lcf.txt")));
    for (String line : lines) {
      Matcher parts = LINE.matcher(line);
      assertThat(parts.matches()).isTrue();
      int[] shifts = Arrays.stream(parts.group(3).split(",")).mapToInt(Integer::parseInt).toArray();
      LcfCode code = LcfCode.of(shifts, Integer.parseInt(parts.group(4)));
      String name = "CAT_open_" + parts.group(1) + "_" + parts.group(2) + ".cert.gz";
      Statement statement = Checker.verify(Path.of("certificates/open", name));
      assertThat(Graph.of(statement.order(), statement.edges())).isEqualTo(code.toGraph());
      assertThat(statement.kappa()).isEqualTo(code.exponent());
      assertThat(statement.open()).isEmpty();
    }
  }

  @Test
  void theSolverClosesTheOpenGraphsAgain() {
    Run run = Run.of("audit", OPEN, "--format jsonl --seed 1");
    assertThat(run.lines()).hasSize(98).allMatch(line -> line.contains("\"confirmed\""));
    assertThat(run.out()).contains("\"grinberg\"", "\"parity\"");
  }

  @Test
  void satRefutesAParityClassWithoutTheObstruction(@TempDir Path folder) throws Exception {
    Path first = Files.write(folder.resolve("first.txt"), Files.readAllLines(OPEN).subList(0, 1));
    Run run = Run.of("audit", first, "--format jsonl --engine sat --no-obstructions");
    assertThat(run.out()).contains("\"confirmed\"", "\"sat\"").doesNotContain("\"parity\"");
  }
}
