package hamcomp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class FigureCommandsTest {
  @TempDir private Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void drawSolvesTheGraph() throws IOException {
    Path file = folder.resolve("new/heawood.svg");
    assertThat(run(new DrawCommand(), "--graph", "heawood", "-o", file)).isZero();
    assertThat(Files.readString(file)).contains("n = 14, κ = 7<");
  }

  @Test
  void drawKeepsTheLabelsOfTheInput() throws IOException {
    Path edges = Files.writeString(folder.resolve("edges"), "a_1 b&c\nb&c d\nd a_1\n");
    Path file = folder.resolve("triangle.tikz");
    assertThat(run(new DrawCommand(), edges, "-o", file)).isZero();
    assertThat(Files.readString(file)).contains("{a\\_1};", "{b\\&c};", "{d};");
  }

  @Test
  void drawSaysWhenItHasOnlyBounds() throws IOException {
    Path file = folder.resolve("hurried.svg");
    assertThat(run(new DrawCommand(), "--graph", "hextorus:30,30", "--time-limit", 0, "-o", file))
        .isEqualTo(3);
    assertThat(Files.readString(file)).contains("≤ κ ≤");
    assertThat(err.toString()).contains("only known");
  }

  @Test
  void statsReportsEachFileAndAcceptsBounds() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "4 1:4 !\n24 1:2 ? 4\n");
    Path second = Files.writeString(folder.resolve("second"), "! 14 1: [5,-5]^7\n");
    assertThat(run(new StatsCommand(), first, second)).isZero();
    assertThat(out.toString().replaceAll(" +", " "))
        .containsSubsequence(
            "first\n", "lower bounds only 1", "mean kappa 3.00", "second\n", "mean kappa 7.00");
  }

  @Test
  void statsFailsOnADamagedFile() throws IOException {
    Path cut = Files.writeString(folder.resolve("cut"), "4 1:4 !\n24 1:");
    assertThat(run(new StatsCommand(), cut)).isEqualTo(2);
    assertThat(err.toString()).contains("cut:2");
  }

  private int run(Object command, Object... arguments) {
    return new CommandLine(command)
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
  }
}
