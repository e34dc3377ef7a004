package hamcomp.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.input.Samples.Sample;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.Labels;
import hamcomp.input.text.InputFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InputFormatsTest {
  @TempDir Path folder;

  static List<Sample> samples() {
    return Samples.ALL;
  }

  private static String edges(Input input) throws IOException {
    return Reading.edges(Reading.graphs(input).only().read());
  }

  private Input file(byte[] bytes) throws IOException {
    return Input.of(Files.write(folder.resolve("file"), bytes));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void eachFormatIsDetectedAndCanBeNamed(Sample sample) throws IOException {
    Input input = Reading.textInput("in", sample.text());
    assertThat(edges(input)).isEqualTo(sample.edges());
    assertThat(edges(input.as(sample.format()))).isEqualTo(sample.edges());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void clutterChangesNothing(Sample sample) throws IOException {
    String text = sample.text();
    for (String variant :
        List.of(
            text.strip(),
            "```text\n" + text + "```\n",
            text.replace("\n", "\r\n"),
            text.replace("\n", "\r"),
            text.replace("\n", " \t\n\n"),
            "# made today\n% by hand\n" + text + "// the end\n",
            "Kite\n" + text,
            // Above words, a title of two words would be an edge.
            (sample.edges().startsWith("a") ? "# " : "") + "Kite graph\n" + text,
            "The kite, a graph on 4 vertices\n\n" + text)) {
      assertThat(edges(Reading.textInput("in", variant))).as(variant).isEqualTo(sample.edges());
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theEncodingChangesNothing(Sample sample) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String mark : List.of("", "\ufeff")) {
        byte[] bytes = (mark + sample.text()).getBytes(Charset.forName(charset));
        assertThat(edges(file(bytes))).as(charset).isEqualTo(sample.edges());
        assertThat(edges(file(gzip(bytes)))).as(charset).isEqualTo(sample.edges());
      }
    }
  }

  @Test
  void everyMemberOfAGzipFileIsRead() throws IOException {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.writeBytes(gzip("C~\n".getBytes(UTF_8)));
    both.writeBytes(gzip("Bw\n".getBytes(UTF_8)));
    assertThat(Reading.graphs(file(both.toByteArray())).headings()).containsExactly("4:1", "3:1");
  }

  @Test
  void aCutGzipFileIsAnErrorAndNoSmallerGraph() throws IOException {
    byte[] packed = gzip("1 2\n2 3\n3 1\n".getBytes(UTF_8));
    Entry<LabelledGraph> entry =
        Reading.graphs(file(Arrays.copyOf(packed, packed.length - 6))).only();
    assertThatThrownBy(entry::read).hasMessageContaining("compressed data is cut short");
  }

  @Test
  void aCodePageIsRefusedInALabelButNotInAComment() throws IOException {
    assertThat(edges(file("# Möbius\na b\nb c\n".getBytes(ISO_8859_1)))).isEqualTo("a-b b-c");
    Entry<LabelledGraph> entry =
        Reading.graphs(file("a b\nb ö\nb c\n".getBytes(ISO_8859_1))).only();
    assertThatThrownBy(entry::read).hasMessageContaining("file:2: ").hasMessageContaining("UTF-8");
  }

  @Test
  void labelsAreAnyText() throws IOException {
    String csv = "\"Smith, J.\",=1+1\n=1+1,<b>\n<b>,Žiga \nŽiga,\"Smith, J.\"\n";
    assertThat(edges(Reading.textInput("in", csv)))
        .isEqualTo("<b>-=1+1 <b>-Žiga =1+1-Smith, J. Smith, J.-Žiga");
    assertThat(edges(Reading.textInput("in", "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n")))
        .isEqualTo("(0, 0)-(0, 1) (0, 1)-(1, 1)");
    assertThat(edges(Reading.textInput("in", "01 1\n1 001\n"))).isEqualTo("001-1 01-1");
  }

  @Test
  void aLabelThatLooksMistypedIsReported() throws IOException {
    assertThat(edges(Reading.textInput("in", "a e\u0301\né b\nb a\n"))).isEqualTo("a-b a-é b-é");
    assertThat(Reading.graphs("a b\nb c\nc a\nc d\nd A\n").notices())
        .singleElement()
        .asString()
        .contains("'A'", "mistyped");
  }

  @Test
  void integerLabelsAreNumberedByValue() throws IOException {
    Labels labels = Reading.graphs("10 -2\n-2 9\n").only().read().labels();
    assertThat(List.of(labels.get(0), labels.get(1), labels.get(2)))
        .containsExactly("-2", "9", "10");
    assertThat(Reading.graphs("1 2\n1 0\n").only().read().labels().arePlain()).isTrue();
  }

  @Test
  void aFirstRowThatCanBeAnEdgeIsOne() throws IOException {
    assertThat(edges(Reading.textInput("in", "u v 2.5\na b 1.5\nb c 1.5\n").as(InputFormat.EDGES)))
        .isEqualTo("a-b b-c u-v");
    assertThat(edges(Reading.textInput("in", "u v\nv w\nw u\n"))).isEqualTo("u-v u-w v-w");
    assertThat(edges(Reading.textInput("in", "4 2\n1 2\n2 3\n4 1\n"))).isEqualTo("1-2 1-4 2-3 2-4");
    assertThat(edges(Reading.textInput("in", "from to\nto via\nvia from\n")))
        .isEqualTo("from-to from-via to-via");
    assertThat(edges(Reading.textInput("in", "hello world").as(InputFormat.EDGES)))
        .isEqualTo("hello-world");
    assertThat(
            Reading.refusal(
                Reading.textInput("in", "Towns graph\nKoper Celje\nCelje Kranj\nKranj Koper")))
        .contains("put # before it", "--input-format edges");
    String apart = "a b\nc d\nd e\ne c\n";
    assertThatThrownBy(Reading.graphs(apart).only()::read)
        .hasMessageContainingAll("in:1", "if it is a title");
    assertThat(edges(Reading.textInput("in", apart).as(InputFormat.EDGES)))
        .isEqualTo("a-b c-d c-e d-e");
  }

  @Test
  void headersKeepIsolatedVertices() throws IOException {
    for (String text :
        List.of(
            "p edge 5 1\ne 1 2",
            "Graph<5 | {1,2}>",
            "[[2],[1],[],[],[]]",
            "{0:[1],2:[],3:[],4:[]}",
            "5 6\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4")) {
      assertThat(Reading.graphs(text).only().read().graph().order()).as(text).isEqualTo(5);
    }
  }

  @Test
  void gapMayBreakALineInsideANumber() throws IOException {
    assertThat(edges(Reading.textInput("in", "[ [ 1, 1\\\n2 ], [ 12, 3 ] ]")))
        .isEqualTo("1-12 12-3");
  }
}
