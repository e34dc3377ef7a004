package hamcomp.stats;

import hamcomp.stats.Sample.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;

/** The report on one sample: its name, then one figure on each line. */
public final class Summary {
  private final StringBuilder text = new StringBuilder();

  private Summary() {}

  /** Returns the report on a sample that is not empty. */
  public static String of(Sample sample) {
    Summary summary = new Summary();
    summary.text.append(sample.name()).append('\n');
    summary.counts(sample);
    summary.averages(sample);
    summary.periods(sample);
    return summary.text.toString();
  }

  private void counts(Sample sample) {
    List<Value> values = sample.values();
    long bounded = sample.bounded();
    line("graphs", sample.size());
    if (sample.leftOut() > 0) {
      line("errors, left out", sample.leftOut());
    }
    line("orders", values.get(0).order() + " to " + values.get(values.size() - 1).order());
    line("exact", sample.size() - bounded);
    line("lower bounds only", bounded + (bounded > 0 ? " (taken as values below)" : ""));
    line("not Hamiltonian", sample.count(value -> value.exact() && value.kappa() == 0));
  }

  private void averages(Sample sample) {
    line("sum of kappa", sample.sum());
    line("largest kappa", sample.values().stream().mapToInt(Value::kappa).max().orElseThrow());
    line("mean kappa", String.format(Locale.ROOT, "%.2f", sample.mean(Value::kappa)));
    line("median kappa", plain(BigDecimal.valueOf(sample.median(Value::kappa))));
    line("mean kappa/n", significant(sample.mean(Value::relative)));
    line("median kappa/n", significant(sample.median(Value::relative)));
  }

  private void periods(Sample sample) {
    NavigableMap<Integer, Long> periods = sample.periods();
    long brief = periods.headMap(2, true).values().stream().mapToLong(Long::longValue).sum();
    line("period at most 2", share(brief, sample));
    if (periods.isEmpty()) {
      line("shortest period", "none");
    } else {
      line("shortest period", periods.firstKey());
      line("with that period", share(periods.firstEntry().getValue(), sample));
    }
  }

  private static String share(long count, Sample sample) {
    return String.format(Locale.ROOT, "%d (%.1f%%)", count, 100.0 * count / sample.size());
  }

  private static String significant(double value) {
    return plain(BigDecimal.valueOf(value).round(new MathContext(3)));
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  private void line(String key, Object value) {
    text.append(String.format(Locale.ROOT, "  %-19s%s", key, value)).append('\n');
  }
}
