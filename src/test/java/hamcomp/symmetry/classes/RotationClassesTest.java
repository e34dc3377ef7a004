package hamcomp.symmetry.classes;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.oracle.RandomGraphs;
import hamcomp.oracle.Relabelling;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jgrapht.alg.isomorphism.IsomorphismInspector;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class RotationClassesTest {
  private final Budget budget = Budget.unlimited();

  @Test
  void groupAndClassesAgreeWithEveryAutomorphismListedByJgrapht() {
    for (int seed = 0; seed < 300; seed++) {
      Graph graph = RandomGraphs.symmetric(new SplittableRandom(seed), 10);
      AutomorphismGroup group = AutomorphismGroup.of(graph, budget);
      if (group.order().bitLength() <= 10) {
        List<int[]> all = automorphisms(graph);
        assertThat(group.order()).as("seed %d", seed).isEqualTo(all.size());
        assertThat(census(new ListedClasses(group, graph.order(), budget), graph))
            .as("seed %d", seed)
            .isEqualTo(classesByDefinition(all));
      }
    }
  }

  /** Returns the number of classes of each order above 1. */
  private Map<Integer, Integer> census(RotationClasses classes, Graph graph) {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int order : Divisors.descending(graph.order())) {
      for (Optional<int[]> g; order > 1 && (g = classes.next(order, budget)).isPresent(); ) {
        assertThat(Relabelling.relabel(graph, g.get())).isEqualTo(graph);
        assertThat(Permutations.cycleLengths(g.get())).containsOnly(order);
        counts.merge(order, 1, Integer::sum);
      }
      assertThat(order == 1 || classes.isExhausted(order)).isTrue();
    }
    return counts;
  }

  private static Map<Integer, Integer> classesByDefinition(List<int[]> all) {
    Map<Integer, Integer> counts = new TreeMap<>();
    Set<String> seen = new HashSet<>();
    for (int[] g : all) {
      int order = Permutations.semiregularOrder(g);
      if (order > 1 && !seen.contains(Arrays.toString(g))) {
        counts.merge(order, 1, Integer::sum);
        for (int u = 1; u < order; u++) {
          for (int[] h : Divisors.isUnit(u, order) ? all : List.<int[]>of()) {
            int[] left = Permutations.product(Permutations.inverse(h), Permutations.power(g, u));
            seen.add(Arrays.toString(Permutations.product(left, h)));
          }
        }
      }
    }
    return counts;
  }

  private static List<int[]> automorphisms(Graph graph) {
    SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
    Arrays.stream(Permutations.identity(graph.order())).forEach(copy::addVertex);
    int[] ends = graph.edges();
    for (int i = 0; i < ends.length; i += 2) {
      copy.addEdge(ends[i], ends[i + 1]);
    }
    List<int[]> all = new ArrayList<>();
    IsomorphismInspector<Integer, DefaultEdge> inspector =
        new VF2GraphIsomorphismInspector<>(copy, copy);
    inspector
        .getMappings()
        .forEachRemaining(
            mapping -> {
              int[] g = new int[graph.order()];
              Arrays.setAll(g, v -> mapping.getVertexCorrespondence(v, true));
              all.add(g);
            });
    return all;
  }
}
