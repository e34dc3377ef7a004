package hamcomp.decide.pieces;

import static hamcomp.check.FromSolver.text;
import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.FromSolver;
import hamcomp.check.Steps;
import hamcomp.check.core.Quotient;
import hamcomp.check.steps.OptionalSteps;
import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.decide.search.Enumeration;
import hamcomp.graph.IntList;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.oracle.PieceGraphs;
import hamcomp.oracle.RandomGraphs;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.pieces.Contraction;
import hamcomp.quotient.pieces.SmallCuts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs made of pieces against brute force, and their refutations before the checker. */
class SplitSearchTest {
  private static final int GRAPHS = Integer.getInteger("pieces", 1200);

  @TempDir Path folder;

  /** The slices are so short that the search must stop and resume many times. */
  private static Decision run(Search search) {
    try (search) {
      Decision decision;
      do {
        decision = search.resume(Budget.unlimited().slice(300));
      } while (decision instanceof Decision.NotYet);
      return decision;
    }
  }

  private static Decision split(VoltageGraph graph) {
    return run(new SplitSearch(graph, 1, true, part -> new Enumeration(part, 114)));
  }

  private Optional<String> refusal(VoltageGraph graph, String text) {
    Quotient quotient = FromSolver.quotient(graph);
    return new Steps(folder, 3).refusal(text, in -> OptionalSteps.refute(in, quotient));
  }

  private static void assertLifts(VoltageGraph graph, int[] tour) {
    assertThat(tour).hasSize(graph.order()).matches(Permutations::isPermutation);
    assertThat(PartialSums.lifts(graph, tour)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSplitAgreesWithBruteForceAndTheChecker(boolean voltagesInside) throws IOException {
    int lifts = 0;
    int refuted = 0;
    int withLemmas = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      VoltageGraph graph = PieceGraphs.small(new SplittableRandom(seed), voltagesInside);
      Decision decision = split(graph);
      if (decision instanceof Decision.Lifts found) {
        assertLifts(graph, found.tour());
        lifts++;
      } else if (decision instanceof Decision.Refuted no) {
        assertThat(RandomGraphs.someTourLifts(graph)).as("seed %d", seed).isFalse();
        assertThat(refusal(graph, text(no.evidence()))).as("seed %d", seed).isEmpty();
        refuted++;
        withLemmas += text(no.evidence()).contains("needs") ? 1 : 0;
      } else {
        assertThat(voltagesInside).as("seed %d is undecided", seed).isTrue();
      }
    }
    assertThat(lifts).isGreaterThan(GRAPHS / 3);
    assertThat(refuted).isGreaterThan(GRAPHS / 20);
    assertThat(withLemmas).isGreaterThan(GRAPHS / 200);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void contractionKeepsTheAnswer(boolean voltagesInside) {
    int contracted = 0;
    for (int seed = 0; seed < GRAPHS / 2; seed++) {
      VoltageGraph graph = PieceGraphs.small(new SplittableRandom(seed), voltagesInside);
      Budget budget = Budget.unlimited();
      Contraction round =
          Contraction.of(graph, SmallCuts.pieces(graph, budget), budget).orElse(null);
      if (round != null) {
        contracted++;
        if (run(new Enumeration(round.result(), 114)) instanceof Decision.Lifts found) {
          assertLifts(graph, round.expand(found.tour()));
        } else {
          assertThat(RandomGraphs.someTourLifts(graph)).as("seed %d", seed).isFalse();
        }
      }
    }
    assertThat(contracted).isGreaterThan(GRAPHS / 4);
  }

  @Test
  void aPieceThatIsMostOfTheGraphKeepsTheSumsOfTheRest() {
    int[] answers = new int[2];
    for (int seed = 0; seed < 40; seed++) {
      PieceGraphs built =
          new PieceGraphs(NamedGraphs.parse("complete:4"), 2, new SplittableRandom(seed));
      boolean lifts = RandomGraphs.someTourLifts(built.voltageGraph());
      // The dodecahedron has a Hamiltonian cycle without any given edge.
      Decision decision =
          split(built.replaceVertex(0, NamedGraphs.parse("dodecahedron")).voltageGraph());
      assertThat(decision).isInstanceOf(lifts ? Decision.Lifts.class : Decision.Refuted.class);
      answers[lifts ? 1 : 0]++;
    }
    assertThat(answers).doesNotContain(0);
  }

  /** Takes the refutation of a graph, perhaps with a changed number, to one with another edge. */
  @Test
  void aForgedRefutationIsAcceptedOnlyIfItIsTrue() throws IOException {
    int refused = 0;
    int accepted = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      VoltageGraph graph = PieceGraphs.small(random, seed % 2 == 0);
      if (split(graph) instanceof Decision.Refuted no) {
        for (int forgery = 0; forgery < 10; forgery++) {
          VoltageGraph other = withEdge(graph, random);
          String[] words = text(no.evidence()).split(" ");
          int at = random.nextInt(words.length);
          words[at] = words[at].replaceFirst(forgery < 5 ? "\\d+" : "none", "" + forgery);
          if (refusal(other, String.join(" ", words)).isEmpty()) {
            assertThat(RandomGraphs.someTourLifts(other)).as("seed %d", seed).isFalse();
            accepted++;
          } else {
            refused++;
          }
        }
      }
    }
    assertThat(accepted).isGreaterThan(GRAPHS / 20);
    assertThat(refused).isGreaterThan(GRAPHS / 4);
  }

  /** Adds an edge with a random voltage, as often beside an old one as anywhere. */
  private static VoltageGraph withEdge(VoltageGraph graph, SplittableRandom random) {
    IntList darts = new IntList();
    for (Quotient.Dart dart : FromSolver.quotient(graph).darts) {
      IntStream.of(dart.from(), dart.to(), dart.voltage()).forEach(darts::add);
    }
    int link = random.nextInt(graph.links());
    int u = graph.lowEnd(link);
    int v = random.nextBoolean() ? graph.highEnd(link) : random.nextInt(graph.order());
    int z = random.nextInt(graph.modulus());
    IntStream.of(u, v, z, v, u, -z).forEach(darts::add);
    return new VoltageGraph(graph.order(), graph.modulus(), darts);
  }
}
