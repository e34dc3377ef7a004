package hamcomp.limit;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts the busy threads of a run, so that one hard graph can borrow the idle ones. */
public final class Cores {
  private static final ThreadLocal<@Nullable Cores> CURRENT = new ThreadLocal<>();

  private final int threads;
  private final AtomicInteger busy = new AtomicInteger();

  /** Makes the count for a run with this many threads. */
  public Cores(int threads) {
    this.threads = threads;
  }

  /** Returns the cores of the run that this thread works for, or a single busy one. */
  public static Cores current() {
    Cores cores = CURRENT.get();
    return cores == null ? new Cores(0) : cores;
  }

  /** Does the work on this thread, which counts as busy meanwhile. It never waits. */
  public <T> T occupy(Supplier<T> work) {
    Cores outer = CURRENT.get();
    CURRENT.set(this);
    busy.incrementAndGet();
    try {
      return work.get();
    } finally {
      busy.decrementAndGet();
      CURRENT.set(outer);
    }
  }

  /** Returns whether any thread is at work. */
  public boolean isInUse() {
    return busy.get() > 0;
  }

  /** Returns whether the run has no more threads at work than it was given. */
  public boolean isWithinLimit() {
    return busy.get() <= threads;
  }

  /** Starts the work on another thread if a core is idle, and returns whether one was. */
  public boolean lend(Runnable work) {
    int before = busy.get();
    if (before >= threads || !busy.compareAndSet(before, before + 1)) {
      return false;
    }
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } finally {
                busy.decrementAndGet();
              }
            },
            "hamcomp-search");
    thread.setDaemon(true);
    thread.start();
    return true;
  }
}
