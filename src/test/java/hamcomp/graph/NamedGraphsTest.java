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

class NamedGraphsTest {
  static Stream<Arguments> generated() {
    return Stream.of(
        arguments("petersen", NamedGraphGenerator.petersenGraph()),
        arguments("kneser:5,2", NamedGraphGenerator.petersenGraph()),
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
  void permutahedraFollowTheirDefinition() {
    for (int n = 1; n <= 5; n++) {
      assertThat(NamedGraphs.parse("permutahedron:" + n))
          .isEqualTo(define(arrangements("abcde".substring(0, n)), NamedGraphsTest::oneSwapApart));
    }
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

  private static boolean oneSwapApart(String x, String y) {
    int[] differ = IntStream.range(0, x.length()).filter(i -> x.charAt(i) != y.charAt(i)).toArray();
    return differ.length == 2 && differ[1] == differ[0] + 1;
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
