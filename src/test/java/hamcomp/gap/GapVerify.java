package hamcomp.gap;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hamcomp.oracle.Nauty;
import hamcomp.oracle.ScriptRun;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs scripts/gap-verify. GAP takes seconds to start, so each run gets many files. */
final class GapVerify {
  private static @Nullable Boolean hasGrape;

  private GapVerify() {}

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

  static ScriptRun run(Path folder, Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    return ScriptRun.of("gap-verify", folder, environment, arguments);
  }
}
