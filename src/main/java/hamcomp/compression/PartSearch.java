package hamcomp.compression;

import hamcomp.decide.Decision;
import hamcomp.decide.Evidence;
import hamcomp.decide.Search;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The obstructions and the race on one part of a split graph, as a search that pauses. */
final class PartSearch implements Search {
  /** The race is run in stretches called heats. Most parts are tiny, so the first is short. */
  private static final long FIRST_HEAT = 10_000;

  /** Later heats double, up to a length at which every search has had a few slices. */
  private static final long LONGEST_HEAT = 16_000_000;

  private final VoltageGraph part;
  private final Portfolio portfolio;
  private final List<Attempt> attempts;
  private long time;

  PartSearch(VoltageGraph part, Portfolio portfolio) {
    this.part = part;
    this.portfolio = portfolio;
    attempts = portfolio.attempts(part);
    if (part.modulus() == 1) {
      // Without sums, these two seldom find what the others miss, and each part would pay for them.
      attempts.removeIf(a -> a.method == Method.WHOLE_FORMULA || a.method == Method.SHRUNK_CYCLES);
    }
  }

  @Override
  public Decision resume(Budget slice) {
    do {
      if (attempts.stream().allMatch(attempt -> attempt.decision() != null)) {
        return new Decision.Undecided();
      }
      long before = work();
      long heat = Math.min(FIRST_HEAT + time, LONGEST_HEAT);
      Optional<Evidence> obstruction = obstructBefore(heat);
      if (obstruction.isPresent()) {
        return new Decision.Refuted(obstruction.get());
      }
      time += heat;
      Attempt winner = Race.winner(attempts, time, slice).orElse(null);
      if (winner != null) {
        // How far the losers got depends on the threads, so it must not be counted.
        slice.spend(heat);
        return Objects.requireNonNull(winner.decision());
      }
      slice.spend(work() - before);
    } while (!slice.isSpent());
    return new Decision.NotYet();
  }

  private Optional<Evidence> obstructBefore(long heat) {
    long costly = Portfolio.work(part.darts(), Portfolio.COSTLY_OBSTRUCTION_LEVEL - 1);
    if (time == 0) {
      return portfolio.obstructCheaply(part);
    }
    return time < costly && costly <= time + heat
        ? portfolio.obstructAtLength(part)
        : Optional.empty();
  }

  private long work() {
    return attempts.stream().mapToLong(Attempt::work).sum();
  }

  @Override
  public void close() {
    attempts.forEach(Attempt::close);
  }
}
