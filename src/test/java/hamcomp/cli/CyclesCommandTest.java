package hamcomp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The formats, messages and exit statuses of {@code cycles}. */
class CyclesCommandTest {
  private static final String FRANKLIN = "cycles --lcf [5,-5]^6";

  @TempDir Path folder;

  @Test
  void textGivesEachClassAndTheTotal() {
    Run run = Run.of(FRANKLIN);
    assertThat(run.lines())
        .containsSubsequence(
            "graph (12, 1):",
            "  factor 6, 4 copies: [5,-5]^6",
            "  factor 3, 8 copies: [3,5,-5,-3]^3",
            "  in all, 2 classes with 12 cycles");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void censusLinesMarkOnlyWhatIsProvedAndAreReadBack() throws IOException {
    Run run = Run.of(FRANKLIN, "--format lcf");
    assertThat(run.lines()).containsExactly("! 12 1: [5,-5]^6", "? 12 1: [3,5,-5,-3]^3");
    Path codes = Files.writeString(folder.resolve("codes.txt"), run.out());
    assertThat(Run.of("solve --format compression", codes).lines())
        .containsExactly("12 1:6 !", "12 1:6 !");
    assertThat(Run.of("cycles --graph cycle:5 --format lcf").lines())
        .containsExactly("! 5 1: kappa 5");
    assertThat(Run.of("cycles --graph petersen --format lcf").lines()).containsExactly("# 10 1:");
    // The Pappus graph has kappa 3, so the lack of an even factor proves nothing of it.
    assertThat(Run.of("cycles --graph pappus --order 2 --format lcf").out()).isEmpty();
  }

  @Test
  void recordsUseTheLabelsOfTheInput() throws IOException {
    Path edges = Files.writeString(folder.resolve("triangle.txt"), "a b\nb c\nc a\n");
    assertThat(Run.of("cycles --format jsonl", edges).out())
        .matches(
            "\\{\"n\":3,\"index\":1,\"factor\":3,\"copies\":\"1\","
                + "\"cycle\":\\[(\"[abc]\",?){3}],\"lcf\":null,\"source\":null}\n");
    assertThat(Run.of("cycles --graph complete:4 --format csv").out())
        .matches("n,index,factor,copies,cycle,lcf,source\n4,1,4,3,\"\\[[0-3,]{7}]\",\\[2]\\^4,\n");
  }

  @Test
  void aGraphWithoutCyclesHasNoRecordButAMessage() {
    Run run = Run.of("cycles --graph bipartite:20,21 --format jsonl");
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("no Hamiltonian cycle");
    assertThat(run.status()).isZero();
    assertThat(Run.of(FRANKLIN, "--order 5").out())
        .contains("no Hamiltonian cycle whose factor is a multiple of 5");
  }

  @Test
  void aListThatIsCutShortSaysSo() {
    Run limited = Run.of(FRANKLIN, "--limit 1 --format lcf");
    assertThat(limited.lines()).containsExactly("! 12 1: [5,-5]^6");
    assertThat(limited.err()).contains("stopped at the limit after 1 class");
    assertThat(limited.status()).isZero();
    Run late = Run.of("cycles --graph hypercube:6 --time-limit 0 --format lcf");
    assertThat(late.out()).isEmpty();
    assertThat(late.err()).contains("stopped by the time limit");
    assertThat(late.status()).isEqualTo(3);
  }

  @Test
  void aBadGraphIsNamedAndTheOthersAreListed() throws IOException {
    Path graphs = Files.writeString(folder.resolve("graphs.g6"), "C~\nIheA\nC~\n");
    Run run = Run.of("cycles --format lcf", graphs);
    assertThat(run.lines()).containsExactly("! 4 1: [2]^4", "error 10 1:", "! 4 2: [2]^4");
    assertThat(run.err()).contains("graphs.g6:2");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void badOptionsAreRefused() {
    for (String option : new String[] {"--order 0", "--limit 0", "--format compression"}) {
      Run run = Run.of(FRANKLIN, option);
      assertThat(run.err()).contains(option.substring(0, option.indexOf(' ')));
      assertThat(run.out()).isEmpty();
      assertThat(run.status()).isEqualTo(2);
    }
  }
}
