package hamcomp.limit;

import hamcomp.limit.LimitException.Resource;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * Shares the heap among threads. A large job waits for its turn instead of taking a smaller share,
 * so what fits depends on the heap and not on the number of threads.
 */
public final class Memory {
  private static final int MEBIBYTES = (int) ((Runtime.getRuntime().maxMemory() / 2) >> 20);
  private static final Semaphore FREE = new Semaphore(MEBIBYTES);

  private Memory() {}

  /** Returns the most bytes that one job may ask for: half of the heap. */
  public static long limit() {
    return (long) MEBIBYTES << 20;
  }

  /** Throws {@link LimitException} if a job of this size could never run. */
  public static void require(double bytes) {
    if (bytes > (double) limit()) {
      throw new LimitException(Resource.MEMORY);
    }
  }

  /**
   * Runs a job that can use any amount, with the bytes wanted or else all that one job may have. To
   * outgrow less than that is a lack of work and not of memory: a larger budget will ask for more.
   */
  public static <T> T reserveUpTo(double wanted, Budget budget, LongFunction<T> job) {
    long bytes = (long) Math.min(wanted, (double) limit());
    try {
      return reserve((double) bytes, budget, () -> job.apply(bytes));
    } catch (LimitException e) {
      throw e.resource() == Resource.MEMORY && bytes < limit()
          ? new LimitException(Resource.WORK)
          : e;
    }
  }

  /** Runs the job once the bytes are free. A job must not reserve again. */
  public static <T> T reserve(double bytes, Budget budget, Supplier<T> job) {
    require(bytes);
    int share = (int) ((long) bytes >> 20);
    try {
      while (!FREE.tryAcquire(share, 20, TimeUnit.MILLISECONDS)) {
        budget.check();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LimitException(Resource.TIME);
    }
    try {
      return job.get();
    } finally {
      FREE.release(share);
    }
  }
}
