package hamcomp.compression;

/** An external SAT solver is missing, crashed, or gave an answer that failed its check. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SolverException(RuntimeException cause) {
    super(cause.getMessage(), cause);
  }
}
