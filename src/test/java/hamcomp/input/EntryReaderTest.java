package hamcomp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.graph.Graph;
import hamcomp.input.graphs.LabelledGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntryReaderTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aDirectoryIsReadInNaturalOrderAndIndicesCountWithinAnArgument() throws IOException {
    write("set/g_10.g6", "C~\nBw\n");
    write("set/g_8.g6", "Bw\n");
    write("set/g_9/inner.txt", "1 2\n");
    write("set/.hidden", "C~\n");
    Reading<LabelledGraph> reading =
        Reading.graphs(Input.of(folder.resolve("set")), Input.of(write("one.g6", "Bw")));
    assertThat(reading.headings()).containsExactly("3:1", "2:1", "4:1", "3:2", "3:1");
    assertThat(reading.items())
        .map(item -> item.place().name())
        .containsExactly("set_3_1", "set_2_1", "set_4_1", "set_3_2", "one_3_1");
    assertThat(reading.items().get(0).place().heading().source()).endsWith("g_8.g6");
  }

  @Test
  void namesAreSafeAndNeverCollide() throws IOException {
    Reading<LabelledGraph> reading =
        Reading.graphs(
            Input.of(write("a/x.g6", "C~")),
            Input.of(write("b/X.s6.gz", "C~")),
            Input.of(write("x-2", "C~")),
            Reading.textInput("../$(rm) <b>", "C~"),
            Reading.textInput("..", "! 4 2: [2]^4\n! 4 1: [2]^4\n! 4 2: [2]^4\n"));
    assertThat(reading.items())
        .map(item -> item.place().name())
        .containsExactly(
            "x_4_1",
            "X-2_4_1",
            "x-2-2_4_1",
            "rm---b-_4_1",
            "input_4_2",
            "input_4_1-at2",
            "input_4_2-at3");
  }

  @Test
  void aMissingFileOrAnEmptyDirectoryIsRefusedAtOnce() {
    assertThatThrownBy(() -> Input.of(folder.resolve("absent"))).hasMessageContaining("absent");
    assertThatThrownBy(() -> Input.of(folder)).hasMessageContaining("no files");
  }

  @Test
  void aBugInAGrammarIsNoBadInput() {
    SourceLocation place = Reading.graphs("C~").only().place();
    Entry<LabelledGraph> entry = new Entry<>(place, () -> new LabelledGraph(Graph.of(1, 0, 5)));
    assertThatThrownBy(entry::read).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void lineNumbersSurviveEveryBufferBoundary() throws IOException {
    Reading<LabelledGraph> reading = Reading.graphs("Bw\r\n\r\n\r".repeat(20_000) + "D?");
    assertThat(reading.items()).hasSize(20_001);
    assertThatThrownBy(reading.items().get(20_000)::read).hasMessageStartingWith("in:60001: ");
  }
}
