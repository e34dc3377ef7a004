package hamcomp.input;

/** The rest of a file is lost. Unlike a syntax error, no parser recovers from it. */
public final class UnreadableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long line;
  private final boolean unrelated;

  /** The file is damaged, or holds a graph in a form that is not read. */
  public UnreadableException(long line, String cause) {
    this(line, cause, false);
  }

  private UnreadableException(long line, String cause, boolean unrelated) {
    super(cause);
    this.line = line;
    this.unrelated = unrelated;
  }

  /** The file shows no sign of a graph, so a directory may pass over it. */
  public static UnreadableException noGraph(long line, String cause) {
    return new UnreadableException(line, cause, true);
  }

  long line() {
    return line;
  }

  boolean holdsNoGraph() {
    return unrelated;
  }
}
