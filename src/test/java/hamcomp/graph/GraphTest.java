package hamcomp.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphTest {
  @ParameterizedTest
  @CsvSource({"0, 1", "1, 2", "1, -1", "2, 1", "3, 0", "4, 0", "-1, 0"})
  void aNeighbourOfAnotherVertexIsNeverReturned(int v, int rank) {
    Graph pathAndPoint = Graph.of(4, 0, 1, 1, 2);
    assertThatThrownBy(() -> pathAndPoint.neighbour(v, rank))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  /** The lists are short, so that many are in the order of graph6 or just miss it. */
  @Test
  void neighboursAreSortedAndDistinctHoweverTheEdgesAreListed() {
    SplittableRandom random = new SplittableRandom(1);
    int order = 4;
    for (int trial = 0; trial < 3_000; trial++) {
      int[] ends = new int[2 * random.nextInt(5)];
      boolean[][] matrix = new boolean[order][order];
      for (int i = 0; i < ends.length; i += 2) {
        ends[i] = random.nextInt(order);
        ends[i + 1] = (ends[i] + random.nextInt(1, order)) % order;
        matrix[ends[i]][ends[i + 1]] = true;
        matrix[ends[i + 1]][ends[i]] = true;
      }
      Graph graph = Graph.of(order, ends);
      for (int v = 0; v < order; v++) {
        int vertex = v;
        assertThat(
                IntStream.range(0, graph.degree(v)).map(i -> graph.neighbour(vertex, i)).toArray())
            .isEqualTo(IntStream.range(0, order).filter(u -> matrix[vertex][u]).toArray());
      }
    }
  }
}
