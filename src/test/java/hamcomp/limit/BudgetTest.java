package hamcomp.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;

/** Allowances, slices and deadlines. */
class BudgetTest {
  @Test
  void anAllowanceThrowsAtTheFirstStepTooMany() {
    Budget budget = Budget.unlimited().withWork(10);
    budget.spend(10);
    assertThat(budget.isSpent()).isFalse();
    assertThatThrownBy(() -> budget.spend(1)).hasMessage("WORK");
  }

  @Test
  void aSliceMayBeOverdrawn() {
    Budget slice = Budget.unlimited().slice(10);
    slice.spend(9);
    assertThat(slice.isSpent()).isFalse();
    slice.spend(1_000_000);
    assertThat(slice.isSpent()).isTrue();
    assertThat(slice.spent()).isEqualTo(1_000_009);
  }

  @Test
  void cancellingASliceEndsWhatWasMadeFromItAndNothingElse() {
    Budget whole = Budget.unlimited();
    Budget slice = whole.slice(10);
    Budget part = slice.withWork(5);
    slice.cancel();
    assertThatThrownBy(part::check).hasMessage("TIME");
    assertThat(whole.isOutOfTime()).isFalse();
    assertThat(whole.slice(10).isOutOfTime()).isFalse();
  }

  @Test
  void extremeDeadlinesDoNotOverflow() {
    assertThat(Budget.of(Duration.ZERO).isOutOfTime()).isTrue();
    assertThat(Budget.of(ChronoUnit.FOREVER.getDuration()).isOutOfTime()).isFalse();
  }
}
