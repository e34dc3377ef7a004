package hamcomp.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive tasks of an {@link OrderedPool}, and then their results. It takes more tasks until a
 * worker begins it, so no task waits for it to fill. Several workers may share it.
 *
 * <p>This is the one hand-made part of the pool. With a future for each task, the workers meet at
 * the executor's queue, and the benchmark {@code stream} takes over a tenth longer.
 */
final class Handful<R> {
  /** About half a millisecond of work on graphs with ten vertices. */
  private static final int MOST_TASKS = 256;

  private final List<@Nullable Callable<R>> tasks = new ArrayList<>();
  private final AtomicInteger begun = new AtomicInteger();

  /** A place for the result of each task, or none while tasks may still be added. */
  private volatile AtomicReferenceArray<@Nullable R> results = new AtomicReferenceArray<>(0);

  /** Only the writer uses this. */
  private int taken;

  Handful(Callable<R> first) {
    tasks.add(first);
  }

  /** Adds the task, and returns false if it is too late for that. */
  synchronized boolean add(Callable<R> task) {
    return results.length() == 0 && tasks.size() < MOST_TASKS && tasks.add(task);
  }

  /** Takes no more tasks from now on, and returns how many nobody has begun. */
  synchronized int close() {
    if (results.length() == 0) {
      results = new AtomicReferenceArray<>(tasks.size());
    }
    return tasks.size() - begun.get();
  }

  /** Runs the tasks that nobody has begun, up to one for which the runner gives no result. */
  void run(Function<Callable<R>, @Nullable R> runner) {
    for (int i; (i = begun.getAndIncrement()) < tasks.size(); ) {
      // A finished handful may wait long for its turn, and must not hold its graphs meanwhile.
      R result = runner.apply(tasks.set(i, null));
      if (result == null) {
        return;
      }
      results.setRelease(i, result);
    }
  }

  /** Returns the next result in order, or null if it is not there yet. */
  @Nullable R take() {
    R result = taken < results.length() ? results.get(taken) : null;
    taken += result == null ? 0 : 1;
    return result;
  }

  boolean isAllTaken() {
    return taken > 0 && taken == results.length();
  }
}
