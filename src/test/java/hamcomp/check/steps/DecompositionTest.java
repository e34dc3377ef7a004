package hamcomp.check.steps;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Definitions;
import hamcomp.check.RandomQuotients;
import hamcomp.check.Steps;
import hamcomp.check.core.Quotient;
import hamcomp.check.core.Quotient.Dart;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecompositionTest {
  private static final String TREE = " 0 1 -1 2 -1 3 4 -1 5 -1 -1";

  @TempDir Path folder;

  /** K4 with the voltage 3 on each edge: every tour has the sum 0 mod 6. */
  private static Quotient tetrahedron() {
    List<Dart> darts = new ArrayList<>();
    IntStream.range(0, 16).forEach(i -> darts.add(new Dart(i / 4, i % 4, 3)));
    return new Quotient(4, 6, darts);
  }

  private Optional<String> refusal(int version, String arguments, Quotient q) {
    return new Steps(folder, version)
        .refusal("decomposition " + arguments, in -> OptionalSteps.refute(in, q));
  }

  @Test
  void theStepNeedsVersion2() {
    assertThat(refusal(2, "2" + TREE, tetrahedron())).isEmpty();
    assertThat(refusal(1, "2" + TREE, tetrahedron()).orElseThrow()).contains("version 2");
  }

  @ParameterizedTest
  @CsvSource({
    "1" + TREE + ", finds a tour",
    "4" + TREE + ", does not divide",
    "2, link 0 is missing",
    "1 0 1 -1 2 -1 3 -1, link 4 is missing",
    "1 0 1 -1 2 -1 3 4 -1 5 -1, not all joined",
    "2 0 1 -1 2 -1 3 4 -1 4 -1 -1, listed twice",
    "2 0 -1, fewer than two",
    "2" + TREE + " -1, fewer than two",
    "2" + TREE + " 6, from -1 to 5",
    "2 0 1 -2, from -1 to 5"
  })
  void aForgeryIsRefused(String arguments, String reason) {
    assertThat(refusal(2, arguments, tetrahedron()).orElseThrow()).contains(reason);
  }

  /** No tour visits three triangles that hang on two vertices, whatever else the graph has. */
  @Test
  void nothingIsComputedAfterAnEmptyTableButTheTreeMustBeWhole() {
    List<Dart> darts = new ArrayList<>();
    for (int i = 0; i < 45 * 45; i++) {
      int u = Math.min(i / 45, i % 45);
      int v = Math.max(i / 45, i % 45);
      // Each of the triangles 0 to 2, 3 to 5 and 6 to 8 hangs on 9 and 10, and the rest is
      // complete.
      if (u >= 9 || u / 3 == v / 3 || v == 9 || v == 10) {
        darts.add(new Dart(i / 45, i % 45, 0));
      }
    }
    Quotient q = new Quotient(45, 1, darts);
    StringBuilder narrow = new StringBuilder(" 0");
    IntStream.range(1, 27).forEach(link -> narrow.append(" " + link + " -1"));
    StringBuilder wide = new StringBuilder(" 27");
    IntStream.range(28, q.links.size()).forEach(link -> wide.append(" " + link + " -1"));
    assertThat(refusal(2, "1" + narrow + wide + " -1", q)).isEmpty();
    assertThat(refusal(2, "1" + narrow + wide, q).orElseThrow()).contains("not all joined");
  }

  @Test
  void everyTreeDecidesEveryDivisorAndNoMutantProvesAFalsehood() {
    Random random = new Random(1);
    RandomQuotients quotients = new RandomQuotients(random);
    int[] verdicts = new int[2];
    for (int round = 0; round < 1000; round++) {
      Quotient q = quotients.next(4 + round % 6, 3 + round % 7, 4);
      SearchTree root = new SearchTree(q);
      if (root.isContradiction()) {
        continue;
      }
      int[] divisors = IntStream.rangeClosed(1, 30).filter(d -> q.modulus % d == 0).toArray();
      int divisor = divisors[random.nextInt(divisors.length)];
      List<String> trees = new ArrayList<>();
      IntStream.range(0, q.links.size())
          .filter(l -> !root.isOut(l))
          .forEach(l -> trees.add(" " + l));
      while (trees.size() > 1) {
        String first = trees.remove(random.nextInt(trees.size()));
        trees.add(first + trees.remove(random.nextInt(trees.size())) + " -1");
      }
      boolean lifts = Definitions.hasUnitTour(q, divisor);
      assertThat(refusal(2, divisor + trees.get(0), q).isPresent()).isEqualTo(lifts);
      verdicts[lifts ? 1 : 0]++;
      if (lifts) {
        String[] nodes = trees.get(0).trim().split(" ", -1);
        int changed = random.nextInt(q.links.size() + 1) - 1;
        nodes[random.nextInt(nodes.length)] = random.nextBoolean() ? "" : "" + changed;
        assertThat(refusal(2, divisor + " " + String.join(" ", nodes), q)).isPresent();
      }
    }
    assertThat(IntStream.of(verdicts).min().orElseThrow()).isGreaterThan(100);
  }
}
