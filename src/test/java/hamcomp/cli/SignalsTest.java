package hamcomp.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.oracle.Jvm;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes, held in mid-run by an open standard input. The timeout only ends a hang. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class SignalsTest {
  @TempDir Path folder;

  private Process start(String... options) throws IOException {
    ProcessBuilder solve =
        Jvm.command("-XX:TieredStopAtLevel=1", Main.class, "solve", "-", "--format", "compression");
    solve.command().addAll(List.of(options));
    return solve.redirectError(folder.resolve("err").toFile()).start();
  }

  private static void feed(Process process, String graphs) throws IOException {
    process.getOutputStream().write(graphs.getBytes(US_ASCII));
    process.getOutputStream().flush();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aKilledRunKeepsItsRecordsAndResumes(boolean forcibly) throws Exception {
    Path out = folder.resolve("out");
    Process first = start("-o", out.toString());
    feed(first, "C~\nBw\n");
    while (first.isAlive() && (!Files.exists(out) || Files.readAllLines(out).size() < 2)) {
      Thread.sleep(10);
    }
    // The handle signals without closing standard input, which would end the run in good order.
    assertThat(forcibly ? first.toHandle().destroyForcibly() : first.toHandle().destroy()).isTrue();
    assertThat(first.waitFor()).isEqualTo(forcibly ? 137 : 143);
    assertThat(out).hasContent("4 1:4 !\n3 1:3 !\n");

    Process second = start("-o", out.toString(), "--resume");
    feed(second, "C~\nBw\nC~\n");
    second.getOutputStream().close();
    assertThat(second.waitFor()).isZero();
    assertThat(out).hasContent("4 1:4 !\n3 1:3 !\n4 2:4 !\n");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    Process process = start();
    process.getInputStream().close();
    try (OutputStream in = process.getOutputStream()) {
      in.write("C~\nC~\n".getBytes(US_ASCII));
      in.flush();
      assertThat(process.waitFor()).isEqualTo(141);
    }
    assertThat(folder.resolve("err")).isEmptyFile();
  }
}
