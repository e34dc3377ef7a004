package hamcomp.gap;

import static hamcomp.check.Samples.K4;
import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Samples;
import hamcomp.oracle.ScriptRun;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The GAP checker on the forgeries of the Java tests, on odd files, and when GAP fails. */
class GapVerdictsTest {
  /** A sample, pairs of a regular expression and its replacement, and a part of the verdict. */
  private static final String EDITS =
      """
      list | VERIFIED kappa = 7 for the graph with 14 vertices and 21 edges
      bounds | VERIFIED kappa = 4 or 8 for
      list | certificate 1 | certificate 2 | ^cover list | cover tree/start 1/leaf | VERIFIED
      list | ^generator 12 11 | generator 11 12 | VERIFIED kappa = 7
      list | \\A | \uFEFF# title/ | ^end | end # text | VERIFIED
      search | " 7 -1 -1$" | /search 7/search -1 -1 | VERIFIED kappa = 0
      parity | ^parity 2 0 0 0 | parity 2 2 -2 4 | VERIFIED
      layered | SKIPPED line 14 (sat)
      search | ^search | newer | SKIPPED line 9 (newer)
      2/cuts | SKIPPED line
      contract | ^search.* | newer 1/steps 2 | SKIPPED line 10 (newer)
      parity | ^forced | newer | ^parity 2 0 0 0 1 | parity 2 0 0 1 1 | REFUSED line 16 (parity)
      list | certificate 1 | certificate 3 | SKIPPED line 1
      list | certificate 1 | certificate 0 | REFUSED line 1
      2/empty-table | VERIFIED kappa = 0 for the graph with 306 vertices
      2/empty-table | " -1(/end)" | $1 | not all joined
      list | ^kappa 7 | kappa 1 | ^rotation.* | rotation 0 1 2 3 4 5 6 7 8 9 10 11 12 13 | not listed: 2 7
      list | ^kappa 7 | kappa 14 | does not move
      list | ^kappa 7 | kappa 3 | no cycle on n vertices
      list | ^kappa 7 | kappa 3+4 | expected numbers
      list | ^kappa 7 | kappa 7);Print("VERIFIED\\\\n");QuitGap(0 | expected numbers
      list | ^cycle 0 1 | cycle 1 0 | not an edge
      list | ^cycle 0 1 | cycle 1 1 | every vertex once
      list | ^rotation 2 3 | rotation 3 2 | not an automorphism
      list | ^lcf 7 5 -5 | lcf 7 5 5 | do not pair up
      list | ^lcf 7 5 -5 | lcf 7 1 -1 | listed twice
      list | ^lcf 7 | lcf 6 | period times exponent
      list | ^open | open 7 | divisors of n above kappa
      list | ^end | end/kappa 2 | text after
      list | ^end | # end | cut short
      bounds | ^kappa 4 | kappa 2 | ^rotation.* | rotation 4 5 6 7 0 1 2 3 | not listed: 4
      parity | ^class.*/forced/ | "" | not listed: 2
      kernel | ^class.*/forced/ | "" | not listed: 2
      equation | ^class.*/forced/ | "" | not listed: 2
      search | ^class.*/search.*/ | "" | order 1 is not listed
      parity | ^forced(/class.*/)(parity.*) | $2$1$2 | do not fit
      parity | ^forced/ | "" | no refutation follows
      parity | ^parity 2 0 0 0 1 | parity 2 0 0 1 1 | do not fit
      parity | ^parity 2 0 | parity 2 1 | divide R and C m
      parity | ^parity 2 | parity 3 | divide R and C m
      parity | ^parity 2 | parity 1 | P must exceed 1
      grinberg | ^grinberg 1 3 4 | grinberg 3 1 4 | not planar
      grinberg | ^grinberg 1 3 4 | grinberg 1 3 3 | the neighbours of each vertex
      k4 | ^end | class 0 1 2 3/grinberg 1 2 3 0 3 2 0 1 3 0 2 1/end | satisfy Grinberg's
      k4 | ^end | class 1 0 2 3/direct/end | not semiregular
      k4 | ^end | class 1 0 3 2/forced/end | at least 3 vertices
      k4 | ^end | class 0 1 2 3/direct/end | at most 2 vertices
      k4 | ^end | class 0 1 2 3/search 0 1 -1 -1 -1/end | a tour lifts
      search | " 7 -1 -1$" | "" | a branch of the tree is missing
      search | " 7 -1 -1$" | " -1" | neither a contradiction nor a cycle
      search | " 7 -1 -1$" | " 0 -1 -1" | expected an undecided link
      search | " 7 -1 -1$" | " 7 -1 -1 -1" | after the tree is complete
      list | ^end | class 2 3 12 13 0 1 10 11 6 5 4 9 8 7/direct/end | a tour lifts
      list | ^end | class 0 1 2 3 4 5 6 7 8 9 10 11 12 13/forced/end | no contradiction
      list | ^end | class 0 1 2 3 4 5 6 7 8 9 10 11 12 13/frontier 1 0 1 2 3 4 5 6 7 8 9 10 11 12 13/end | finds a tour
      separator | ^separator.* | separator 3 4 5 6 | too few
      separator | ^separator.* | separator | too few
      separator | ^separator.* | separator 0 1 2 2 | distinct vertices
      frontier | ^frontier 2 | frontier 4 | D does not divide R
      frontier | " 2 3/class" | " 2/class" | every vertex once
      2/decomposition | certificate 2 | certificate 1 | needs version 2
      2/decomposition | " 14 -1 -1$" | " -1" | each link that is not out once
      2/decomposition | " -1 -1$" | " -1" | not all joined
      2/decomposition | " -1 -1$" | " -1 -1 -1" | a join lacks a part
      k4 | certificate 1 | certificate 2 | ^end | class 0 1 2 3/decomposition 1 0 1 -1 2 -1 3 4 -1 5 -1 -1/end | finds a tour
      contract | ^contract.* | contract 0 0 1 2 3 4 5 6 7 8 8 8 | 2 or 3 ports
      contract | ^contract.* | contract 0 0 0 0 0 0 0 0 0 1 1 1 | at least 3 groups
      contract | " 9 9 9$" | " 10 10 10" | without gaps
      """;

  @TempDir Path folder;

  /** In the table a slash is a line end, and quotes keep blanks. */
  private static String unquote(String cell) {
    return cell.replaceAll("^\"(.*)\"$", "$1").replace('/', '\n');
  }

  @TestFactory
  Stream<DynamicTest> editedSamplesGetTheirVerdicts() throws Exception {
    GapVerify.require();
    Samples.copyTo(folder);
    Samples.copyTo(Files.createDirectory(folder.resolve("2")), 2);
    Files.writeString(folder.resolve("k4.cert"), K4);
    Files.createDirectory(folder.resolve("edited"));
    List<String> rows = EDITS.lines().toList();
    for (int i = 0; i < rows.size(); i++) {
      String[] cells = rows.get(i).split(" \\| ", -1);
      String text = Files.readString(folder.resolve(cells[0] + ".cert"));
      for (int j = 1; j + 2 < cells.length; j += 2) {
        String edited = text.replaceFirst("(?m)" + unquote(cells[j]), unquote(cells[j + 1]));
        assertThat(edited).as(rows.get(i)).isNotEqualTo(text);
        text = edited;
      }
      Files.writeString(folder.resolve("edited/" + i + ".cert"), text);
    }
    ScriptRun run = GapVerify.run(folder, Map.of(), "edited");
    assertThat(run.status()).isEqualTo(1);
    return rows.stream()
        .map(
            row -> {
              String verdict = run.verdict("edited/" + rows.indexOf(row) + ".cert");
              String expected = row.substring(row.lastIndexOf(" | ") + 3);
              String word = expected.matches("(VERIFIED|SKIPPED).*") ? expected : "REFUSED";
              return DynamicTest.dynamicTest(
                  row, () -> assertThat(verdict).startsWith(word).contains(expected));
            });
  }

  @Test
  void oddNamesAndDamagedFilesAreNeverVerified() throws Exception {
    GapVerify.require();
    Path in = Files.createDirectory(folder.resolve("-in"));
    List<String> names =
        List.of(
            "a: VERIFIED kappa = 4.cert",
            "b\nc.cert: VERIFIED kappa = 4.cert",
            "\");Print(\"VERIFIED \\n\");QuitGap(0);#.cert",
            "$(touch made) `touch made` %s *.cert",
            "--help.cert");
    for (String name : names) {
      Files.writeString(in.resolve(name), K4.replace("kappa 4", "kappa 2"));
    }
    byte[] whole = Files.readAllBytes(Samples.rewrite(folder.resolve("-in/good.cert.gz"), K4));
    Files.write(in.resolve("cut.cert.gz"), Arrays.copyOf(whole, whole.length - 4));
    Files.write(in.resolve("packed.cert"), whole);
    Files.writeString(in.resolve("plain.cert.gz"), K4);
    Files.writeString(in.resolve("empty.cert"), "");
    Files.createSymbolicLink(in.resolve("link.cert.gz"), in.resolve("good.cert.gz"));
    ScriptRun run = GapVerify.run(folder, Map.of(), "--", "-in");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.lines()).filteredOn(line -> line.contains(": REFUSED ")).hasSize(10);
    assertThat(run.lines())
        .hasSize(11)
        .filteredOn(line -> line.contains(": VERIFIED"))
        .containsExactly(
            "./-in/good.cert.gz: VERIFIED kappa = 4 for the graph with 4 vertices and 6 edges");
    assertThat(folder.resolve("made")).doesNotExist();
  }

  @Test
  void lackOfMemorySkipsOneFileAndTheNextIsChecked() throws Exception {
    GapVerify.require();
    Files.writeString(
        folder.resolve("huge.cert"),
        "hamcomp-certificate 1\nvertices 10000000\nedges\nkappa 0\nopen\ncover none\nend\n");
    String open = Path.of("certificates/open/CAT_open_2880_3.cert.gz").toAbsolutePath().toString();
    ScriptRun run = GapVerify.run(folder, Map.of("GAP_MEMORY", "250m"), "huge.cert", open);
    assertThat(run.verdict("huge.cert")).startsWith("SKIPPED");
    assertThat(run.verdict(open))
        .startsWith("VERIFIED kappa = 20 for the graph with 2880 vertices");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void aGapThatSaysNothingVerifiesNothing() throws Exception {
    GapVerify.require();
    Files.writeString(folder.resolve("k4.cert"), K4);
    for (String program : List.of("true", "false")) {
      Path gap = Files.writeString(folder.resolve(program), "#!/bin/sh\n" + program + "\n");
      assertThat(gap.toFile().setExecutable(true)).isTrue();
      ScriptRun run = GapVerify.run(folder, Map.of("GAP", gap.toString()), "k4.cert");
      assertThat(run.verdict("k4.cert")).startsWith("SKIPPED");
      assertThat(run.status()).isEqualTo(3);
    }
  }

  @Test
  void aPathWithoutCertificatesIsBadUsage() throws Exception {
    GapVerify.require();
    List<Integer> statuses = new ArrayList<>();
    for (String[] arguments : new String[][] {{}, {"absent.cert"}, {"."}, {"--fast"}}) {
      statuses.add(GapVerify.run(folder, Map.of(), arguments).status());
    }
    assertThat(statuses).containsExactly(2, 2, 2, 2);
  }
}
