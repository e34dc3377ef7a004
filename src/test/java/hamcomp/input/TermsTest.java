package hamcomp.input;

import static hamcomp.input.Reading.oneLine;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What GAP, Python, Magma, Mathematica and JSON print, and the code that people put around it. */
class TermsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          {"edges": [["a", "null"], ["null", "c"]]} => a-null c-null
          {"edges": [[0, 1], [1, 2]], "adjacency": [[0, 1, 0], [1, 0, 1], [0, 1, 0]]} => 0-1 1-2
          {"directed": true, "adjacency": {"a": ["b"], "b": ["a"]}} => a-b
          Graph[{{1, 2}, {2, 3}}] => 1-2 2-3
          [{"source": "a", "target": "b"}, {"source": "b", "target": "c"}] => a-b b-c
          matrix([[0, 1], [1, 0]]) => 0-1
          [(1, 2, 5), (2, 3, 1), (1, 3, 2), (3, 4, 2)] => 1-2 1-3 2-3 3-4
          graph { subgraph s { a b } c -- subgraph s {} } => a-c b-c
          graph { "a" + "b" -- c } => ab-c
          G := Graph<3 | {1,2}>;⏎/* AddEdge(~G, 2, 3);⏎# */ Append(~L, G); => 1-2
          G = Graph({0: [1]})  # G.add_edge(1, 2) => 0-1
          [(1, 2),⏎# from C:\\data\\⏎(2, 3)] => 1-2 2-3
          graph { a -- b // c \\⏎ b -- c⏎% d⏎} => a-b b-c
          """)
  void theGraphIsRead(String text, String edges) {
    assertThat(Reading.edges(Reading.graphs(oneLine(text)).only().read())).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          {"edges": [["a", "b"], ["b", null], ["a", null]]} => missing value
          [(1, 2), (2, None), (1, None)] => missing value
          [(1, 2, 3), (1, 2, 4), (1, 3, 4), (2, 3, 4)] => look like triangles
          [(0,1,2),(0,2,4),(0,4,3),(0,3,1),(5,2,1),(5,4,2),(5,3,4),(5,1,3)] => look like triangles
          [(1, 2, 3), (1, 2, 4), (3, 4, 1)] => repeat an edge
          [(1, [2, 3]), (2, [1, 3]), (3, [1, 2])] => each pair is a vertex and a list
          [{"name": "a"}, {"name": "b"}] => no 'source' and 'target'
          [{"edges": [[1, 2]]}, {"edges": [[2, 3]]}] => a list of graphs
          {"nodes": [1, 2]} => no list of 'links' or 'edges'
          {"edges": [[1, 2]], "links": [[2, 3]]} => two lists
          {"options": {"type": "directed"}, "edges": [["a", "b"]]} => has no reverse
          {"nodes": [{"id": 1}, {"id": 2}], "adjacency": [[{"id": 2}]]} => 2 nodes, but 1 lists
          {'a': ['x'], 'b': ['y']} => not its keys
          matrix([[0, 2], [2, 0]]) => holds only 0 and 1
          [[1, 1 .. 3], [1]] => the step 0
          {1 \\[DirectedEdge] 2} => has no reverse
          Graph<[2..4] | {2,3}> => from 0 or 1
          rec(adjacencies := [[2]], group := Group([()]), order := 3, representatives := [1], schreierVector := [1..3]) => not the vertices 1 to 3
          rec(adjacencies := [[2,3]], group := CyclicGroup(3), order := 3, representatives := [1], schreierVector := [1..3]) => not given by generators
          {1: [2, 3], 2: [3, nan]} => missing value
          {"nodes": [1, 2], "edges": [], "adjacency": {"1": [2], "2": [1]}} => keep one
          {"edges": [{"source": "a", "target": "b", "directed": true}]} => has no reverse
          {"directed": 1, "edges": [[1, 2]]} => has no reverse
          {"directed": true, "adjacency": {"a": ["b"], "b": []}} => has no reverse
          G = Graph({0: [1], 1: [2]})⏎print(G)⏎G.add_edge(0, 2) => in:3: this changes
          E = [(0, 1), (1, 2)]⏎E.append((2, 0)) => changes the graph
          E = [(0, 1), (1, 2)]⏎E += [(2, 0)] => changes the graph
          E = [(0, 1), (1, 2)] + [(2, 0)] => changes the graph
          Graph({0: [1], 1: [2]}).complement() => changes the graph
          g = Graph[{1 <-> 2, 2 <-> 3}];⏎g = EdgeAdd[g, 1 <-> 3] => changes the graph
          Graph[{1 <-> 2, 2 <-> 3}] // GraphComplement => changes the graph
          G := Complement(Graph<4 | {1,2}, {2,3}>); => changes the graph
          G := Graph<3 | {1,2}> + {2,3}; => changes the graph
          G := Graph<3 | {1,2}>; G+:={2,3}; => changes the graph
          rec(adjacencies := [[2,2],[3,3],[1,1]], order := 3, representatives := [1..3], schreierVector := [1..3]) => does not list it
          """)
  void whatWouldGiveAnotherGraphIsRefused(String text, String cause) {
    assertThat(Reading.refusal(oneLine(text))).contains(cause);
  }
}
