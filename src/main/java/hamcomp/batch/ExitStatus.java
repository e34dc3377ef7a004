package hamcomp.batch;

/** How a command ends. Of several that apply, the first listed wins. */
public enum ExitStatus {
  /** Hamcomp has contradicted itself. The code is EX_SOFTWARE of {@code sysexits.h}. */
  BUG(70),
  /** A claim or a certificate is wrong. */
  WRONG(1),
  /** Bad usage or input, or output that could not be written. */
  BAD_INPUT(2),
  /** Something is undecided. */
  UNDECIDED(3),
  /** All is exact, or valid. */
  OK(0);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  /** Returns the status of the process. */
  public int code() {
    return code;
  }

  /** Returns the status of a run in which both apply. */
  public ExitStatus and(ExitStatus other) {
    return compareTo(other) <= 0 ? this : other;
  }
}
