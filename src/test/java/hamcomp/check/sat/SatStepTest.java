package hamcomp.check.sat;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.FromSolver;
import hamcomp.check.Steps;
import hamcomp.decide.Decision;
import hamcomp.decide.Evidence;
import hamcomp.decide.Search;
import hamcomp.decide.sat.CutSearch;
import hamcomp.decide.sat.SatSearch;
import hamcomp.graph.IntList;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.oracle.RandomGraphs;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The SAT searches against brute force, and their steps against the checker. */
class SatStepTest {
  @TempDir private Path folder;

  private static Search search(String encoding, VoltageGraph graph) {
    return encoding.equals("cuts")
        ? new CutSearch(graph, Optional.empty(), 1)
        : new SatSearch(
            graph, Optional.empty(), encoding.equals("layered"), encoding.equals("compact"));
  }

  private static Decision decide(String encoding, VoltageGraph graph, long slice) {
    try (Search search = search(encoding, graph)) {
      Decision decision;
      do {
        decision = search.resume(Budget.unlimited().slice(slice));
      } while (decision instanceof Decision.NotYet);
      return decision;
    }
  }

  private static VoltageGraph named(String name) {
    var graph = NamedGraphs.parse(name);
    return new hamcomp.quotient.Quotient(graph, Permutations.identity(graph.order())).voltages();
  }

  private String write(Evidence evidence) throws IOException {
    return FromSolver.text(evidence, folder);
  }

  private String refute(String encoding, VoltageGraph graph) throws IOException {
    return write(((Decision.Refuted) decide(encoding, graph, 10_000)).evidence());
  }

  private Optional<String> refusal(String step, VoltageGraph graph, int version) {
    return new Steps(folder, version)
        .refusal(
            step,
            in -> {
              in.expect("sat");
              SatStep.check(in, FromSolver.quotient(graph));
              in.expect("end");
            });
  }

  @ParameterizedTest
  @Tag("long")
  @CsvSource({"cuts, 1000", "compact, 200", "layered, 100"})
  void manySmallSlicesAgree(String encoding, int graphs) throws IOException {
    smallSlicesAgreeWithBruteForceAndTheChecker(encoding, graphs);
  }

  @ParameterizedTest
  @CsvSource({"cuts, 150", "compact, 40", "layered, 25"})
  void smallSlicesAgreeWithBruteForceAndTheChecker(String encoding, int graphs) throws IOException {
    int lifts = 0;
    int checked = 0;
    for (int seed = 0; seed < graphs; seed++) {
      VoltageGraph graph = RandomGraphs.voltageGraph(new SplittableRandom(seed), 13);
      Decision decision = decide(encoding, graph, 1 + seed % 500);
      assertThat(decision instanceof Decision.Lifts)
          .as("seed %d", seed)
          .isEqualTo(RandomGraphs.someTourLifts(graph));
      if (decision instanceof Decision.Lifts found) {
        lifts++;
        assertThat(found.tour()).hasSize(graph.order()).matches(Permutations::isPermutation);
        assertThat(PartialSums.lifts(graph, found.tour())).isTrue();
      } else {
        checked++;
        Evidence evidence = ((Decision.Refuted) decision).evidence();
        assertThat(refusal(write(evidence), graph, evidence.version()))
            .as("seed %d", seed)
            .isEmpty();
      }
    }
    assertThat(lifts).isGreaterThan(graphs / 5);
    assertThat(checked).isGreaterThan(graphs / 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cuts", "compact"})
  void aPauseLosesNothing(String encoding) throws IOException {
    VoltageGraph graph = named("gp:17,2");
    String step = write(((Decision.Refuted) decide(encoding, graph, Long.MAX_VALUE)).evidence());
    String proof = Files.readString(folder.resolve("f.lrat"));
    assertThat(write(((Decision.Refuted) decide(encoding, graph, 300)).evidence())).isEqualTo(step);
    assertThat(folder.resolve("f.lrat")).hasContent(proof);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cuts", "compact", "layered"})
  void anInterruptedThreadCanWriteItsEvidence(String encoding) throws IOException {
    VoltageGraph graph = named("petersen");
    Evidence evidence = ((Decision.Refuted) decide(encoding, graph, 10_000)).evidence();
    String step;
    Thread.currentThread().interrupt();
    try {
      step = write(evidence);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(refusal(step, graph, 2)).isEmpty();
  }

  /** These need many more cuts than the first models give. GP(n,2) has no tour if n = 5 mod 6. */
  @ParameterizedTest
  @ValueSource(ints = {11, 15, 17, 21, 23, 25})
  void cutsFoundInMidSearchAreRight(int n) throws IOException {
    VoltageGraph graph = named("gp:" + n + ",2");
    if (n % 6 == 5) {
      assertThat(refusal(refute("cuts", graph), graph, 2)).isEmpty();
    } else {
      int[] tour = ((Decision.Lifts) decide("cuts", graph, 1000)).tour();
      assertThat(tour).hasSize(2 * n).matches(Permutations::isPermutation);
      assertThat(PartialSums.lifts(graph, tour)).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6})
  void theSumsComeInWhenToursFailToLift(int modulus) throws IOException {
    assertThat(refusal(refute("cuts", complete(modulus, 0)), complete(modulus, 0), 2)).isEmpty();
    VoltageGraph graph = complete(modulus, 1);
    for (int seed = 0; seed < 20; seed++) {
      try (Search search = new CutSearch(graph, Optional.empty(), seed)) {
        Decision decision = search.resume(Budget.unlimited().slice(Long.MAX_VALUE));
        assertThat(PartialSums.lifts(graph, ((Decision.Lifts) decision).tour())).isTrue();
      }
    }
  }

  /** K7, whose degree needs the counter, with this voltage on one link and 0 on the others. */
  private static VoltageGraph complete(int modulus, int voltage) {
    IntList darts = new IntList();
    for (int pair = 0; pair < 49; pair++) {
      int z = pair == 7 * 3 + 5 ? voltage : pair == 7 * 5 + 3 ? -voltage : 0;
      IntStream.of(pair / 7, pair % 7, z).forEach(darts::add);
    }
    return new VoltageGraph(7, modulus, darts);
  }

  @Test
  void cutsAreRefusedInVersion1() throws IOException {
    VoltageGraph graph = named("petersen");
    assertThat(refusal(refute("cuts", graph), graph, 1)).get().asString().contains("version");
  }

  @Test
  void everyChangeToACutIsRefused() throws IOException {
    VoltageGraph graph = named("petersen");
    List<String> lines = refute("cuts", graph).lines().toList();
    assertThat(lines).hasSizeGreaterThan(2);
    for (int i = 1; i < lines.size(); i++) {
      String cut = lines.get(i);
      String shorter = cut.substring(0, cut.lastIndexOf(' '));
      List<String> forged = new ArrayList<>(lines);
      forged.set(i, shorter);
      assertThat(refusal(String.join("\n", forged), graph, 2).orElseThrow()).contains("connected");
      for (String other :
          List.of("", "cut", cut + " 15", cut + " -1", "cut 10 0", cut + "\n" + cut)) {
        forged.set(i, other);
        assertThat(refusal(String.join("\n", forged), graph, 2)).as(other).isPresent();
      }
    }
  }

  /** An empty cut is the empty clause, so here the formula and the proof are both in order. */
  @Test
  void aFalseCutIsRefusedThoughItsProofHolds() throws IOException {
    VoltageGraph triangle = named("cycle:3");
    Files.writeString(folder.resolve("f.cnf"), "p cnf 3 7\n1 0\n2 0\n3 0\n2 0\n3 0\n1 0\n0\n");
    Files.writeString(folder.resolve("f.lrat"), "8 0 7 0\n");
    for (int v = 0; v < 3; v++) {
      assertThat(refusal("sat cuts f.cnf f.lrat 1\ncut " + v, triangle, 2).orElseThrow())
          .contains("stays connected");
    }
    // This cut is true, and the formula is refused only at its last clause.
    assertThat(refusal("sat cuts f.cnf f.lrat 1\ncut 0 2", triangle, 2).orElseThrow())
        .contains("clause 7 should be");
  }

  @Test
  void aCutThatIsNotListedIsRefused() throws IOException {
    VoltageGraph graph = named("petersen");
    refute("cuts", graph);
    assertThat(refusal("sat cuts f.cnf f.lrat 0", graph, 2).orElseThrow()).contains("more clauses");
  }
}
