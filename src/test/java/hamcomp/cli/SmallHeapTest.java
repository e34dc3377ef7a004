package hamcomp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Checker;
import hamcomp.oracle.Jvm;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real searches in a JVM whose heap they outgrow. The timeout only ends a hang. */
@Tag("long")
@Timeout(300)
class SmallHeapTest {
  @TempDir private Path folder;

  private List<String> solve(int threads) throws Exception {
    String options =
        "--graph knight:13,14 --graph grid:8,9 --graph knight:14,13 --graph grid:9,8 --format"
            + " compression --engine frontier --no-quick-search --no-obstructions --time-limit"
            + " none";
    ProcessBuilder solve = Jvm.command("-Xmx32m -XX:+UseSerialGC", Main.class, "solve");
    solve.command().addAll(List.of(options.split(" ")));
    solve.command().addAll(List.of("--threads", "" + threads, "--certificates", folder.toString()));
    Process process = solve.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(3);
    return output.lines().toList();
  }

  @Test
  void runningOutGivesTheSameBoundsWithAnyNumberOfThreads() throws Exception {
    List<String> alone = solve(1);
    // Both boards have a closed knight's tour, so the order 1 must stay open.
    assertThat(alone).filteredOn(line -> line.matches("182 1:0 \\?.* 1")).hasSize(2);
    assertThat(alone).filteredOn(line -> line.matches("72 1:[12] !")).hasSize(2);
    assertThat(solve(4)).isEqualTo(alone);
    for (Path certificate : Checker.certificatesAt(folder)) {
      assertThat(Checker.verify(certificate).open().isEmpty())
          .isEqualTo(certificate.getFileName().toString().startsWith("grid"));
    }
  }
}
