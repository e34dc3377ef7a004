package hamcomp.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import hamcomp.stats.Sample.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class SampleTest {
  @Test
  void agreesWithCommonsMathOnRandomSamples() {
    SplittableRandom random = new SplittableRandom(1);
    for (int size = 1; size <= 60; size++) {
      Sample sample = new Sample("random");
      List<Value> values = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        int kappa = random.nextInt(5);
        values.add(new Value(Math.max(kappa, 1) * random.nextInt(1, 6), kappa, i % 3 > 0));
        sample.add(values.get(i));
      }
      compare(sample, values, Value::kappa);
      compare(sample, values, Value::relative);
    }
  }

  private static void compare(Sample sample, List<Value> values, ToDoubleFunction<Value> measure) {
    double[] all = values.stream().mapToDouble(measure).toArray();
    assertThat(sample.mean(measure)).isCloseTo(StatUtils.mean(all), within(1e-12));
    assertThat(sample.median(measure)).isCloseTo(StatUtils.percentile(all, 50), within(1e-12));
    for (Value last : values) {
      double[] head =
          values.stream().filter(v -> v.order() <= last.order()).mapToDouble(measure).toArray();
      assertThat(sample.runningMean(measure).get(last.order()))
          .isCloseTo(StatUtils.mean(head), within(1e-12));
    }
  }

  @Test
  void refusesAFactorThatDoesNotDivideTheOrder() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Value(24, 5, true));
    assertThatIllegalArgumentException().isThrownBy(() -> new Value(0, 1, true));
  }

  @Test
  void theSummaryKeepsBoundsApartFromProofs() {
    Sample sample = new Sample("six graphs");
    sample.add(new Value(24, 4, false));
    sample.add(new Value(4, 4, true));
    sample.add(new Value(8, 4, true));
    sample.add(new Value(10, 0, true));
    sample.add(new Value(30, 0, false));
    sample.add(new Value(18, 3, true));
    assertThat(Summary.of(sample))
        .isEqualTo(
            """
            six graphs
              graphs             6
              orders             4 to 30
              exact              4
              lower bounds only  2 (taken as values below)
              not Hamiltonian    1
              sum of kappa       15
              largest kappa      4
              mean kappa         2.50
              median kappa       3.5
              mean kappa/n       0.306
              median kappa/n     0.167
              period at most 2   2 (33.3%)
              shortest period    1
              with that period   1 (16.7%)
            """);
  }

  @Test
  void withoutACycleThereIsNoPeriod() {
    Sample sample = new Sample("the empty graph");
    sample.add(new Value(0, 0, true));
    assertThat(Summary.of(sample)).contains("shortest period    none", "mean kappa/n       0\n");
  }
}
