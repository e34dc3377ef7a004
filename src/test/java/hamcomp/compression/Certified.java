package hamcomp.compression;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.certificate.Certificates;
import hamcomp.check.Checker;
import hamcomp.check.Statement;
import java.nio.file.Path;

/** Puts a result before the checker. */
final class Certified {
  private Certified() {}

  /** Writes {@code g.cert} in the folder, asserts that it proves this value, and returns it. */
  static Path exactly(Result result, int kappa, Path folder) throws Exception {
    Path file = folder.resolve("g.cert");
    Certificates.write(result, file);
    Statement statement = Checker.verify(file);
    assertThat(statement.kappa()).isEqualTo(kappa);
    assertThat(statement.open()).isEmpty();
    return file;
  }
}
