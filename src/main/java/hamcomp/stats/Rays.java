package hamcomp.stats;

import hamcomp.stats.Sample.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * Chooses which of the lines kappa = n / p a scatter plot shows. Such a line is the ray of period
 * p.
 */
final class Rays {
  /** The ray of a period, up to the order at which it leaves the box around the data. */
  record Ray(int period, double order) {
    double kappa() {
      return order / period;
    }
  }

  private static final int MOST = 6;

  private Rays() {}

  /** Returns the shortest period and then the commonest ones whose labels have room. */
  static List<Ray> of(Sample sample) {
    NavigableMap<Integer, Long> counts = sample.periods();
    if (counts.isEmpty()) {
      return List.of();
    }
    double right = sample.values().stream().mapToInt(Value::order).max().orElseThrow();
    double top = sample.values().stream().mapToInt(Value::kappa).max().orElseThrow();
    List<Integer> periods = new ArrayList<>(List.of(counts.firstKey()));
    counts.entrySet().stream()
        .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
        .forEach(entry -> periods.add(entry.getKey()));
    List<Ray> rays = new ArrayList<>();
    for (int period : periods) {
      Ray ray = new Ray(period, Math.min(right, top * period));
      boolean crowded =
          rays.stream()
              .anyMatch(
                  other ->
                      Math.abs(other.kappa() - ray.kappa()) < 0.07 * top
                          && Math.abs(other.order() - ray.order()) < 0.15 * right);
      if (!crowded && ray.kappa() >= 0.04 * top && rays.size() < MOST) {
        rays.add(ray);
      }
    }
    return rays;
  }
}
