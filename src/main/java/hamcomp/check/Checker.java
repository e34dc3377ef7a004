package hamcomp.check;

import hamcomp.check.core.Claim;
import hamcomp.check.core.Limits;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Proof;
import hamcomp.check.core.Refusal;
import hamcomp.check.covers.OptionalCovers;
import hamcomp.check.files.Damage;
import hamcomp.check.steps.OptionalSteps;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks certificates, taking nothing in them on trust. The argument is in {@link Proof}. */
public final class Checker {
  private static final Proof PROOF = new Proof(OptionalCovers::read, OptionalSteps::refute);

  private Checker() {}

  /**
   * Returns what the certificate proves. Thread-safe; an interrupt leaves it not checked.
   *
   * @throws InvalidCertificateException if it is wrong or malformed, or if the check is {@linkplain
   *     InvalidCertificateException#isInconclusive inconclusive}
   */
  public static Statement verify(Path certificate) throws InvalidCertificateException {
    return read(certificate, PROOF::check);
  }

  /** As {@link #verify(Path)}, but the check is inconclusive if it needs more than this time. */
  public static Statement verify(Path certificate, Duration timeLimit)
      throws InvalidCertificateException {
    return read(certificate, in -> TimeLimit.run(() -> PROOF.check(in), timeLimit));
  }

  private static Statement read(Path file, Function<Lines, Claim> check)
      throws InvalidCertificateException {
    try (Lines in = new Lines(file)) {
      try {
        return new Statement(check.apply(in));
      } catch (Refusal e) {
        throw refused(in.step() + ": " + explain(e, file), e);
      } catch (Limits e) {
        throw notChecked(in.step() + ": " + e.getMessage(), e);
      } catch (OutOfMemoryError e) {
        throw notChecked(in.step() + ": too large for the heap (java -Xmx)", e);
      } catch (StackOverflowError e) {
        throw notChecked(in.step() + ": too deep for the stack (java -Xss)", e);
      }
    } catch (Refusal e) {
      throw refused(String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw notChecked("cannot be read: " + e, e);
    }
  }

  private static String explain(Refusal refusal, Path file) {
    // Where a file stops in the middle of a line, the step's own complaint would mislead.
    if (Damage.isCutShort(file)) {
      return "the file is cut short: it stops before 'end'";
    }
    return Damage.ofEncoding(file).orElse(String.valueOf(refusal.getMessage()));
  }

  /** An interrupt closes the file that is being read, which a step then takes for damage. */
  private static InvalidCertificateException refused(String reason, Refusal cause) {
    return Thread.currentThread().isInterrupted()
        ? notChecked("the check was interrupted", cause)
        : new InvalidCertificateException(reason, false, cause);
  }

  private static InvalidCertificateException notChecked(String reason, Throwable cause) {
    return new InvalidCertificateException(reason, true, cause);
  }

  /** Checks the certificates in these files and folders one by one, and prints a line for each. */
  public static void main(String[] arguments) {
    System.exit(
        StandAlone.run(
            List.of(arguments),
            new PrintWriter(System.out, true, Charset.defaultCharset()),
            new PrintWriter(System.err, true, Charset.defaultCharset())));
  }

  /**
   * Returns this file, or each *.cert and *.cert.gz under this folder. It follows a symbolic link
   * only if that is the given path.
   *
   * @throws IOException if there is none
   */
  public static List<Path> certificatesAt(Path given) throws IOException {
    if (!Files.exists(given)) {
      throw new IOException("no such file or folder");
    }
    Path path = Files.isSymbolicLink(given) ? given.toRealPath() : given;
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> walk = Files.walk(path)) {
      List<Path> found =
          walk.filter(f -> f.toString().matches("(?s).*\\.cert(\\.gz)?")).sorted().toList();
      if (found.isEmpty()) {
        throw new IOException("the folder holds no *.cert or *.cert.gz");
      }
      return found;
    }
  }
}
