package hamcomp.decide.split;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.decide.sat.CutSearch;
import hamcomp.graph.DisjointSets;
import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.oracle.RandomGraphs;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SplitSearchTest {
  /** A path or a cycle with short chords, which has many cuts of two links. */
  private static VoltageGraph necklace(SplittableRandom random, int modulus) {
    int m = random.nextInt(5, 14);
    int[] name = Permutations.identity(m);
    for (int i = 1; i < m; i++) {
      int j = random.nextInt(i + 1);
      name[i] = name[j];
      name[j] = i;
    }
    IntList darts = new IntList();
    for (int i = random.nextInt(2), end = m + random.nextInt(2, 7); i < end; i++) {
      int at = i < m ? i : random.nextInt(m);
      int u = name[at];
      int v = name[(at + (i < m ? 1 : random.nextInt(2, 5))) % m];
      int z = random.nextInt(modulus);
      IntStream.of(u, v, z, v, u, -z).forEach(darts::add);
    }
    return new VoltageGraph(m, modulus, darts);
  }

  private static Decision decide(VoltageGraph graph) {
    try (Search search = new SplitSearch(graph, g -> new CutSearch(g, Optional.empty(), 1))) {
      Decision decision;
      do {
        decision = search.resume(Budget.unlimited().slice(1000));
      } while (decision instanceof Decision.NotYet);
      return decision;
    }
  }

  private static boolean isCut(VoltageGraph graph, int first, int second) {
    DisjointSets sets = new DisjointSets(graph.order());
    for (int link = 0; link < graph.links(); link++) {
      if (link != first && link != second) {
        sets.union(graph.lowEnd(link), graph.highEnd(link));
      }
    }
    return sets.size(0) < graph.order();
  }

  @Test
  void theRingsHoldExactlyTheCutsOfTwoLinks() {
    for (int seed = 0; seed < 1000; seed++) {
      VoltageGraph graph = necklace(new SplittableRandom(seed), 1);
      BitSet expected = new BitSet();
      boolean bridged = false;
      for (int link = 0; link < graph.links(); link++) {
        bridged |= isCut(graph, link, link);
        for (int other = 0; other < graph.links(); other++) {
          expected.set(link, expected.get(link) || isCut(graph, link, other));
        }
      }
      assertThat(Rings.of(graph).map(Rings::links))
          .as("seed %d", seed)
          .isEqualTo(bridged ? Optional.empty() : Optional.of(expected));
    }
  }

  @Test
  void aGraphOfSeveralPartsGetsATourIfItHasOne() {
    int[] answers = new int[2];
    for (int seed = 0; seed < 3000; seed++) {
      VoltageGraph graph = necklace(new SplittableRandom(seed), 1);
      if (Rings.of(graph).map(rings -> Part.of(graph, rings).size()).orElse(0) > 1) {
        boolean lifts = RandomGraphs.someTourLifts(graph);
        answers[lifts ? 1 : 0]++;
        assertThat(decide(graph))
            .as("seed %d", seed)
            .isInstanceOf(lifts ? Decision.Lifts.class : Decision.Undecided.class);
      } else {
        assertThat(decide(graph)).isInstanceOf(Decision.Undecided.class);
      }
    }
    assertThat(answers[0]).isGreaterThan(20);
    assertThat(answers[1]).isGreaterThan(200);
  }

  @Test
  void withVoltagesItOffersOnlyToursThatLift() {
    int found = 0;
    for (int seed = 0; seed < 1000; seed++) {
      VoltageGraph graph = necklace(new SplittableRandom(seed), 6);
      Decision decision = decide(graph);
      assertThat(decision).isNotInstanceOf(Decision.Refuted.class);
      if (decision instanceof Decision.Lifts lifts) {
        found++;
        assertThat(lifts.tour()).hasSize(graph.order()).matches(Permutations::isPermutation);
        assertThat(PartialSums.lifts(graph, lifts.tour())).isTrue();
      }
    }
    assertThat(found).isGreaterThan(20);
  }
}
