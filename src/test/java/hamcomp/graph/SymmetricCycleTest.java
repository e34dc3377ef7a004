package hamcomp.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.oracle.Relabelling;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymmetricCycleTest {
  @Test
  void theFactorCountsTheShiftsThatAreAutomorphisms() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 500; round++) {
      int n = 3 + random.nextInt(46);
      var steps = Divisors.descending(n);
      IntList ends = new IntList();
      for (int chord = 0; chord < 3; chord++) {
        int step = chord == 0 ? 1 : steps.get(random.nextInt(steps.size()));
        int length = chord == 0 ? 1 : 1 + random.nextInt(n - 1);
        for (int v = random.nextInt(step); v < n; v += step) {
          ends.add(v);
          ends.add((v + length) % n);
        }
      }
      Graph ring = Graph.of(n, ends.toArray());
      long shifts =
          IntStream.range(0, n)
              .mapToObj(s -> IntStream.range(0, n).map(v -> (v + s) % n).toArray())
              .filter(shift -> Relabelling.relabel(ring, shift).equals(ring))
              .count();
      int[] names = Relabelling.random(n, random);
      Graph graph = Relabelling.relabel(ring, names);
      SymmetricCycle cycle = SymmetricCycle.of(graph, names);
      assertThat(cycle.factor()).isEqualTo(shifts);
      assertThat(Relabelling.relabel(graph, cycle.rotation())).isEqualTo(graph);
    }
  }

  /** The prism is cubic and the grid is not, and each kind has a test of its own. */
  @ParameterizedTest
  @CsvSource({
    "prism:3, 0 1 2 5 4, every vertex once",
    "prism:3, 0 1 2 5 4 4, every vertex once",
    "prism:3, 0 1 2 5 4 6, every vertex once",
    "prism:3, 0 1 2 3 4 5, leaves vertex 2 by no edge",
    "prism:3, 0 1 2 5 3 4, leaves vertex 4 by no edge",
    "'grid:2,3', 0 1 2 3 4 5, leaves vertex 2 by no edge",
    "'grid:2,3', 0 3 4 1 2 5, leaves vertex 5 by no edge"
  })
  void whatIsNoHamiltonianCycleIsRefused(String graph, String cycle, String cause) {
    int[] vertices = Stream.of(cycle.split(" ")).mapToInt(Integer::parseInt).toArray();
    assertThatThrownBy(() -> SymmetricCycle.of(NamedGraphs.parse(graph), vertices))
        .hasMessageContaining(cause);
  }
}
