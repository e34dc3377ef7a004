package hamcomp.check;

import hamcomp.graph.Graph;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Frozen certificates: every later release must accept them as they are. */
public final class Samples {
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

  /** Some file systems flush to disk when a file is overwritten, so this makes a new one. */
  public static Path rewrite(Path file, String text) throws IOException {
    Files.deleteIfExists(file);
    return Files.writeString(file, text);
  }

  public static Graph graphOf(Statement statement) {
    return Graph.of(statement.order(), statement.edges());
  }
}
