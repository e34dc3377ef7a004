package hamcomp.limit;

/** Abandons a computation that ran out of time, work or memory. It proves nothing. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What ran out. */
  public enum Resource {
    /** The time for the graph, or the thread was interrupted. */
    TIME,
    /** The work allowed for this attempt; a larger budget may succeed. */
    WORK,
    /** The heap; a larger budget will not help. */
    MEMORY
  }

  private final Resource resource;

  /** Makes the exception without a stack trace, since it is ordinary control flow. */
  public LimitException(Resource resource) {
    super(resource.name(), null, false, false);
    this.resource = resource;
  }

  /** Returns what ran out. */
  public Resource resource() {
    return resource;
  }
}
