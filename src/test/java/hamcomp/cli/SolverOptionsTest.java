package hamcomp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SolverOptionsTest {
  @Test
  void aMissingSolverIsReportedOnceForAllGraphs() {
    Run run = Run.of("solve --graph petersen --graph cycle:5 --sat-solver absent-solver");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).containsOnlyOnce("absent-solver is not an executable file");
  }
}
