package hamcomp.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checker's own command line. */
class BatchTest {
  private static final String BOUNDS =
      MalformedTest.K4.replace("kappa 4\nopen", "kappa 2\nopen 4").replace("1 2 3 0", "2 3 0 1");

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  private int run(Object... arguments) {
    List<String> words = Stream.of(arguments).map(Object::toString).toList();
    return Batch.runAlone(words, new PrintWriter(out), new PrintWriter(err));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void printsEachStatementInNaturalOrderAndCountsBoundsAsValid() throws IOException {
    Path ten = write("g_10.cert", MalformedTest.K4);
    Path eight = write("g_8.cert", BOUNDS);
    write("notes.txt", "not a certificate");
    assertThat(run(folder)).isZero();
    assertThat(out.toString().lines())
        .containsExactly(
            eight
                + ": VERIFIED kappa is 2 or one of [4] for the graph with 4 vertices and 6 edges,"
                + " LCF [2,2]^2",
            ten + ": VERIFIED kappa = 4 for the graph with 4 vertices and 6 edges, LCF [2]^4");
    assertThat(err.toString()).contains("2 verified (1 exact), 0 refused");
  }

  @Test
  void aRefusalOutranksAMissingPathAndStopsNothing() throws IOException {
    Path bad = write("bad.cert", BOUNDS.replace("open 4", "open"));
    assertThat(run(folder.resolve("absent"), bad, write("good.cert", BOUNDS))).isEqualTo(1);
    assertThat(out.toString()).contains("bad.cert: REFUSED line 8 (cover)", "good.cert: VERIFIED");
    assertThat(err.toString()).contains("absent: no such file");
  }

  @Test
  void nothingToCheckIsBadUsage() {
    assertThat(run()).isEqualTo(2);
    assertThat(run("--quick")).isEqualTo(2);
    assertThat(run(folder)).isEqualTo(2);
    assertThat(run(folder.resolve("absent"))).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(run("--help")).isZero();
  }

  @Test
  void followsOnlyLinksThatTheUserNames() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.cert"), write("real", BOUNDS));
    assertThat(run(link)).isZero();
    assertThat(run(folder)).isEqualTo(1);
  }

  @Test
  void aFileNameCannotForgeALine() throws IOException {
    write("a\nb.cert: VERIFIED kappa = 7\n.cert", "");
    assertThat(run(folder)).isEqualTo(1);
    assertThat(out.toString().lines()).hasSize(1);
  }
}
