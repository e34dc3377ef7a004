package hamcomp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.graph.NamedGraphs;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @Test
  void theHelpListsEveryNameOfAGraph() {
    String help = Run.of("solve --help").out();
    assertThat(NamedGraphs.catalogue())
        .isNotEmpty()
        .allSatisfy(
            entry ->
                assertThat(help).containsIgnoringWhitespaces(entry.usage() + entry.description()));
    assertThat(Run.of("merge --help").out()).doesNotContain("petersen");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whatNoCommandExpectsIsCalledABug(boolean error) {
    OutputStream faulty =
        new OutputStream() {
          private boolean failed;

          @Override
          public void write(int b) {
            if (!failed) {
              failed = true;
              if (error) {
                throw new AssertionError("impossible");
              }
              throw new IllegalStateException("impossible");
            }
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(faulty, err, "solve", "--graph", "cycle:3")).isEqualTo(70);
    assertThat(err.toString(UTF_8)).contains("a bug in hamcomp", "impossible", "--version");
  }
}
