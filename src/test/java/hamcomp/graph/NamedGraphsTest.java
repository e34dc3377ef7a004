package hamcomp.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.jgrapht.generate.CompleteBipartiteGraphGenerator;
import org.jgrapht.generate.CompleteGraphGenerator;
import org.jgrapht.generate.GeneralizedPetersenGraphGenerator;
import org.jgrapht.generate.GraphGenerator;
import org.jgrapht.generate.GridGraphGenerator;
import org.jgrapht.generate.HyperCubeGraphGenerator;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.generate.RingGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedGraphsTest {
  static Stream<Arguments> generated() {
    return Stream.of(
        arguments("petersen", NamedGraphGenerator.petersenGraph()),
        arguments("kneser:5,2", NamedGraphGenerator.petersenGraph()),
        arguments("middle:2", NamedGraphGenerator.desarguesGraph()),
        arguments("star:4", NamedGraphGenerator.nauruGraph()),
        arguments("grid:3,5", generate(new GridGraphGenerator<>(3, 5))),
        arguments("paley:9", convert(NamedGraphs.parse("hamming:2,3"))),
        arguments("heawood", NamedGraphGenerator.heawoodGraph()),
        arguments("pappus", NamedGraphGenerator.pappusGraph()),
        arguments("desargues", NamedGraphGenerator.desarguesGraph()),
        arguments("dodecahedron", NamedGraphGenerator.dodecahedronGraph()),
        arguments("nauru", NamedGraphGenerator.nauruGraph()),
        arguments("coxeter", NamedGraphGenerator.coxeterGraph()),
        arguments("cycle:7", generate(new RingGraphGenerator<>(7))),
        arguments("complete:1", generate(new CompleteGraphGenerator<>(1))),
        arguments("complete:6", generate(new CompleteGraphGenerator<>(6))),
        arguments("complete:7", generate(new CompleteGraphGenerator<>(7))),
        arguments("bipartite:3,5", generate(new CompleteBipartiteGraphGenerator<>(3, 5))),
        arguments("wreath:4,3", generate(new CompleteBipartiteGraphGenerator<>(6, 6))),
        arguments("hypercube:5", generate(new HyperCubeGraphGenerator<>(5))),
        arguments("px:4,2", generate(new HyperCubeGraphGenerator<>(4))),
        arguments("hextorus:2,2", generate(new HyperCubeGraphGenerator<>(3))),
        arguments("gp:13,5", generate(new GeneralizedPetersenGraphGenerator<>(13, 5))),
        arguments("gp:13,8", generate(new GeneralizedPetersenGraphGenerator<>(13, 5))),
        arguments("prism:5", generate(new GeneralizedPetersenGraphGenerator<>(5, 1))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("generated")
  void agreesWithJGraphT(String name, org.jgrapht.Graph<Integer, DefaultEdge> expected) {
    var ours = convert(NamedGraphs.parse(name));
    assertThat(new VF2GraphIsomorphismInspector<>(ours, expected).isomorphismExists()).isTrue();
  }

  /** The groups are 2 wr D_r for the Praeger-Xu graphs and S_t wr D_r for the wreath graphs. */
  @ParameterizedTest
  @CsvSource({
    "'px:5,1', 10, 4, 320",
    "'px:5,3', 40, 4, 320",
    "'spx:3,2', 24, 3, 48",
    "'spx:5,2', 40, 3, 320",
    "'wreath:3,3', 9, 6, 1296",
    "'paley:25', 25, 12, 600",
    "'pancake:4', 24, 3, 48",
    "'associahedron:7', 42, 4, 14",
    "'hextorus:5,5', 50, 3, 300",
    "'hextorus:5,7', 70, 3, 70"
  })
  void hasTheKnownOrderDegreeAndGroup(String name, int order, int degree, int automorphisms) {
    Graph graph = NamedGraphs.parse(name);
    assertThat(IntStream.range(0, graph.order()).map(graph::degree))
        .hasSize(order)
        .containsOnly(degree);
    var copy = convert(graph);
    assertThat(new VF2GraphIsomorphismInspector<>(copy, copy).getMappings())
        .toIterable()
        .hasSize(automorphisms);
  }

  @Test
  void subsetGraphsFollowTheirDefinitions() {
    for (int n = 2; n <= 8; n++) {
      for (int size = 1; size < n; size++) {
        int k = size;
        List<Integer> sets =
            IntStream.range(0, 1 << n).filter(x -> Integer.bitCount(x) == k).boxed().toList();
        assertThat(NamedGraphs.parse("johnson:" + n + "," + k))
            .isEqualTo(define(sets, (x, y) -> Integer.bitCount(x & y) == k - 1));
        if (2 * k <= n) {
          assertThat(NamedGraphs.parse("kneser:" + n + "," + k))
              .isEqualTo(define(sets, (x, y) -> (x & y) == 0));
        }
      }
    }
  }

  @Test
  void permutationGraphsFollowTheirDefinitions() {
    for (int n = 1; n <= 5; n++) {
      List<String> words = arrangements("abcde".substring(0, n));
      assertThat(NamedGraphs.parse("permutahedron:" + n))
          .isEqualTo(
              define(
                  words,
                  (x, y) -> differ(x, y).length == 2 && differ(x, y)[1] == differ(x, y)[0] + 1));
      assertThat(NamedGraphs.parse("star:" + n))
          .isEqualTo(define(words, (x, y) -> differ(x, y).length == 2 && differ(x, y)[0] == 0));
      assertThat(NamedGraphs.parse("pancake:" + n))
          .isEqualTo(define(words, NamedGraphsTest::oneReversalApart));
    }
  }

  @Test
  void wordsPartsAndBoardsFollowTheirDefinitions() {
    List<String> words = numbers(81).stream().map(v -> Integer.toString(81 + v, 3)).toList();
    assertThat(NamedGraphs.parse("hamming:4,3"))
        .isEqualTo(define(words, (x, y) -> differ(x, y).length == 1));
    assertThat(NamedGraphs.parse("multipartite:2,1,3"))
        .isEqualTo(define(List.of(0, 0, 1, 2, 2, 2), (x, y) -> !x.equals(y)));
    List<Integer> levels =
        Stream.of(3, 4)
            .flatMap(k -> numbers(128).stream().filter(x -> Integer.bitCount(x) == k))
            .toList();
    assertThat(NamedGraphs.parse("middle:3"))
        .isEqualTo(define(levels, (x, y) -> Integer.bitCount(x ^ y) == 1));
    for (int a = 1; a <= 5; a++) {
      for (int b : new int[] {1, 2, 6}) {
        assertThat(NamedGraphs.parse("knight:" + a + "," + b))
            .isEqualTo(
                define(numbers(a * b), (x, y) -> Math.abs((x / b - y / b) * (x % b - y % b)) == 2));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 7, 8})
  void associahedraAreTheFlipGraphsOfTriangulations(int n) {
    List<Long> triangulations = triangulations(0, n - 1);
    var expected = convert(define(triangulations, (x, y) -> Long.bitCount(x ^ y) == 2));
    var ours = convert(NamedGraphs.parse("associahedron:" + n));
    assertThat(new VF2GraphIsomorphismInspector<>(ours, expected).isomorphismExists()).isTrue();
  }

  /** Returns the sets of chords, sides included, with the bit 8i + j for the chord from i to j. */
  private static List<Long> triangulations(int from, int to) {
    long chord = 1L << (8 * from + to);
    List<Long> all = new ArrayList<>(to == from + 1 ? List.of(chord) : List.of());
    for (int apex = from + 1; apex < to; apex++) {
      for (long left : triangulations(from, apex)) {
        triangulations(apex, to).forEach(right -> all.add(chord | left | right));
      }
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 9, 13, 25, 49, 81, 101, 125})
  void paleyGraphsAreConferenceGraphs(int q) {
    Graph graph = NamedGraphs.parse("paley:" + q);
    for (int pair = 0; pair < q * q; pair++) {
      int u = pair / q;
      int v = pair % q;
      long common =
          IntStream.range(0, q).filter(w -> graph.adjacent(u, w) && graph.adjacent(v, w)).count();
      assertThat(common).isEqualTo(u == v ? q / 2 : q / 4 - (graph.adjacent(u, v) ? 1 : 0));
    }
  }

  @Test
  void aPaleyGraphOfPrimeOrderJumpsByTheSquares() {
    assertThat(NamedGraphs.parse("paley:17"))
        .isEqualTo(NamedGraphs.parse("circulant:17:1,4,9,16,8,2,15,13"));
  }

  @Test
  void aCirculantCountsEachJumpOnce() {
    assertThat(NamedGraphs.parse("circulant:12:1,11,6,4,4"))
        .isEqualTo(
            define(
                IntStream.range(0, 12).boxed().toList(),
                (x, y) -> List.of(1, 4, 6, 8, 11).contains(y - x)));
  }

  @Test
  void ignoresCaseAndSpaces() {
    assertThat(NamedGraphs.parse(" GP : 5, 2 ")).isEqualTo(NamedGraphs.parse("petersen"));
  }

  @ParameterizedTest
  @CsvSource({
    "'gp:5', 'write gp:n,k'",
    "'gp:5,2,', 'write gp:n,k'",
    "'gp:1 2,5', 'write gp:n,k'",
    "'petersen:3', write petersen",
    "'cycle:-4', write cycle:n",
    "'circulant:13', 'write circulant:n:a,b,...'",
    "'circulant:13:13', each jump",
    "'cycle:2', at least 3",
    "'gp:8,4', not n / 2",
    "'kneser:5,3', 1 to n / 2",
    "'paley:21', prime power",
    "'paley:7', 1 modulo 4",
    "'paley:1', prime power",
    "'hamming:3,1', at least 2",
    "'multipartite:3,0', at least 1",
    "'knight:0,4', at least 1",
    "'associahedron:2', at least 3",
    "'associahedron:2147483647', 10000000 vertices",
    "'middle:2147483647', 10000000 vertices",
    "'hamming:2147483647,2147483647', 10000000 vertices",
    "'grid:65536,65536', 10000000 vertices",
    "'paley:20021', 100000000 edges",
    "'px:4,4', 1 to r - 1",
    "'hextorus:1,5', at least 2",
    "'cycle:99999999999999999999', too large",
    "'cycle:10000001', 10000000 vertices",
    "'hypercube:24', 10000000 vertices",
    "'hypercube:2147483647', 10000000 vertices",
    "'permutahedron:2147483647', 10000000 vertices",
    "'johnson:2147483647,1000000000', 10000000 vertices",
    "'kneser:2147483647,1000000000', 10000000 vertices",
    "'hextorus:65536,65536', 10000000 vertices",
    "'spx:100,64', 10000000 vertices",
    "'complete:2147483647', 10000000 vertices",
    "'complete:14143', 100000000 edges",
    "'bipartite:65536,65536', 100000000 edges",
    "'wreath:3,65536', 100000000 edges"
  })
  void refusesWithTheCause(String name, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NamedGraphs.parse(name))
        .withMessageContainingAll(name, cause);
  }

  @Test
  void anUnknownNameListsTheCatalogue() {
    String[] usages =
        NamedGraphs.catalogue().stream().map(NamedGraphs.Entry::usage).toArray(String[]::new);
    assertThat(usages).contains("petersen", "johnson:n,k");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NamedGraphs.parse("peterson"))
        .withMessageContainingAll(usages);
  }

  private static List<String> arrangements(String symbols) {
    if (symbols.isEmpty()) {
      return List.of("");
    }
    List<String> all = new ArrayList<>();
    for (int i = 0; i < symbols.length(); i++) {
      String first = symbols.substring(i, i + 1);
      arrangements(symbols.replace(first, "")).forEach(rest -> all.add(first + rest));
    }
    return all;
  }

  private static List<Integer> numbers(int n) {
    return IntStream.range(0, n).boxed().toList();
  }

  private static int[] differ(String x, String y) {
    return IntStream.range(0, x.length()).filter(i -> x.charAt(i) != y.charAt(i)).toArray();
  }

  private static boolean oneReversalApart(String x, String y) {
    return IntStream.rangeClosed(2, x.length())
        .anyMatch(i -> y.equals(new StringBuilder(x.substring(0, i)).reverse() + x.substring(i)));
  }

  private static <T> Graph define(List<T> vertices, BiPredicate<T, T> joined) {
    IntStream.Builder ends = IntStream.builder();
    for (int v = 0; v < vertices.size(); v++) {
      for (int u = 0; u < v; u++) {
        if (joined.test(vertices.get(u), vertices.get(v))) {
          ends.add(u).add(v);
        }
      }
    }
    return Graph.of(vertices.size(), ends.build().toArray());
  }

  private static SimpleGraph<Integer, DefaultEdge> generate(
      GraphGenerator<Integer, DefaultEdge, ?> generator) {
    var graph = new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    generator.generateGraph(graph);
    return graph;
  }

  private static SimpleGraph<Integer, DefaultEdge> convert(Graph graph) {
    SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.order()).forEach(copy::addVertex);
    int[] ends = graph.edges();
    for (int i = 0; i < ends.length; i += 2) {
      copy.addEdge(ends[i], ends[i + 1]);
    }
    return copy;
  }
}
