package hamcomp.check;

import hamcomp.check.core.Limits;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Runs a check on a thread of its own, and interrupts that when the time is over. */
final class TimeLimit {
  /**
   * A step needs a moment to notice the interrupt, and its memory is free only after that. One that
   * needs longer is left to end by itself, so that the verdict is on time.
   */
  private static final long GRACE_MILLIS = 300;

  private TimeLimit() {}

  static <T> T run(Supplier<T> check, Duration limit) {
    FutureTask<T> task = new FutureTask<>(check::get);
    Thread worker = new Thread(task, "hamcomp-check");
    worker.setDaemon(true);
    worker.start();
    long nanos = TimeUnit.NANOSECONDS.convert(limit);
    try {
      try {
        return task.get(nanos, TimeUnit.NANOSECONDS);
      } finally {
        worker.interrupt();
        worker.join(GRACE_MILLIS);
      }
    } catch (TimeoutException e) {
      String seconds = BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
      throw new Limits("the time limit of " + seconds + " s ran out");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Limits("the check was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
