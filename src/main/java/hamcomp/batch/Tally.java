package hamcomp.batch;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** How many outcomes of each kind a run has had, those before a resume included. */
public final class Tally {
  private final Map<String, long[]> counts = new TreeMap<>();
  private ExitStatus status = ExitStatus.OK;

  Tally() {}

  /** Returns the sum of tallies in the form that journals keep them. */
  public static Tally decode(List<String> encoded) {
    Tally tally = new Tally();
    for (String text : encoded) {
      String[] words = text.split("[ =]", -1);
      tally.status = tally.status.and(statusNamed(words[0]));
      for (int i = 1; i < words.length; i += 2) {
        tally.add(words[i], Long.parseLong(words[i + 1]));
      }
    }
    return tally;
  }

  private static ExitStatus statusNamed(String name) {
    try {
      return ExitStatus.valueOf(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("a journal is damaged: there is no status " + name, e);
    }
  }

  String encode() {
    StringBuilder text = new StringBuilder(status.name());
    for (Map.Entry<String, long[]> count : counts.entrySet()) {
      text.append(' ').append(count.getKey()).append('=').append(count.getValue()[0]);
    }
    return text.toString();
  }

  void add(Outcome outcome) {
    add(outcome.kind(), 1);
    status = status.and(outcome.status());
  }

  void add(Tally other) {
    for (Map.Entry<String, long[]> count : other.counts.entrySet()) {
      add(count.getKey(), count.getValue()[0]);
    }
    status = status.and(other.status);
  }

  private void add(String kind, long more) {
    long[] count = counts.get(kind);
    if (count == null) {
      counts.put(kind, new long[] {more});
    } else {
      count[0] += more;
    }
  }

  /** Returns the number of outcomes of a kind. */
  public long count(String kind) {
    long[] count = counts.get(kind);
    return count == null ? 0 : count[0];
  }

  /** Returns the number of all outcomes. */
  public long total() {
    long total = 0;
    for (long[] count : counts.values()) {
      total += count[0];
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
    counts.forEach((kind, count) -> text.add(count[0] + " " + kind));
    return text.toString();
  }
}
