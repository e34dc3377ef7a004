package hamcomp.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import hamcomp.graph.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Frozen certificates: every later release must accept them as they are. */
public final class Samples {
  /** The shortest certificate of an exact positive value. */
  public static final String K4 =
      """
      hamcomp-certificate 1
      vertices 4
      lcf 4 2
      kappa 4
      open
      cycle 0 1 2 3
      rotation 1 2 3 0
      cover none
      end
      """;

  private Samples() {}

  /** Copies those of version 1. */
  public static List<Path> copyTo(Path folder) throws IOException, URISyntaxException {
    return copyTo(folder, 1);
  }

  /** Copies those of a version with their proofs into the folder, and returns the certificates. */
  public static List<Path> copyTo(Path folder, int version) throws IOException, URISyntaxException {
    Path source = Path.of(Samples.class.getResource("version" + version).toURI());
    try (Stream<Path> files = Files.list(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".cert")).sorted().toList();
    }
  }

  /**
   * Writes a file, with gzip if its name ends in .gz. Some file systems flush to disk when a file
   * is overwritten, so this makes a new one.
   */
  public static Path rewrite(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.deleteIfExists(file);
    try (OutputStream raw = Files.newOutputStream(file);
        OutputStream out = file.toString().endsWith(".gz") ? new GZIPOutputStream(raw) : raw) {
      out.write(text.getBytes(UTF_8));
    }
    return file;
  }

  public static Graph graphOf(Statement statement) {
    return Graph.of(statement.order(), statement.edges());
  }
}
