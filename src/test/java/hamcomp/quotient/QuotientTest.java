package hamcomp.quotient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.Permutations;
import hamcomp.oracle.RandomGraphs;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Voltage graphs as docs/certificates.md defines them, and lifting. */
class QuotientTest {
  private static final Graph CIRCULANT = NamedGraphs.parse("circulant:12:1,5");

  private static int[] shiftBy(int steps) {
    return IntStream.range(0, 12).map(v -> (v + steps) % 12).toArray();
  }

  private static List<String> darts(VoltageGraph graph) {
    List<String> darts = new ArrayList<>();
    for (int u = 0; u < graph.order(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.firstArc(u + 1); arc++) {
        for (int dart = graph.firstDart(arc); dart < graph.firstDart(arc + 1); dart++) {
          darts.add(u + ">" + graph.head(arc) + ":" + graph.voltage(dart));
        }
      }
    }
    return darts;
  }

  @Test
  void voltagesAreKeptModuloTheRadicalAndEqualDartsMerge() {
    VoltageGraph quotient = new Quotient(CIRCULANT, shiftBy(3)).voltages();
    assertThat(quotient.modulus()).isEqualTo(2);
    // Vertex 0 has the neighbours 1, 7 = 1 + 2 * 3, 5 = 2 + 3 and 11 = 2 + 3 * 3.
    assertThat(darts(quotient))
        .containsExactly("0>1:0", "0>2:1", "1>0:0", "1>2:0", "2>0:1", "2>1:0");
  }

  @Test
  void aTourLiftsToACycleThatTheClassRotates() {
    int[] cycle = new Quotient(CIRCULANT, shiftBy(3)).lift(new int[] {0, 1, 2}).vertices();
    int step = Math.floorMod(cycle[3] - cycle[0], 12);
    assertThat(step).isIn(3, 9);
    for (int i = 0; i < 12; i++) {
      assertThat(cycle[(i + 3) % 12]).isEqualTo((cycle[i] + step) % 12);
    }
  }

  @Test
  void aReflectionWithFixedPointsHasNoQuotient() {
    int[] reflection = IntStream.range(0, 12).map(v -> (12 - v) % 12).toArray();
    assertThatThrownBy(() -> new Quotient(CIRCULANT, reflection))
        .hasMessageContaining("semiregular");
  }

  @Test
  void theTrivialQuotientIsTheGraph() {
    Graph graph = NamedGraphs.parse("coxeter");
    VoltageGraph plain = new Quotient(graph, Permutations.identity(28)).voltages();
    IntList ends = new IntList();
    for (int link = 0; link < plain.links(); link++) {
      ends.add(plain.lowEnd(link));
      ends.add(plain.highEnd(link));
    }
    assertThat(ends.toArray()).isEqualTo(graph.edges());
  }

  @Test
  void oppositeArcsShareALink() {
    for (int seed = 0; seed < 300; seed++) {
      VoltageGraph graph = RandomGraphs.voltageGraph(new SplittableRandom(seed), 13);
      for (int link = 0; link < graph.links(); link++) {
        assertThat(graph.link(graph.arc(graph.lowEnd(link), graph.highEnd(link)))).isEqualTo(link);
        assertThat(graph.link(graph.arc(graph.highEnd(link), graph.lowEnd(link)))).isEqualTo(link);
      }
    }
  }

  @Test
  void partialSumsFindAUnitWheneverThereIsOne() {
    SplittableRandom random = new SplittableRandom(1);
    Set<Boolean> answers = new HashSet<>();
    for (int round = 0; round < 500; round++) {
      IntList darts = new IntList();
      for (int u = 0; u < 4; u++) {
        for (int parallel = random.nextInt(2); parallel >= 0; parallel--) {
          int z = random.nextInt(30);
          IntStream.of(u, (u + 1) % 4, z, (u + 1) % 4, u, -z).forEach(darts::add);
        }
      }
      VoltageGraph ring = new VoltageGraph(4, 30, darts);
      Optional<int[]> chosen = PartialSums.choose(ring, new int[] {0, 1, 2, 3});
      assertThat(chosen.isPresent()).isEqualTo(RandomGraphs.someTourLifts(ring));
      chosen.ifPresent(z -> assertThat(Divisors.isUnit(IntStream.of(z).sum(), 30)).isTrue());
      answers.add(chosen.isPresent());
    }
    assertThat(answers).hasSize(2);
  }
}
