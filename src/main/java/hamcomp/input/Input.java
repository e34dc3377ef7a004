package hamcomp.input;

import hamcomp.format.InputException;
import hamcomp.input.files.Decoder;
import hamcomp.input.files.InputFile;
import hamcomp.input.files.NaturalOrder;
import hamcomp.input.text.InputFormat;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * One argument of a command: a file, a directory, an archive, standard input or text. Indices count
 * within it.
 *
 * @param name what messages call it
 * @param stem the name without folders and extension, from which certificates get theirs
 */
public record Input(String name, String stem, List<InputFile> files, InputFormat format) {
  private Input(String name, String stem, InputFile file) {
    this(name, stem, List.of(file), InputFormat.AUTO);
  }

  /** Returns standard input for {@code -}, and otherwise the file or directory. */
  public static Input of(Path path) throws IOException {
    return of(path, file -> false);
  }

  /**
   * As {@link #of(Path)}. A directory stands for the files below it in natural order, but for
   * hidden ones and those to leave out.
   */
  public static Input of(Path path, Predicate<Path> leaveOut) throws IOException {
    if (path.toString().equals("-")) {
      return new Input("stdin", "stdin", new InputFile.Standard());
    }
    if (!Files.exists(path)) {
      throw new NoSuchFileException(path.toString());
    }
    Path last = path.toAbsolutePath().normalize().getFileName();
    String name = last == null ? "root" : last.toString();
    if (Files.isDirectory(path)) {
      return new Input(path.toString(), name, list(path, leaveOut), InputFormat.AUTO);
    }
    name = Decoder.withoutSuffix(name);
    int dot = name.lastIndexOf('.');
    String stem = dot > 0 ? name.substring(0, dot) : name;
    return new Input(path.toString(), stem, new InputFile.Disk(path, false));
  }

  /** Returns an LCF code from the command line. */
  public static Input ofLcf(String code) {
    return new Input("--lcf", "lcf", new InputFile.Inline("--lcf", code, true)).as(InputFormat.LCF);
  }

  /** Returns the name of a graph from the command line. */
  public static Input ofName(String name) {
    return new Input(name, name, new InputFile.Inline("--graph " + name, name, true))
        .as(InputFormat.NAME);
  }

  private static List<InputFile> list(Path directory, Predicate<Path> leaveOut) throws IOException {
    // Names that the locale cannot decode may look alike, so each key ends in a serial number.
    Map<String, InputFile> sorted = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(directory, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : walk.toList()) {
        String below = directory.relativize(file).toString().replace(File.separatorChar, '/');
        if (!InputFile.isHidden(below) && !Files.isDirectory(file) && !leaveOut.test(file)) {
          sorted.put(NaturalOrder.pathKey(below) + sorted.size(), new InputFile.Disk(file, true));
        }
      }
    } catch (UncheckedIOException e) {
      throw new InputException(
          directory.toString(),
          "cannot list " + InputException.describe(Objects.requireNonNull(e.getCause())));
    }
    if (sorted.isEmpty()) {
      throw new InputException(directory.toString(), "the directory holds no files");
    }
    return List.copyOf(sorted.values());
  }

  /** Returns the same input with its graphs read in the given format. */
  public Input as(InputFormat value) {
    return new Input(name, stem, files, value);
  }

  /** Returns whether the input can be read twice, as a pipe cannot. */
  public boolean isRepeatable() {
    return files.stream().allMatch(InputFile::isRepeatable);
  }

  /** Returns whether reading the input reads the given file. */
  public boolean reads(Path path) throws IOException {
    for (InputFile file : Files.exists(path) ? files : List.<InputFile>of()) {
      if (file instanceof InputFile.Disk disk
          && Files.exists(disk.path())
          && Files.isSameFile(disk.path(), path)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns a checksum of the format and of the bytes of all the files that can be read twice. It
   * covers the names of the files where records show them.
   */
  public long fingerprint(boolean amongOthers) throws IOException {
    CRC32C checksum = new CRC32C();
    checksum.update(format.name().getBytes(StandardCharsets.UTF_8));
    for (InputFile file : files) {
      if (amongOthers || files.size() > 1) {
        checksum.update(file.name().getBytes(StandardCharsets.UTF_8));
      }
      if (file.isRepeatable()) {
        try (InputStream in = file.open()) {
          in.transferTo(new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
        }
      }
    }
    return checksum.getValue();
  }
}
