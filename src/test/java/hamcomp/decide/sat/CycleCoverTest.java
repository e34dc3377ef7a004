package hamcomp.decide.sat;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.graph.DisjointSets;
import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CycleCoverTest {
  /** Squares on 0 to 3, 4 to 7 and so on, and the given further links. */
  private static VoltageGraph squares(int count, int... ends) {
    IntList darts = new IntList();
    for (int v = 0; v < 4 * count; v++) {
      int next = v - v % 4 + (v + 1) % 4;
      IntStream.of(v, next, 0, next, v, 0).forEach(darts::add);
    }
    for (int i = 0; i < ends.length; i += 2) {
      IntStream.of(ends[i], ends[i + 1], 0, ends[i + 1], ends[i], 0).forEach(darts::add);
    }
    return new VoltageGraph(4 * count, 1, darts);
  }

  private static CycleCover merged(VoltageGraph graph) {
    CycleCover cover =
        new CycleCover(
            graph,
            l ->
                graph.lowEnd(l) / 4 == graph.highEnd(l) / 4
                    && (graph.lowEnd(l) + graph.highEnd(l)) % 2 == 1);
    cover.merge(Budget.unlimited());
    return cover;
  }

  @Test
  void threeCyclesMergeWhereNoTwoDo() {
    assertThat(merged(squares(3, 1, 4, 5, 8, 9, 0)).tour())
        .containsExactly(0, 3, 2, 1, 4, 7, 6, 5, 8, 11, 10, 9);
  }

  @Test
  void mergingKeepsACoverAndCountsItsCycles() {
    int gained = 0;
    for (int seed = 0; seed < 300; seed++) {
      VoltageGraph graph = squares(8, new SplittableRandom(seed).ints(80, 0, 32).toArray());
      CycleCover cover = merged(graph);
      DisjointSets cycles = new DisjointSets(32);
      int[] degree = new int[32];
      int count = 32;
      for (int link : IntStream.range(0, graph.links()).filter(cover::uses).toArray()) {
        degree[graph.lowEnd(link)]++;
        degree[graph.highEnd(link)]++;
        count -= cycles.union(graph.lowEnd(link), graph.highEnd(link)) ? 1 : 0;
      }
      assertThat(degree).containsOnly(2);
      assertThat(cover.count()).isEqualTo(count);
      assertThat(cover.cycles()).hasSize(count);
      gained += 8 - count;
    }
    assertThat(gained).isGreaterThan(300 * 5);
  }
}
