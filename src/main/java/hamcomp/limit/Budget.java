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

  /** A third of a millisecond, against some 30 ns to read the clock. */
  private static final long STEPS_BETWEEN_CLOCK_READS = 1 << 16;

  /** Shared by a slice and the budgets made from it. */
  private static final class Switch {
    volatile boolean off;
  }

  private final long deadline;
  private final Memory.Account account;
  private final Switch wanted;
  private final long work;
  private final long slice;
  private long spent;
  private long nextCheck;

  private Budget(long deadline, Memory.Account account, Switch wanted, long work, long slice) {
    this.deadline = deadline;
    this.account = account;
    this.wanted = wanted;
    this.work = Math.min(work, FOREVER);
    this.slice = Math.min(slice, FOREVER);
    // The clock is read at the first step, except in a slice: whoever runs one has just read it.
    nextCheck = slice < FOREVER ? STEPS_BETWEEN_CLOCK_READS : 0;
  }

  /** Returns unlimited work for the given time from now. */
  public static Budget of(Duration time) {
    boolean finite = time.toSeconds() < FOREVER / 1_000_000_000;
    long deadline = System.nanoTime() + (finite ? time.toNanos() : FOREVER);
    return new Budget(deadline, Memory.SHARED.account(), new Switch(), FOREVER, FOREVER);
  }

  /** Returns a budget that only an interrupt ends. */
  public static Budget unlimited() {
    return of(Duration.ofNanos(FOREVER));
  }

  /** Returns a fresh allowance of work under the same deadline. Overdrawing it throws. */
  public Budget withWork(long steps) {
    return new Budget(deadline, account, wanted, steps, FOREVER);
  }

  /** Returns a slice of work under the same deadline. Overdrawing it throws nothing. */
  public Budget slice(long steps) {
    return new Budget(deadline, account, new Switch(), FOREVER, steps);
  }

  /** Ends the time of a slice. This is the one method that another thread may call. */
  public void cancel() {
    wanted.off = true;
  }

  /** Returns whether this is a slice whose search should stop here and say "not yet". */
  public boolean isSpent() {
    return spent >= slice;
  }

  /** Returns the work counted so far. */
  public long spent() {
    return spent;
  }

  /** Returns the work that is left. */
  public long remaining() {
    return Math.min(work, slice) - spent;
  }

  /** Returns an empty lease on the heap. It may outlive this budget. */
  public Lease lease() {
    return new Lease(account);
  }

  /** Returns whether the deadline has passed, or the work is no longer wanted. */
  public boolean isOutOfTime() {
    return System.nanoTime() - deadline >= 0
        || wanted.off
        || account.isEvicted()
        || Thread.currentThread().isInterrupted();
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
