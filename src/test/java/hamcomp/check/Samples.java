package hamcomp.check;

import hamcomp.graph.Graph;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Certificates of version 1, frozen: every later release must accept them as they are. */
final class Samples {
  private Samples() {}

  /** Copies them with their proofs into the folder, and returns the certificates. */
  static List<Path> copyTo(Path folder) throws IOException, URISyntaxException {
    try (Stream<Path> files = Files.list(Path.of(Samples.class.getResource("version1").toURI()))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".cert")).sorted().toList();
    }
  }

  /** Some file systems flush to disk when a file is overwritten, so this makes a new one. */
  static Path rewrite(Path file, String text) throws IOException {
    Files.deleteIfExists(file);
    return Files.writeString(file, text);
  }

  static Graph graphOf(Statement statement) {
    return Graph.of(statement.order(), statement.edges());
  }
}
