package hamcomp.decide.pieces;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.decide.Decision;
import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShrunkCyclesTest {
  /**
   * Each vertex of a cubic graph becomes a cycle of 3t vertices, and each edge becomes t edges
   * between every third vertex of two cycles, with random voltages modulo 6.
   */
  private static VoltageGraph cyclesFor(Graph core, int t, SplittableRandom random) {
    IntList darts = new IntList();
    int[] ports = new int[core.order()];
    int[] ends = core.edges();
    for (int i = 0; i < ends.length; i += 2) {
      int first = 3 * t * ends[i] + ports[ends[i]]++;
      int second = 3 * t * ends[i + 1] + ports[ends[i + 1]]++;
      for (int j = 0; j < 3 * t; j += 3) {
        int z = random.nextInt(6);
        IntStream.of(first + j, second + j, z, second + j, first + j, -z).forEach(darts::add);
      }
    }
    for (int v = 0; v < 3 * t * core.order(); v++) {
      int next = v - v % (3 * t) + (v + 1) % (3 * t);
      IntStream.of(v, next, 0, next, v, 0).forEach(darts::add);
    }
    return new VoltageGraph(3 * t * core.order(), 6, darts);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void cyclesOfAnyShortLengthAreCrossedOnce(int t) {
    VoltageGraph graph = cyclesFor(NamedGraphs.parse("gp:30,7"), t, new SplittableRandom(t));
    Decision decision = new ShrunkCycles(graph, 1).resume(Budget.unlimited().slice(200_000_000));
    assertThat(decision).isInstanceOf(Decision.Lifts.class);
    int[] tour = ((Decision.Lifts) decision).tour();
    assertThat(tour).hasSize(graph.order()).matches(Permutations::isPermutation);
    assertThat(PartialSums.lifts(graph, tour)).isTrue();
    long changes =
        IntStream.range(0, tour.length)
            .filter(i -> tour[i] / (3 * t) != tour[(i + 1) % tour.length] / (3 * t))
            .count();
    assertThat(changes).isEqualTo(60);
  }
}
