package hamcomp.check;

/** A certificate was not accepted. The message names the first step that failed and its line. */
public final class InvalidCertificateException extends Exception {
  private static final long serialVersionUID = 1;

  InvalidCertificateException(String message, Throwable cause) {
    super(message, cause);
  }
}
