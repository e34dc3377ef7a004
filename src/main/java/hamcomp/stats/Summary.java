package hamcomp.stats;

import hamcomp.stats.Sample.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;

/** The report on one sample: its name, then one figure on each line. */
public final class Summary {
  private Summary() {}

  /** Returns the report on a sample that is not empty. */
  public static String of(Sample sample) {
    Map<String, Object> lines = new LinkedHashMap<>();
    List<Value> values = sample.values();
    long bounded = sample.bounded();
    lines.put("graphs", sample.size());
    if (sample.leftOut() > 0) {
      lines.put("errors, left out", sample.leftOut());
    }
    lines.put("orders", values.get(0).order() + " to " + values.get(values.size() - 1).order());
    lines.put("exact", sample.size() - bounded);
    lines.put("lower bounds only", bounded + (bounded > 0 ? " (taken as values below)" : ""));
    lines.put("not Hamiltonian", sample.count(value -> value.exact() && value.kappa() == 0));

    lines.put("sum of kappa", sample.sum());
    lines.put("largest kappa", sample.values().stream().mapToInt(Value::kappa).max().orElseThrow());
    lines.put("mean kappa", String.format(Locale.ROOT, "%.2f", sample.mean(Value::kappa)));
    lines.put("median kappa", plain(BigDecimal.valueOf(sample.median(Value::kappa))));
    lines.put("mean kappa/n", significant(sample.mean(Value::relative)));
    lines.put("median kappa/n", significant(sample.median(Value::relative)));

    NavigableMap<Integer, Long> periods = sample.periods();
    long brief = periods.headMap(2, true).values().stream().mapToLong(Long::longValue).sum();
    lines.put("period at most 2", share(brief, sample));
    lines.put("shortest period", periods.isEmpty() ? "none" : periods.firstKey());
    if (!periods.isEmpty()) {
      lines.put("with that period", share(periods.firstEntry().getValue(), sample));
    }

    StringBuilder text = new StringBuilder(sample.name()).append('\n');
    lines.forEach((name, figure) -> text.append("  %-19s%s".formatted(name, figure)).append('\n'));
    return text.toString();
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
}
