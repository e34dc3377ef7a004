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

  /** A day of work, at five nanoseconds a step. */
  private static final long DAY = Duration.ofDays(1).toNanos() / 5;

  @Test
  void timeSetAsideIsTakenFromEverySliceAndCanBeGivenBack() {
    Budget whole = Budget.of(Duration.ofHours(36));
    Budget other = whole.slice(10);
    whole.slice(10).setAside(DAY);
    assertThat(other.timeLeft()).isBetween(Duration.ofHours(11), Duration.ofHours(12));
    assertThatThrownBy(() -> whole.setAside(DAY)).hasMessage("TIME");
    assertThat(other.isOutOfTime()).isTrue();
    whole.setAside(-DAY);
    assertThat(other.isOutOfTime()).isFalse();
  }

  @Test
  void aCertificateCostsTimeOnlyIfItIsWanted() {
    Budget plain = Budget.of(Duration.ofHours(1));
    plain.setAsideForCertificate(DAY);
    assertThat(plain.isOutOfTime()).isFalse();
    Budget certified = Budget.of(Duration.ofHours(1), true).slice(10);
    assertThatThrownBy(() -> certified.setAsideForCertificate(DAY)).hasMessage("TIME");
  }

  @Test
  void optionalEvidenceGetsAtMostHalfOfTheTime() {
    Budget budget = Budget.of(Duration.ofHours(60), true);
    assertThat(budget.trySetAsideForCertificate(DAY)).isTrue();
    assertThat(budget.trySetAsideForCertificate(DAY)).isFalse();
    assertThat(budget.timeLeft()).isBetween(Duration.ofHours(35), Duration.ofHours(36));
  }

  @Test
  void overtimeIsATenthOfALongLimit() {
    assertThat(Budget.overtime(Duration.ofHours(100)).timeLeft())
        .isBetween(Duration.ofHours(109), Duration.ofHours(110));
    assertThat(Budget.overtime(ChronoUnit.FOREVER.getDuration()).isOutOfTime()).isFalse();
  }

  @Test
  void extremeDeadlinesDoNotOverflow() {
    assertThat(Budget.of(Duration.ZERO).isOutOfTime()).isTrue();
    assertThat(Budget.of(ChronoUnit.FOREVER.getDuration()).isOutOfTime()).isFalse();
  }
}
