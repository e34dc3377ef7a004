package hamcomp.symmetry.classes;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.oracle.Relabelling;
import hamcomp.symmetry.group.Automorphism;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListedGroupTest {
  private final Budget budget = Budget.unlimited();

  /** The counts are those of S_6, B_4, S_3 wr S_3, S_3 x S_4, D_101, PGL(2,7) and Z_101 : Z_50. */
  @ParameterizedTest
  @CsvSource({
    "complete:6, 11",
    "hypercube:4, 20",
    "'multipartite:3,3,3', 22",
    "'multipartite:1,3,4', 15",
    "cycle:101, 52",
    "coxeter, 9",
    "paley:101, 52"
  })
  void multipliesAsThePermutationsDoAndHasTheKnownClasses(String name, int classes) {
    Graph named = NamedGraphs.parse(name);
    int n = named.order();
    for (int seed = 0; seed < 4; seed++) {
      Graph graph = Relabelling.shuffled(named, new SplittableRandom(seed));
      AutomorphismGroup group = AutomorphismGroup.of(graph, budget);
      int[][] letters =
          group.generators().stream().map(Automorphism::toArray).toArray(int[][]::new);
      ListedGroup listed = new ListedGroup(group, n, budget);
      int[][] elements = new int[listed.size()][];
      Arrays.setAll(elements, x -> ListedGroup.evaluate(listed.word(x), letters, n, budget));
      assertThat(
              Arrays.stream(elements)
                  .map(g -> Arrays.toString(Permutations.product(group.base(), g)))
                  .distinct()
                  .count())
          .isEqualTo(group.order().longValueExact());
      for (int s = 0; s < letters.length; s++) {
        int[] word = {s};
        assertThat(
                IntStream.range(0, listed.size())
                    .filter(
                        x ->
                            !Arrays.equals(
                                elements[listed.times(x, word)],
                                Permutations.product(elements[x], letters[word[0]]))))
            .isEmpty();
      }
      assertThat(Arrays.stream(listed.leastConjugates(budget)).distinct().count())
          .isEqualTo(classes);
    }
  }
}
