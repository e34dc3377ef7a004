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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A changed certificate is refused, or what it proves is true of its possibly changed graph. */
class MutationTest {
  @TempDir Path folder;

  @Test
  void noChangedCertificateProvesAFalseStatement() throws Exception {
    assertThat(graphsWithAcceptedMutants(800)).isGreaterThan(10);
  }

  @Test
  @Tag("long")
  void norDoesOneOfManyMore() throws Exception {
    assertThat(graphsWithAcceptedMutants(6_000)).isGreaterThan(25);
  }

  private int graphsWithAcceptedMutants(int rounds) throws Exception {
    List<String> texts = new ArrayList<>();
    for (Path sample : Samples.copyTo(folder)) {
      texts.add(Files.readString(sample));
    }
    Mutants mutants = new Mutants(texts);
    Map<Graph, Integer> truth = new HashMap<>();
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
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
    assertThat(refused).isBetween(rounds / 2, rounds - rounds / 60);
    return truth.size();
  }
}
