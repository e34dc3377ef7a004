package hamcomp.quotient.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.oracle.Relabelling;
import hamcomp.quotient.Quotient;
import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderingTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final Budget budget = Budget.unlimited();

  private VoltageGraph shuffled(Graph graph) {
    Graph copy = Relabelling.shuffled(graph, random);
    return new Quotient(copy, Permutations.identity(graph.order())).voltages();
  }

  private static CostModel model(VoltageGraph graph) {
    return new CostModel(new OpenLinks(graph, link -> false), 1);
  }

  private Optional<Decomposition> minimumFill(VoltageGraph graph, int widest) {
    MinimumFill fill = new MinimumFill(graph, widest, random, budget);
    for (boolean more = true; more; ) {
      more = fill.step(budget);
    }
    return fill.tree();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"cycle:40 2", "grid:5,30 5", "prism:30 4", "complete:7 6"})
  void anOrderComesNearThePathwidthAndSaysItTruly(String name, int pathwidth) {
    VoltageGraph graph = shuffled(NamedGraphs.parse(name));
    NarrowOrder order = NarrowOrder.of(graph, 1_000_000, budget);
    int[] position = Permutations.inverse(order.vertices());
    int[] open = new int[graph.order()];
    for (int v = 0; v < graph.order(); v++) {
      int last =
          IntStream.range(graph.firstArc(v), graph.firstArc(v + 1))
              .map(arc -> position[graph.head(arc)])
              .max()
              .orElseThrow();
      IntStream.range(position[v], last).forEach(i -> open[i]++);
    }
    assertThat(order.width())
        .isEqualTo(Arrays.stream(open).max().orElseThrow())
        .isBetween(pathwidth, pathwidth + 1);
    int[] keys =
        Arrays.stream(order.links())
            .mapToObj(l -> new int[] {position[graph.lowEnd(l)], position[graph.highEnd(l)]})
            .mapToInt(at -> Math.max(at[0], at[1]) * graph.order() + Math.min(at[0], at[1]))
            .toArray();
    assertThat(keys).hasSize(graph.links()).doesNotHaveDuplicates().isSorted();
  }

  @Test
  void minimumFillFindsTheWidthOfAChordalGraph() {
    // A 3-tree: each new vertex is joined to a triangle.
    int n = 300;
    int[][] triangles = new int[3 * n][];
    triangles[0] = new int[] {0, 1, 2};
    IntStream.Builder ends = IntStream.builder().add(0).add(1).add(1).add(2).add(2).add(0);
    for (int v = 3; v < n; v++) {
      int[] triangle = triangles[random.nextInt(3 * v - 8)];
      for (int i = 0; i < 3; i++) {
        ends.add(v).add(triangle[i]);
        triangles[3 * v - 8 + i] = new int[] {v, triangle[i], triangle[(i + 1) % 3]};
      }
    }
    VoltageGraph graph = shuffled(Graph.of(n, ends.build().toArray()));
    assertThat(largestBag(graph, minimumFill(graph, 3).orElseThrow())).isEqualTo(4);
    assertThat(minimumFill(graph, 2)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gp:30,7", "knight:6,6", "grid:9,9"})
  void annealingKeepsATreeWithTrueCosts(String name) {
    VoltageGraph graph = shuffled(NamedGraphs.parse(name));
    Decomposition start = Decomposition.path(Relabelling.random(graph.links(), random));
    WeighedTree tree = WeighedTree.of(model(graph), start, 100, budget).orElseThrow();
    double before = tree.cost();
    for (int sweep = 0; sweep < 100; sweep++) {
      tree.sweep(0.1, random, budget);
    }
    WeighedTree fresh = WeighedTree.of(model(graph), tree.tree, 100, budget).orElseThrow();
    assertThat(tree.cost())
        .isLessThan(before)
        .isCloseTo(fresh.cost(), Percentage.withPercentage(1e-6));
    assertThat(tree.largestBag()).isEqualTo(largestBag(graph, tree.tree));
  }

  @Test
  void aPathIsPreferredWhereItIsCheap() {
    VoltageGraph graph = shuffled(NamedGraphs.parse("prism:20"));
    Planner planner = new Planner(model(graph), 1);
    while (budget.spent() < 500_000) {
      planner.step(budget);
    }
    Plan plan = planner.best().orElseThrow();
    assertThat(plan.order().orElseThrow()).hasSize(graph.order()).doesNotHaveDuplicates();
    assertThat(largestBag(graph, plan.tree())).isLessThanOrEqualTo(5);
  }

  @Test
  void theEstimateOfTwoFactorsIsBethesForACubicGraph() {
    assertThat(model(shuffled(NamedGraphs.parse("gp:30,7"))).twoFactors())
        .isCloseTo(Math.pow(4.0 / 3, 30), Percentage.withPercentage(1e-6));
  }

  /** Checks that the tree has each link once, and finds its bags from the definition. */
  private static int largestBag(VoltageGraph graph, Decomposition tree) {
    BitSet[] below = new BitSet[tree.root() + 1];
    int largest = 0;
    for (int node : tree.postorder()) {
      assertThat(below[node] == null).as("node %d comes once", node).isTrue();
      below[node] = new BitSet();
      if (node < tree.links()) {
        below[node].set(node);
        continue;
      }
      BitSet bag = new BitSet();
      for (int side = 0; side < 2; side++) {
        BitSet links = below[tree.child(node, side)];
        below[node].or(links);
        for (int v = 0; v < graph.order(); v++) {
          long inside =
              IntStream.range(graph.firstArc(v), graph.firstArc(v + 1))
                  .filter(arc -> links.get(graph.link(arc)))
                  .count();
          bag.set(v, bag.get(v) || (inside > 0 && inside < graph.degree(v)));
        }
      }
      largest = Math.max(largest, bag.cardinality());
    }
    assertThat(below[tree.root()].cardinality()).isEqualTo(graph.links());
    return largest;
  }
}
