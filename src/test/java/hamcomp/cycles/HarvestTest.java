package hamcomp.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.compression.ClassSearch;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class HarvestTest {
  @Test
  void theEndOfTheOvertimeCutsTheDeliveryShortAndSaysSo() {
    Graph graph = NamedGraphs.parse("hypercube:4");
    int[] identity = Permutations.identity(graph.order());
    Budget budget = Budget.unlimited();
    Harvest harvest = new Harvest(graph, 1, Long.MAX_VALUE);
    try (ClassWalk walk =
        new ClassWalk(new ClassSearch(graph, identity, new SplittableRandom(1)))) {
      while (!walk.advance(harvest, budget)) {
        assertThat(walk.level()).isLessThan(10);
      }
    }
    assertThat(harvest.size()).isGreaterThan(1);

    Budget overtime = Budget.unlimited();
    List<CycleClass> written = new ArrayList<>();
    Consumer<CycleClass> slow =
        found -> {
          written.add(found);
          overtime.cancel();
        };
    assertThatThrownBy(() -> harvest.deliver(BigInteger.valueOf(384), slow, budget, overtime))
        .hasMessage("TIME");
    assertThat(written).hasSize(1);
  }
}
