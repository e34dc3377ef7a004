package hamcomp.quotient.pieces;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.graph.DisjointSets;
import hamcomp.limit.Budget;
import hamcomp.oracle.PieceGraphs;
import hamcomp.oracle.RandomGraphs;
import hamcomp.quotient.VoltageGraph;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The cuts that the labels find, against the removal of every set of up to three links. */
class SmallCutsTest {
  private static List<Integer> side(VoltageGraph graph, int v, int... removed) {
    DisjointSets sets = new DisjointSets(graph.order());
    IntStream.range(0, graph.links())
        .filter(link -> IntStream.of(removed).noneMatch(other -> other == link))
        .forEach(link -> sets.union(graph.lowEnd(link), graph.highEnd(link)));
    return IntStream.range(0, graph.order())
        .filter(w -> sets.find(w) == sets.find(v))
        .boxed()
        .toList();
  }

  @Test
  void eachPieceIsOneSideOfItsPorts() {
    int pieces = 0;
    for (int seed = 0; seed < 600; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      VoltageGraph graph =
          seed % 2 == 0 ? PieceGraphs.small(random, false) : RandomGraphs.voltageGraph(random, 20);
      for (Piece piece : SmallCuts.pieces(graph, Budget.unlimited())) {
        List<Integer> side = side(graph, piece.inner, piece.ports);
        assertThat(IntStream.range(0, graph.order()).filter(piece::contains).boxed().toList())
            .as("seed %d", seed)
            .isEqualTo(side)
            .hasSize(piece.size());
        pieces++;
      }
    }
    assertThat(pieces).isGreaterThan(2000);
  }

  @Test
  void everyCutOfThreeLinksIsFoundWhereThereIsNoSmallerOne() {
    int found = 0;
    for (int seed = 0; seed < 150; seed++) {
      VoltageGraph graph = PieceGraphs.small(new SplittableRandom(seed), false);
      Set<List<Integer>> sides = new HashSet<>();
      List<Piece> pieces = SmallCuts.pieces(graph, Budget.unlimited());
      pieces.forEach(piece -> sides.add(side(graph, piece.inner, piece.ports)));
      if (sidesOfCuts(graph, 2, 1).isEmpty()) {
        assertThat(sides).as("seed %d", seed).isEqualTo(sidesOfCuts(graph, 3, 2));
        found += sides.size();
      }
    }
    assertThat(found).isGreaterThan(200);
  }

  /** Returns the sides of the cuts of two or of three links, where both have the least size. */
  private static Set<List<Integer>> sidesOfCuts(VoltageGraph graph, int links, int least) {
    Set<List<Integer>> sides = new HashSet<>();
    for (int a = 0; a < graph.links(); a++) {
      for (int b = 0; b < a; b++) {
        for (int c = links == 2 ? b : 0; c < (links == 2 ? b + 1 : b); c++) {
          List<Integer> side = side(graph, graph.lowEnd(a), a, b, c);
          if (side.size() >= least && side.size() <= graph.order() - least) {
            sides.add(side);
            sides.add(side(graph, graph.highEnd(a), a, b, c));
          }
        }
      }
    }
    return sides;
  }
}
