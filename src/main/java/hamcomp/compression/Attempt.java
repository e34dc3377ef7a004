package hamcomp.compression;

import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One method at work on one class. Its <em>clock</em> runs on counted work, so that attempts can be
 * compared without regard to the threads that ran them.
 */
final class Attempt {
  /** About 20 ms: short enough to waste little on a loser, long enough to warm the cache. */
  private static final long LONGEST_SLICE = 4_000_000;

  final Method method;
  private final Pace pace;
  private final Supplier<Search> starter;
  private @Nullable Search search;
  private long spent;
  private boolean starved;
  private @Nullable Decision decision;

  Attempt(Method method, Pace pace, Supplier<Search> starter) {
    this.pace = pace;
    this.method = method;
    this.starter = starter;
  }

  /** Returns the time at which the next slice begins, or at which the last one began. */
  long clock() {
    return pace.clockAfter(spent);
  }

  /** Returns the work of the slices that ended in "not yet". */
  long work() {
    return spent;
  }

  /** Returns the final word of the search, or null while it can go on. */
  @Nullable Decision decision() {
    return decision;
  }

  /** Returns the work for the next slice, if the clock is to stop at the given time. */
  long sliceUntil(long time) {
    return Math.max(1, Math.min(LONGEST_SLICE, pace.workBy(time) - spent));
  }

  /** Runs one slice. Only running out of time is thrown. */
  void run(Budget slice) {
    try {
      search = search == null ? starter.get() : search;
      Decision said = search.resume(slice);
      if (said instanceof Decision.NotYet) {
        // A slice counts in full even if the search gave it up early, so that every clock moves.
        spent += slice.spent() + Math.max(0, slice.remaining());
        return;
      }
      decision = said;
    } catch (LimitException e) {
      if (e.resource() == LimitException.Resource.TIME) {
        throw e;
      }
      starve();
    } catch (OutOfMemoryError e) {
      starve();
    }
    close();
  }

  private void starve() {
    close();
    starved = true;
    decision = new Decision.Undecided();
  }

  /** Starts again if memory ran out, since another class has now given some back. */
  void retryIfStarved() {
    if (starved) {
      starved = false;
      decision = null;
      spent = 0;
    }
  }

  void close() {
    if (search != null) {
      search.close();
      search = null;
    }
  }
}
