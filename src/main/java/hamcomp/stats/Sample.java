package hamcomp.stats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The compression factors of a collection of graphs. Equal values are counted, not stored, so
 * millions of graphs take little memory. Means and medians of an empty sample are NaN.
 */
public final class Sample {
  /**
   * What is known of one graph.
   *
   * @param order its number of vertices
   * @param kappa its compression factor, or a lower bound
   * @param exact whether kappa is the compression factor
   */
  public record Value(int order, int kappa, boolean exact) {
    /** Refuses a value that no graph can have. */
    public Value {
      if (order < 0 || kappa < 0 || kappa > order || (kappa > 0 && order % kappa != 0)) {
        throw new IllegalArgumentException(
            "no graph on " + order + " vertices has compression factor " + kappa);
      }
    }

    /** Returns kappa / n. */
    public double relative() {
      return kappa == 0 ? 0 : (double) kappa / order;
    }
  }

  private final String name;
  private final NavigableMap<Value, Long> counts =
      new TreeMap<>(
          Comparator.comparingInt(Value::order)
              .thenComparingInt(Value::kappa)
              .thenComparing(Value::exact));
  private long leftOut;

  /** Starts an empty sample under the name that reports and plots show. */
  public Sample(String name) {
    this.name = name;
  }

  /** Adds one graph. */
  public void add(Value value) {
    counts.merge(value, 1L, Long::sum);
  }

  /** Notes a record that gave no value. */
  void leaveOut() {
    leftOut++;
  }

  /** Returns the number of records that gave no value and count in no figure. */
  public long leftOut() {
    return leftOut;
  }

  String name() {
    return name;
  }

  /** Returns the distinct values, by increasing order. */
  public List<Value> values() {
    return List.copyOf(counts.keySet());
  }

  /** Returns the number of graphs. */
  public long size() {
    return count(value -> true);
  }

  /** Returns the number of graphs for which only a lower bound is known. */
  public long bounded() {
    return count(value -> !value.exact());
  }

  /** Returns the number of graphs whose value passes the test. */
  public long count(Predicate<Value> test) {
    return counts.entrySet().stream()
        .filter(entry -> test.test(entry.getKey()))
        .mapToLong(entry -> entry.getValue())
        .sum();
  }

  /** Returns the sum of kappa over all graphs. */
  public long sum() {
    return counts.entrySet().stream().mapToLong(e -> e.getKey().kappa() * e.getValue()).sum();
  }

  /** Returns the mean of a measure over all graphs. */
  public double mean(ToDoubleFunction<Value> measure) {
    return counts.isEmpty() ? Double.NaN : runningMean(measure).lastEntry().getValue();
  }

  /** Returns, for each order N that occurs, the mean over the graphs of order at most N. */
  public NavigableMap<Integer, Double> runningMean(ToDoubleFunction<Value> measure) {
    NavigableMap<Integer, Double> means = new TreeMap<>();
    double total = 0;
    long graphs = 0;
    for (var entry : counts.entrySet()) {
      total += measure.applyAsDouble(entry.getKey()) * entry.getValue();
      graphs += entry.getValue();
      means.put(entry.getKey().order(), total / graphs);
    }
    return means;
  }

  /** Returns the median of a measure: for an even size, the mean of the middle two. */
  public double median(ToDoubleFunction<Value> measure) {
    long size = size();
    return (ranked(measure, (size - 1) / 2) + ranked(measure, size / 2)) / 2;
  }

  private double ranked(ToDoubleFunction<Value> measure, long rank) {
    var sorted = new ArrayList<>(counts.entrySet());
    sorted.sort(Comparator.comparingDouble(entry -> measure.applyAsDouble(entry.getKey())));
    long passed = 0;
    for (var entry : sorted) {
      passed += entry.getValue();
      if (passed > rank) {
        return measure.applyAsDouble(entry.getKey());
      }
    }
    return Double.NaN;
  }

  /** Returns how many graphs have each period n / kappa; graphs with kappa 0 have none. */
  public NavigableMap<Integer, Long> periods() {
    NavigableMap<Integer, Long> periods = new TreeMap<>();
    counts.forEach(
        (value, count) -> {
          if (value.kappa() > 0) {
            periods.merge(value.order() / value.kappa(), count, Long::sum);
          }
        });
    return periods;
  }
}
