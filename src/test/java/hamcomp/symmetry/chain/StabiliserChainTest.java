package hamcomp.symmetry.chain;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Definitions;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.oracle.Relabelling;
import hamcomp.symmetry.group.Automorphism;
import hamcomp.symmetry.group.AutomorphismGroup;
import hamcomp.symmetry.group.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StabiliserChainTest {
  private final Budget budget = Budget.unlimited();
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(strings = {"petersen", "hypercube:4", "px:6,1", "multipartite:2,3,3", "hamming:2,4"})
  void stabilisersHaveTheOrdersAndOrbitsOfTheDefinition(String name) {
    Graph graph = NamedGraphs.parse(name);
    List<int[]> all = Definitions.automorphisms(graph);
    StabiliserChain whole = StabiliserChain.of(AutomorphismGroup.of(graph, budget), budget);
    for (int round = 0; round < 20; round++) {
      StabiliserChain chain = whole;
      List<int[]> left = new ArrayList<>(all);
      for (int y : Relabelling.random(graph.order(), random)) {
        StabiliserChain.Action action = chain.actionOn(y, budget);
        Orbit orbit = action.orbit();
        assertThat(IntStream.range(0, orbit.size()).map(orbit::point).sorted().toArray())
            .isEqualTo(left.stream().mapToInt(g -> g[y]).distinct().sorted().toArray());
        chain = action.stabiliser();
        left.removeIf(g -> g[y] != y);
        assertThat(chain.order()).isEqualTo(left.size());
      }
    }
  }

  /** These have sparse generators. The search in a coloured graph finds each stabiliser anew. */
  @ParameterizedTest
  @ValueSource(strings = {"px:70,1", "spx:60,3", "px:80,2", "wreath:25,4", "multipartite:20,20,30"})
  void stabilisersOnEitherBaseAreThoseOfTheColouredGraph(String name) {
    Graph named = NamedGraphs.parse(name);
    int n = named.order();
    Graph graph = Relabelling.shuffled(named, random);
    AutomorphismGroup found = AutomorphismGroup.of(graph, budget);
    for (AutomorphismGroup group : List.of(found, LocalBase.of(graph, found, budget))) {
      StabiliserChain whole = StabiliserChain.of(group, budget);
      for (int round = 0; round < 2; round++) {
        StabiliserChain chain = whole;
        int[] colours = new int[n];
        Arrays.fill(colours, 1);
        for (int y : Relabelling.random(n, random)) {
          if (!chain.fixes(y)) {
            chain = chain.actionOn(y, budget).stabiliser();
            colours[y] = 2 + y;
            Structure marked =
                new Structure(new Structure(graph), Permutations.identity(n), colours);
            assertThat(chain.order()).isEqualTo(AutomorphismGroup.of(marked, budget).order());
          }
        }
        assertThat(chain.isTrivial()).isTrue();
      }
    }
  }

  @Test
  void aWordHasTheSameImagesBeforeAndAfterItIsMultipliedOut() {
    int n = 1000;
    int[] product = Relabelling.random(n, random);
    Word word = Word.of(Automorphism.dense(product));
    for (int length = 1; length < 100; length++) {
      int[] letter = Relabelling.random(n, random);
      product = Permutations.product(product, letter);
      word = Word.product(List.of(word, Word.of(Automorphism.dense(letter))));
      assertThat(word.image(length)).isEqualTo(product[length]);
      assertThat(word.preimage(product[length])).isEqualTo(length);
    }
    assertThat(word.value().toArray()).isEqualTo(product);
  }
}
