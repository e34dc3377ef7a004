package hamcomp.decide.search;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.format.BoundedInts;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.SymmetricCycle;
import hamcomp.oracle.Definition;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WordSearchTest {
  @Test
  void findsACycleInJustTheHamiltonianOnesOfSomeTinyGraphs() {
    SplittableRandom random = new SplittableRandom(1);
    int found = 0;
    for (int trial = 0; trial < 2_000; trial++) {
      int order = random.nextInt(9);
      BoundedInts edges = new BoundedInts();
      for (int v = 0; v < order; v++) {
        for (int u = 0; u < v; u++) {
          if (random.nextInt(5) < 3) {
            edges.add(u, v);
          }
        }
      }
      Graph graph = edges.toGraph(order);
      Optional<SymmetricCycle> checked =
          WordSearch.cycle(graph).map(cycle -> SymmetricCycle.of(graph, cycle));
      assertThat(checked.isPresent()).isEqualTo(Definition.cycles(graph) > 0);
      found += checked.isPresent() ? 1 : 0;
    }
    assertThat(found).isBetween(500, 1_500);
  }

  @Test
  void usesEveryBitOfAWordAndNoMore() {
    Graph largest = NamedGraphs.parse("cycle:64");
    assertThat(SymmetricCycle.of(largest, WordSearch.cycle(largest).orElseThrow()).factor())
        .isEqualTo(64);
    assertThat(WordSearch.cycle(NamedGraphs.parse("cycle:65"))).isEmpty();
  }

  @Test
  void givesUpWhereAFullSearchWouldNotEnd() {
    assertThat(WordSearch.cycle(NamedGraphs.parse("bipartite:30,31"))).isEmpty();
  }
}
