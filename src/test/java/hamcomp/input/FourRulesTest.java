package hamcomp.input;

import static hamcomp.input.Reading.oneLine;
import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.input.text.InputFormat;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules at the top of docs/formats.md, and what the formats with strings say of theirs. */
class FourRulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          1.0 2⏎2.000e+00 3.⏎3 1 => 1-2 1-3 2-3
          1.0 1.1⏎1.1 1.10⏎1.10 1.0 => 1.0-1.1 1.0-1.10 1.1-1.10
          "1","1.0"⏎"1.0","2"⏎"2","1" => 1-1.0 1-2 1.0-2
          [(1.0, 2), (2.0, 3), (3, 1)] => 1-2 1-3 2-3
          {"1": [2.0, 3.0], "2": [3]} => 1-2 1-3 2-3
          [("a, b", "c"), ("c", ""), ("", "a, b")] => -a, b -c a, b-c
          L1: 1 2⏎L2: 2 3⏎4: 1 3⏎5: 4 => 1-4 1-L1 2-L1 2-L2 3-4 3-L2 4-5
          u v w x q⏎v y⏎w y⏎x y⏎y q⏎q => q-u q-y u-v u-w u-x v-y w-y x-y
          0 3⏎0 L1⏎L1 2⏎2 3⏎L3 L1 => 0-3 0-L1 2-3 2-L1 L1-L3
          Cayley graph⏎3 3⏎e g⏎g h⏎h e => e-g e-h g-h
          inf 0⏎inf 1⏎0 1 => 0-1 0-inf 1-inf
          a b⏎b c⏎c a⏎1 2⏎2 3⏎3 1 => 1-2 1-3 2-3 a-b a-c b-c
          ("0", "1")⏎("0", "2")⏎("1", "2") => 0-1 0-2 1-2
          GP(3,1)⏎3-regular graph⏎1 2⏎2 3⏎3 1 => 1-2 1-3 2-3
          Small graph⏎source,target⏎a,b⏎b,c⏎c,a => a-b a-c b-c
          "AA" "CC" "DD"⏎"BB" "CC" "DD"⏎"CC"⏎"DD" => AA-CC AA-DD BB-CC BB-DD
          a b⏎b c⏎c a⏎End => a-b a-c b-c
          source,target⏎a,b⏎b,c⏎c,a⏎That is the whole graph. => a-b a-c b-c
          a: b c⏎b: c⏎c:⏎Total 3 => a-b a-c b-c
          Results⏎=======⏎a b c⏎b a c⏎c a b => a-b a-c b-c
          Cayley graph⏎e g {}⏎e k⏎g h {}⏎h k {}⏎h e {} => e-g e-h e-k g-h h-k
          source,target⏎Bled,Ptuj⏎Ptuj,Koper => Bled-Ptuj Koper-Ptuj
          3 3⏎1 -> 2⏎2 -> 3⏎3 -> 1 => 1-2 1-3 2-3
          3 2⏎(a, b)⏎(b, c)⏎(c, a) => a-b a-c b-c
          K3 on the vertices 7 to 9⏎7 8⏎8 9⏎9 7 => 7-8 7-9 8-9
          Prism, n=5⏎1 2⏎2 3⏎3 1 => 1-2 1-3 2-3
          3 3 3⏎1,2⏎2,3⏎3,1 => 1-2 1-3 2-3
          3 vertices, 3 edges⏎a,b⏎b,c⏎c,a => a-b a-c b-c
          4 6⏎1 2 3 4⏎2 1 3 4⏎3 1 2 4⏎4 1 2 3 => 1-2 1-3 1-4 2-3 2-4 3-4
          3 nodes, 6 edges⏎1 2⏎2 1⏎2 3⏎3 2⏎3 1⏎1 3 => 1-2 1-3 2-3
          "V1" "V2"⏎"1" 1 2⏎"2" 2 3⏎"2.1" 2 3⏎"3" 3 1 => 1-2 1-3 2-3
          My graph⏎graph⏎[⏎node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ] => 1-2
          point 1,line 1⏎point 2,line 1⏎point 2,line 2⏎point 1,line 2 => line 1-point 1 line 1-point 2 line 2-point 1 line 2-point 2
          1 1'⏎1 2'⏎2 1'⏎2 2' => 1'-2 1-1' 1-2' 2-2'
          1 -- 2 red⏎2 -- 3 red⏎1 -- 3 blue => 1-2 1-3 2-3
          1 -- 3 2.5⏎1 -- 4 0.5⏎2 -- 3 0.5⏎2 -- 4 2.5 => 1-3 1-4 2-3 2-4
          1,1 2⏎2,1 2⏎2,2 3⏎3,2 3 => 1 2-2 1-1 2 2 3-3 2-2 3
          2026-01-05⏎1.1 1.2⏎1.2 1.3⏎1.3 1.1 => 1.1-1.2 1.1-1.3 1.2-1.3
          ,0.0,1.0⏎0.0,5.0,6.0⏎1.0,6.0,7.0⏎2.0,7.0,5.0 => 5-6 5-7 6-7
          1-2,1,2⏎2-3,2,3⏎1-3,1,3 => 1-2 1-3 2-3
          1:[2 3]⏎2:[1 3]⏎3:[1 2] => 1-2 1-3 2-3
          0 a⏎0 b⏎0 c => 0-a 0-b 0-c
          Edge list⏎a b⏎b c⏎c a => a-b a-c b-c
          3 3⏎a b⏎b c⏎c a⏎The end => a-b a-c b-c
          011⏎101⏎110⏎This is a triangle. => 0-1 0-2 1-2
          `, a, b, c⏎a, 0, 1, 1⏎b, 1, 0, 1⏎c, 1, 1, 0` => a-b a-c b-c
          p edge 2 1⏎e 1 2⏎The end => 1-2
          "NaN",1⏎1,2⏎2,"NaN" => 1-2 1-NaN 2-NaN
          "Celje" "Bled"⏎"a" "b"⏎"b" "c"⏎"c" "a" => Bled-Celje a-b a-c b-c
          {"edges": ["nodes", "faces"], "nodes": ["faces"], "faces": []} => edges-faces edges-nodes faces-nodes
          {"edges": [[1, 2], [2, 3]], "weights": [7, 9], "cycle": [3, 1], "tags": ["path"]} => 1-2 2-3
          digraph { edge [dir=none]; a -> b; { b -> c } } => a-b b-c
          digraph { a -> b; a -> b [dir=back] } => a-b
          graph { edge [style=invis]; a -- b [style=solid] } => a-b
          graph [ node [ id "&eacute;" ] node [ id "&#38;" ] edge [ source "&#xe9;" target "&amp;" ] ] => &-é
          """)
  void theFileIsRead(String text, String edges) {
    assertThat(Reading.edges(Reading.graphs(oneLine(text)).only().read())).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          a⏎a b⏎b c⏎c a => expected an edge
          a b c⏎a c⏎b c⏎c d⏎d a => expected an edge
          1 2⏎2 3⏎3 1⏎and 9 more rows => put # before a remark
          1 2⏎2 3⏎3 1⏎The other rows are omitted. => put # before a remark
          1 2⏎2 3⏎3 1⏎These are the first of 90 edges. => put # before a remark
          1 2⏎2 3⏎3 1⏎There is also an isolated vertex. => put # before a remark
          3 4⏎1,2⏎2,3⏎3,1 => in:1: '3 4' does not count this graph
          4 3⏎a -- b⏎b -- c⏎c -- a => does not count this graph
          1 9⏎1 -> 2⏎2 -> 3⏎3 -> 1 => does not count this graph
          4 3⏎source,target⏎a,b⏎b,c⏎c,a => does not count this graph
          Graph with 3 nodes and 4 edges⏎1 2⏎2 3⏎3 1 => does not count this graph
          G (n=3, m=4)⏎1 2⏎2 3⏎3 1 => does not count this graph
          4 3⏎4 -- 1⏎1 -- 2⏎2 -- 3 => in:1: expected an edge
          > 1 -- 2⏎> 2 -- 3⏎> 1 -- 3 => in:1: '> 1' may have a mark
          - 011⏎- 101⏎- 110 => may have a mark
          \\draw (1) -- (2);⏎\\draw[red] (2) -- (3);⏎\\draw (1) -- (3); => may have a mark
          - (1, 2)⏎- (2, 3)⏎- (1, 3) => may have a mark
          1,3 red⏎1,4 blue⏎2,3 blue⏎2,4 red⏎5,3 red⏎5,4 red => '3 red' may have a mark or a note
          1,2 3 4⏎2,1 3 5⏎3,1 2 6⏎4,1 5 6⏎5,2 4 6⏎6,3 4 5 => field 1 seems to be no vertex
          a,b.⏎b,c.⏎a,c. => 'b.' may have a mark
          [4]⏎1 2⏎2 3⏎3 1 => does not count this graph
          isolated vertices: 4, 5⏎1 2⏎2 3⏎3 1 => does not count this graph
          4⏎6⏎0 1 2 3⏎1 0 2 3⏎2 0 1 3⏎3 0 1 2 => in:2: '6' may be the number of edges
          |V| = 4⏎1 2⏎2 3⏎3 1 => does not count this graph
          a -- x -- y -- a⏎a -- b⏎b -- c⏎c -- a => in:1: expected an edge
          u_{7} u_{8} u_{9} u_{6}⏎u_{1} u_{2}⏎u_{2} u_{3}⏎u_{3} u_{1} => in:1: expected an edge
          e,aba,aa,b⏎e,a⏎a,b⏎b,e => in:1: expected an edge
          (0, 1)\t1⏎(0, 2)\t1⏎(1, 2)\t1 => keys and values
          Celje Bled⏎Bled Koper⏎Koper Celje⏎Kop => put # before a remark
          1,2,1.5⏎1,3,1.5⏎1,4,1.5⏎2,3,1.5⏎2,4,1.5⏎3,4, => expected an edge
          14 2.5⏎1 5 2.5⏎1 6 2.5⏎4 5 2.5⏎4 6 2.5 => expected an edge
          NaN,1,1,1⏎1,0,1,1⏎1,1,0,1⏎1,1,1,0 => in:1: an adjacency matrix holds 0 and 1
          source,target⏎a,b⏎b,c⏎c,a⏎Made,today => occurs nowhere else
          source,target⏎Bled,Ptuj⏎Bled,Koper⏎Ptuj,Kop => occurs nowhere else
          [1 2]⏎[2, 3]⏎[3, 4]⏎[4, 5] => in:1: '[1 2]' does not count
          digraph { { edge [dir=none]; a -> b } b -> c } => from 'b' to 'c' has no reverse
          digraph { a -> b; edge [dir=both]; b -> c } => from 'a' to 'b' has no reverse
          digraph { dir=none; node [dir=none]; a -> b } => has no reverse
          {"edges": [[1, 2], [2, 3], [3, 1]], "lonely": [4]} => may hold vertices
          {"edges": [[1, 2], [2, 3], [3, 1]], "meta": {"V": {"1": 0, "2": 0, "3": 0, "4": 0}}} => may hold vertices
          {"nodes": [1, 2, 3], "edges": [[1, 2]], "extra_edges": [[2, 3]]} => may hold vertices or edges
          {"vertexCount": 4, "edges": [["a", "b"]]} => announces 4 vertices
          {"edges": [{"source": 1, "target": 2, "target": 3}]} => comes twice
          {"edges": [["a", "b"], ["b" => cut
          nx.LCF_graph(14, [5, -5], 6) => 12 vertices, not 14
          """)
  void theFileIsRefused(String text, String cause) {
    assertThat(Reading.refusal(oneLine(text))).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          Celje Bled⏎a b⏎b c⏎c a => EDGES => 5
          a b⏎b c⏎c a⏎Graph a => EDGES => 4
          0 1⏎1 2⏎2 0⏎6 9 => EDGES => 5
          1 2⏎2 3⏎3 1⏎NaN 2⏎NaN 3 => EDGES => 4
          u v⏎u a⏎a v⏎v b⏎b u => EDGES => 4
          a b⏎b c⏎c a⏎Total 9 => EDGES => 5
          a b c⏎b a c⏎c a b⏎End => ADJACENCY => 4
          Bled⏎a b c⏎b c⏎c => ADJACENCY => 4
          Name: K3⏎a: b c⏎b: c⏎c: => ADJACENCY => 5
          """)
  void aGuessNamesTheFlagThatOverrulesIt(String text, InputFormat flag, int order) {
    assertThat(Reading.refusal(oneLine(text)))
        .contains("--input-format " + flag.name().toLowerCase(Locale.ROOT));
    assertThat(Reading.graphs(oneLine(text).as(flag)).only().read().graph().order())
        .isEqualTo(order);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%d %d", "%d\t%d", "%d;%d", "%d -- %d", "(%d, %d)", "%d,%d,1.5"})
  void countsAddIsolatedVerticesHoweverTheRowsAreWritten(String row) {
    String rows = (row + "⏎").repeat(6).formatted(1, 2, 1, 3, 1, 4, 2, 3, 2, 4, 3, 4);
    assertThat(Reading.graphs(oneLine("K4 + K1⏎5 6⏎" + rows)).only().read().graph().order())
        .isEqualTo(5);
  }

  @Test
  void eachDroppedLineIsNamed() {
    assertThat(Reading.graphs(oneLine("A triangle⏎3 3⏎1 2⏎2 3⏎3 1⏎The end")).notices())
        .satisfiesExactly(
            title -> assertThat(title).contains("in:1", "'A triangle'"),
            remark -> assertThat(remark).contains("in:6", "remark"));
  }

  @Test
  void graphmlMayHaveAnyNumberOfEscapes() {
    String text =
        "<graphml><graph><desc>"
            + "&amp;".repeat(200_000)
            + "</desc><node id='a'/></graph></graphml>";
    assertThat(Reading.graphs(text).headings()).containsExactly("1:1");
  }
}
