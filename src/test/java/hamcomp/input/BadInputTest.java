package hamcomp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.format.InputException;
import hamcomp.format.Printable;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.input.census.Claim;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.InputFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  private static final String ALPHABET = "0123456789 \n\t,;:-^[]{}()<>|.\"'\\#!?~@_=epc−⁴\0";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          `` => 1 => empty
          `# only a comment` => 1 => no graph
          : => 1 => ends before its number of vertices
          D? => 1 => graph6 is too short
          D?_? => 1 => graph6 is too long
          D?@ => 1 => padding
          :Fa => 1 => cut
          :AF => 1 => loop at vertex 0
          :Ab => 1 => parallel edges
          :Fa@1^ => 1 => character 5 is '1'
          &DI?AO? => 1 => undirected
          :~~~~~~~~ => 1 => over the limit of 10000000
          ~~??e??? => 1 => graph6 is too short
          [3,-2]^4 => 1 => do not pair up
          [2,-2] => 1 => 4 to 10000000 vertices
          [5,-5]^999999999 => 1 => over the limit
          [5,-5]^99999999999999999999 => 1 => over the limit
          [5,-5 => 1 => ends where ']' should be
          [5,-5]^7x => 1 => has 'x'
          ! 16 1: [5,-5]^7 => 1 => 14 vertices, not 16
          24 1:4 ! => 1 => no LCF code
          1 2/2 3/3 3 => 3 => loop at vertex '3'
          1 1/1 2/2 3 => 1 => loop
          1 2/2 3/3 1/4 => 4 => expected an edge in 2 fields
          1 2/2 3/3 4/4 1/Total 4 => 5 => is no vertex
          NaN,2/2,3/3,4/4,1/1,2 => 1 => missing value
          hello world => 1 => no known format
          14 [5,-5]^7/14 [7]^14 => 1 => alone on its line
          4 9/1 2/2 3/3 4/4 1 => 1 => announces 9 edges, but there are 4
          0 1 2 3/1 0 2 3/2 0 1 3/3 0 1 => 3 => vertex 2 lists 3, which does not list it
          a,b/b,"c/c,a => 2 => quotes
          p edge 3 3/e 1 2/e 2 3 => 1 => announces 3 edges, but there are 2
          p edge 3 1/e 1 2/e 2 3 => 1 => announces 1 edges, but there are 2
          p edge 3 1/e 0 2 => 2 => vertex 0 is not in the range 1 to 3
          p edge 3 1/c/e 2 2 => 3 => loop at vertex 2
          p edge 999999999 1 => 1 => over the limit
          p edge 9 999999999999 => 1 => over the limit
          p cnf 3 1/1 2 0 => 1 => expected 'p edge
          DIMENSION: 3/EDGE_DATA_SECTION/1 2/-1/FIXED_EDGES :/1 2/-1/EOF => 5 => FIXED_EDGES
          DIMENSION: 3/FIXED_EDGES_SECTION/1 2/-1/EOF => 2 => FIXED_EDGES
          DIMENSION: 3/EDGE_DATA_SECTION/1 2/2 3 => 4 => closing -1
          NAME: x/TYPE: TSP => 2 => must be HCP
          DIMENSION: 2000000000 => 1 => over the limit
          [[2,3],/ [1,3,4],/ [1,2],/ [1]] => 2 => vertex 2 lists 4, which does not list it
          [[1..999999999],[1]] => 1 => more members than the graph has vertices
          {0: [1],/ 1: [1]} => 2 => loop
          {0: [1], 1: [0 => 1 => the file ends
          Graph<999999999 | > => 1 => over the limit
          Graph<{1..999999999} | > => 1 => over the limit
          Graph<3 |/ {1,4}> => 2 => vertex 4 is not in the range
          Digraph<3 | [1,2]> => 1 => not a simple undirected graph
          """)
  void theErrorNamesFileLineAndCause(String text, int line, String cause) {
    Entry<LabelledGraph> entry = Reading.graphs(text.replace('/', '\n')).only();
    assertThatThrownBy(entry::read)
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("in:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void deepNestingDoesNotOverflowTheStack() {
    Entry<LabelledGraph> entry = Reading.graphs("{0:" + "[".repeat(100_000)).only();
    assertThatThrownBy(entry::read).hasMessageContaining("nested");
  }

  @Test
  void aBadGraphKeepsTheIndicesOfTheOthers() {
    assertThat(Reading.graphs("D?\nD??\n:\nD?_?\nC~\nD~{\n").headings())
        .containsExactly("5:1", "5:2", "-1:0", "5:3", "4:1", "5:4");
    assertThat(Reading.graphs("[3,-2]^4\n[3,-3]^4\n").headings()).containsExactly("8:1", "8:2");
    assertThat(Reading.graphs("p edge 2 1\ne 1 1\ne 1 2\np edge 2 1\ne 1 2\n").headings())
        .containsExactly("2:1", "2:2");
    assertThat(Reading.graphs("Graph<2 | {1,\nGraph<2 | {1,2}>\n").headings())
        .containsExactly("2:1", "2:2");
    assertThat(Reading.graphs("{0: [1 2]}\n{0: [1]}\n").headings()).containsExactly("-1:0", "2:1");
  }

  @Test
  void aSpareEofIsNoProblem() {
    String problem = "DIMENSION: 2\nEDGE_DATA_SECTION\n1 2\n-1\nEOF\nEOF\n";
    assertThat(Reading.graphs(problem.repeat(2)).headings()).containsExactly("2:1", "2:2");
  }

  @Test
  void fuzzingFindsNoOtherFailure() {
    fuzz(1_000);
  }

  @Test
  @Tag("long")
  void longFuzzingFindsNoOtherFailure() {
    fuzz(Integer.getInteger("fuzz.rounds", 5_000));
  }

  /** Whatever the text, a reader gives at least one item, and each is sound or a clear error. */
  private static void fuzz(int rounds) {
    SplittableRandom random = new SplittableRandom(6);
    List<String> seeds = new ArrayList<>(ClaimsTest.LINES);
    Samples.ALL.forEach(sample -> seeds.add(sample.text()));
    seeds.addAll(List.of(":Fa@x^\n;o\n", "([5;-],7)\n$[5,−5]^{7}$\n[3]⁶\n"));
    Graph graph = NamedGraphs.parse("gp:3,1");
    Spelling.ALL.forEach(
        spelling -> seeds.add(spelling.writer().apply(graph).repeat(spelling.repeats() ? 2 : 1)));
    int sound = 0;
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      String text = mutate(seeds.get(round % seeds.size()), random);
      InputFormat format =
          random.nextInt(4) > 0
              ? InputFormat.AUTO
              : InputFormat.values()[random.nextInt(InputFormat.NAME.ordinal())];
      Input input = Reading.textInput("in", text).as(format);
      try {
        List<Entry<?>> items = new ArrayList<>(Reading.graphs(input).items());
        assertThat(items).isNotEmpty();
        items.addAll(Reading.claims(input).items());
        for (Entry<?> item : items) {
          if (isSound(item)) {
            sound++;
          } else {
            refused++;
          }
        }
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(format + " " + Printable.of(text), e);
      }
    }
    assertThat(sound).isGreaterThan(rounds / 10);
    assertThat(refused).isGreaterThan(2 * rounds / 5);
  }

  private static boolean isSound(Entry<?> item) {
    try {
      Object content = item.read();
      int order =
          content instanceof Claim claim
              ? claim.order()
              : ((LabelledGraph) content).graph().order();
      assertThat(order).isEqualTo(item.place().heading().order());
      return true;
    } catch (InputException e) {
      assertThat(e.getMessage())
          .matches("in:[1-9]\\d*: [a-zA-Z'].*")
          .doesNotContain("For input string", "Exception");
      return false;
    }
  }

  private static String mutate(String seed, SplittableRandom random) {
    StringBuilder text = new StringBuilder(seed);
    for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(8));
      char c = ALPHABET.charAt(random.nextInt(ALPHABET.length()));
      int lineStart = text.lastIndexOf("\n", at - 1) + 1;
      int lineEnd = Math.max(at, text.indexOf("\n", at)) + 1;
      switch (random.nextInt(9)) {
        case 0 -> text.setCharAt(at, c);
        case 1 -> text.insert(at, c);
        case 2 -> text.deleteCharAt(at);
        case 3 -> text.delete(at, end);
        case 4 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 5 -> text.insert(at, "9".repeat(8 + random.nextInt(14)));
        case 6 -> text.insert(lineStart, text.substring(lineStart, lineEnd));
        case 7 -> text.delete(lineStart, lineEnd);
        default -> text.setLength(at);
      }
    }
    return text.toString();
  }
}
