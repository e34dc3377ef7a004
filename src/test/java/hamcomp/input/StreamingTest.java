package hamcomp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.input.files.Decoder;
import hamcomp.input.files.InputFile;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Lines;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A graph is found without reading far beyond it. */
class StreamingTest {
  /** Gives the text so many times, one copy a call, and fails where a pipe would wait. */
  private static EntryParser<LabelledGraph> pipe(String text, int copies) throws IOException {
    InputStream source =
        new InputStream() {
          private InputStream copy = InputStream.nullInputStream();
          private int left = copies;

          @Override
          public int read() {
            throw new AssertionError("bytes are read in blocks");
          }

          @Override
          public int read(byte[] into, int at, int length) throws IOException {
            if (copy.available() == 0) {
              assertThat(left--).as("copies that the pipe still holds").isPositive();
              copy = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
            }
            return copy.read(into, at, length);
          }
        };
    Lines lines = new Lines(new InputFile.Standard(), Decoder.unpack(source).text(), notice -> {});
    return FormatDetector.parser(lines, InputFormat.AUTO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@",
        "Bw",
        "Dhc",
        "Heawood",
        ">>graph6<<C~",
        ":Fa@x^",
        ">A geng\nC~",
        "Cubic graphs\nC~",
        "[5,-5]^7",
        "! 4 1: [2]^4",
        "4 bcd,adc,abd,acb"
      })
  void aWholeLineIsAnsweredBeforeTheNextComes(String line) throws IOException {
    assertThat(Objects.requireNonNull(pipe(line + "\n", 1).next()).recipe().get().graph().order())
        .isPositive();
  }

  @Test
  void endlessBlankLinesAreRefused() {
    assertThatThrownBy(() -> pipe("\n".repeat(1 << 16), 5_000).next())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("256 MiB");
  }

  static Stream<Spelling> repeatable() {
    return Spelling.ALL.stream().filter(Spelling::repeats);
  }

  @ParameterizedTest
  @MethodSource("repeatable")
  void aFileOfManyGraphsIsNeverHeld(Spelling spelling) throws IOException {
    Graph graph = NamedGraphs.parse("petersen");
    EntryParser<LabelledGraph> parser = pipe(spelling.writer().apply(graph), 40);
    for (int i = 0; i < 30; i++) {
      assertThat(Objects.requireNonNull(parser.next()).recipe().get().graph()).isEqualTo(graph);
    }
  }
}
