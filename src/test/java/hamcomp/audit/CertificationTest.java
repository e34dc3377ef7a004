package hamcomp.audit;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.compression.HamiltonianCompression;
import hamcomp.compression.Options;
import hamcomp.compression.Result;
import hamcomp.graph.Graph;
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
  void aGenuineCertificateRaisesNoObjection() throws IOException {
    assertThat(Certification.objection(SQUARE, RESULT, null, "square")).isEmpty();
  }

  @Test
  void aValidCertificateOfAnotherGraphIsNoProof() throws IOException {
    Graph other = Graph.of(4, 0, 2, 2, 1, 1, 3, 3, 0);
    assertThat(Certification.objection(other, RESULT, folder, "square"))
        .get()
        .asString()
        .contains("something else");
  }

  @Test
  void aWeakerOrInvalidCertificateIsNoProof() throws IOException {
    String bounds =
        "hamcomp-certificate 1\n"
            + "vertices 4\n"
            + "edges 0 1 1 2 2 3 3 0\n"
            + "kappa 0\n"
            + "open 4 2 1\n"
            + "cover none\n";
    Path file = Files.writeString(folder.resolve("a.cert"), bounds + "end\n");
    assertThat(Certification.objection(SQUARE, RESULT, file))
        .get()
        .asString()
        .contains("something else");
    Files.writeString(file, bounds);
    assertThat(Certification.objection(SQUARE, RESULT, file)).get().asString().contains("refused");
  }
}
