package hamcomp.compression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.certificate.Certificates;
import hamcomp.check.Checker;
import hamcomp.graph.NamedGraphs;
import hamcomp.oracle.Nauty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class ExternalSolverTest {
  private static final Options SAT =
      Options.defaults().withEngine(Engine.SAT).withObstructions(false).withQuickSearch(false);

  @TempDir private Path folder;

  private Options withScript(String body) throws IOException {
    Path script = Files.writeString(folder.resolve("solver"), "#!/bin/sh\n" + body + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return SAT.withSatSolver(script);
  }

  @ParameterizedTest
  @CsvSource({
    "coxeter,'',0,AUTO",
    "coxeter,--no-binary,0,COMPACT",
    "coxeter,'',0,CUTS",
    "hypercube:4,'',4,AUTO",
    "'gp:24,5','',8,COMPACT",
    "'gp:24,5','',8,CUTS"
  })
  void cadicalGivesCheckedAnswers(String name, String flags, int kappa, Encoding encoding)
      throws Exception {
    Nauty.require("cadical");
    Options options = withScript("exec cadical " + flags + " \"$@\"").withEncoding(encoding);
    Result result = HamiltonianCompression.solve(NamedGraphs.parse(name), options);
    Certificates.write(result, folder.resolve("g.cert"));
    assertThat(result.classes()).extracting(ClassReport::method).containsOnly("sat");
    assertThat(Checker.verify(folder.resolve("g.cert")).kappa()).isEqualTo(kappa);
  }

  @ParameterizedTest
  @CsvSource({
    "echo s UNSATISFIABLE; echo 0 > $2; exit 20, proof does not refute",
    "echo s UNSATISFIABLE; exit 20, proof does not refute",
    "echo s UNSATISFIABLE; echo nonsense > $2; exit 20, not DRAT",
    "echo s SATISFIABLE; echo v -1 0; exit 10, model does not satisfy",
    "echo s SATISFIABLE; exit 1, status 1",
    "echo unknown option >&2; exit 1, status 1 and no answer; it said: unknown option",
    "kill -9 $$, no answer"
  })
  void aBrokenSolverGivesNoVerdict(String body, String complaint) throws IOException {
    Options options = withScript(body);
    assertThatThrownBy(() -> HamiltonianCompression.solve(NamedGraphs.parse("complete:5"), options))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining(complaint);
  }

  @Test
  void aMissingSolverIsReportedEvenIfNoClassNeedsIt() {
    Options options = Options.defaults().withSatSolver(folder.resolve("absent"));
    assertThatThrownBy(() -> HamiltonianCompression.solve(NamedGraphs.parse("cycle:5"), options))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("absent");
  }

  @Test
  void aSolverThatNeverAnswersGivesBounds() throws IOException {
    Options options = withScript("sleep 1000").withTimeLimit(Duration.ofMillis(300));
    Result result = HamiltonianCompression.solve(NamedGraphs.parse("complete:5"), options);
    assertThat(result.undecided()).containsExactly(5, 1);
  }
}
