package hamcomp.compression;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.oracle.Definition;
import hamcomp.oracle.Nauty;
import hamcomp.oracle.RandomGraphs;
import hamcomp.oracle.Relabelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every way through the solver against the definition by brute force. */
class DefinitionTest {
  private static final Options BARE =
      Options.defaults().withObstructions(false).withQuickSearch(false);

  private static final List<Options> WAYS =
      List.of(
          Options.defaults(),
          BARE.withEngine(Engine.ENUMERATE),
          BARE.withEngine(Engine.FRONTIER),
          BARE.withEngine(Engine.SAT).withEncoding(Encoding.LAYERED),
          BARE.withEngine(Engine.SAT).withEncoding(Encoding.COMPACT));

  @Test
  void someRandomSymmetricGraphs() {
    checkRandom(0, 100);
  }

  @Test
  @Tag("long")
  void moreRandomSymmetricGraphs() {
    checkRandom(100, 500);
  }

  private static void checkRandom(int firstSeed, int endSeed) {
    for (int seed = firstSeed; seed < endSeed; seed++) {
      Graph graph = RandomGraphs.symmetric(new SplittableRandom(seed), 12);
      check(graph);
      assertThat(HamiltonianCompression.countCycles(graph, 1))
          .as("seed %d", seed)
          .isEqualTo(Definition.cycles(graph));
    }
  }

  @Test
  @Tag("long")
  void everyConnectedGraphOnUpToEightVertices() throws IOException {
    List<Graph> graphs = new ArrayList<>();
    for (int n = 1; n <= 8; n++) {
      graphs.addAll(Nauty.geng("-c " + n));
    }
    assertThat(graphs).hasSize(12_113);
    graphs.parallelStream().forEach(DefinitionTest::check);
  }

  @Test
  @Tag("long")
  void everyConnectedCubicGraphOnUpToSixteenVertices() throws IOException {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int n = 4; n <= 16; n += 2) {
      counts.clear();
      Nauty.geng("-c -d3 -D3 " + n).parallelStream()
          .map(DefinitionTest::check)
          .toList()
          .forEach(kappa -> counts.merge(kappa, 1, Integer::sum));
    }
    assertThat(counts).isEqualTo(Map.of(0, 219, 1, 3608, 2, 220, 4, 9, 8, 3, 16, 1));
  }

  private static int check(Graph graph) {
    int kappa = Definition.kappa(graph);
    for (Options options : WAYS) {
      Result result = HamiltonianCompression.solve(graph, options);
      assertThat(List.of(result.kappa(), result.upper()))
          .as("%s %s", options.engine(), Arrays.toString(graph.edges()))
          .containsOnly(kappa);
      if (kappa > 0) {
        checkWitness(graph, result);
      }
    }
    return kappa;
  }

  private static void checkWitness(Graph graph, Result result) {
    int n = graph.order();
    int[] cycle = result.cycle().orElseThrow();
    int[] rotation = result.rotation().orElseThrow();
    assertThat(cycle).containsExactlyInAnyOrder(Permutations.identity(n));
    assertThat(Relabelling.relabel(graph, rotation)).isEqualTo(graph);
    for (int i = 0; i < n; i++) {
      assertThat(graph.adjacent(cycle[i], cycle[(i + 1) % n])).isTrue();
      assertThat(rotation[cycle[i]]).isEqualTo(cycle[(i + n / result.kappa()) % n]);
    }
    if (graph.isCubic()) {
      assertThat(result.lcf().orElseThrow().exponent()).isEqualTo(result.kappa());
      assertThat(Relabelling.relabel(result.lcf().get().toGraph(), cycle)).isEqualTo(graph);
    }
  }
}
