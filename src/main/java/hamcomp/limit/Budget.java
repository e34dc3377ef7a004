package hamcomp.limit;

import hamcomp.limit.LimitException.Resource;
import java.time.Duration;

/**
 * An allowance of work under a deadline, for one thread. Work is counted in steps of a few
 * nanoseconds and not read from the clock, so that a run repeats exactly unless it meets the
 * deadline.
 */
public final class Budget {
  private static final long FOREVER = Long.MAX_VALUE / 4;
  private static final long STEPS_BETWEEN_CLOCK_READS = 1 << 16;

  private final long deadline;
  private final long work;
  private long slice = FOREVER;
  private long spent;
  private long nextCheck;

  private Budget(long deadline, long work) {
    this.deadline = deadline;
    this.work = work;
  }

  /** Returns unlimited work for the given time from now. */
  public static Budget of(Duration time) {
    long nanos = time.compareTo(Duration.ofNanos(FOREVER)) < 0 ? time.toNanos() : FOREVER;
    return new Budget(System.nanoTime() + nanos, FOREVER);
  }

  /** Returns a budget that only an interrupt ends. */
  public static Budget unlimited() {
    return of(Duration.ofNanos(FOREVER));
  }

  /** Returns a fresh allowance of work under the same deadline. */
  public Budget withWork(long steps) {
    return new Budget(deadline, Math.min(steps, FOREVER));
  }

  /** Returns a slice of work under the same deadline. Overdrawing it throws nothing. */
  public Budget slice(long steps) {
    Budget budget = new Budget(deadline, FOREVER);
    budget.slice = Math.min(steps, FOREVER);
    return budget;
  }

  /** Returns whether a search should stop here and say "not yet". */
  public boolean isSpent() {
    return remaining() <= 0;
  }

  /** Returns the work counted so far. */
  public long spent() {
    return spent;
  }

  /** Returns an empty lease on the heap. It may outlive this budget. */
  public Lease lease() {
    return new Lease();
  }

  /** Returns unlimited work for half of the time that is left. */
  public Budget halfTime() {
    return new Budget(deadline - (deadline - System.nanoTime()) / 2, FOREVER);
  }

  /** Returns the work that is left. */
  public long remaining() {
    return Math.min(work, slice) - spent;
  }

  /** Returns whether the deadline has passed or the thread is interrupted. */
  public boolean isOutOfTime() {
    return System.nanoTime() - deadline >= 0 || Thread.currentThread().isInterrupted();
  }

  /** Counts work, and throws {@link LimitException} once the work or the time is used up. */
  public void spend(long steps) {
    spent += steps;
    if (spent >= nextCheck) {
      check();
    }
  }

  /** Throws {@link LimitException} if the work or the time is used up. */
  public void check() {
    if (isOutOfTime()) {
      throw new LimitException(Resource.TIME);
    }
    if (spent > work) {
      throw new LimitException(Resource.WORK);
    }
    nextCheck = Math.min(work + 1, spent + STEPS_BETWEEN_CLOCK_READS);
  }
}
