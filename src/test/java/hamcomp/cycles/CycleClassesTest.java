package hamcomp.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Definitions;
import hamcomp.compression.HamiltonianCompression;
import hamcomp.cycles.CycleClasses.Ending;
import hamcomp.cycles.CycleClasses.Query;
import hamcomp.cycles.CycleClasses.Stop;
import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.Permutations;
import hamcomp.oracle.Definition;
import hamcomp.oracle.RandomGraphs;
import hamcomp.oracle.Relabelling;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The classes of cycles against brute force, the counter and known values. */
class CycleClassesTest {
  private static final Duration PLENTY = Duration.ofHours(1);

  private final SplittableRandom random = new SplittableRandom(1);

  private static List<CycleClass> list(Graph graph, int order, long limit, Stop expected) {
    List<CycleClass> classes = new ArrayList<>();
    Ending ending = CycleClasses.list(graph, new Query(order, limit, PLENTY), classes::add);
    assertThat(ending.stop()).isEqualTo(expected);
    assertThat(classes).isSortedAccordingTo(Comparator.comparingInt(c -> -c.factor()));
    return classes;
  }

  private static List<CycleClass> all(Graph graph, int order) {
    return list(graph, order, Long.MAX_VALUE, Stop.COMPLETE);
  }

  private static BigInteger copies(List<CycleClass> classes) {
    return classes.stream().map(CycleClass::copies).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Returns the graph with its vertices numbered along the cycle of a class. */
  private static Graph drawing(Graph graph, CycleClass found) {
    return Relabelling.relabel(graph, Permutations.inverse(found.cycle()));
  }

  private static List<Graph> drawings(Graph graph, List<CycleClass> classes) {
    return classes.stream().map(found -> drawing(graph, found)).toList();
  }

  /** Checks that the orbits of the listed cycles are disjoint and hold every cycle. */
  private static void assertOrbitsPartitionTheCycles(Graph graph, List<CycleClass> classes) {
    int n = graph.order();
    List<int[]> group = classes.isEmpty() ? List.of() : Definitions.automorphisms(graph);
    Set<BitSet> cycles = new HashSet<>();
    for (CycleClass found : classes) {
      int before = cycles.size();
      int rotations = 0;
      int[] position = Permutations.inverse(found.cycle());
      for (int[] g : group) {
        int[] image = Permutations.product(found.cycle(), g);
        BitSet edges = new BitSet();
        boolean rotates = true;
        for (int i = 0; i < n; i++) {
          int u = image[i];
          int v = image[(i + 1) % n];
          edges.set(n * Math.min(u, v) + Math.max(u, v));
          rotates &= position[v] == (position[u] + 1) % n;
        }
        cycles.add(edges);
        rotations += rotates ? 1 : 0;
      }
      Graph drawing = drawing(graph, found);
      assertThat(IntStream.range(0, n).allMatch(i -> drawing.adjacent(i, (i + 1) % n))).isTrue();
      assertThat(found.copies()).isEqualTo(cycles.size() - before);
      assertThat(found.factor()).isEqualTo(rotations);
    }
    assertThat(copies(classes)).isEqualTo(Definition.cycles(graph));
  }

  @Test
  void classesAreTheOrbitsInRandomSymmetricGraphs() {
    int classesSeen = 0;
    for (int round = 0; round < 400; round++) {
      Graph graph = RandomGraphs.symmetric(random, 12);
      List<CycleClass> classes = all(graph, 1);
      assertOrbitsPartitionTheCycles(graph, classes);
      classesSeen += classes.size();
      for (int order : Divisors.descending(graph.order())) {
        assertThat(drawings(graph, all(graph, order)))
            .isEqualTo(
                drawings(graph, classes.stream().filter(c -> c.factor() % order == 0).toList()));
      }
    }
    assertThat(classesSeen).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "complete:3", "complete:4", "complete:6", "bipartite:4,4", "wreath:4,2", "wreath:6,2",
        "wreath:3,3", "px:3,2", "px:4,2", "circulant:12:1,5,6", "circulant:9:1,2,3", "prism:8",
        "johnson:5,2", "multipartite:1,2,2,3", "petersen", "hypercube:4"
      })
  void classesAreTheOrbitsInGraphsWithLargeStabilisers(String name) {
    Graph graph = NamedGraphs.parse(name);
    assertOrbitsPartitionTheCycles(graph, all(graph, 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"gp:24,5", "hextorus:5,6", "spx:4,2", "permutahedron:4", "wreath:4,3", "coxeter"})
  void copiesAddUpToTheCountUnderAnyLabelling(String name) {
    Graph graph = NamedGraphs.parse(name);
    Graph shuffled = Relabelling.shuffled(graph, random);
    List<CycleClass> classes = all(graph, 1);
    assertThat(copies(classes)).isEqualTo(HamiltonianCompression.countCycles(graph, 1));
    assertThat(drawings(shuffled, all(shuffled, 1))).isEqualTo(drawings(graph, classes));
    for (CycleClass found : graph.isCubic() ? classes : List.<CycleClass>of()) {
      LcfCode code = found.lcf().orElseThrow();
      assertThat(code).isEqualTo(code.normalForm());
      assertThat(code.toGraph()).isEqualTo(drawing(graph, found));
      assertThat(code.exponent()).isEqualTo(found.factor());
    }
  }

  @Test
  void theFranklinAndDyckGraphsAndTheFourCube() {
    Graph franklin = LcfCode.of(new int[] {5, -5}, 6).toGraph();
    Graph dyck = LcfCode.of(new int[] {5, -5, 13, -13}, 8).toGraph();
    List<CycleClass> cube = all(NamedGraphs.parse("hypercube:4"), 1);
    assertThat(all(franklin, 1)).extracting(CycleClass::factor).containsExactly(6, 3);
    assertThat(all(dyck, 1)).extracting(CycleClass::factor).containsExactly(8, 4, 4);
    assertThat(cube).extracting(CycleClass::factor).containsExactly(4, 4, 2, 2, 2, 2, 1, 1, 1);
    assertThat(copies(cube)).isEqualTo(1344);
  }

  /** K(n) has (n - 1)!/2 cycles, and K(a,a) has a!(a - 1)!/2. */
  @ParameterizedTest
  @CsvSource({"complete:24, 23, 1", "'bipartite:10,10', 10, 9"})
  void aHugeGroupIsNotWalkedThrough(String name, int a, int b) {
    List<CycleClass> classes = all(NamedGraphs.parse(name), 1);
    assertThat(classes).hasSize(1);
    assertThat(copies(classes)).isEqualTo(factorial(a).multiply(factorial(b)).shiftRight(1));
  }

  private static BigInteger factorial(int n) {
    return n == 0 ? BigInteger.ONE : factorial(n - 1).multiply(BigInteger.valueOf(n));
  }

  @Test
  void aLimitGivesTheMostSymmetricClasses() {
    Graph cube = NamedGraphs.parse("hypercube:4");
    assertThat(list(cube, 1, 3, Stop.LIMIT))
        .extracting(CycleClass::factor)
        .containsExactly(4, 4, 2);
    assertThat(list(cube, 2, 7, Stop.COMPLETE)).hasSize(6);
  }

  @Test
  void aLimitIsReachedInAQuotientTooLargeToExhaust() {
    Graph graph = NamedGraphs.parse("permutahedron:6");
    List<CycleClass> classes = list(graph, 3, 40, Stop.LIMIT);
    assertThat(classes).extracting(CycleClass::factor).hasSize(40).containsOnly(6);
    assertThat(drawings(graph, classes)).doesNotHaveDuplicates();
  }

  @Test
  void noTimeGivesNoClaimOfCompleteness() {
    Ending ending =
        CycleClasses.list(
            NamedGraphs.parse("hypercube:6"), new Query(1, Long.MAX_VALUE, Duration.ZERO), c -> {});
    assertThat(ending).isEqualTo(new Ending(Stop.TIME, 64));
  }
}
