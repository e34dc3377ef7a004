package hamcomp.lean;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hamcomp.check.Checker;
import hamcomp.check.InvalidCertificateException;
import hamcomp.check.Statement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The checker that is proved in Lean. Its build takes minutes, so tests never start it: they use
 * the program if scripts/lean-verify has built it, and under CI it must be there.
 */
public final class LeanVerify {
  private static final Path PROGRAM = Path.of("src/main/lean/.lake/build/bin/verify");

  private LeanVerify() {}

  private static boolean isWanted() {
    return Files.isExecutable(PROGRAM) || System.getenv("HAMCOMP_REQUIRE_TOOLS") != null;
  }

  /** Skips the test unless the program is built. */
  public static void require() {
    assumeTrue(isWanted(), "the checker in Lean is not built");
  }

  /** Returns the one line that the program prints. A panic would show as a second. */
  public static String verdict(Path certificate) {
    try {
      Process process =
          new ProcessBuilder(PROGRAM.toString(), certificate.toString())
              .redirectErrorStream(true)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(output).matches("(VERIFIED|REFUSED|SKIPPED) [ -~]+\n");
      return output.strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Shows a forgery to this checker too, if it is built. */
  public static void assertNotVerified(Path forgery) {
    if (isWanted()) {
      assertThat(verdict(forgery)).doesNotStartWith("VERIFIED");
    }
  }

  /** Returns the line that the program should print, if the Java checker accepts the file. */
  public static Optional<String> verifiedByJava(Path certificate) throws IOException {
    try {
      Statement statement = Checker.verify(certificate);
      TreeSet<Integer> values = new TreeSet<>(statement.open());
      values.add(statement.kappa());
      return Optional.of(
          "VERIFIED kappa = %s for the graph with %d vertices and %d edges"
              .formatted(
                  values.stream().map(String::valueOf).collect(Collectors.joining(" or ")),
                  statement.order(),
                  statement.edges().length / 2));
    } catch (InvalidCertificateException e) {
      return Optional.empty();
    }
  }

  /** Asserts that the two checkers agree on the file, and returns whether they accept it. */
  public static boolean assertAgreesWithJava(Path certificate) throws IOException {
    Optional<String> expected = verifiedByJava(certificate);
    assertThat(verdict(certificate))
        .as(Files.readString(certificate))
        .startsWith(expected.orElse("REFUSED"));
    return expected.isPresent();
  }
}
