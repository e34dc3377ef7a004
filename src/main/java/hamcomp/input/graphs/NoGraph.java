package hamcomp.input.graphs;

/** A value is well formed, but is some other data than a graph. */
final class NoGraph extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  final long line;

  NoGraph(Term where, String cause) {
    this(where.line(), cause);
  }

  NoGraph(long line, String cause) {
    super(cause);
    this.line = line;
  }
}
