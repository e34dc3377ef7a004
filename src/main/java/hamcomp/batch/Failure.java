package hamcomp.batch;

import hamcomp.compression.SolverException;
import hamcomp.format.InputException;
import hamcomp.input.SourceLocation;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Why one item has no result: what to tell the user, and how the run then ends. */
public record Failure(String message, ExitStatus status) {
  /** Tells a fault of the input or of the machine from a bug, which is whatever else is thrown. */
  public static Failure of(SourceLocation place, Throwable thrown) {
    if (thrown instanceof InputException input) {
      return new Failure(input.getMessage(), ExitStatus.BAD_INPUT);
    }
    String where = place.where() + ": ";
    if (thrown instanceof SolverException) {
      return new Failure(where + thrown.getMessage(), ExitStatus.BAD_INPUT);
    }
    if (thrown instanceof UncheckedIOException && thrown.getCause() instanceof IOException io) {
      return new Failure(where + InputException.describe(io), ExitStatus.BAD_INPUT);
    }
    if (thrown instanceof OutOfMemoryError) {
      return new Failure(
          where + "not enough memory; use fewer --threads or a larger heap (JAVA_OPTS=-Xmx8g)",
          ExitStatus.UNDECIDED);
    }
    StackTraceElement[] stack = thrown.getStackTrace();
    String origin = stack.length == 0 ? "" : " at " + stack[0];
    return new Failure(where + bug(thrown + origin), ExitStatus.BUG);
  }

  /** Returns the words, on one line, for something that hamcomp's own reasoning rules out. */
  public static String bug(String what) {
    return "this is a bug in hamcomp, not a fault of the input: "
        + what
        + ". Please report it to the maintainers with this message, the version (hamcomp"
        + " --version), the command, the seed and the graph.";
  }
}
