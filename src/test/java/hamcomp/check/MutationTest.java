package hamcomp.check;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.graph.Graph;
import hamcomp.oracle.Definition;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A changed certificate is refused, or what it proves is true of its possibly changed graph. */
class MutationTest {
  private static final int ROUNDS = 6_000;

  @TempDir Path folder;

  @Test
  void noChangedCertificateProvesAFalseStatement() throws Exception {
    List<String> texts = new ArrayList<>();
    for (Path sample : Samples.copyTo(folder)) {
      texts.add(Files.readString(sample));
    }
    Mutants mutants = new Mutants(texts);
    Map<Graph, Integer> truth = new HashMap<>();
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = mutants.next();
      Path mutant = Samples.rewrite(folder.resolve("mutant.cert"), text);
      try {
        Statement statement = Checker.verify(mutant);
        List<Integer> allowed = new ArrayList<>(statement.open());
        allowed.add(statement.kappa());
        assertThat(truth.computeIfAbsent(Samples.graphOf(statement), Definition::kappa))
            .as(text)
            .isIn(allowed);
      } catch (InvalidCertificateException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(ROUNDS / 2, ROUNDS - 100);
    assertThat(truth).as("graphs about which a mutant was accepted").hasSizeGreaterThan(25);
  }
}
