package hamcomp.decide;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.decide.frontier.FrontierSearch;
import hamcomp.decide.obstruction.GrinbergObstruction;
import hamcomp.decide.obstruction.Obstruction;
import hamcomp.decide.obstruction.ParityObstruction;
import hamcomp.decide.obstruction.SeparatorObstruction;
import hamcomp.decide.pieces.ShrunkCycles;
import hamcomp.decide.pieces.SplitSearch;
import hamcomp.decide.sat.CutSearch;
import hamcomp.decide.sat.SatSearch;
import hamcomp.decide.search.Enumeration;
import hamcomp.decide.search.PosaRotations;
import hamcomp.decide.search.RandomRestarts;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.oracle.RandomGraphs;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.pieces.Contraction;
import hamcomp.quotient.pieces.SmallCuts;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every method against brute force, on the same seeded voltage graphs. */
class DeciderContractTest {
  private static final int GRAPHS = 3000;

  private interface Decider {
    Decision decide(VoltageGraph graph, Budget budget);
  }

  private record Tally(int lifts, int refuted, int undecided) {}

  static Stream<Named<Decider>> engines() {
    return Stream.of(
        Named.of("enumeration", sliced(g -> new Enumeration(g, 114))),
        Named.of("frontier", sliced(g -> new FrontierSearch(g, 1))),
        Named.of("cuts", sliced(g -> new CutSearch(g, Optional.empty(), 1))),
        Named.of("layered", sliced(g -> new SatSearch(g, Optional.empty(), true, false))),
        Named.of("compact", sliced(g -> new SatSearch(g, Optional.empty(), false, true))));
  }

  /** Runs a search in slices so short that it must stop and resume many times. */
  private static Decider sliced(Function<VoltageGraph, Search> starter) {
    return (graph, budget) -> {
      try (Search search = starter.apply(graph)) {
        Decision decision = new Decision.NotYet();
        for (long steps = 20; decision instanceof Decision.NotYet; steps += steps / 4) {
          budget.spend(steps);
          decision = search.resume(budget.slice(steps));
        }
        return decision;
      }
    };
  }

  static Stream<Obstruction> obstructions() {
    return Stream.of(
        Obstruction.FORCED_EDGES,
        new ParityObstruction(),
        new SeparatorObstruction(),
        new GrinbergObstruction());
  }

  static Stream<Decider> witnessSearches() {
    return Stream.of(sliced(g -> new RandomRestarts(g, 1)), sliced(g -> new PosaRotations(g, 1)));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void anEngineDecidesEveryGraph(Decider engine) {
    Tally tally = run(engine, 100_000_000);
    assertThat(tally.undecided()).isZero();
    assertThat(tally.lifts()).isGreaterThan(GRAPHS / 4);
    assertThat(tally.refuted()).isGreaterThan(GRAPHS / 4);
  }

  @ParameterizedTest
  @MethodSource("obstructions")
  void anObstructionOnlyRefutes(Obstruction obstruction) {
    Tally tally =
        run(
            (graph, budget) ->
                obstruction
                    .refute(graph)
                    .<Decision>map(Decision.Refuted::new)
                    .orElse(new Decision.Undecided()),
            0);
    assertThat(tally.lifts()).isZero();
    assertThat(tally.refuted()).isGreaterThan(50);
  }

  @ParameterizedTest
  @MethodSource("witnessSearches")
  void aWitnessSearchOnlySaysYes(Decider search) {
    Tally tally = run(search, 20_000);
    assertThat(tally.refuted()).isZero();
    assertThat(tally.lifts()).isGreaterThan(GRAPHS / 4);
  }

  @Test
  void theSearchesOnPiecesAgreeOnGraphsThatWereNotMadeOfThem() {
    Tally split =
        run(sliced(g -> new SplitSearch(g, 1, true, p -> new Enumeration(p, 114))), 10_000_000);
    assertThat(split.lifts()).isGreaterThan(GRAPHS / 20);
    assertThat(split.refuted()).isGreaterThan(GRAPHS / 50);
    Tally shrunk = run(sliced(g -> new ShrunkCycles(g, 1)), 20_000);
    assertThat(shrunk.lifts()).isGreaterThan(GRAPHS / 20);
    assertThat(shrunk.refuted()).isZero();
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aSmallBudgetIsNeverARefutation(Decider engine) {
    assertThat(run(engine, 60).undecided()).isPositive();
  }

  @Test
  void contractionKeepsTheAnswerAndExpandsTheTour() {
    Tally tally = run(DeciderContractTest::contractThenEnumerate, 100_000_000);
    assertThat(tally.lifts()).isGreaterThan(GRAPHS / 8);
    assertThat(tally.refuted()).isGreaterThan(GRAPHS / 16);
  }

  private static Decision contractThenEnumerate(VoltageGraph graph, Budget budget) {
    Optional<Contraction> round = Contraction.of(graph, SmallCuts.pieces(graph, budget), budget);
    if (round.isEmpty()) {
      return new Decision.Undecided();
    }
    Decision verdict = contractThenEnumerate(round.get().result(), budget);
    if (verdict instanceof Decision.Undecided) {
      verdict = sliced(g -> new Enumeration(g, 114)).decide(round.get().result(), budget);
    }
    return verdict instanceof Decision.Lifts lifts
        ? new Decision.Lifts(round.get().expand(lifts.tour()))
        : verdict;
  }

  private static Tally run(Decider decider, long work) {
    int lifts = 0;
    int refuted = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      VoltageGraph graph = RandomGraphs.voltageGraph(new SplittableRandom(seed), 13);
      Decision verdict;
      try {
        verdict = decider.decide(graph, Budget.unlimited().withWork(work));
      } catch (LimitException e) {
        continue;
      }
      if (verdict instanceof Decision.Lifts found) {
        lifts++;
        assertThat(found.tour()).as("seed %d", seed).hasSize(graph.order());
        assertThat(Permutations.isPermutation(found.tour())).as("seed %d", seed).isTrue();
        assertThat(PartialSums.lifts(graph, found.tour())).as("seed %d", seed).isTrue();
        assertThat(RandomGraphs.someTourLifts(graph)).as("seed %d", seed).isTrue();
      } else if (verdict instanceof Decision.Refuted) {
        refuted++;
        assertThat(RandomGraphs.someTourLifts(graph)).as("seed %d", seed).isFalse();
      }
    }
    return new Tally(lifts, refuted, GRAPHS - lifts - refuted);
  }
}
