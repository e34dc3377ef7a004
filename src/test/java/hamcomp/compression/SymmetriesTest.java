package hamcomp.compression;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.graph.NamedGraphs;
import hamcomp.limit.Budget;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SymmetriesTest {
  private final Budget budget = Budget.unlimited();

  private Symmetries of(String name) {
    Symmetries symmetries = new Symmetries(NamedGraphs.parse(name), new SplittableRandom(1));
    assertThat(symmetries.findGroup(budget)).isTrue();
    return symmetries;
  }

  @Test
  @Tag("long")
  void aSlowSetUpMakesWayForTheSearchForACycleAndIsTriedAgain() {
    Symmetries symmetries = of("complete:2000");
    symmetries.allow(1);
    assertThat(symmetries.next(2000, budget)).isEmpty();
    assertThat(symmetries.spent()).isBetween(Descent.FIRST_WORK, 2 * Descent.FIRST_WORK);
    assertThat(symmetries.isExhausted(2000)).isFalse();
    symmetries.allow(Long.MAX_VALUE);
    assertThat(symmetries.next(2000, budget)).isPresent();
  }

  /** The group and its base grow with the graph, and so does the tree. */
  @Test
  void theWorkOfALongBaseIsNearlyLinear() {
    assertThat(workToExcludeTheLargestOrder(2000))
        .isLessThan(20 * workToExcludeTheLargestOrder(200));
  }

  private long workToExcludeTheLargestOrder(int r) {
    Symmetries symmetries = of("spx:" + r + ",1");
    symmetries.allow(Long.MAX_VALUE);
    assertThat(symmetries.next(4 * r, budget)).isEmpty();
    assertThat(symmetries.isExhausted(4 * r)).isTrue();
    return symmetries.spent();
  }
}
