package hamcomp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.InputFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text that would pass for another graph, and what is said about the text that is read. */
class RefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          4 3/1 2/2 3/4 1 => --input-format counted
          1 2/2 3/3 1//1 2/2 3/3 4/4 1 => --input-format blocks
          1 2/1 3/2 3/1 2/1 4/2 3/3 4 => start again
          Graph 1/1 2/2 3/3 1/Graph 2/1 2/2 3/3 4/4 1 => is no vertex
          0,1/1,2/2,3/3,1 => pandas
          4 2/0 1/1 2/2 3/3 0 => the order and the degree
          n = 5/1 2/2 3/3 1 => does not count this graph
          a b/b c/c a/a b./c d/d a => mistyped
          1 2/2 3/3 1/NaN 2/NaN 3 => missing value
          1: a b/2: b c/3: c a => has no row
          1: 2 3/2: 3/Girth: 3 => Girth
          1: 2 3 0/2: 3 0/3: 0 => ends in a mark
          2 4 6/1 3 5/2 4 6/1 3 5/2 4 6/1 3 4 => row of neighbours for each vertex
          graph,source,target/1,1,2/1,2,3/2,1,3 => several graphs
          0 1 1/1 0 1/1 0 0 => not symmetric
          0 2 1 0/2 0 1 1/1 1 0 1/0 1 1 0 => holds 0 and 1
          011/101/110/110 => has all its 3 rows
          ,a,b,c/b,0,1,1/a,1,0,0/c,1,0,0 => different labels
          {'u': [0, 1, 2], 'v': [1, 2, 3]} => not its keys
          {0: [(1, 5)], 1: [(0, 5)]} => not its keys
          G = Graph({0: [1], 1: [2]})/G.add_edge(0, 2) => changes the graph
          G := Graph<3 | {1,2}>;/AddEdge(~G, 2, 3); => changes the graph
          {"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]} => no node
          {"directed": true, "edges": [[0, 1]]} => directed
          {DirectedEdge[1, 2]} => directed
          digraph { a -> b } => directed
          graph { a -- b [style=invis] } => invisible
          graph { a -- b => the file ends
          graph [ node [ id 0 ] edge [ source 0 ] ] => lacks its source or its target
          graph [ node [ id 0 ] node [ id 0 ] ] => two nodes
          <graphml><graph><hyperedge></hyperedge></graph></graphml> => hyperedge
          <graphml><graph><node id='a'><graph></graph></node></graph></graphml> => inside a node
          Graph 1, order 9999999./0 : 1;/1 : 0; => announces 9999999
          Graph 1, order 9999999./01/10 => entries
          Graph 1, order 4./4 999999999 => over the limit
          1 2 3/1 2 4/1 3 4/2 3 4 => triangles
          ,x/1,2/2,3/3,1 => number the rows
          Koper Celje/Celje Ptuj/Ptuj koper/Ptuj Koper => mistyped
          Vertices: 1 2 3 4/1 2/2 3/3 1 => which has 3 vertices
          {1: {2: 1, 3: 0}, 2: {1: 1, 3: 1}} => no edge
          4 bcd,adc,abd,ac => does not list it
          &DI?AO? => digraph6
          3 2/011/101/110 => announces 2 edges, not 3
          a 0 1 1 1/b 1 0 1 1/c 1 1 0 1/a 1 1 1 0 => the same label
          3 9/1: 2 3/2: 1 3/3: 1 2 => does not count these 3 rows
          source,target/a,b/source,target/b,c => column names come again
          "a" "b"/"b" "c"/"c" "a"/"c" d => occurs nowhere else
          Koper Celje/Celje Ptuj/Ptuj Koper/Ptuj koper/Celje Bled/Bled Koper => mistyped
          1 2 yes/2 3 yes/3 4 yes/1 3 no => is no edge
          graph [ node [ id 0 id 1 ] ] => one 'id'
          graph [ node [ id 0 ] directed node [ id 1 ] ] => expected a value
          <graphml><node id='a'/><graph></graph></graphml> => outside any graph
          <gxl></gxl> => this is GXL
          <?xml version="1.0"?><graph></graph> => this is XGMML
          NAME : t/TYPE : TOUR/DIMENSION : 3 => a TSPLIB tour
          Vertex Neighbours/1 2 ;/2 1 => is the file cut
          """)
  void whatCouldBeMisreadIsRefused(String text, String cause) {
    String lines = text.startsWith("<") ? text : text.replace('/', '\n');
    assertThat(Reading.refusal(Reading.textInput("in", lines))).contains(cause);
  }

  @Test
  void anExternalEntityIsNeverRead(@TempDir Path folder) throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.xml"), "<node id='b'/>");
    String text =
        "<!DOCTYPE graphml [<!ENTITY x SYSTEM '"
            + outside.toUri()
            + "'>]>\n"
            + "<graphml><graph><node id='a'/>&x;</graph></graphml>";
    assertThat(Reading.refusal(Reading.textInput("in", text))).contains("in:2: ", "\"x\"");
  }

  @Test
  void aTitleThatIsGraph6TooIsNoGraph() throws IOException {
    assertThat(Reading.graphs("Heawood\n1 2\n2 3\n3 1\n").headings()).containsExactly("3:1");
    Reading<LabelledGraph> above = Reading.graphs("Heawood\n[5,-5]^7\n");
    assertThat(above.headings()).containsExactly("-1:0", "14:1");
    assertThatThrownBy(above.items().get(0)::read).hasMessageContaining("may be a title");
  }

  @Test
  void aListOfGraphsIsNoOneGraph() {
    String text = "return [ [[2,3],[1,3],[1,2]],\n [[2,3,4],[1,3,4],[1,2,4],[1,2,3]] ];";
    assertThat(Reading.graphs(text).headings()).containsExactly("3:1", "4:1");
  }

  @Test
  void proseAmongGraphsTakesNoIndex() {
    assertThat(Reading.graphs("Dhc\nC~\nDone with order 4\nDhc\n").headings())
        .containsExactly("5:1", "4:1", "-1:0", "5:2");
  }

  @Test
  void aGuessIsNamedAndIsExplainedIfTheGraphFallsApart() {
    Input input = Reading.textInput("in", "1 2\n2 3\n3 1\n4 5\n5 6\n6 4\n");
    Reading<LabelledGraph> guessed = Reading.graphs(input);
    assertThat(guessed.only().place().heading().format()).isEqualTo("an edge list");
    assertThat(guessed.notices())
        .singleElement()
        .asString()
        .contains("read as an edge list", "not connected");
    Reading<LabelledGraph> told = Reading.graphs(input.as(InputFormat.EDGES));
    assertThat(told.only().place().heading().format()).isNull();
    assertThat(told.notices()).isEmpty();
  }
}
