package hamcomp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.InputFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** A census as it is published: a directory or an archive, with other files beside the graphs. */
class CensusFolderTest {
  private static final List<String> HEADINGS = List.of("4:1", "3:1", "4:2", "3:2");

  @TempDir Path folder;

  /** The graphs are out of order, as tar would find them. */
  private static Map<String, String> census() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("g_10.g6", "C|\nBw\n");
    files.put("README.md", "# Census\n\nThe first graph is\n\n    C~\n");
    files.put("g_9/more.txt", "a b\nb c\nc a\n");
    files.put("g_8.g6", "C~\n");
    files.put("._g_8.g6", "\0\5\26\7");
    files.put("g_7.g6", "");
    files.put(
        "data.g",
        "## data\nInstallValue(NUMBERS,\n[ 0, 0, 0, 1,\n  0, 0, 1, 0,\n  1, 0, 0, 0 ]);\n");
    files.put("info.g", "[ [  ], [ [ 5, false, \"tight\" ] ], [  ] ]\n");
    files.put("table.csv", "name,|V|,girth,bip\nG[4;1],4,3,nb\nG[4;2],4,3,nb\n");
    files.put("counts.csv", "n,count\n4,1\n6,2\n8,5\n");
    files.put("counts.txt", "4 1\n6 2\n8 5\n10 19\n");
    files.put("counts.g", "counts := [[4,1],[6,2],[8,5]];");
    files.put("kappa.txt", "4 1:4 !\n");
    files.put("meta.json", "{\"name\": \"census\", \"orders\": [3, 4]}");
    files.put("g_8.1.lrat.gz", "5 1 0\n6 2 0\n");
    files.put("paper.pdf", "%PDF-1.5\n");
    return files;
  }

  private Path directory(Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve("set").resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    return folder.resolve("set");
  }

  private static OutputStream compressor(String layer, OutputStream bytes) throws IOException {
    return switch (layer) {
      case "gz" -> new GZIPOutputStream(bytes);
      case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
      case "bz2" -> new BZip2CompressorOutputStream(bytes, 1);
      default -> bytes;
    };
  }

  private static byte[] pack(String layers, Map<String, String> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    OutputStream out = compressor(layers.substring(layers.indexOf('.') + 1), bytes);
    try (OutputStream archive =
        layers.startsWith("zip") ? new ZipOutputStream(out) : new TarArchiveOutputStream(out)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        byte[] content = file.getValue().getBytes(StandardCharsets.UTF_8);
        if (archive instanceof TarArchiveOutputStream tar) {
          TarArchiveEntry entry = new TarArchiveEntry("./" + file.getKey());
          entry.setSize(content.length);
          tar.putArchiveEntry(entry);
          tar.write(content);
          tar.closeArchiveEntry();
        } else if (archive instanceof ZipOutputStream zip) {
          zip.setLevel(0);
          zip.putNextEntry(new ZipEntry(file.getKey()));
          zip.write(content);
        }
      }
    }
    return bytes.toByteArray();
  }

  private Input file(String name, byte[] bytes) throws IOException {
    return Input.of(Files.write(folder.resolve(name), bytes));
  }

  private static void isTheCensus(Reading<LabelledGraph> reading) throws InputException {
    assertThat(reading.headings()).isEqualTo(HEADINGS);
    assertThat(reading.items().get(0).read().graph().size()).isEqualTo(6);
    assertThat(reading.items().get(3).place().name()).isEqualTo("set_3_2");
    assertThat(reading.items().get(3).place().heading().source()).endsWith("g_10.g6");
    assertThat(reading.notices()).hasSize(12).allMatch(notice -> notice.contains(": skipped"));
  }

  @Test
  void aDirectorySkipsWhatHoldsNoGraph() throws IOException {
    isTheCensus(Reading.graphs(Input.of(directory(census()))));
  }

  @Test
  void aFlagDoesNotMakeGraphsOfTheOtherFiles() throws IOException {
    Reading<LabelledGraph> reading =
        Reading.graphs(Input.of(directory(census())).as(InputFormat.GRAPH6));
    assertThat(reading.headings()).containsExactly("4:1", "-1:0", "4:2", "3:1");
    assertThatThrownBy(reading.items().get(1)::read)
        .hasMessageContaining("more.txt:1: this is not in the format graph6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tar", "tar.gz", "tar.xz", "tar.bz2", "zip", "zip.gz"})
  void anArchiveReadsLikeItsDirectory(String layers) throws IOException {
    byte[] packed = pack(layers, census());
    isTheCensus(Reading.graphs(file("set." + layers, packed)));
    List<Entry<LabelledGraph>> cut =
        Reading.graphs(file("cut", Arrays.copyOf(packed, packed.length / 2 - 7))).items();
    assertThatThrownBy(cut.get(cut.size() - 1)::read).isInstanceOf(InputException.class);
  }

  /** Wherever the cut is, the graphs before it are sound, and an error follows them. */
  @ParameterizedTest
  @ValueSource(strings = {"tar", "tar.gz", "zip", "gz", "xz", "bz2"})
  void noCutIsSilent(String layers) throws IOException {
    byte[] first = layers.matches("gz|xz|bz2") ? compress(layers, "C~\n") : null;
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    if (first == null) {
      whole.writeBytes(pack(layers, new TreeMap<>(Map.of("a.g6", "C~\n", "b.g6", "Bw\n"))));
    } else {
      whole.writeBytes(first);
      whole.writeBytes(compress(layers, "Bw\n"));
    }
    // A tar file is whole once the first of its closing blocks is.
    int end = layers.equals("tar") ? 5 * 512 : whole.size();
    int sound = 0;
    for (int length = 12; length < end; length += layers.equals("tar") ? 73 : 1) {
      // Joined files that are cut just between them are a whole file.
      if (first == null || length != first.length) {
        List<Entry<LabelledGraph>> entries =
            Reading.graphs(file("cut", Arrays.copyOf(whole.toByteArray(), length))).items();
        assertThatThrownBy(entries.get(entries.size() - 1)::read, "%d bytes", length)
            .isInstanceOf(InputException.class);
        sound = (int) entries.stream().filter(entry -> entry.place().heading().order() > 0).count();
      }
    }
    assertThat(sound).isEqualTo(2);
    whole.writeBytes(new byte[1024]);
    assertThat(Reading.graphs(file("padded", whole.toByteArray())).headings())
        .containsExactly("4:1", "3:1");
  }

  private static byte[] compress(String layer, String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = compressor(layer, bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void aChangedByteInAZipFileIsNoOtherGraph() throws IOException {
    String packed =
        new String(pack("zip", Map.of("g", "IheA@GUAo\n")), StandardCharsets.ISO_8859_1);
    byte[] changed = packed.replace("IheA", "IheB").getBytes(StandardCharsets.ISO_8859_1);
    assertThat(Reading.refusal(file("set.zip", changed))).contains("checksum");
  }

  @Test
  void aChangedByteInAShortGzipFileIsNoOtherGraph() throws IOException {
    byte[] packed = compress("gz", "IheA@GUAo\n");
    packed[14] ^= 1;
    assertThat(Reading.refusal(file("g.gz", packed))).contains("damaged");
  }

  @Test
  void noMemberIsAnsweredIfTheChecksumOfATarFileFails() throws IOException {
    byte[] packed = pack("tar.gz", census());
    packed[packed.length - 8] ^= 1;
    assertThat(Reading.refusal(file("set.tar.gz", packed))).contains("damaged");
  }

  /** The last directory in the file is not that of all its members. */
  @Test
  void joinedZipFilesDoNotPassForTheLastOne() throws IOException {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.writeBytes(pack("zip", Map.of("a.g6", "C~\n")));
    both.writeBytes(pack("zip", Map.of("b.g6", "Bw\n")));
    Reading<LabelledGraph> reading = Reading.graphs(file("set.zip", both.toByteArray()));
    assertThat(reading.headings()).containsExactly("4:1", "-1:0");
    assertThatThrownBy(reading.items().get(1)::read).hasMessageContaining("cut or damaged");
  }

  @Test
  void aWorkbookIsRefusedByName() throws IOException {
    assertThat(
            Reading.refusal(file("book.xlsx", pack("zip", Map.of("[Content_Types].xml", "<x/>")))))
        .contains("workbook", "CSV");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.g6 | hello world
          a.txt | IheA@GU
          a.txt | 1 2/2 3/3 3/3 4/4 1
          a.txt | a b/b c/c d/d/d a
          a.txt | 1: 2 3/2: 1 3/3: 1
          a.txt | 0 1 1 1/1 0 1 1/1 1 0 1
          a.g | [[2,3],[1,3,4],[1,2],[1]]
          a.g | [[2,3],[1,3],[1,
          a.txt | p edge 3 3/e 1 2
          a.txt | *Vertices 2/*Edges/1 2
          """)
  void aDamagedOrForeignGraphFileIsStillAnError(String name, String text) throws IOException {
    Input input = Input.of(directory(Map.of(name, text.replace('/', '\n'))));
    assertThat(Reading.refusal(input)).contains(name + ":");
  }

  @Test
  void aNamedFileIsNeverSkipped() throws IOException {
    Path set = directory(census());
    for (String name :
        List.of(
            "g_7.g6", "data.g", "info.g", "table.csv", "counts.csv", "meta.json", "paper.pdf")) {
      assertThat(Reading.refusal(Input.of(set.resolve(name)))).contains(name + ":");
    }
  }

  @Test
  void aDirectoryWithoutAnyGraphIsAnError() throws IOException {
    assertThat(Reading.refusal(Input.of(directory(Map.of("README", "Soon.")))))
        .endsWith("set: there is no graph in this input");
  }

  @Test
  void anArchiveInAnotherIsReadAsItWasPacked() throws IOException {
    ByteArrayOutputStream outer = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(outer)) {
      zip.putNextEntry(new ZipEntry("set.tar"));
      zip.write(pack("tar", census()));
    }
    Reading<LabelledGraph> reading = Reading.graphs(file("outer.zip", outer.toByteArray()));
    assertThat(reading.headings()).containsExactly("4:1", "3:1", "3:2", "4:2");
    assertThat(reading.items().get(0).read().graph().size()).isEqualTo(5);
    assertThat(reading.notices())
        .filteredOn(notice -> notice.contains("as they were packed"))
        .hasSize(1);
  }

  @Test
  void aLinkInATarFileIsNamedAndNotFollowed() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      TarArchiveEntry link = new TarArchiveEntry("a.g6", TarArchiveEntry.LF_SYMLINK);
      link.setLinkName(
          Files.writeString(folder.resolve("outside.g6"), "C~\n").getFileName().toString());
      tar.putArchiveEntry(link);
      tar.closeArchiveEntry();
    }
    Reading<LabelledGraph> reading = Reading.graphs(file("set.tar", bytes.toByteArray()));
    assertThat(reading.notices())
        .singleElement()
        .asString()
        .endsWith("a.g6: skipped, since it is a link");
    assertThatThrownBy(reading.only()::read).hasMessageContaining("there is no graph");
  }

  @Test
  void aCompressorThatIsNotReadIsNamed() throws IOException {
    assertThat(Reading.refusal(file("g.zst", HexFormat.of().parseHex("28b52ffd0458"))))
        .contains("zstd -dc");
  }
}
