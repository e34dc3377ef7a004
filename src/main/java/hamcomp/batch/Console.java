package hamcomp.batch;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;

/**
 * The standard streams of a run.
 *
 * @param out takes the records; it should throw when a write fails
 * @param err takes messages and the progress bar
 * @param interactive tells whether a progress bar is wanted; asked only once a run has taken a
 *     while
 */
public record Console(Writer out, PrintWriter err, BooleanSupplier interactive) {
  /**
   * Returns whether the standard error of this process is a terminal that can redraw a line, which
   * is taken to be any device but /dev/null. Java's own test looks only at input and output.
   */
  public static boolean errorIsTerminal() {
    try {
      Path error = Path.of("/dev/fd/2");
      boolean device = ((int) Files.getAttribute(error, "unix:mode") & 0xf000) == 0x2000;
      return device
          && !"dumb".equals(System.getenv("TERM"))
          && !Files.getAttribute(error, "unix:rdev")
              .equals(Files.getAttribute(Path.of("/dev/null"), "unix:rdev"));
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** Prints a message on standard error. */
  public void say(String message) {
    err.println("hamcomp: " + message);
    err.flush();
  }
}
