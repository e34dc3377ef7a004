package hamcomp.check;

import static hamcomp.check.Steps.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.graph.NamedGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimeLimitTest {
  /** The frontier programme on K40 would have more states than any machine can try. */
  static final String ENDLESS =
      "hamcomp-certificate 1\nvertices 40\n"
          + line("edges", NamedGraphs.parse("complete:40").edges())
          + "kappa 0\nopen\ncover none\n"
          + line("class", IntStream.range(0, 40).toArray())
          + line("frontier 1", IntStream.range(0, 40).toArray())
          + "end\n";

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Samples.rewrite(folder.resolve("a.cert"), text);
  }

  @Test
  void anEndlessCheckIsInconclusiveAndLeavesTheCallerAlone() throws IOException {
    Path file = write(ENDLESS);
    assertThatThrownBy(() -> Checker.verify(file, Duration.ofMillis(50)))
        .isInstanceOfSatisfying(
            InvalidCertificateException.class, e -> assertThat(e.isInconclusive()).isTrue())
        .hasMessageMatching("not checked: line .*: the time limit of 0.05 s ran out");
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
  }

  @Test
  void ampleTimeChangesNoVerdict() throws Exception {
    Duration ample = Duration.ofSeconds(Long.MAX_VALUE);
    assertThat(Checker.verify(write(Samples.K4), ample).kappa()).isEqualTo(4);
    Path wrong = write(Samples.K4.replace("kappa 4", "kappa 2"));
    assertThatThrownBy(() -> Checker.verify(wrong, ample))
        .isInstanceOfSatisfying(
            InvalidCertificateException.class, e -> assertThat(e.isInconclusive()).isFalse())
        .hasMessageStartingWith("line 7 (rotation)");
  }

  @Test
  void anInterruptIsNoRefusal() throws IOException {
    Path plain = write(Samples.K4);
    Path zipped = Path.of("certificates/open/CAT_open_2304_2.cert.gz");
    assertThat(Files.exists(zipped)).isTrue();
    for (Path file : new Path[] {plain, zipped}) {
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(() -> Checker.verify(file))
            .hasMessageMatching("not checked: .*interrupted");
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
    }
  }
}
