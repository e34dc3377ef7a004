package hamcomp.lean;

import static hamcomp.check.Samples.K4;
import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Samples;
import hamcomp.oracle.Nauty;
import hamcomp.oracle.ScriptRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lines and exit statuses of scripts/lean-verify. */
class LeanScriptTest {
  private static final String VERIFIED =
      ": VERIFIED kappa = 4 for the graph with 4 vertices and 6 edges";

  @TempDir Path folder;

  private ScriptRun verify(String... arguments) throws Exception {
    LeanVerify.require();
    Nauty.require("lake");
    return ScriptRun.of("lean-verify", folder, Map.of("LEAN_JOBS", "3"), arguments);
  }

  private Path write(String name, String text) throws IOException {
    return Samples.rewrite(folder.resolve(name), text);
  }

  @Test
  void verdictsComeInTheOrderOfTheFiles() throws Exception {
    List<String> names =
        IntStream.range(0, 30).mapToObj(i -> "all/" + i + ".cert" + ".gz".repeat(i % 2)).toList();
    for (String name : names) {
      write(name, K4);
    }
    ScriptRun run = verify("all");
    assertThat(run.lines()).isEqualTo(names.stream().map(name -> name + VERIFIED).toList());
    assertThat(run.err()).isEqualTo("30 verified, 0 refused, 0 skipped\n");
    assertThat(run.status()).isZero();
  }

  @Test
  void theFormatsLibertiesChangeNothing() throws Exception {
    String text = K4.replace("\n", " \r\n\t# é\r\n\n").replace("end", "end # é");
    write("a.cert", "\uFEFF" + text.replace("cycle 0 1", "cycle\t-0 001"));
    assertThat(verify("a.cert").lines()).containsExactly("a.cert" + VERIFIED);
  }

  @Test
  void theWorstVerdictGivesTheStatus() throws Exception {
    write("false.cert", K4.replace("kappa 4", "kappa 2"));
    write("new.cert", K4.replace("end", "class 0 1 2 3\nmagic\nend"));
    ScriptRun skipped = verify("new.cert");
    assertThat(skipped.lines())
        .containsExactly("new.cert: SKIPPED line 10: this checker does not know the step 'magic'");
    assertThat(skipped.status()).isEqualTo(3);
    ScriptRun absent = verify("new.cert", "absent");
    assertThat(absent.err()).contains("absent: there is no certificate here");
    assertThat(absent.status()).isEqualTo(2);
    ScriptRun refused = verify("new.cert", "absent", "false.cert");
    assertThat(refused.lines())
        .endsWith(
            "false.cert: REFUSED line 7 (rotation): vertex 0 does not move 2 steps on the cycle");
    assertThat(refused.status()).isEqualTo(1);
  }

  @Test
  void namesAndLinksCannotMislead() throws Exception {
    write("in/a: VERIFIED\n.cert", "");
    Files.createSymbolicLink(folder.resolve("in/link.cert"), write("-target", K4));
    assertThat(verify("--", "in", "in/link.cert", "-target").lines())
        .containsExactly(
            "in/a:?VERIFIED?.cert: REFUSED the file is empty",
            "in/link.cert: REFUSED it is not a regular file",
            "in/link.cert" + VERIFIED,
            "-target" + VERIFIED);
  }

  @Test
  void limitsAreNoRefusals() throws Exception {
    write("in/bomb.cert.gz", K4 + " ".repeat(1 << 27));
    write("in/large.cert", K4.replace("vertices 4", "vertices 10000001"));
    write("in/later.cert", K4.replace("certificate 1", "certificate 9"));
    assertThat(verify("in").lines()).hasSize(3).allMatch(line -> line.contains(": SKIPPED "));
  }

  @Test
  void withoutLeanItSaysHowToGetIt() throws Exception {
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Nauty.require("bash");
    Files.createSymbolicLink(bin.resolve("bash"), Path.of("/bin/bash"));
    ScriptRun run =
        ScriptRun.of(
            "lean-verify", folder, Map.of("PATH", bin.toString(), "LEAN_JOBS", "1"), "a.cert");
    assertThat(run.err()).contains("no Lean found", "lean4=4.33.0");
    assertThat(run.status()).isEqualTo(2);
  }
}
