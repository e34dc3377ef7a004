package hamcomp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.InputFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the spelling, a graph comes back as it was or is refused with a flag that reads it. */
class RoundTripTest {
  private static final int ROUNDS = Integer.getInteger("roundtrip.rounds", 24);

  static List<Spelling> spellings() {
    return Spelling.ALL;
  }

  /** Degrees 2, 3 and 4 make rows of neighbours look like pairs, weighted edges and showg's. */
  private static Graph random(int round, Random random) {
    int degree = round % 4 + 1;
    int n = 2 * (2 + random.nextInt(6)) + (degree == 3 ? 0 : 1);
    while (true) {
      List<Integer> stubs = new ArrayList<>();
      for (int v = 0; v < n; v++) {
        stubs.addAll(Collections.nCopies(degree == 1 ? 1 + random.nextInt(3) : degree, v));
      }
      Collections.shuffle(stubs, random);
      int[] ends = stubs.stream().mapToInt(Integer::intValue).toArray();
      if (ends.length % 2 == 0
          && IntStream.range(0, ends.length / 2).allMatch(i -> ends[2 * i] != ends[2 * i + 1])) {
        Graph graph = Graph.of(n, ends);
        if (2 * graph.size() == ends.length) {
          return graph;
        }
      }
    }
  }

  private static List<Graph> graphs(Input input) throws InputException {
    List<Graph> graphs = new ArrayList<>();
    for (Entry<LabelledGraph> entry : Reading.graphs(input).items()) {
      graphs.add(entry.read().graph());
    }
    return graphs;
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void noOtherGraphIsEverReadBack(Spelling spelling) throws InputException {
    Random random = new Random(spelling.name().hashCode());
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      List<Graph> written = new ArrayList<>();
      for (int i = spelling.repeats() ? random.nextInt(3) : 0; i >= 0; i--) {
        written.add(random(round + i, random));
      }
      String text = written.stream().map(spelling.writer()).collect(Collectors.joining());
      Input input = Reading.textInput("in", text);
      try {
        assertThat(graphs(input)).as(text).isEqualTo(written);
        read++;
      } catch (InputException refusal) {
        String message = String.valueOf(refusal.getMessage());
        assertThat(spelling.certain()).as(text + message).isFalse();
        if (!message.contains("--input-format")) {
          continue;
        }
        assertThat(message).as(text).containsAnyOf(flags(spelling));
      }
      assertThat(graphs(input.as(spelling.flag()))).as(text).isEqualTo(written);
    }
    // Row numbers without a header nearly always make a list of weighted edges too.
    assertThat(read).isGreaterThan(spelling.flag() == InputFormat.NUMBERED ? 0 : ROUNDS / 4);
  }

  private static String[] flags(Spelling spelling) {
    String flag = "--input-format " + spelling.flag().name().toLowerCase(Locale.ROOT);
    return new String[] {flag, flag.replace("csv", "numbered")};
  }

  /** A format that counts or closes its graphs shows every cut between two lines. */
  @ParameterizedTest
  @MethodSource("spellings")
  void aFileThatLostItsEndIsNoSmallerGraph(Spelling spelling) {
    Graph graph = NamedGraphs.parse("petersen");
    List<String> lines = spelling.writer().apply(graph).lines().toList();
    boolean openEnded =
        Set.of(InputFormat.EDGES, InputFormat.CSV, InputFormat.NUMBERED).contains(spelling.flag());
    for (int kept = lines.size() - 1; !openEnded && kept > 2 * lines.size() / 3; kept--) {
      String text = String.join("\n", lines.subList(0, kept));
      try {
        assertThat(graphs(Reading.textInput("in", text))).as(text).containsExactly(graph);
      } catch (InputException refusal) {
        assertThat(refusal).as(text).hasMessageNotContaining("--input-format");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " le", " be", "?le", "?be"})
  void planarCodeHasEntriesOfOneOrTwoBytes(String byteOrder, @TempDir Path folder)
      throws IOException {
    ByteArrayOutputStream code = new ByteArrayOutputStream();
    code.writeBytes(
        (">>planar_code" + (byteOrder.startsWith("?") ? "" : byteOrder) + "<<")
            .getBytes(StandardCharsets.US_ASCII));
    List<Graph> prisms = new ArrayList<>();
    for (int k : byteOrder.isEmpty() ? new int[] {5, 31, 127} : new int[] {5, 128, 150, 256, 257}) {
      Graph prism = NamedGraphs.parse("gp:" + k + ",1");
      prisms.add(prism);
      IntConsumer entry =
          value -> {
            if (byteOrder.endsWith("be")) {
              code.write(value >> 8);
            }
            code.write(value);
            if (byteOrder.endsWith("le")) {
              code.write(value >> 8);
            }
          };
      code.writeBytes(new byte[byteOrder.isEmpty() ? 0 : 1]);
      entry.accept(prism.order());
      for (int v = 0; v < prism.order(); v++) {
        for (int i = 0; i <= 3; i++) {
          entry.accept(i < 3 ? prism.neighbour(v, i) + 1 : 0);
        }
      }
    }
    Path file = Files.write(folder.resolve("code"), code.toByteArray());
    assertThat(graphs(Input.of(file))).isEqualTo(prisms);
    Files.write(file, Arrays.copyOf(code.toByteArray(), code.size() - 1));
    assertThatThrownBy(() -> graphs(Input.of(file)))
        .hasMessageContaining("ends inside graph " + prisms.size());
  }
}
