package hamcomp.limit;

import hamcomp.limit.LimitException.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares the heap among the graphs that are solved at once. Each leases what it needs as it goes.
 * When they no longer fit together, the one that began to lease last is evicted: it drops its work,
 * waits for the older ones, and starts again with its whole time. So a lease is refused only if its
 * graph would not fit alone, and no time limit runs in a queue.
 */
public final class Memory {
  /** The other half is for the graphs themselves, small structures and the collector. */
  static final Memory SHARED = new Memory(Runtime.getRuntime().maxMemory() / 2);

  private final long capacity;

  @SuppressWarnings("ThreadLocalUsage") // There is one pool, except in tests.
  private final ThreadLocal<@Nullable Account> current = new ThreadLocal<>();

  /** The jobs that have leased and not finished, oldest first. */
  private final List<Account> queue = new ArrayList<>();

  Memory(long capacity) {
    this.capacity = capacity;
  }

  /** Returns the most bytes that one graph may lease. */
  public static long limit() {
    return SHARED.capacity;
  }

  /** Throws {@link LimitException} if a structure of this size could never be leased. */
  public static void require(double bytes) {
    if (bytes > (double) limit()) {
      throw new LimitException(Resource.MEMORY);
    }
  }

  /**
   * Runs a job, and again if it was evicted. The budgets that it makes on this thread share one
   * account, and to them an eviction looks like the end of the time.
   */
  public static <T> T share(Supplier<T> job) {
    return SHARED.run(job);
  }

  <T> T run(Supplier<T> job) {
    Account outer = current.get();
    Account account = new Account(true);
    current.set(account);
    try {
      T result = job.get();
      while (account.evicted && account.awaitTurn()) {
        result = job.get();
      }
      return result;
    } finally {
      current.set(outer);
      if (account.queued) {
        account.leave();
      }
    }
  }

  /** Returns the account of this thread's job, or outside a job one that is not shared. */
  Account account() {
    Account account = current.get();
    return account == null ? new Account(false) : account;
  }

  /** What one job holds. */
  final class Account {
    private boolean shared;
    private volatile boolean queued;
    private volatile boolean evicted;
    private long held;

    private Account(boolean shared) {
      this.shared = shared;
    }

    boolean isEvicted() {
      return evicted;
    }

    void change(long bytes) {
      synchronized (queue) {
        if (bytes > 0) {
          makeRoom(bytes);
        }
        held = Math.max(0, held + bytes);
        queue.notifyAll();
      }
    }

    private void makeRoom(long bytes) {
      if (shared && !queued) {
        queued = true;
        queue.add(this);
      }
      while (held + bytes <= capacity) {
        if (evicted) {
          throw new LimitException(Resource.TIME);
        }
        long lacking = bytes - capacity;
        for (Account account : queue) {
          lacking += account.held;
        }
        if (!shared || lacking <= 0) {
          return;
        }
        for (int i = queue.size() - 1; lacking > 0; i--) {
          Account youngest = queue.get(i);
          youngest.evicted |= youngest.held > 0 || youngest == this;
          lacking = youngest == this ? 0 : lacking - youngest.held;
        }
        queue.notifyAll();
        if (!evicted && !await()) {
          throw new LimitException(Resource.TIME);
        }
      }
      throw new LimitException(Resource.MEMORY);
    }

    /** Waits to be the oldest, whom nobody evicts. Returns false if interrupted. */
    private boolean awaitTurn() {
      synchronized (queue) {
        change(-held);
        while (queue.get(0) != this) {
          if (!await()) {
            return false;
          }
        }
        evicted = false;
        return true;
      }
    }

    @SuppressWarnings("WaitNotInLoop") // Both callers loop.
    private boolean await() {
      try {
        queue.wait();
        return true;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return false;
      }
    }

    private void leave() {
      synchronized (queue) {
        queue.remove(this);
        shared = false;
        evicted = false;
        change(-held);
      }
    }
  }
}
