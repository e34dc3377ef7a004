package hamcomp.batch;

import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** How many outcomes of each kind a run has had, those before a resume included. */
public final class Tally {
  private final Map<String, Long> counts = new TreeMap<>();
  private ExitStatus status = ExitStatus.OK;

  public Tally() {}

  /** Reads what {@link #encode()} wrote. */
  public static Tally decode(String text) {
    Tally tally = new Tally();
    String[] words = text.split(" ", -1);
    tally.status = ExitStatus.valueOf(words[0]);
    for (int i = 1; i < words.length; i++) {
      int equals = words[i].indexOf('=');
      tally.counts.put(
          words[i].substring(0, Math.max(equals, 0)),
          Long.parseLong(words[i].substring(equals + 1)));
    }
    return tally;
  }

  public String encode() {
    StringBuilder text = new StringBuilder(status.name());
    for (Map.Entry<String, Long> count : counts.entrySet()) {
      text.append(' ').append(count.getKey()).append('=').append(count.getValue());
    }
    return text.toString();
  }

  public void add(Outcome outcome) {
    counts.put(outcome.kind(), count(outcome.kind()) + 1);
    status = status.and(outcome.status());
  }

  public void add(Tally other) {
    other.counts.forEach((kind, count) -> counts.merge(kind, count, Long::sum));
    status = status.and(other.status);
  }

  /** Returns the number of outcomes of a kind. */
  public long count(String kind) {
    return counts.getOrDefault(kind, 0L);
  }

  /** Returns the number of all outcomes. */
  public long total() {
    long total = 0;
    for (long count : counts.values()) {
      total += count;
    }
    return total;
  }

  /** Returns the status with which to exit. */
  public ExitStatus status() {
    return status;
  }

  /** Returns the counts for a person, such as {@code 2 bounded, 96 exact}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    counts.forEach((kind, count) -> text.add(count + " " + kind));
    return text.toString();
  }
}
