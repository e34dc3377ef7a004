package hamcomp.check;

import static hamcomp.check.Steps.line;
import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.core.Claim;
import hamcomp.check.core.Group;
import hamcomp.check.core.Permutations;
import hamcomp.check.core.Proof;
import hamcomp.check.core.SimpleGraph;
import hamcomp.check.covers.OptionalCovers;
import hamcomp.check.steps.OptionalSteps;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The group and the three covers, against lists of all automorphisms. Every order is excluded. */
class CoverTest {
  private Steps steps;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    steps = new Steps(folder);
  }

  static Stream<Graph> graphs() {
    Stream<Graph> named =
        Stream.of(
                "petersen",
                "hypercube:3",
                "hypercube:4",
                "gp:8,3",
                "gp:10,2",
                "gp:12,5",
                "gp:7,2",
                "gp:6,1",
                "circulant:12:1,5",
                "circulant:13:1,5",
                "circulant:12:2,3",
                "circulant:10:2",
                "circulant:6:1,2,3")
            .map(NamedGraphs::parse);
    // A triangle beside a square: refinement alone sees one cell, where there are two orbits.
    Graph unlike = Graph.of(7, 0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 6, 6, 3);
    // Refinement from one component never reaches the others.
    Graph triangles = Graph.of(9, 0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3, 6, 7, 7, 8, 8, 6);
    Graph matching = Graph.of(8, 0, 1, 2, 3, 4, 5, 6, 7);
    return Stream.concat(
        named, Stream.of(unlike, triangles, matching, Graph.of(4), Graph.of(1), wreath(5)));
  }

  /** Returns the cycle of length r with each vertex doubled. */
  private static Graph wreath(int r) {
    return Graph.of(
        2 * r,
        IntStream.range(0, 4 * r)
            .flatMap(i -> IntStream.of(i / 2, 2 * ((i / 4 + 1) % r) + i % 2))
            .toArray());
  }

  /** Returns strong generators for the base 0, 1, 2, ..., each of which enlarges an orbit. */
  private static List<int[]> generators(Graph graph) {
    List<int[]> all = Definitions.automorphisms(graph);
    Collections.shuffle(all, new Random(1));
    List<int[]> generators = new ArrayList<>();
    for (int b = graph.order() - 1; b >= 0; b--) {
      for (int[] g : all) {
        if (IntStream.range(0, b).allMatch(v -> g[v] == v)
            && !Permutations.orbit(b, generators).get(g[b])) {
          generators.add(g);
        }
      }
    }
    return generators;
  }

  private static String group(Graph graph, List<int[]> generators) {
    StringBuilder text =
        new StringBuilder(line("base", IntStream.range(0, graph.order()).toArray()));
    generators.forEach(g -> text.append(line("generator", g)));
    return text.toString();
  }

  private static String head(Graph graph) {
    return line("vertices", graph.order()) + line("edges", graph.edges());
  }

  /** Returns a member of each class of semiregular cyclic subgroups, or of other elements. */
  private static List<int[]> classes(Graph graph, boolean semiregular) {
    List<int[]> all = Definitions.automorphisms(graph);
    Collections.shuffle(all, new Random(2));
    Set<List<Integer>> seen = new HashSet<>();
    List<int[]> classes = new ArrayList<>();
    for (int[] g : all) {
      if (Definitions.isSemiregular(g) == semiregular
          && !seen.contains(IntStream.of(g).boxed().toList())) {
        classes.add(g);
        List<int[]> powers = Definitions.powers(g);
        for (int j = 1; j <= (semiregular ? powers.size() : 1); j++) {
          for (int[] by : Definitions.isUnit(j, powers.size()) ? all : List.<int[]>of()) {
            seen.add(Definitions.conjugate(powers.get(j - 1), by));
          }
        }
      }
    }
    return classes;
  }

  private Optional<String> refusal(Graph graph, String cover, List<int[]> classes) {
    return steps.refusal(
        head(graph) + "kappa 0\nopen\n" + cover,
        in -> {
          SimpleGraph read = SimpleGraph.read(in);
          new Proof(OptionalCovers::read, OptionalSteps::refute)
              .readCover(in, Claim.read(in, read))
              .check(classes);
        });
  }

  private static List<int[]> without(List<int[]> list, int index) {
    List<int[]> rest = new ArrayList<>(list);
    rest.remove(index);
    return rest;
  }

  private void assertNeedsJustTheTrueClasses(Graph graph, String cover, String complaint) {
    List<int[]> classes = classes(graph, true);
    String text = group(graph, generators(graph)) + cover;
    assertThat(refusal(graph, text, classes)).isEmpty();
    for (int i = 0; i < classes.size(); i++) {
      List<int[]> fewer = without(classes, i);
      fewer.addAll(without(classes, i)); // Listing the others twice must not make up for it.
      assertThat(refusal(graph, text, fewer)).get().asString().contains(complaint);
    }
  }

  /** The checker skips a base point whose cell is its orbit, which must never hide a generator. */
  @ParameterizedTest
  @MethodSource("graphs")
  void someOfTheGeneratorsOnAnyBaseGiveTheTrueOrderOrARefusal(Graph graph) {
    Random random = new Random(3);
    List<int[]> all = Definitions.automorphisms(graph);
    Set<Boolean> outcomes = new HashSet<>();
    for (int round = 0; round < 40; round++) {
      int[] base = new RandomQuotients(random).shuffled(Permutations.identity(graph.order()));
      int gap = round % 2 == 0 ? -1 : Math.min(random.nextInt(4), base.length - 1);
      StringBuilder text = new StringBuilder(head(graph) + line("base", base));
      Set<List<Integer>> moves = new HashSet<>();
      for (int[] g : all) {
        int d = Group.fixedPrefix(g, base);
        if (d < base.length && d != gap && moves.add(List.of(d, g[base[d]]))) {
          text.append(line("generator", g));
        }
      }
      Optional<String> refusal =
          steps.refusal(
              text + "cover list\n",
              in -> {
                SimpleGraph read = SimpleGraph.read(in);
                in.expect("base");
                assertThat(Group.read(in, read).order()).isEqualTo(all.size());
                in.expect("cover");
                in.word();
              });
      boolean complete = all.stream().noneMatch(g -> Group.fixedPrefix(g, base) == gap);
      assertThat(refusal.orElse("").contains("miss an automorphism")).isEqualTo(!complete);
      outcomes.add(complete);
    }
    assertThat(outcomes).hasSize(all.size() > 1 ? 2 : 1);
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void theGroupHasItsTrueOrderAndNeedsEveryGenerator(Graph graph) {
    List<int[]> generators = generators(graph);
    List<BigInteger> order = new ArrayList<>();
    steps.refusal(
        head(graph) + group(graph, generators),
        in -> {
          SimpleGraph read = SimpleGraph.read(in);
          in.expect("base");
          order.add(Group.read(in, read).order());
        });
    assertThat(order).containsExactly(BigInteger.valueOf(Definitions.automorphisms(graph).size()));
    for (int count = 0; count < generators.size(); count++) {
      assertThat(
              refusal(graph, group(graph, generators.subList(0, count)) + "cover list", List.of()))
          .get()
          .asString()
          .contains("miss an automorphism");
    }
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void listing(Graph graph) {
    assertNeedsJustTheTrueClasses(graph, "cover list", "is not listed");
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void classEquation(Graph graph) {
    StringBuilder cover = new StringBuilder("cover equation\n");
    classes(graph, false).forEach(g -> cover.append(line("representative", g)));
    assertNeedsJustTheTrueClasses(graph, cover.toString(), "the classes hold");
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void trivialKernel(Graph graph) {
    int n = graph.order();
    String cover =
        "cover kernel\n"
            + line("blocks", IntStream.range(0, n).toArray())
            + line("labels", new int[n]);
    assertNeedsJustTheTrueClasses(graph, cover, "is not listed");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 6, 8})
  void kernelOfAWreathGraph(int r) {
    StringBuilder cover = new StringBuilder("cover kernel\n");
    cover.append(line("blocks", IntStream.range(0, 2 * r).map(v -> v / 2).toArray()));
    cover.append(line("labels", IntStream.range(0, 2 * r).map(v -> v % 2).toArray()));
    Graph graph = wreath(r);
    String group = group(graph, generators(graph));
    for (int b = 0; b < r; b++) {
      assertThat(refusal(graph, group + cover, List.of()))
          .get()
          .asString()
          .contains("not the whole kernel");
      int swapped = b;
      String swap =
          line(
              "translation",
              IntStream.range(0, 2 * r).map(v -> v / 2 <= swapped ? v ^ 1 : v).toArray());
      cover.append(swap).append(swap);
    }
    assertNeedsJustTheTrueClasses(graph, cover.toString(), "is not listed");
  }
}
