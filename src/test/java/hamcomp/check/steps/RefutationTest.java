package hamcomp.check.steps;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Definitions;
import hamcomp.check.RandomQuotients;
import hamcomp.check.Steps;
import hamcomp.check.core.Obstructions;
import hamcomp.check.core.Quotient;
import hamcomp.check.core.Quotient.Link;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each refutation, on random voltage graphs, against the list of all their tours. */
class RefutationTest {
  private final Random random = new Random(1);
  private final RandomQuotients quotients = new RandomQuotients(random);
  private Steps steps;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    steps = new Steps(folder);
  }

  private static int[] join(int first, int[] rest) {
    return IntStream.concat(IntStream.of(first), IntStream.of(rest)).toArray();
  }

  @Test
  void directDecidesOneOrTwoVertices() {
    int refuted = 0;
    for (int round = 0; round < 200; round++) {
      Quotient q = quotients.next(1 + round % 2);
      boolean accepted = steps.accepts("direct", new int[0], in -> Inspection.direct(q));
      assertThat(accepted).isEqualTo(!Definitions.hasUnitTour(q, q.modulus));
      refuted += accepted ? 1 : 0;
    }
    assertThat(refuted).isBetween(30, 170);
  }

  @Test
  void frontierDecidesEveryDivisorInAnyOrder() {
    int refuted = 0;
    for (int round = 0; round < 1000; round++) {
      Quotient q = quotients.next(3 + round % 9);
      int divisor =
          quotients
              .shuffled(IntStream.rangeClosed(1, 30).filter(d -> q.modulus % d == 0).toArray())[0];
      int[] arguments = join(divisor, quotients.shuffled(IntStream.range(0, q.m).toArray()));
      boolean accepted = steps.accepts("frontier", arguments, in -> Frontier.replay(in, q));
      assertThat(accepted).isEqualTo(!Definitions.hasUnitTour(q, divisor));
      refuted += accepted ? 1 : 0;
    }
    assertThat(refuted).isBetween(200, 800);
  }

  @Test
  void completeSearchTreesAreAcceptedJustWhenNoTourLifts() {
    int refuted = 0;
    for (int round = 0; round < 400; round++) {
      Quotient q = quotients.next(3 + round % 9, 4 + round % 9, 10);
      List<Integer> nodes = new ArrayList<>();
      grow(q, new int[q.links.size()], nodes);
      int[] tree = nodes.stream().mapToInt(Integer::intValue).toArray();
      boolean accepted = steps.accepts("search", tree, in -> SearchTree.replay(in, q));
      assertThat(accepted).isEqualTo(!Definitions.hasUnitTour(q, q.modulus));
      assertThat(steps.accepts("search", new int[] {-1}, in -> SearchTree.replay(in, q)))
          .isEqualTo(accepted && tree.length == 1);
      assertThat(steps.accepts("forced", new int[0], in -> SearchTree.forced(q)))
          .isEqualTo(!propagate(q, new int[q.links.size()]));
      refuted += accepted && tree.length > 1 ? 1 : 0;
    }
    assertThat(refuted).isGreaterThan(20);
  }

  /** Writes a tree that branches on random links; a state has 1 for in and -1 for out. */
  private void grow(Quotient q, int[] state, List<Integer> nodes) {
    boolean alive = propagate(q, state);
    int[] undecided = IntStream.range(0, state.length).filter(l -> state[l] == 0).toArray();
    if (!alive || undecided.length == 0) {
      nodes.add(-1);
      return;
    }
    int link = undecided[random.nextInt(undecided.length)];
    nodes.add(link);
    for (int value : new int[] {1, -1}) {
      int[] child = state.clone();
      child[link] = value;
      grow(q, child, nodes);
    }
  }

  /** The three rules as the specification words them. Returns false for a contradiction. */
  private static boolean propagate(Quotient q, int[] state) {
    int[] component = IntStream.range(0, q.m).toArray();
    for (int l = 0; l < state.length; l++) {
      int a = component[q.links.get(l).u()];
      int b = component[q.links.get(l).v()];
      if (state[l] == 1 && a == b && IntStream.of(component).anyMatch(c -> c != a)) {
        return false;
      }
      for (int v = 0; v < q.m && state[l] == 1; v++) {
        component[v] = component[v] == b ? a : component[v];
      }
    }
    for (int v = 0; v < q.m; v++) {
      long in = IntStream.of(q.linksAt[v]).filter(l -> state[l] == 1).count();
      long notOut = IntStream.of(q.linksAt[v]).filter(l -> state[l] != -1).count();
      if (in > 2 || notOut < 2) {
        return false;
      }
      for (int l : q.linksAt[v]) {
        Link link = q.links.get(l);
        boolean shortCut =
            component[link.u()] == component[link.v()]
                && IntStream.of(component).anyMatch(c -> c != component[link.u()]);
        if (state[l] == 0 && (in == 2 || notOut == 2 || shortCut)) {
          state[l] = in == 2 || shortCut ? -1 : 1;
          return propagate(q, state);
        }
      }
    }
    return true;
  }

  @Test
  void contractionKeepsTheSumOfEveryTour() {
    int contracted = 0;
    for (int round = 0; round < 2500; round++) {
      Quotient q = quotients.next(5 + round % 6);
      int[] group = IntStream.range(0, q.m).toArray();
      for (int merges = 1 + random.nextInt(3); merges > 0; merges--) {
        Link link = q.links.get(random.nextInt(q.links.size()));
        int a = group[link.u()];
        int b = group[link.v()];
        for (int v = 0; v < q.m; v++) {
          group[v] = group[v] == b ? a : group[v];
        }
      }
      List<Integer> names = IntStream.of(group).distinct().boxed().toList();
      List<Quotient> smaller = new ArrayList<>();
      int[] numbered = IntStream.of(group).map(names::indexOf).toArray();
      if (steps.accepts("contract", numbered, in -> smaller.add(Contraction.apply(in, q)))) {
        assertThat(Definitions.tourSums(smaller.get(0)).containsAll(Definitions.tourSums(q)))
            .isTrue();
        contracted += Definitions.tourSums(q).size() > 1 ? 1 : 0;
      }
    }
    assertThat(contracted).isGreaterThan(100);
  }

  @Test
  void guessedObstructionsAreAcceptedOnlyWhenNoTourLifts() {
    int[] accepted = new int[3];
    for (int round = 0; round < 1500; round++) {
      Quotient q = quotients.next(3 + round % 5);
      int[] separator = IntStream.range(0, q.m).filter(v -> random.nextInt(3) == 0).toArray();
      int[] embedding =
          IntStream.range(0, q.m)
              .flatMap(v -> IntStream.of(quotients.shuffled(q.neighbours(v))))
              .toArray();
      int[] parity =
          join(
              2 + random.nextInt(2), random.ints(q.m + 1, -1, 8).map(x -> x < 2 ? x : 0).toArray());
      boolean[] verdicts = {
        steps.accepts("separator", separator, in -> Inspection.separator(in, q)),
        steps.accepts("grinberg", embedding, in -> Obstructions.grinberg(in, q)),
        steps.accepts("parity", parity, in -> Obstructions.parity(in, q))
      };
      for (int i = 0; i < verdicts.length; i++) {
        if (verdicts[i]) {
          assertThat(Definitions.hasUnitTour(q, q.modulus)).isFalse();
          accepted[i]++;
        }
      }
    }
    assertThat(IntStream.of(accepted).min().orElseThrow()).isGreaterThan(20);
  }
}
