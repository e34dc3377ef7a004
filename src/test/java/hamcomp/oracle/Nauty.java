package hamcomp.oracle;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hamcomp.format.Graph6;
import hamcomp.graph.Graph;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Outside programs. A test that needs a missing one is skipped, except under CI. */
public final class Nauty {
  private Nauty() {}

  /** Skips the test unless the program is on the path. */
  public static void require(String program) {
    boolean found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    if (System.getenv("HAMCOMP_REQUIRE_TOOLS") == null) {
      assumeTrue(found, program + " is not installed");
    }
    assertThat(found).as(program + " is installed").isTrue();
  }

  /** Returns the graphs that geng prints with these arguments. */
  public static List<Graph> geng(String arguments) throws IOException {
    require("nauty-geng");
    Process process = new ProcessBuilder(("nauty-geng -q " + arguments).split(" ")).start();
    return new String(process.getInputStream().readAllBytes(), US_ASCII)
        .lines()
        .map(Graph6::parse)
        .toList();
  }
}
