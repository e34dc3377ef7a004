package hamcomp.input;

import java.io.IOException;

/** The rest of a file is lost. Unlike a {@link SyntaxException}, no parser recovers from it. */
final class UnreadableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnreadableException(String message, IOException cause) {
    super(message, cause);
  }
}
