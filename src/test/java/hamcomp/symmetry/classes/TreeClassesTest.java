package hamcomp.symmetry.classes;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Definitions;
import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.oracle.Relabelling;
import hamcomp.symmetry.group.Automorphism;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeClassesTest {
  private final Budget budget = Budget.unlimited();

  @Test
  void reachesExactlyTheListedClassesOfRandomLexicographicProducts() {
    SplittableRandom random = new SplittableRandom(1);
    int classes = 0;
    for (int round = 0; round < 300; round++) {
      Graph graph = Trees.randomProduct(random);
      AutomorphismGroup group = AutomorphismGroup.of(graph, budget);
      if (!group.generators().isEmpty() && group.order().bitLength() <= 15) {
        classes += compareWithListing(graph, group, round);
      }
    }
    assertThat(classes).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "px:6,2",
        "px:8,3",
        "px:9,1",
        "px:10,1",
        "spx:10,1",
        "spx:8,2",
        "spx:10,3",
        "hypercube:5",
        "johnson:8,4",
        "complete:8",
        "kneser:7,3",
        "coxeter",
        "gp:24,5",
        "circulant:13:1,5",
        "hamming:3,3",
        "multipartite:2,4,4"
      })
  void reachesExactlyTheListedClassesOf(String name) {
    Graph graph = NamedGraphs.parse(name);
    assertThat(compareWithListing(graph, AutomorphismGroup.of(graph, budget), 0)).isPositive();
  }

  /** As many classes as the listing has, and no two conjugate, are the same classes. */
  private int compareWithListing(Graph graph, AutomorphismGroup group, long seed) {
    RotationClasses tree = Trees.of(graph, group, seed);
    RotationClasses listed = new ListedClasses(group, graph.order(), budget);
    int count = 0;
    for (int order : Divisors.descending(graph.order())) {
      List<int[]> classes = order == 1 ? List.of() : Trees.all(tree, order);
      assertThat(classes).hasSize(order == 1 ? 0 : Trees.all(listed, order).size());
      assertThat(tree.isExhausted(order)).isTrue();
      Set<List<Integer>> seen = new HashSet<>();
      for (int[] g : classes) {
        assertThat(Relabelling.relabel(graph, g)).isEqualTo(graph);
        assertThat(Permutations.semiregularOrder(g)).isEqualTo(order);
        assertThat(seen.contains(Arrays.stream(g).boxed().toList())).isFalse();
        addConjugates(g, order, group, seen);
      }
      count += classes.size();
    }
    return count;
  }

  private static void addConjugates(
      int[] g, int order, AutomorphismGroup group, Set<List<Integer>> seen) {
    Deque<int[]> queue = new ArrayDeque<>();
    for (int u = 1; u < order; u++) {
      if (Divisors.isUnit(u, order)) {
        queue.add(Permutations.power(g, u));
      }
    }
    while (!queue.isEmpty()) {
      int[] h = queue.remove();
      for (Automorphism by : group.generators()) {
        List<Integer> conjugate = Definitions.conjugate(h, by.toArray());
        if (seen.add(conjugate)) {
          queue.add(conjugate.stream().mapToInt(Integer::intValue).toArray());
        }
      }
    }
  }

  /** The counts are GAP's, from the conjugacy classes of the group that GRAPE finds. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "hypercube:9; {2=25, 4=48, 8=24, 16=2}",
        "hamming:2,8; {2=5, 4=10, 8=11, 16=1}",
        "middle:5; {2=6, 7=1, 11=1, 14=3, 22=1}"
      })
  void walksThatTakeTurnsFindTheClassesOfLargeGroups(String name, String expected) {
    Graph graph = NamedGraphs.parse(name);
    RotationClasses tree = Trees.of(graph, AutomorphismGroup.of(graph, budget), 1);
    Map<Integer, Integer> counts = new TreeMap<>();
    List<Integer> open = new ArrayList<>(Divisors.descending(graph.order()));
    int pauses = 0;
    while (!open.isEmpty()) {
      for (int order : open) {
        if (tree.next(order, budget.slice(500)).isPresent()) {
          counts.merge(order, 1, Integer::sum);
        } else if (!tree.isExhausted(order)) {
          pauses++;
        }
      }
      open.removeIf(tree::isExhausted);
    }
    assertThat(pauses).isGreaterThan(10);
    assertThat(counts).hasToString(expected);
  }
}
