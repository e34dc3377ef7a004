package hamcomp.compression;

import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.limit.Budget;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The race on one part of a split graph, as a search that pauses. */
final class PartSearch implements Search {
  /** Most parts are tiny, so the first heat is short. */
  private static final long FIRST_HEAT = 10_000;

  /** Later heats double, up to a length at which every search has had a few slices. */
  private static final long LONGEST_HEAT = 16_000_000;

  private final List<Attempt> attempts;
  private long time;
  private @Nullable Attempt winner;

  PartSearch(List<Attempt> attempts) {
    this.attempts = attempts;
  }

  @Override
  public Decision resume(Budget slice) {
    while (!slice.isSpent()) {
      if (attempts.stream().allMatch(attempt -> attempt.decision() != null)) {
        return new Decision.Undecided();
      }
      long before = work();
      long heat = Math.min(FIRST_HEAT + time, LONGEST_HEAT);
      time += heat;
      Race.run(List.of(new Race.Entrant(attempts, first -> winner = first)), time, slice);
      if (winner != null) {
        // How far the losers got depends on the threads, so it must not be counted.
        slice.spend(heat);
        return Objects.requireNonNull(winner.decision());
      }
      slice.spend(work() - before);
    }
    return new Decision.NotYet();
  }

  private long work() {
    return attempts.stream().mapToLong(Attempt::work).sum();
  }

  @Override
  public void close() {
    attempts.forEach(Attempt::close);
  }
}
