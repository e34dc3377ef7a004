package hamcomp.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.check.InvalidCertificateException;
import hamcomp.check.Statement;
import hamcomp.compression.HamiltonianCompression;
import hamcomp.compression.Options;
import hamcomp.compression.Result;
import hamcomp.graph.Graph;
import hamcomp.limit.Budget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificationTest {
  private static final Graph SQUARE = Graph.of(4, 0, 1, 1, 2, 2, 3, 3, 0);
  private static final Result RESULT = HamiltonianCompression.solve(SQUARE, Options.defaults());

  @TempDir Path folder;

  @Test
  void aGenuineCertificateProvesTheResult() throws Exception {
    assertThat(Certification.prove(SQUARE, RESULT, null, "square", Budget.unlimited()).kappa())
        .isEqualTo(4);
  }

  @Test
  void aValidCertificateOfAnotherGraphIsAContradiction() {
    Graph other = Graph.of(4, 0, 2, 2, 1, 1, 3, 3, 0);
    assertThatIllegalStateException()
        .isThrownBy(() -> Certification.prove(other, RESULT, folder, "square", Budget.unlimited()))
        .withMessageContaining("something else");
  }

  @Test
  void aWeakerOrInvalidCertificateIsAContradiction() throws IOException {
    String bounds =
        "hamcomp-certificate 1\n"
            + "vertices 4\n"
            + "edges 0 1 1 2 2 3 3 0\n"
            + "kappa 0\n"
            + "open 4 2 1\n"
            + "cover none\n";
    Path file = Files.writeString(folder.resolve("a.cert"), bounds + "end\n");
    assertThatIllegalStateException()
        .isThrownBy(() -> Certification.prove(SQUARE, RESULT, file, Budget.unlimited()))
        .withMessageContaining("something else");
    Files.writeString(file, bounds);
    assertThatIllegalStateException()
        .isThrownBy(() -> Certification.prove(SQUARE, RESULT, file, Budget.unlimited()))
        .withMessageContaining("refused");
  }

  @Test
  void aLimitOfTheCheckerIsNoContradiction() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.cert"), "hamcomp-certificate 1\nvertices 20000000\n");
    assertThatThrownBy(() -> Certification.prove(SQUARE, RESULT, file, Budget.unlimited()))
        .isInstanceOf(InvalidCertificateException.class)
        .hasMessageStartingWith("not checked");
  }

  @Test
  void aFalseIsomorphismIsAContradiction() throws Exception {
    Statement square = Certification.prove(SQUARE, RESULT, null, "square", Budget.unlimited());
    Certification.requireAbout(square, SQUARE, new int[] {1, 0, 3, 2});
    assertThatIllegalStateException()
        .isThrownBy(() -> Certification.requireAbout(square, SQUARE, new int[] {1, 0, 2, 3}));
  }
}
