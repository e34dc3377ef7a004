package hamcomp.decide.sat;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import hamcomp.limit.Budget;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ElaboratorTest {
  /** Every clause on three variables: no unit follows by propagation. */
  private static final String CUBE =
      "1 2 3 0 1 2 -3 0 1 -2 3 0 1 -2 -3 0 -1 2 3 0 -1 2 -3 0 -1 -2 3 0 -1 -2 -3 0";

  @TempDir private Path folder;

  private Optional<Lrat> elaborate(String formula, byte[] drat) throws IOException {
    Cnf cnf = new Cnf(steps -> {});
    for (String word : formula.split(" ", -1)) {
      int literal = Integer.parseInt(word);
      if (literal == 0) {
        cnf.end();
      } else if (literal > 0) {
        cnf.or(literal);
      } else {
        cnf.orNot(-literal);
      }
    }
    Drat proof = new Drat(Budget.unlimited().lease());
    DratReader.read(Files.write(folder.resolve("proof"), drat), proof, Budget.unlimited());
    return Elaborator.elaborate(cnf, proof, Budget.unlimited());
  }

  private Optional<Lrat> elaborate(String formula, String drat) throws IOException {
    return elaborate(formula, drat.getBytes(US_ASCII));
  }

  private static String text(Optional<Lrat> lrat) throws IOException {
    StringWriter out = new StringWriter();
    lrat.orElseThrow().writeTo(out);
    return out.toString();
  }

  @Test
  void dropsALemmaThatIsNotNeeded() throws IOException {
    String lrat = text(elaborate(CUBE, "c comment\n4 5 0\n1 2 0\n1 0\nd 1 2 3 0\n2 0\n0\n"));
    assertThat(lrat.lines().filter(line -> !line.contains("d")))
        .containsExactly("9 1 2 0 1 2 0", "10 1 0 9 3 4 0", "11 2 0 10 5 6 0", "12 0 10 11 7 8 0");
  }

  @Test
  void readsBinaryProofs() throws IOException {
    byte[] binary = {'a', 2, 4, 0, 'a', 2, 0, 'd', 2, 4, 6, 0, 'a', 4, 0};
    assertThat(text(elaborate(CUBE, binary))).isEqualTo(text(elaborate(CUBE, "1 2 0 1 0 2 0")));
  }

  @Test
  void acceptsAResolutionAsymmetricTautology() throws IOException {
    // The lemma 4 does not follow by propagation, but its resolvent with clause 10 does.
    assertThat(text(elaborate(CUBE, "1 2 0\n-4 1 0\n4 2 0\n4 0\n2 0\n")))
        .contains("10 -4 1 0 ", "12 4 0 -10 11 3 4 0");
  }

  @Test
  void rejectsProofsThatDoNotRefute() throws IOException {
    String satisfiable = CUBE.substring(0, CUBE.lastIndexOf(" -1 -2 -3 0"));
    assertThat(elaborate(CUBE, "")).isEmpty();
    assertThat(elaborate(CUBE, "0\n")).isEmpty();
    assertThat(elaborate(CUBE, "d 1 2 3 0\n1 2 0\n1 0\n2 0\n")).isEmpty();
    assertThat(elaborate(satisfiable, "-1 0\n2 0\n")).isEmpty();
  }

  @Test
  void refusesTextThatIsNotDrat() {
    for (String bad : new String[] {"1 2", "1 x 0", "- 0", "99999999999 0"}) {
      assertThatIOException().isThrownBy(() -> elaborate(CUBE, bad));
    }
  }
}
