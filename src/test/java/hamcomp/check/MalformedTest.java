package hamcomp.check;

import static hamcomp.check.Samples.K4;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.lean.LeanVerify;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad syntax, oversized files and proof files in the wrong place. */
class MalformedTest {

  /** Two vertices and no edge: the first dart clause is empty. */
  private static final String WITH_PROOF =
      """
      hamcomp-certificate 1
      vertices 2
      edges
      kappa 0
      open
      cover none
      class 0 1
      sat compact a.cnf a.lrat 1
      end
      """;

  private static final String CNF = "p cnf 0 4\n0\n0\n0\n0\n";
  private static final String LRAT = "5 0 1 0\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Samples.rewrite(folder.resolve(name), text);
  }

  private static void assertRefused(Path file, String reason) {
    assertThatThrownBy(() -> Checker.verify(file))
        .isInstanceOfSatisfying(
            InvalidCertificateException.class, e -> assertThat(e.isInconclusive()).isFalse())
        .hasMessageContaining(reason);
    LeanVerify.assertNotVerified(file);
  }

  private static void assertNotChecked(Path file, String reason) {
    assertThatThrownBy(() -> Checker.verify(file))
        .isInstanceOfSatisfying(
            InvalidCertificateException.class, e -> assertThat(e.isInconclusive()).isTrue())
        .hasMessageStartingWith("not checked: ")
        .hasMessageContaining(reason);
  }

  @Test
  void commentsBlankLinesWindowsLineEndsAndGzipChangeNothing() throws Exception {
    String text = "# title\n\n" + K4.replace("\n", " \r\n# note\r\n");
    assertThat(Checker.verify(write("a.cert.gz", text)))
        .hasToString("kappa = 4 for the graph with 4 vertices and 6 edges, LCF [2]^4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          certificate 1 | certificate 4        | line 1 (hamcomp-certificate): this checker knows only
          hamcomp-      | other-               | line 1: expected 'hamcomp-certificate'
          vertices 4    | vertices -4          | line 2 (vertices): expected a number from 0 to
          vertices 4    | vertices 4 4         | line 2 (vertices): the line has too many arguments
          vertices 4    | vertices 4x          | line 2 (vertices): expected a number
          vertices 4    | vertices             | line 2 (vertices): the line ends too soon
          lcf 4 2       | lcf 999999999 5 -5   | line 3 (lcf): expected a number from 1 to 4
          lcf 4 2       | lcf 3 2              | line 3 (lcf): period times exponent
          lcf 4 2       | lcf 4 1              | line 3 (lcf): the chords do not pair up
          lcf 4 2       | lcf 4 4              | line 3 (lcf): the chords do not pair up
          lcf 4 2       | lcf 2 1 -1           | line 3 (lcf): the edge 0 1 is a loop or is listed twice
          lcf 4 2       | edges 0 0            | line 3 (edges): the edge 0 0 is a loop
          lcf 4 2       | edges 0 1 2          | line 3 (edges): the last edge has only one end
          lcf 4 2       | edges 0 4            | line 3 (edges): expected a number from 0 to 3
          lcf 4 2       | edges 0 1 1 2 2 3    | line 6 (cycle): 3 0 is not an edge
          lcf 4 2       | edges 0 1 1 2 2 3 3 0 0 2 | line 7 (rotation): the permutation is not an auto
          kappa 4       | kappa 3              | line 4 (kappa): no cycle on 4 vertices has this factor
          kappa 4       | kappa 2              | line 7 (rotation): vertex 0 does not move 2 steps
          kappa 4/open  | kappa 1/open 2 4     | line 5 (open): the orders do not decrease
          kappa 4/open  | kappa 1/open 3       | line 5 (open): the order 3 does not divide 4
          kappa 4/open  | kappa 2/open 2       | line 5 (open): expected a number from 3 to 4
          cycle 0 1 2 3 | cycle 0 1 0 1        | line 6 (cycle): vertex 0 is listed twice
          cycle 0 1 2 3 | cycle 0 1 2          | line 6 (cycle): expected 4 numbers, not 3
          cover none    | cover list           | line 8 (cover): only 'cover none'
          cover none    | cover none/class 1 0 2 3/direct | line 9 (class): the permutation is not semiregular
          cover none    | cover none/class 1 0 3 2/forced | line 10 (forced): this step needs a quotient with at least 3
          cover none    | cover none/class 0 1 2 3/direct | line 10 (direct): this step needs a quotient with at most 2
          cover none    | cover none/class 0 1 2 3 | line 10: expected 'direct' or
          end           | end/kappa 2          | line 9 (end): there is text after 'end'
          end           | # end                | the file is cut
          """)
  void namesTheStepItsLineAndTheCause(String good, String bad, String message) throws IOException {
    assertRefused(
        write("a.cert", K4.replace(good.replace('/', '\n'), bad.replace('/', '\n'))), message);
  }

  @Test
  void refusesWhatIsNotText() throws IOException {
    assertRefused(write("empty.cert", ""), "the file is cut");
    assertRefused(write("binary.cert", "\0\1\2"), "ASCII text");
    assertRefused(write("long.cert", "x".repeat(100_000)), "a short word");
    assertRefused(
        Files.move(write("plain", K4), folder.resolve("a.cert.gz")), "not in gzip format");
    assertRefused(folder.resolve("absent.cert"), "there is no file");
  }

  @Test
  void refusesCutGzip() throws IOException {
    Path file = write("a.cert.gz", K4);
    byte[] whole = Files.readAllBytes(file);
    assertRefused(Files.write(file, Arrays.copyOf(whole, whole.length - 4)), "cut short");
  }

  @Test
  @Tag("long")
  void everyPrefixOfACertificateIsCutShort() throws Exception {
    Samples.copyTo(folder);
    for (String sample : List.of("parity.cert", "contract.cert")) {
      String text = Files.readString(folder.resolve(sample));
      for (int length = 0; length < text.lastIndexOf("end") + 3; length++) {
        assertRefused(
            Samples.rewrite(folder.resolve("a.cert"), text.substring(0, length)), "cut short");
      }
    }
    byte[] zipped = Files.readAllBytes(write("a.cert.gz", K4));
    for (int length = 0; length < zipped.length; length++) {
      Path file = folder.resolve(length + ".cert.gz");
      assertRefused(Files.write(file, Arrays.copyOf(zipped, length)), "cut short");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.cert", "a.cert.gz"})
  void skipsAByteOrderMarkOnlyAtTheStart(String name) throws Exception {
    assertThat(Checker.verify(write(name, "\uFEFF" + K4)).kappa()).isEqualTo(4);
    assertRefused(write(name, K4.replace("open", "\uFEFFopen")), "ASCII text");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16BE", "UTF-16LE", "x-UTF-16LE-BOM"})
  void namesUtf16(String charset) throws IOException {
    assertRefused(Files.write(folder.resolve("a.cert"), K4.getBytes(charset)), "is in UTF-16");
  }

  @Test
  void namesGzipWithoutItsEnding() throws IOException {
    assertRefused(Files.move(write("a.gz", K4), folder.resolve("a.cert")), "must end in .gz");
  }

  @Test
  void allowsTheLibertiesThatTheFormatPageGrants() throws Exception {
    write("a.cnf", "p cnf 0 4 0 c the rest of the line means nothing\n0 0\n0\n");
    write("a.lrat", "4 d 77 0 5 0 1 99 0 not read");
    String text = WITH_PROOF.replace("end", "end # text").replace("class 0 1", "class -0 001");
    assertThat(Checker.verify(write("a.cert", text)).kappa()).isZero();
    assertRefused(write("b.cert", K4.replace("cover none", "cover none # text")), "too many");
  }

  @Test
  void givesUpOnTooManyVertices() throws IOException {
    assertNotChecked(write("a.cert", K4.replace("ces 4", "ces 10000001")), "over 10000000");
  }

  @Test
  void givesUpOnAGzipBomb() throws IOException {
    assertNotChecked(write("a.cert.gz", K4 + " ".repeat(30_000_000)), "expands more than");
  }

  @Test
  void givesUpOnListingAHugeGroup() throws IOException {
    int n = 20;
    StringBuilder text =
        new StringBuilder("hamcomp-certificate 1\nvertices 20\nedges\nkappa 0\nopen\n");
    text.append(Steps.line("base", IntStream.range(0, n).toArray()));
    for (int b = 1; b < n; b++) {
      int[] swap = IntStream.range(0, n).toArray();
      swap[b] = b - 1;
      swap[b - 1] = b;
      text.append(Steps.line("generator", swap));
    }
    assertNotChecked(
        write("a.cert", text + "cover list\nend\n"), "order 2432902008176640000 is too large");
  }

  @Test
  void givesUpOnAShortFileThatAsksForADeepSearch() throws IOException {
    String text =
        "hamcomp-certificate 1\nvertices 100000\nedges\nkappa 0\nopen\nbase\ncover list\nend\n";
    assertNotChecked(write("a.cert", text), "line 6 (base): the graph needs far more base points");
  }

  @Test
  void givesUpOnAHugeFormula() throws IOException {
    write("a.cnf", CNF.replace("0 4", "0 2000000000"));
    assertNotChecked(write("a.cert", WITH_PROOF), "the formula is too large");
  }

  @Test
  void readsGzippedProofsUnderEitherName() throws Exception {
    write("a.cnf.gz", CNF);
    write("a.lrat.gz", LRAT);
    assertThat(Checker.verify(write("a.cert", WITH_PROOF.replace("a.cnf", "a.cnf.gz"))).kappa())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"../a.lrat", "below/a.lrat", "..\\a.lrat", "ABSOLUTE"})
  void refusesPathsToProofs(String name) throws IOException {
    String absolute = write("a.lrat", LRAT).toString();
    write("in/below/a.lrat", LRAT);
    write("in/a.cnf", CNF);
    Path file =
        write("in/a.cert", WITH_PROOF.replace("a.lrat", name.replace("ABSOLUTE", absolute)));
    assertRefused(file, "is not the name of a file beside the certificate");
  }

  @Test
  void refusesLinksAndFoldersAsProofs() throws IOException {
    write("in/a.cnf", CNF);
    Files.createSymbolicLink(folder.resolve("in/a.lrat"), write("a.lrat", LRAT));
    assertRefused(write("in/a.cert", WITH_PROOF), "a.lrat is not a regular file");
    assertRefused(write("in/b.cert", WITH_PROOF.replace("a.lrat", "..")), "not a regular file");
  }

  @Test
  void longPathsNeedNoDeepRecursion() throws Exception {
    int n = 60_000;
    String text =
        "hamcomp-certificate 1\nvertices 60000\n"
            + Steps.line("edges", IntStream.range(1, 2 * n - 1).map(i -> i / 2).toArray())
            + "kappa 0\nopen\nbase 0\n"
            + Steps.line("generator", IntStream.range(0, n).map(v -> n - 1 - v).toArray())
            + "cover list\n"
            + Steps.line("class", IntStream.range(0, n).map(v -> n - 1 - v).toArray())
            + Steps.line("frontier 2", IntStream.range(0, n / 2).toArray())
            + Steps.line("class", IntStream.range(0, n).toArray())
            + "separator 1\nend\n";
    assertThat(Checker.verify(write("a.cert", text)).toString())
        .startsWith("kappa = 0 (no Hamiltonian cycle)");
  }
}
