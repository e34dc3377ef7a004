package hamcomp.audit;

import hamcomp.certificate.Certificates;
import hamcomp.check.Checker;
import hamcomp.check.InvalidCertificateException;
import hamcomp.check.Statement;
import hamcomp.compression.Result;
import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.limit.Budget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** Puts a result of the solver before the checker. */
final class Certification {
  private Certification() {}

  /**
   * Writes the certificate into the folder, or a temporary one, and returns its statement, which is
   * the result for this graph. The check must end within the budget.
   *
   * @throws InvalidCertificateException only if the check is inconclusive
   * @throws IllegalStateException if the checker contradicts the solver
   */
  static Statement prove(
      Graph graph, Result result, @Nullable Path folder, String name, Budget budget)
      throws IOException, InvalidCertificateException {
    Path place = folder == null ? Files.createTempDirectory("hamcomp-audit") : folder;
    Path file = place.resolve(name + ".cert");
    try {
      Certificates.write(result, file);
      return prove(graph, result, file, budget);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + InputException.describe(e), e);
    } finally {
      if (folder == null) {
        PathUtils.deleteDirectory(place);
      }
    }
  }

  static Statement prove(Graph graph, Result result, Path certificate, Budget budget)
      throws InvalidCertificateException {
    Statement statement;
    try {
      statement = Checker.verify(certificate, budget.timeLeft().truncatedTo(ChronoUnit.MILLIS));
    } catch (InvalidCertificateException e) {
      if (e.isInconclusive()) {
        throw e;
      }
      throw new IllegalStateException(
          "the checker refused the solver's certificate: " + e.getMessage(), e);
    }
    boolean same =
        statement.order() == graph.order()
            && Arrays.equals(statement.edges(), graph.edges())
            && statement.kappa() == result.kappa()
            && statement.open().equals(result.undecided());
    if (!same) {
      throw new IllegalStateException("the certificate proves something else: " + statement);
    }
    return statement;
  }

  /** Has the checker test the solver's isomorphism from this graph to that of the statement. */
  static void requireAbout(Statement statement, Graph graph, int[] isomorphism) {
    if (!statement.isAbout(graph.order(), graph.edges(), isomorphism)) {
      throw new IllegalStateException("the checker refused the solver's isomorphism");
    }
  }
}
