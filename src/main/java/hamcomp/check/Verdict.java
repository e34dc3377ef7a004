package hamcomp.check;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/** What a command line says of one certificate. This type is not API. */
public record Verdict(Kind kind, String text) {
  /** The first two are valid certificates, and the last three are not checked. */
  public enum Kind {
    EXACT,
    BOUNDS,
    REFUSED,
    UNFINISHED,
    OUT_OF_MEMORY,
    BUG
  }

  /** Checks the certificate and, if it is valid, leaves the last word to the conclusion. */
  public static Verdict of(
      Path file, Optional<Duration> timeLimit, Function<Statement, Verdict> conclusion) {
    try {
      return conclusion.apply(
          timeLimit.isPresent() ? Checker.verify(file, timeLimit.get()) : Checker.verify(file));
    } catch (InvalidCertificateException e) {
      if (e.getCause() instanceof OutOfMemoryError) {
        return new Verdict(Kind.OUT_OF_MEMORY, e.reason);
      }
      return new Verdict(e.isInconclusive() ? Kind.UNFINISHED : Kind.REFUSED, e.reason);
    } catch (OutOfMemoryError e) {
      return new Verdict(Kind.OUT_OF_MEMORY, "too large for the heap (java -Xmx)");
    } catch (RuntimeException e) {
      return new Verdict(Kind.BUG, "this is a bug in hamcomp, please report it: " + e);
    }
  }

  /** Returns the verdict on a valid certificate. The remark follows the statement. */
  public static Verdict verified(Statement statement, String remark) {
    return new Verdict(statement.open().isEmpty() ? Kind.EXACT : Kind.BOUNDS, statement + remark);
  }

  @Override
  public String toString() {
    return switch (kind) {
      case EXACT, BOUNDS -> "VERIFIED " + text;
      case REFUSED -> "REFUSED " + text;
      case UNFINISHED, OUT_OF_MEMORY, BUG -> "NOT CHECKED " + text;
    };
  }
}
