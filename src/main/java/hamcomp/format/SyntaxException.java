package hamcomp.format;

/** A parser's complaint about one line. The reader adds the name of the file. */
public final class SyntaxException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final long line;

  public SyntaxException(long line, String cause) {
    super(cause);
    this.line = line;
  }

  /** Returns the line that a failure names, or else the given one. */
  public static long lineOf(IllegalArgumentException failure, long otherwise) {
    return failure instanceof SyntaxException syntax ? syntax.line : otherwise;
  }
}
