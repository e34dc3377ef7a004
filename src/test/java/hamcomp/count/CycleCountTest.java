package hamcomp.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.count.Subproblem.Sizes;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.Permutations;
import hamcomp.oracle.RandomGraphs;
import hamcomp.quotient.Quotient;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CycleCountTest {
  private static final Sizes SEARCH = new Sizes(Double.POSITIVE_INFINITY, 0);
  private static final Sizes PROGRAMME = new Sizes(0, Double.POSITIVE_INFINITY);
  private static final Sizes SPLIT = new Sizes(50, 3000);

  private static BigInteger count(Graph graph, Sizes sizes) throws InterruptedException {
    Quotient plain = new Quotient(graph, Permutations.identity(graph.order()));
    return CycleCount.total(new Subproblem(plain.voltages(), sizes), 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "complete:8 2520",
        "hypercube:4 1344",
        "gp:10,2 30",
        "grid:6,6 1072",
        "cycle:5 1",
        "petersen 0"
      })
  void everyMethodGivesTheKnownNumber(String name, long cycles) throws InterruptedException {
    Graph graph = NamedGraphs.parse(name);
    for (Sizes sizes : List.of(SEARCH, PROGRAMME, SPLIT, Sizes.forThreads(2))) {
      assertThat(count(graph, sizes)).as("%s", sizes).isEqualTo(cycles);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"grid:10,10 467260456608", "complete:10 181440", "knight:6,6 9862"})
  void largeKnownNumbers(String name, long cycles) {
    assertThat(CycleCount.of(NamedGraphs.parse(name), 1)).isEqualTo(cycles);
  }

  @Test
  void theProgrammeAgreesWithTheDefinition() throws InterruptedException {
    int hamiltonian = 0;
    for (int seed = 0; seed < 300; seed++) {
      Graph graph = RandomGraphs.symmetric(new SplittableRandom(seed), 11);
      if (graph.order() >= 3) {
        long cycles = closedWalks(graph, 0, 1) / 2;
        assertThat(count(graph, PROGRAMME)).as("seed %d", seed).isEqualTo(cycles);
        assertThat(CycleCount.of(graph, 1)).as("seed %d", seed).isEqualTo(cycles);
        hamiltonian += cycles > 1 ? 1 : 0;
      }
    }
    assertThat(hamiltonian).isGreaterThan(30);
  }

  private static long closedWalks(Graph graph, int at, int seen) {
    if (Integer.bitCount(seen) == graph.order()) {
      return graph.adjacent(at, 0) ? 1 : 0;
    }
    long walks = 0;
    for (int v = 0; v < graph.order(); v++) {
      walks +=
          graph.adjacent(at, v) && (seen >> v & 1) == 0 ? closedWalks(graph, v, seen | 1 << v) : 0;
    }
    return walks;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"gp:30,7", "hextorus:5,6", "spx:8,2"})
  void theMethodsAgreeBeyondBruteForce(String name) throws InterruptedException {
    Graph graph = NamedGraphs.parse(name);
    assertThat(count(graph, SEARCH))
        .isGreaterThan(BigInteger.valueOf(100))
        .isEqualTo(count(graph, PROGRAMME))
        .isEqualTo(count(graph, SPLIT));
  }

  @Test
  void aCountMayPassTheRangeOfALong() {
    // A ring of r diamonds: each is crossed in two ways. It is long enough for collections.
    int r = 4000;
    int[] ends = new int[12 * r];
    int[] diamond = {0, 1, 0, 2, 1, 2, 1, 3, 2, 3, 3, 4};
    for (int i = 0; i < ends.length; i++) {
      ends[i] = (4 * (i / 12) + diamond[i % 12]) % (4 * r);
    }
    assertThat(CycleCount.of(Graph.of(4 * r, ends), 1)).isEqualTo(BigInteger.TWO.pow(r));
  }

  @Test
  void aSearchThatOutgrowsItsEstimateHandsOver() {
    // A ring of squares. Each has one diagonal through a new vertex, and the other leads onward
    // through another, so the estimate sees no choice, and yet each square has two.
    int r = 100;
    int[] square = {0, 1, 1, 2, 2, 3, 3, 0, 1, 4, 4, 3, 2, 5, 5, 6};
    int[] ends = new int[square.length * r];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = (6 * (i / square.length) + square[i % square.length]) % (6 * r);
    }
    assertThat(CycleCount.of(Graph.of(6 * r, ends), 1)).isEqualTo(BigInteger.TWO.pow(r));
  }

  @Test
  void largeCountsAreAddedAndCollected() {
    // The cycles of the grid with 4 rows obey c(n) = 2c(n-1) + 2c(n-2) - 2c(n-3) + c(n-4).
    BigInteger[] c = new BigInteger[1501];
    for (int n = 1; n < c.length; n++) {
      c[n] =
          n <= 4
              ? BigInteger.valueOf(new int[] {0, 1, 2, 6}[n - 1])
              : c[n - 1].add(c[n - 2]).subtract(c[n - 3]).shiftLeft(1).add(c[n - 4]);
    }
    assertThat(CycleCount.of(NamedGraphs.parse("grid:4,1500"), 1)).isEqualTo(c[1500]);
  }

  @Test
  void anInterruptCancelsTheCount() {
    Graph graph = NamedGraphs.parse("hypercube:7");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> CycleCount.of(graph, 2)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
