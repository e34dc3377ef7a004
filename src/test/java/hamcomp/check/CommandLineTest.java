package hamcomp.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.audit.Verification;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checker's own command line, and the threaded run behind {@code hamcomp verify}. */
class CommandLineTest {
  private static final String BOUNDS =
      Samples.K4.replace("kappa 4\nopen", "kappa 2\nopen 4").replace("1 2 3 0", "2 3 0 1");

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @TempDir Path folder;

  private int run(boolean threaded, Path... paths) {
    return threaded
        ? new Verification(2, null, null)
            .run(
                List.of(paths),
                new PrintWriter(out, true, UTF_8),
                new PrintWriter(err, true, UTF_8))
        : runAlone(Stream.of(paths).map(Path::toString).toArray(String[]::new));
  }

  private int runAlone(String... arguments) {
    return StandAlone.run(
        List.of(arguments), new PrintWriter(out, true, UTF_8), new PrintWriter(err, true, UTF_8));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void printsEachStatementInOrderAndCountsBoundsAsValid(boolean threaded) throws IOException {
    Path ten = write("g_10.cert", Samples.K4);
    Path eight = write(threaded ? "g_8.cert" : "g_08.cert", BOUNDS);
    write("notes.txt", "not a certificate");
    assertThat(run(threaded, folder)).isZero();
    assertThat(out.toString(UTF_8).lines())
        .containsExactly(
            eight
                + ": VERIFIED kappa is 2 or one of [4] for the graph with 4 vertices and 6 edges,"
                + " LCF [2,2]^2",
            ten + ": VERIFIED kappa = 4 for the graph with 4 vertices and 6 edges, LCF [2]^4");
    assertThat(err.toString(UTF_8)).contains("2 verified (1 exact), 0 refused");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRefusalOutranksAMissingPathAndStopsNothing(boolean threaded) throws IOException {
    Path bad = write("bad.cert", BOUNDS.replace("open 4", "open"));
    assertThat(run(threaded, folder.resolve("absent"), bad, write("good.cert", BOUNDS)))
        .isEqualTo(1);
    assertThat(out.toString(UTF_8))
        .contains("bad.cert: REFUSED line 8 (cover)", "good.cert: VERIFIED");
    assertThat(err.toString(UTF_8)).contains("absent: no such file");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatIsNotCheckedHasAStatusOfItsOwnAndStopsNothing(boolean threaded) throws IOException {
    write("a.cert", BOUNDS.replace("vertices 4", "vertices 20000000"));
    write("b.cert", BOUNDS);
    assertThat(run(threaded, folder)).isEqualTo(3);
    assertThat(out.toString(UTF_8))
        .contains("a.cert: NOT CHECKED line 2 (vertices)", "b.cert: VERIFIED")
        .doesNotContain("REFUSED");
    assertThat(err.toString(UTF_8)).contains("1 verified (0 exact), 0 refused, 1 not checked");
    assertThat(run(threaded, folder, folder.resolve("absent"))).isEqualTo(2);
    write("c.cert", "");
    assertThat(run(threaded, folder)).isEqualTo(1);
  }

  @Test
  void aBugIsNeitherAProofNorARefusal() throws IOException {
    Path file = write("a.cert", BOUNDS);
    Transcript transcript =
        new Transcript(new PrintWriter(out, true, UTF_8), new PrintWriter(err, true, UTF_8));
    transcript.add(
        file,
        Verdict.of(
            file,
            Optional.empty(),
            proved -> {
              throw new IllegalStateException();
            }));
    assertThat(transcript.finish()).isEqualTo(70);
    assertThat(out.toString(UTF_8)).contains("NOT CHECKED this is a bug in hamcomp");
  }

  @Test
  void theJarTakesATimeLimit() throws IOException {
    String endless = write("endless.cert", TimeLimitTest.ENDLESS).toString();
    assertThat(runAlone("--time-limit", "0.05", endless)).isEqualTo(3);
    assertThat(runAlone(endless, "--time-limit=5e-2")).isEqualTo(3);
    assertThat(out.toString(UTF_8).lines())
        .hasSize(2)
        .allMatch(line -> line.matches(".*: NOT CHECKED .*the time limit of 0.05 s ran out"));
    String good = write("good.cert", BOUNDS).toString();
    assertThat(runAlone("--time-limit", "none", good)).isZero();
    assertThat(runAlone("--time-limit", "1e99", good)).isZero();
    assertThat(runAlone("--time-limit", "-1", good)).isEqualTo(2);
    assertThat(runAlone(good, "--time-limit")).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nothingToCheckIsBadUsage(boolean threaded) {
    assertThat(runAlone()).isEqualTo(2);
    assertThat(runAlone("--quick")).isEqualTo(2);
    assertThat(run(threaded, folder)).isEqualTo(2);
    assertThat(run(threaded, folder.resolve("absent"))).isEqualTo(2);
    assertThat(out.toString(UTF_8)).isEmpty();
    assertThat(runAlone("--help")).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void followsOnlyLinksThatTheUserNames(boolean threaded) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.cert"), write("real", BOUNDS));
    assertThat(run(threaded, link)).isZero();
    assertThat(run(threaded, folder)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileNameCannotForgeALine(boolean threaded) throws IOException {
    write("a\nb.cert: VERIFIED kappa = 7\n.cert", "");
    assertThat(run(threaded, folder)).isEqualTo(1);
    assertThat(out.toString(UTF_8).lines()).hasSize(1);
  }
}
