package hamcomp.decide.sat;

import java.nio.file.Path;

/** An external solver is missing, failed, or gave an answer that does not pass its check. */
public final class ExternalSolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ExternalSolverException(Path program, String what) {
    super("the SAT solver " + program + " " + what);
  }
}
