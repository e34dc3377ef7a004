package hamcomp.batch;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a run has written so far, before a resume too.
 *
 * @param status the status with which to exit
 * @param counts the number of outcomes of each kind that has occurred
 */
public record Tally(ExitStatus status, SortedMap<String, Long> counts) {
  static final Tally EMPTY = new Tally(ExitStatus.OK, new TreeMap<>());

  /** Returns the sum of tallies in the form that journals keep them, such as {@code OK exact=5}. */
  public static Tally decode(List<String> encoded) {
    ExitStatus status = ExitStatus.OK;
    SortedMap<String, Long> counts = new TreeMap<>();
    for (String text : encoded) {
      String[] words = text.split("[ =]", -1);
      try {
        status = status.and(ExitStatus.valueOf(words[0]));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "a journal is damaged: there is no status " + words[0], e);
      }
      for (int i = 1; i < words.length; i += 2) {
        counts.merge(words[i], Long.parseLong(words[i + 1]), Long::sum);
      }
    }
    return new Tally(status, counts);
  }

  String encode() {
    StringBuilder text = new StringBuilder(status.name());
    counts.forEach((kind, count) -> text.append(' ').append(kind).append('=').append(count));
    return text.toString();
  }

  Tally plus(List<Outcome> outcomes) {
    ExitStatus worst = status;
    SortedMap<String, Long> sums = new TreeMap<>(counts);
    for (Outcome outcome : outcomes) {
      worst = worst.and(outcome.status());
      sums.merge(outcome.kind(), 1L, Long::sum);
    }
    return new Tally(worst, sums);
  }

  /** Returns the number of all outcomes. */
  public long total() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }
}
