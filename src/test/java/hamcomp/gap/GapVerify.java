package hamcomp.gap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hamcomp.oracle.Nauty;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One run of scripts/gap-verify. GAP takes seconds to start, so each run gets many files. */
record GapVerify(int status, List<String> lines, String err) {
  private static @Nullable Boolean hasGrape;

  /** Skips the test unless GAP and GRAPE are installed, except under CI. */
  static synchronized void require() throws IOException, InterruptedException {
    Nauty.require("gap");
    if (System.getenv("HAMCOMP_REQUIRE_TOOLS") != null) {
      return;
    }
    if (hasGrape == null) {
      String probe = "QuitGap(LoadPackage(\"grape\") = true);";
      hasGrape =
          new ProcessBuilder("gap", "-q", "-b", "-A", "--quitonbreak", "-c", probe)
                  .redirectInput(new File("/dev/null"))
                  .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                  .start()
                  .waitFor()
              == 0;
    }
    assumeTrue(hasGrape, "GRAPE is not installed");
  }

  /** Runs the script in a folder. */
  static GapVerify run(Path folder, Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(Arrays.asList(arguments));
    command.add(0, Path.of("scripts/gap-verify").toAbsolutePath().toString());
    Path err = folder.resolve("messages");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new GapVerify(process.waitFor(), out.lines().toList(), Files.readString(err));
  }

  /** Returns what the one line about a file says after its name. */
  String verdict(String file) {
    List<String> about = lines.stream().filter(line -> line.startsWith(file + ": ")).toList();
    assertThat(about).as("lines about %s; %s", file, err).hasSize(1);
    return about.get(0).substring(file.length() + 2);
  }
}
