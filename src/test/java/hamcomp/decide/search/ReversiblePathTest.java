package hamcomp.decide.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The splay tree against a list. */
class ReversiblePathTest {
  @Test
  void randomMovesAgreeWithAList() {
    SplittableRandom random = new SplittableRandom(1);
    ReversiblePath path = new ReversiblePath(40);
    List<Integer> list = new ArrayList<>();
    for (int move = 0; move < 20_000; move++) {
      int v = random.nextInt(40);
      int at = list.indexOf(v);
      assertThat(path.contains(v)).isEqualTo(at >= 0);
      int kind = random.nextInt(30);
      if (at < 0) {
        path.append(v);
        list.add(v);
      } else if (at == list.size() - 1 || kind < 3) {
        path.reverse();
        Collections.reverse(list);
      } else if (kind == 3) {
        path.truncateAfter(v);
        list.subList(at + 1, list.size()).clear();
      } else if (kind < 10) {
        path.cycleAfter(v);
        Collections.rotate(list, -at - 1);
      } else {
        assertThat(path.successor(v)).isEqualTo(list.get(at + 1));
        path.reverseAfter(v);
        Collections.reverse(list.subList(at + 1, list.size()));
      }
      assertThat(List.of(path.first(), path.last(), path.length()))
          .isEqualTo(List.of(list.get(0), list.get(list.size() - 1), list.size()));
      // Reading the path clears every mark, so marks are left to pile up in between.
      if (move % 50 == 0) {
        assertThat(path.toArray()).isEqualTo(list.stream().mapToInt(w -> w).toArray());
      }
    }
  }

  @Test
  void aReversalVisitsLogarithmicallyManyNodes() {
    int m = 1 << 16;
    SplittableRandom random = new SplittableRandom(1);
    ReversiblePath path = new ReversiblePath(m);
    for (int v = 0; v < m; v++) {
      path.append(v);
    }
    for (int move = 0; move < m; move++) {
      int v = random.nextInt(m);
      if (v != path.last()) {
        path.reverseAfter(v);
      }
    }
    assertThat(path.takeSteps() / m).isBetween(16L, 5 * 16L);
  }
}
