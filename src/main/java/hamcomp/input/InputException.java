package hamcomp.input;

import hamcomp.format.Printable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Input that cannot be used. The message is complete and fit to show to a user. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Makes the message {@code where: cause}; {@code where} is a file, or a file and a line. */
  public InputException(String where, String cause) {
    super(Printable.of(where + ": " + cause));
  }

  /** Returns a message for a failure, adding the cause where the JDK gives only a file name. */
  public static String describe(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof NoSuchFileException) {
      return message + ": no such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return message + ": permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return message + ": a file of this name is in the way";
    }
    return message;
  }
}
