package hamcomp.graph;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.oracle.Relabelling;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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
}
