package hamcomp.audit;

import hamcomp.certificate.Certificates;
import hamcomp.check.Checker;
import hamcomp.check.InvalidCertificateException;
import hamcomp.check.Statement;
import hamcomp.compression.Result;
import hamcomp.graph.Graph;
import hamcomp.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a result of the solver before the checker. */
final class Certification {
  private Certification() {}

  /**
   * Writes the certificate into the folder, or a temporary one, and returns why it does not prove
   * the result of this graph, if it does not.
   */
  static Optional<String> objection(Graph graph, Result result, @Nullable Path folder, String name)
      throws IOException {
    Path place = folder == null ? Files.createTempDirectory("hamcomp-audit") : folder;
    Path file = place.resolve(name + ".cert");
    try {
      Certificates.write(result, file);
      return objection(graph, result, file);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + InputException.describe(e), e);
    } finally {
      if (folder == null) {
        delete(place);
      }
    }
  }

  static Optional<String> objection(Graph graph, Result result, Path certificate) {
    Statement statement;
    try {
      statement = Checker.verify(certificate);
    } catch (InvalidCertificateException e) {
      return Optional.of("the checker refused the certificate: " + e.getMessage());
    }
    boolean same =
        statement.order() == graph.order()
            && Arrays.equals(statement.edges(), graph.edges())
            && statement.kappa() == result.kappa()
            && statement.open().equals(result.undecided());
    return same
        ? Optional.empty()
        : Optional.of("the certificate proves something else: " + statement);
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
