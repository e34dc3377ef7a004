package hamcomp.check;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.oracle.Definition;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompatibilityTest {
  @TempDir Path folder;

  @Test
  void everyFrozenSampleProvesTheTrueValue() throws Exception {
    List<Path> samples = Samples.copyTo(folder);
    assertThat(samples).hasSize(13);
    for (Path sample : samples) {
      Statement statement = Checker.verify(sample);
      assertThat(statement.kappa())
          .as("%s", sample)
          .isEqualTo(Definition.kappa(Samples.graphOf(statement)));
      assertThat(statement.open())
          .isEqualTo(sample.endsWith("bounds.cert") ? List.of(8) : List.of());
    }
  }

  /** Where the graph is small and sparse, brute force confirms the value too. */
  @Test
  void everySampleOfVersion2ProvesTheTrueValue() throws Exception {
    List<Path> samples = Samples.copyTo(folder, 2);
    assertThat(samples).isNotEmpty();
    for (Path sample : samples) {
      assertThat(Files.readString(sample)).as("%s", sample).contains("hamcomp-certificate 2\n");
      Statement statement = Checker.verify(sample);
      if (statement.order() <= 20 && statement.edges().length <= 4 * statement.order()) {
        assertThat(Definition.kappa(Samples.graphOf(statement)))
            .as("%s", sample)
            .matches(kappa -> kappa == statement.kappa() || statement.open().contains(kappa));
      }
    }
  }

  /** The larger is the Tutte graph, which has no Hamiltonian cycle. */
  @Test
  void everySampleOfVersion3ProvesTheTrueValue() throws Exception {
    List<Path> samples = Samples.copyTo(folder, 3);
    assertThat(samples).hasSize(2);
    for (Path sample : samples) {
      assertThat(Files.readString(sample)).contains("hamcomp-certificate 3\n", "\nsplit ");
      Statement statement = Checker.verify(sample);
      assertThat(statement.kappa())
          .isEqualTo(statement.order() == 46 ? 0 : Definition.kappa(Samples.graphOf(statement)));
      assertThat(statement.open()).isEmpty();
    }
  }

  @Test
  void theSamplesUseEveryStep() throws Exception {
    StringBuilder all = new StringBuilder();
    for (Path sample : Samples.copyTo(folder)) {
      all.append(Files.readString(sample));
    }
    String steps =
        "edges,lcf,cover none,cover list,cover kernel,cover"
            + " equation,direct,forced,separator,parity,grinberg,search,frontier,contract,sat"
            + " support,sat layered,sat compact";
    for (String step : steps.split(",")) {
      assertThat(all).contains("\n" + step);
    }
  }
}
