package hamcomp.check.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.check.core.Refusal;
import hamcomp.check.core.Tokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Proofs about the four clauses on two variables. A slash stands for a line break. */
class LratTest {
  @TempDir Path folder;

  private boolean refutes(String proof) throws IOException {
    List<long[]> clauses = List.of(new long[][] {{1, 2}, {1, -2}, {-1, 2}, {-1, -2}});
    Path file = Files.writeString(folder.resolve("proof"), proof.replace('/', '\n'));
    try (Tokens tokens = new Tokens(file, 'c')) {
      return new Lrat(clauses).derivesEmptyClause(tokens);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5 1 0 1 2 0/6 0 5 3 4 0",
        "c a comment/5 1 1 0 1 2 0/5 d 1 2 0/9 0 5 3 4 0",
        "999999999999999998 1 0 1 2 0/999999999999999999 0 999999999999999998 3 4 0",
        "5 1 0 -3 1 -4 2 0/6 0 5 3 4 0",
        "5 3 -3 0 0/6 1 0 1 2 0/7 0 6 3 4 0",
        "5 999999999999 -1 0 0/6 -999999999999 1 0 -5 0/7 1 0 1 2 0/8 0 7 3 4 0"
      })
  void acceptsUnitStepsRatStepsAndHugeNumbers(String proof) throws IOException {
    assertThat(refutes(proof)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "5 1 0 1 2 0", "4 d 1 0"})
  void needsTheEmptyClause(String proof) throws IOException {
    assertThat(refutes(proof)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "5 0 0, does not follow",
    "5 0 1 2 0, not a unit",
    "5 1 0 0, does not follow",
    "5 1 0 -3 1 0, does not follow",
    "5 1 0 -4 2 0, does not follow",
    "5 3 0 0/6 -3 0 0, does not follow",
    "5 3 0 0/6 -3 0 -5 0, does not follow",
    "5 1 0 1 7 0, names no clause",
    "5 1 0 5 0, names no clause",
    "4 d 2 0/5 1 0 1 2 0, names no clause",
    "5 1 0 1 2 0/5 0 5 3 4 0, do not increase",
    "4 1 0 1 2 0, do not increase",
    "5 1 0 1 2 0/6 0 5 3 4, ends too soon",
    "5 99999999999999999999 0 0, at most 18 digits"
  })
  void refusesWrongSteps(String proof, String reason) {
    assertThatThrownBy(() -> refutes(proof))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }
}
