package hamcomp.input.files;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Somewhere that bytes come from. */
public sealed interface InputFile {
  /** Returns what messages call it. */
  String name();

  InputStream open() throws IOException;

  /** Returns whether it can be read twice, as a pipe cannot. */
  boolean isRepeatable();

  /** Returns whether a line number would tell nothing. */
  default boolean isOneLine() {
    return false;
  }

  /** Returns whether it was found in a directory or an archive, and so need not hold a graph. */
  default boolean isListed() {
    return false;
  }

  /** Returns whether a directory or an archive passes over this path without a word. */
  static boolean isHidden(String path) {
    return Arrays.stream(path.split("/", -1))
        .anyMatch(part -> part.startsWith(".") && !part.equals(".") && !part.equals(".."));
  }

  /** A file of an archive, which can be read until the archive moves on. */
  record Member(String name, InputStream content) implements InputFile {
    @Override
    public InputStream open() {
      return content;
    }

    @Override
    public boolean isRepeatable() {
      return false;
    }

    @Override
    public boolean isListed() {
      return true;
    }
  }

  /** A file or a named pipe. */
  record Disk(Path path, @Override boolean isListed) implements InputFile {
    @Override
    public String name() {
      return path.toString();
    }

    @Override
    public InputStream open() throws IOException {
      // A channel cannot tell how much a pipe holds, and fails when a decoder asks.
      return isRepeatable() ? Files.newInputStream(path) : new FileInputStream(path.toFile());
    }

    @Override
    public boolean isRepeatable() {
      return Files.isRegularFile(path);
    }
  }

  /** Standard input, which is left open. */
  record Standard() implements InputFile {
    @Override
    public String name() {
      return "stdin";
    }

    @Override
    public InputStream open() {
      return new FilterInputStream(System.in) {
        @Override
        public void close() {}
      };
    }

    @Override
    public boolean isRepeatable() {
      return false;
    }
  }

  /** Text from the command line or a program. */
  record Inline(String name, String text, @Override boolean isOneLine) implements InputFile {
    @Override
    public InputStream open() {
      return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public boolean isRepeatable() {
      return true;
    }
  }
}
