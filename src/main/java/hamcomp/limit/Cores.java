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
}
