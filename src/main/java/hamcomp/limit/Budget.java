package hamcomp.limit;

import hamcomp.limit.LimitException.Resource;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/**
 * An allowance of work under a deadline, for one thread. Work is counted in steps of a few
 * nanoseconds and not read from the clock, so that a run repeats exactly unless it meets the
 * deadline.
 *
 * <p>A time limit covers the output too. So a search {@linkplain #setAside sets aside} the time for
 * writing what it has found, and the writing may {@linkplain #overtime run a little over}.
 */
public final class Budget {
  /** Measured: a number takes some 30 ns to reach a file. */
  public static final long STEPS_TO_WRITE_A_NUMBER = 6;

  private static final long FOREVER = Long.MAX_VALUE / 4;

  /** A third of a millisecond, against some 30 ns to read the clock. */
  private static final long STEPS_BETWEEN_CLOCK_READS = 1 << 16;

  /** A cautious price for a step that is still to come. */
  private static final long NANOS_PER_STEP = 5;

  private static final Duration LEAST_OVERTIME = Duration.ofMillis(500);

  /** Shared by a slice and the budgets made from it. */
  private static final class Switch {
    volatile boolean off;
  }

  /** Shared by all the budgets of one computation. */
  private record Deadline(AtomicLong nanos, boolean coversCertificate) {}

  private final Deadline deadline;
  private final Memory.Account account;
  private final Switch wanted;
  private final long work;
  private final long slice;
  private long spent;
  private long nextCheck;

  private Budget(Deadline deadline, Memory.Account account, Switch wanted, long work, long slice) {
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
    return of(time, false);
  }

  /** As {@link #of(Duration)}, where the time may have to cover writing a certificate as well. */
  public static Budget of(Duration time, boolean coversCertificate) {
    boolean finite = time.toSeconds() < FOREVER / 1_000_000_000;
    long end = System.nanoTime() + (finite ? time.toNanos() : FOREVER);
    Deadline deadline = new Deadline(new AtomicLong(end), coversCertificate);
    return new Budget(deadline, Memory.SHARED.account(), new Switch(), FOREVER, FOREVER);
  }

  /**
   * Returns the budget for finishing a computation that starts now with this time limit. It has a
   * tenth more, and at least half a second, for a search that used all of the limit.
   */
  public static Budget overtime(Duration limit) {
    Budget budget = of(limit);
    budget.deadline.nanos.addAndGet(
        Math.max(budget.timeLeft().toNanos() / 10, LEAST_OVERTIME.toNanos()));
    return budget;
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

  /** Returns the time until the deadline, or zero after it. */
  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, deadline.nanos.get() - System.nanoTime()));
  }

  /**
   * Brings the deadline forward to leave time for this much work after it, in all the budgets of
   * the computation. A negative amount gives time back.
   *
   * @throws LimitException if less time is left
   */
  public void setAside(long steps) {
    deadline.nanos.addAndGet(-NANOS_PER_STEP * steps);
    if (steps > 0 && timeLeft().isZero()) {
      throw new LimitException(Resource.TIME);
    }
  }

  /**
   * Sets aside the work of writing some evidence, if the time must cover a certificate. Evidence
   * that could not be written in time is then not given, and its order stays open.
   */
  public void setAsideForCertificate(long steps) {
    if (deadline.coversCertificate) {
      setAside(steps);
    }
  }

  /**
   * As {@link #setAsideForCertificate}, for evidence that the search can do without. It returns
   * false, and sets nothing aside, if that would take more than half of the time left.
   */
  public boolean trySetAsideForCertificate(long steps) {
    if (deadline.coversCertificate && 2 * NANOS_PER_STEP * steps > timeLeft().toNanos()) {
      return false;
    }
    setAsideForCertificate(steps);
    return true;
  }

  /** Returns an empty lease on the heap. It may outlive this budget. */
  public Lease lease() {
    return new Lease(account);
  }

  /** Returns whether the deadline has passed, or the work is no longer wanted. */
  public boolean isOutOfTime() {
    return System.nanoTime() - deadline.nanos.get() >= 0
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
