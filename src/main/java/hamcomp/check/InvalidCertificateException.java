package hamcomp.check;

/**
 * A certificate was not accepted. The message names the step and its line, and starts with "not
 * checked" if the checker found no fault but could not finish.
 */
public final class InvalidCertificateException extends Exception {
  private static final long serialVersionUID = 1;

  final String reason;
  private final boolean inconclusive;

  InvalidCertificateException(String reason, boolean inconclusive, Throwable cause) {
    super(inconclusive ? "not checked: " + reason : reason, cause);
    this.reason = reason;
    this.inconclusive = inconclusive;
  }

  /**
   * Returns whether the check ended for lack of time, memory, stack or access, at a size limit, or
   * by an interrupt. The certificate may then be valid.
   */
  public boolean isInconclusive() {
    return inconclusive;
  }
}
