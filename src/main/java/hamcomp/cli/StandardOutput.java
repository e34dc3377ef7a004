package hamcomp.cli;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Standard output in UTF-8. It remembers why a write failed, where a PrintWriter would not. */
final class StandardOutput extends PrintWriter {
  private final Watched stream;

  StandardOutput(OutputStream stream) {
    this(new Watched(stream));
  }

  private StandardOutput(Watched stream) {
    super(
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 14), true);
    this.stream = stream;
  }

  /** Returns a view of a command's output that throws when a write fails. */
  static Writer strict(PrintWriter writer) {
    return writer instanceof StandardOutput output ? output.out : writer;
  }

  @Nullable IOException failure() {
    return stream.failure;
  }

  /** Returns whether a write failed because the reader has gone, as {@code head} does. */
  boolean isClosedPipe() {
    IOException failure = stream.failure;
    return failure != null
        && (String.valueOf(failure.getMessage()).contains("pipe")
            || (stream.isOfProcess() && isPipe()));
  }

  /** The message of the failure is in the user's language, so the kind of file is asked too. */
  private static boolean isPipe() {
    try {
      return ((int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & 0xf000) == 0x1000;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  private static final class Watched extends FilterOutputStream {
    private @Nullable IOException failure;

    Watched(OutputStream out) {
      super(out);
    }

    boolean isOfProcess() {
      return out instanceof FileOutputStream;
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      try {
        out.write(bytes, from, length);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
  }
}
