package hamcomp.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.reader.DimacsReader;
import org.sat4j.specs.ContradictionException;

class EncodeCommandTest {
  @ParameterizedTest
  @CsvSource({
    "layered, prism:3, 2, 1, satisfiable",
    "layered, petersen, 5, 1, unsatisfiable",
    "cuts, prism:3, 2, 1, satisfiable",
    "cuts, petersen, 1, 1, unsatisfiable",
    "compact, prism:3, 2, 1, satisfiable",
    "compact, petersen, 5, 1, unsatisfiable"
  })
  void theExamplesAreCurrent(String encoding, String graph, int order, int number, String answer)
      throws Exception {
    Run run =
        Run.of(
            "encode --graph %s --order %d --class %d --encoding %s"
                .formatted(graph, order, number, encoding));
    assertThat(Path.of("encodings", encoding + "-" + answer + ".cnf")).hasContent(run.out());
    assertThat(isSatisfiable(run.out())).isEqualTo(answer.equals("satisfiable"));
  }

  private static boolean isSatisfiable(String dimacs) throws Exception {
    try {
      return new DimacsReader(SolverFactory.newDefault())
          .parseInstance(new ByteArrayInputStream(dimacs.getBytes(US_ASCII)))
          .isSatisfiable();
    } catch (ContradictionException e) {
      return false;
    }
  }

  @Test
  void withoutTimeNoPartOfAFormulaIsWritten() {
    Run run = Run.of("encode --graph petersen --order 1 --encoding layered --time-limit 0");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void severalClassesAreListed() {
    Run run = Run.of("encode --graph hypercube:3 --order 2");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("--class", "class 4 of order 2").doesNotContain("class 5");
  }

  @ParameterizedTest
  @CsvSource({
    "--order 3, divisor of 10",
    "--order 2, no semiregular automorphism",
    "--order 5 --class 2, numbered 1 to 1"
  })
  void aClassThatDoesNotExistIsAnError(String flags, String message) {
    Run run = Run.of("encode --graph petersen " + flags);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
