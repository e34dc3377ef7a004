package hamcomp.lean;

import static hamcomp.lean.DrawnQuotient.line;
import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Definitions;
import hamcomp.check.RandomQuotients;
import hamcomp.check.Samples;
import hamcomp.check.core.Quotient;
import hamcomp.check.core.Quotient.Dart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Lean and Java give the same verdict on seeded uses, right and wrong, of the steps {@code forced},
 * {@code search}, {@code frontier} and {@code decomposition}.
 */
class SearchStepsTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 80);
  private static final int LEAF = -1;
  private static final int JOIN = -1;

  private final Random random = new Random(1);
  private final List<Boolean> verdicts = new ArrayList<>();

  @TempDir Path folder;

  @BeforeAll
  static void needsLean() {
    LeanVerify.require();
  }

  @Test
  void forced() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      Quotient q = anyQuotient(round % 4);
      expect(q, "forced\n", q.m >= 3 && Propagated.root(q).isContradiction());
    }
    assertBothVerdictsAreCommon();
  }

  @Test
  void search() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      Quotient q = anyQuotient(6 + round % 9);
      List<Integer> tree = searchTree(Propagated.root(q));
      int cut = random.nextInt(tree.size() + 1);
      String lines =
          line("search", tree.subList(0, cut)) + line("search", tree.subList(cut, tree.size()));
      expect(q, lines, refutable(q, q.modulus));
      accepts(q, line("search", damaged(tree, q.links.size())));
    }
    assertBothVerdictsAreCommon();
  }

  @Test
  void frontier() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      Quotient q = anyQuotient(6 + round % 9);
      int d = anyDivisor(q);
      List<Integer> order = new ArrayList<>(IntStream.range(0, q.m).boxed().toList());
      Collections.shuffle(order, random);
      expect(q, line("frontier " + d, order), refutable(q, d));
      accepts(q, line("frontier " + d, damaged(order, q.m)));
      accepts(q, line("frontier " + random.nextInt(8), order));
    }
    assertBothVerdictsAreCommon();
  }

  @Test
  void decomposition() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      Quotient q = anyQuotient(6 + round % 9);
      int d = anyDivisor(q);
      Propagated root = Propagated.root(q);
      List<Integer> tree = anyTree(root.notOut());
      expect(q, line("decomposition " + d, tree), refutable(q, d) && !root.isContradiction());
      accepts(q, line("decomposition " + d, damaged(tree, q.links.size())));
      accepts(q, line("decomposition " + d, anyTree(damaged(root.notOut(), q.links.size()))));
    }
    assertBothVerdictsAreCommon();
  }

  @Test
  void decompositionNeedsVersion2() throws IOException {
    Quotient q = quotient(4, 2, (u, v) -> true);
    String step = line("decomposition 2", joinedInTurn(0, 6));
    assertThat(accepts(q, step)).isTrue();
    assertThat(LeanVerify.assertAgreesWithJava(file(q, step, 1))).isFalse();
  }

  /** No tour visits three triangles that hang on two vertices of a complete graph. */
  @Test
  void nothingIsComputedAfterAnEmptyTableButTheTreeMustBeWhole() throws IOException {
    Quotient q = quotient(45, 1, (u, v) -> u >= 9 || u / 3 == v / 3 || v == 9 || v == 10);
    List<Integer> tree = joinedInTurn(0, 27);
    tree.addAll(joinedInTurn(27, q.links.size()));
    assertThat(accepts(q, line("decomposition 1", tree))).isFalse();
    tree.add(JOIN);
    assertThat(accepts(q, line("decomposition 1", tree))).isTrue();
  }

  /** The order takes every other link of a long cycle first, so there is one very wide state. */
  @Test
  void aWideBagIsSkipped() throws IOException {
    Quotient q = quotient(600, 2, (u, v) -> v == u + 1 || v == u + 599);
    IntStream first = IntStream.range(0, q.m).filter(v -> v % 3 < 2);
    IntStream last = IntStream.range(0, q.m).filter(v -> v % 3 == 2);
    Path certificate = file(q, line("frontier 2", IntStream.concat(first, last)), 2);
    assertThat(LeanVerify.verifiedByJava(certificate)).isPresent();
    assertThat(LeanVerify.verdict(certificate)).startsWith("SKIPPED").contains("bag");
  }

  private static Quotient quotient(int m, int modulus, BiPredicate<Integer, Integer> linked) {
    List<Dart> darts = new ArrayList<>();
    for (int v = 0; v < m; v++) {
      for (int u = 0; u < v; u++) {
        if (linked.test(u, v)) {
          darts.addAll(List.of(new Dart(u, v, 0), new Dart(v, u, 0)));
        }
      }
    }
    return new Quotient(m, modulus, darts);
  }

  private Quotient anyQuotient(int chords) {
    return new RandomQuotients(random).next(2 + random.nextInt(9), chords, 2 + random.nextInt(20));
  }

  private int anyDivisor(Quotient q) {
    int[] divisors = IntStream.rangeClosed(1, q.modulus).filter(d -> q.modulus % d == 0).toArray();
    return divisors[random.nextInt(divisors.length)];
  }

  private static boolean refutable(Quotient q, int d) {
    return q.m >= 3 && !Definitions.hasUnitTour(q, d);
  }

  private List<Integer> searchTree(Propagated node) {
    List<Integer> undecided = node.undecided();
    if (node.isContradiction() || undecided.isEmpty()) {
      return List.of(LEAF);
    }
    int link = undecided.get(random.nextInt(undecided.size()));
    List<Integer> tree = new ArrayList<>(List.of(link));
    tree.addAll(searchTree(node.with(link, true)));
    tree.addAll(searchTree(node.with(link, false)));
    return tree;
  }

  private List<Integer> anyTree(List<Integer> links) {
    List<Integer> shuffled = new ArrayList<>(links);
    Collections.shuffle(shuffled, random);
    if (links.size() <= 1) {
      return shuffled;
    }
    int cut = 1 + random.nextInt(links.size() - 1);
    List<Integer> tree = anyTree(shuffled.subList(0, cut));
    tree.addAll(anyTree(shuffled.subList(cut, links.size())));
    tree.add(JOIN);
    return tree;
  }

  private static List<Integer> joinedInTurn(int first, int end) {
    List<Integer> tree = new ArrayList<>(List.of(first));
    IntStream.range(first + 1, end).forEach(link -> tree.addAll(List.of(link, JOIN)));
    return tree;
  }

  /** Drops, adds or replaces one number. A new one is from -2 to the bound. */
  private List<Integer> damaged(List<Integer> numbers, int bound) {
    List<Integer> result = new ArrayList<>(numbers);
    int kind = result.isEmpty() ? 0 : random.nextInt(3);
    int at = random.nextInt(result.size() + (kind == 0 ? 1 : 0));
    if (kind > 0) {
      result.remove(at);
    }
    if (kind < 2) {
      result.add(at, random.nextInt(bound + 3) - 2);
    }
    return result;
  }

  private Path file(Quotient q, String step, int version) throws IOException {
    DrawnQuotient drawn = new DrawnQuotient(q.m, q.modulus);
    for (Dart dart : q.darts) {
      drawn.join(dart.from(), dart.to(), dart.voltage());
    }
    String text = drawn.certificate(step).replace("certificate 1", "certificate " + version);
    return Samples.rewrite(folder.resolve("step.cert"), text);
  }

  private boolean accepts(Quotient q, String step) throws IOException {
    return LeanVerify.assertAgreesWithJava(file(q, step, 2));
  }

  private void expect(Quotient q, String step, boolean valid) throws IOException {
    assertThat(accepts(q, step)).as(step).isEqualTo(valid);
    verdicts.add(valid);
  }

  private void assertBothVerdictsAreCommon() {
    assertThat(Collections.frequency(verdicts, true)).isBetween(ROUNDS / 8, ROUNDS - ROUNDS / 8);
  }
}
