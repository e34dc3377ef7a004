package hamcomp.check;

import hamcomp.check.core.Lines;
import hamcomp.check.core.Proof;
import hamcomp.check.core.Refusal;
import hamcomp.check.covers.OptionalCovers;
import hamcomp.check.steps.OptionalSteps;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Checks a certificate from top to bottom, taking nothing in it on trust. */
public final class Checker {
  private static final String USAGE =
      """
      Usage: java -jar hamcomp-check.jar CERTIFICATE|DIR...
      Checks each certificate, and each *.cert and *.cert.gz under each folder.
      Exit status: 0 all valid; 1 a certificate is refused; 2 bad usage or a missing path.\
      """;

  private Checker() {}

  /**
   * Returns what the certificate proves. Thread-safe; an interrupt ends it with a refusal.
   *
   * @throws InvalidCertificateException if it is wrong, malformed, unreadable or too large
   */
  public static Statement verify(Path certificate) throws InvalidCertificateException {
    try (Lines in = new Lines(certificate)) {
      try {
        return new Statement(new Proof(OptionalCovers::read, OptionalSteps::refute).check(in));
      } catch (Refusal e) {
        throw new InvalidCertificateException(in.step() + ": " + e.getMessage(), e);
      } catch (OutOfMemoryError e) {
        throw new InvalidCertificateException(
            in.step() + ": too large for the heap (java -Xmx)", e);
      } catch (StackOverflowError e) {
        throw new InvalidCertificateException(
            in.step() + ": too deep for the stack (java -Xss)", e);
      }
    } catch (Refusal e) {
      throw new InvalidCertificateException(String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw new InvalidCertificateException("cannot be read: " + e, e);
    }
  }

  /** Checks the certificates in these files and folders one by one, and prints a line for each. */
  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), System.out, System.err));
  }

  static int run(List<String> arguments, PrintStream out, PrintStream err) {
    boolean help = arguments.equals(List.of("--help")) || arguments.equals(List.of("-h"));
    if (arguments.isEmpty() || arguments.stream().anyMatch(argument -> argument.startsWith("-"))) {
      (help ? out : err).println(USAGE);
      return help ? 0 : 2;
    }
    int verified = 0;
    int exact = 0;
    int refused = 0;
    boolean complete = true;
    for (String argument : arguments) {
      try {
        for (Path file : certificatesAt(Path.of(argument))) {
          try {
            Statement statement = verify(file);
            print(out, file + ": VERIFIED " + statement);
            verified++;
            exact += statement.open().isEmpty() ? 1 : 0;
          } catch (InvalidCertificateException e) {
            print(out, file + ": REFUSED " + e.getMessage());
            refused++;
          }
        }
      } catch (IOException | UncheckedIOException e) {
        print(err, argument + ": " + e.getMessage());
        complete = false;
      }
    }
    err.println(verified + " verified (" + exact + " exact), " + refused + " refused");
    return refused > 0 ? 1 : complete && !out.checkError() ? 0 : 2;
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

  /** A file name must not be able to forge a line of the report. */
  private static void print(PrintStream stream, String line) {
    stream.println(line.replaceAll("\\p{Cc}", "?"));
  }
}
