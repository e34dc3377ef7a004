package hamcomp.decide.sat;

/** An external solver is missing, failed, or gave an answer that does not pass its check. */
public final class ExternalSolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ExternalSolverException(String message) {
    super(message);
  }
}
