package hamcomp.symmetry.group;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Definitions;
import hamcomp.graph.DisjointSets;
import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.graph.LcfCode;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.oracle.RandomGraphs;
import hamcomp.oracle.Relabelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutomorphismGroupTest {
  private final Budget budget = Budget.unlimited();
  private final SplittableRandom random = new SplittableRandom(1);

  /** Each graph has n! / |Aut| labellings, so the sum over labelled graphs counts the graphs. */
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 4", "4, 11", "5, 34", "6, 156"})
  void theOrdersAddUpToTheNumberOfGraphs(int n, long unlabelled) {
    long sum = 0;
    for (int edges = 0; edges < 1 << (n * (n - 1) / 2); edges++) {
      IntList ends = new IntList();
      for (int v = 0, bit = 0; v < n; v++) {
        for (int u = 0; u < v; u++, bit++) {
          if ((edges >> bit & 1) == 1) {
            ends.add(u);
            ends.add(v);
          }
        }
      }
      sum += AutomorphismGroup.of(Graph.of(n, ends.toArray()), budget).order().longValueExact();
    }
    assertThat(sum).isEqualTo(unlabelled * CombinatoricsUtils.factorial(n));
  }

  @ParameterizedTest
  @CsvSource({
    "coxeter, 336",
    "'gp:24,5', 288",
    "hypercube:7, 645120",
    "'johnson:10,5', 7257600",
    "'kneser:9,4', 362880",
    "middle:4, 725760",
    "'hamming:3,4', 82944",
    "star:6, 86400",
    "pancake:6, 720",
    "associahedron:9, 18",
    "paley:81, 12960",
    "'knight:8,8', 8",
    "'grid:9,14', 4",
    "'px:20,3', 41943040",
    "'wreath:9,4', 47552535724032",
    "'multipartite:3,3,4,5', 207360",
    "complete:20, 2432902008176640000"
  })
  void findsStrongGeneratorsOfKnownGroups(String name, BigInteger order) {
    assertThat(checkedGroup(shuffled(NamedGraphs.parse(name))).order()).isEqualTo(order);
  }

  @Test
  void groupsAndCentralisersAgreeWithBacktracking() {
    for (int i = 0; i < 300; i++) {
      Graph graph = RandomGraphs.symmetric(random, 16);
      AutomorphismGroup group = checkedGroup(graph);
      if (group.order().bitLength() <= 10) {
        List<int[]> all = Definitions.automorphisms(graph);
        assertThat(group.order()).isEqualTo(all.size());
        int[] g = all.get(random.nextInt(all.size()));
        Structure arcs = new Structure(new Structure(graph), g, Permutations.cycleLengths(g));
        assertThat(AutomorphismGroup.of(arcs, budget).order())
            .isEqualTo(
                all.stream()
                    .filter(
                        h -> Arrays.equals(Permutations.product(g, h), Permutations.product(h, g)))
                    .count());
      }
    }
  }

  @Test
  void theSearchForCubicGraphsAgreesWithRefinement() {
    List<Graph> graphs = new ArrayList<>();
    for (int n = 5; n <= 40; n++) {
      for (int k = 1; 2 * k < n; k++) {
        graphs.add(NamedGraphs.parse("gp:" + n + "," + k));
      }
      graphs.add(randomCover(4 + n % 2 * 2, 3, n));
    }
    // The Gray graph, Tutte's 12-cage, and two with too many layers for moves to neighbours.
    graphs.add(LcfCode.of(new int[] {-25, 7, -7, 13, -13, 25}, 9).toGraph());
    int[] cage = {17, 27, -13, -59, -35, 35, -11, 13, -53, 53, -27, 21, 57, 11, -21, -57, 59, -17};
    graphs.add(LcfCode.of(cage, 7).toGraph());
    graphs.add(NamedGraphs.parse("gp:301,1"));
    graphs.add(NamedGraphs.parse("gp:600,2"));
    int found = 0;
    for (Graph named : graphs) {
      Graph graph = shuffled(named);
      AutomorphismGroup refined = AutomorphismGroup.of(new Structure(graph), budget);
      AutomorphismGroup group = checkedGroup(graph);
      assertThat(group.order()).isEqualTo(refined.order());
      assertThat(group.orbitDivisor()).isEqualTo(refined.orbitDivisor());
      found += CubicSearch.group(new Structure(graph), budget) == null ? 0 : 1;
    }
    assertThat(found).isBetween(graphs.size() / 2, graphs.size() - 1);
  }

  @Test
  void localSymmetriesTakeLinearWorkAndSpace() {
    Graph graph = shuffled(NamedGraphs.parse("spx:3000,1"));
    AutomorphismGroup group = AutomorphismGroup.of(graph, budget);
    assertThat(group.order()).isEqualTo(BigInteger.valueOf(6000).shiftLeft(3000));
    assertThat(budget.spent()).isLessThan(400L * graph.order());
    assertThat(group.generators().stream().mapToInt(Automorphism::stored).sum())
        .isLessThan(10 * graph.order());
  }

  /** These go through the sieve. A large random cover has no symmetry but that of its sheets. */
  @ParameterizedTest
  @CsvSource({"3, 1", "3, 2", "3, 5", "4, 3", "7, 2"})
  void aRandomRegularCoverKeepsItsRotation(int degree, int sheets) {
    Graph graph = shuffled(randomCover(1000, degree, sheets));
    assertThat(checkedGroup(graph).order()).isEqualTo(sheets);
  }

  @Test
  void theSieveKeepsTheSymmetriesBetweenComponents() {
    Graph part = randomCover(400, 3, 3);
    int n = part.order();
    int[] twice =
        IntStream.concat(Arrays.stream(part.edges()), Arrays.stream(part.edges()).map(v -> v + n))
            .toArray();
    assertThat(checkedGroup(shuffled(Graph.of(2 * n, twice))).order()).isEqualTo(3 * 3 * 2);
  }

  @Test
  void aRigidCubicGraphTakesLinearWork() {
    Graph graph = randomCover(30_000, 3, 1);
    assertThat(AutomorphismGroup.of(graph, budget).order()).isOne();
    assertThat(budget.spent()).isLessThan(200L * graph.order());
  }

  /** A replay alone takes one vertex of this rigid graph for another, and finds out too late. */
  @Test
  void aBlownUpFruchtGraphTakesLittleWork() {
    int[] frucht =
        LcfCode.of(new int[] {-5, -2, -4, 2, 5, -2, 2, 5, -2, -5, 4, 2}, 1).toGraph().edges();
    IntList ends = new IntList();
    for (int i = 0; i < frucht.length; i += 2) {
      for (int pair = 0; pair < 36; pair++) {
        ends.add(6 * frucht[i] + pair / 6);
        ends.add(6 * frucht[i + 1] + pair % 6);
      }
    }
    for (int i = 0; i < 20; i++) {
      Graph graph = shuffled(Graph.of(72, ends.toArray()));
      assertThat(AutomorphismGroup.of(graph, budget.withWork(2_000_000)).order())
          .isEqualTo(BigInteger.valueOf(720).pow(12));
    }
  }

  @Test
  void twinsAreSwappedWithoutMovingTheRest() {
    assertThat(checkedGroup(NamedGraphs.parse("multipartite:10,11,12")).generators())
        .hasSize(9 + 10 + 11)
        .allMatch(g -> IntStream.range(0, g.points()).filter(v -> g.image(v) != v).count() <= 4);
  }

  @Test
  void isomorphismTellsStronglyRegularGraphsApart() {
    IntList ends = new IntList();
    for (int v = 0; v < 16; v++) {
      for (int step = 1; step <= 3; step++) {
        ends.add(v);
        ends.add((v / 4 + step / 2) % 4 * 4 + (v + step % 2) % 4);
      }
    }
    Graph shrikhande = Graph.of(16, ends.toArray());
    Graph renamed = shuffled(shrikhande);
    assertThat(checkedGroup(renamed).order()).isEqualTo(192);
    assertThat(Isomorphism.find(shrikhande, NamedGraphs.parse("hamming:2,4"), budget)).isEmpty();
    int[] map = Isomorphism.find(shrikhande, renamed, budget).orElseThrow();
    assertThat(Relabelling.relabel(shrikhande, map)).isEqualTo(renamed);
  }

  /** Returns the group, having checked that its order is the product of the basic orbits. */
  private AutomorphismGroup checkedGroup(Graph graph) {
    AutomorphismGroup group = AutomorphismGroup.of(graph, budget);
    List<int[]> stabiliser = new ArrayList<>();
    group.generators().forEach(g -> stabiliser.add(g.toArray()));
    stabiliser.forEach(g -> assertThat(Relabelling.relabel(graph, g)).isEqualTo(graph));
    BigInteger order = BigInteger.ONE;
    for (int point : group.base()) {
      DisjointSets orbits = new DisjointSets(graph.order());
      stabiliser.forEach(g -> IntStream.range(0, g.length).forEach(v -> orbits.union(v, g[v])));
      order = order.multiply(BigInteger.valueOf(orbits.size(point)));
      stabiliser.removeIf(g -> g[point] != point);
    }
    assertThat(stabiliser).isEmpty();
    assertThat(group.order()).isEqualTo(order);
    return group;
  }

  private Graph shuffled(Graph graph) {
    return Relabelling.shuffled(graph, random);
  }

  /** Returns a cyclic cover of a union of random perfect matchings that share no edge. */
  private Graph randomCover(int m, int degree, int sheets) {
    IntList ends = new IntList();
    while (ends.size() < degree * m * sheets) {
      int before = ends.size();
      int[] pairs = Relabelling.random(m, random);
      for (int i = 0; i < m; i += 2) {
        int voltage = random.nextInt(sheets);
        for (int sheet = 0; sheet < sheets; sheet++) {
          ends.add(sheet * m + pairs[i]);
          ends.add((sheet + voltage) % sheets * m + pairs[i + 1]);
        }
      }
      if (2 * Graph.of(m * sheets, ends.toArray()).size() < ends.size()) {
        ends.truncate(before);
      }
    }
    return Graph.of(m * sheets, ends.toArray());
  }
}
