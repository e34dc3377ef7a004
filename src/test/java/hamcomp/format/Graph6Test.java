package hamcomp.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import hamcomp.graph.Graph;
import hamcomp.input.Entry;
import hamcomp.input.Reading;
import hamcomp.input.census.Lcf;
import hamcomp.input.graphs.LabelledGraph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Graph6Test {
  @Test
  void theExamplesOfTheSpecification() {
    Graph dense = Graph.of(5, 0, 2, 0, 4, 1, 3, 3, 4);
    Graph sparse = Graph.of(7, 0, 1, 0, 2, 1, 2, 5, 6);
    assertThat(Graph6.parse("DQc")).isEqualTo(dense);
    assertThat(Graph6.toGraph6(dense)).isEqualTo("DQc");
    assertThat(Graph6.parse(":Fa@x^")).isEqualTo(sparse);
    assertThat(Graph6.toSparse6(sparse)).isEqualTo(":Fa@x^");
    assertThat(Graph6.toSparse6(Graph.of(12345))).isEqualTo(":~B?x");
  }

  @Test
  void aForeignCharacterIsFoundAnywhereInALongLine() {
    String line = Graph6.toSparse6(Lcf.parse("[5,-5]^15").toGraph());
    for (int at = 2; at < line.length(); at++) {
      for (char foreign : new char[] {'>', '\177', '0', 'é'}) {
        String damaged = line.substring(0, at) + foreign + line.substring(at + 1);
        assertThatThrownBy(() -> Graph6.parse(damaged))
            .hasMessageContaining("character " + (at + 1) + " ");
      }
    }
  }

  @Test
  void theSmallestGraphs() {
    assertThat(Graph6.parse("?")).isEqualTo(Graph.of(0));
    assertThat(Graph6.parse("@")).isEqualTo(Graph.of(1));
    assertThat(Graph6.parse(":@")).isEqualTo(Graph.of(1));
    assertThat(Graph6.parse(":An")).isEqualTo(Graph.of(2, 0, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 8, 16, 17, 32, 62, 63, 64, 258_047, 258_048})
  void writingAndReadingKeepsTheGraph(int n) {
    SplittableRandom random = new SplittableRandom(n);
    for (int round = 0; round < (n < 100 ? 200 : 2); round++) {
      // Often the last vertex is isolated, which is when the padding is special.
      int used = Math.max(2, n - round % 2);
      BoundedInts edges = new BoundedInts();
      for (int i = random.nextInt(40); i > 0; i--) {
        int u = random.nextInt(used);
        edges.add(u, (u + 1 + random.nextInt(used - 1)) % used);
      }
      Graph graph = edges.toGraph(n);
      assertThat(Graph6.parse(Graph6.toSparse6(graph))).isEqualTo(graph);
      if (n < 100) {
        assertThat(Graph6.parse(Graph6.toGraph6(graph))).isEqualTo(graph);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8, 16, 28, 29, 60, 70})
  void agreesWithNautyInAllThreeFormats(int n) throws Exception {
    String command = "nauty-genrang -q -S1 -P1/" + (n / 2 + 1) + " -g " + n + " 300";
    String dense = shell(command);
    String sparse = shell(command + " | nauty-copyg -qs");
    List<Graph> graphs = read(dense);
    assertThat(graphs.stream().map(Graph6::toGraph6))
        .containsExactlyElementsOf(dense.lines().toList());
    assertThat(graphs.stream().map(Graph6::toSparse6))
        .containsExactlyElementsOf(sparse.lines().toList());
    assertThat(read(sparse)).hasSize(300).isEqualTo(graphs);
    assertThat(read(shell(command + " | nauty-copyg -qi"))).isEqualTo(graphs);
  }

  private static List<Graph> read(String text) throws IOException {
    List<Graph> graphs = new ArrayList<>();
    for (Entry<LabelledGraph> entry : Reading.graphs(text).items()) {
      graphs.add(entry.read().graph());
    }
    return graphs;
  }

  private static String shell(String command) throws InterruptedException {
    try {
      Process process = new ProcessBuilder("sh", "-c", command).start();
      String output = new String(process.getInputStream().readAllBytes(), US_ASCII);
      return process.waitFor() == 127 ? abort("nauty is not installed") : output;
    } catch (IOException e) {
      return abort("there is no shell");
    }
  }
}
