package hamcomp.batch;

import hamcomp.input.Input;
import hamcomp.input.InputEntry;
import hamcomp.limit.Cores;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The threads of a run, around a {@link Backlog}. The input has a thread of its own, since a worker
 * that waited for a slow pipe would sit on the items that it had read so far.
 */
final class Workers<T extends InputEntry> {
  /** Outcomes are collected on this beat, so that a tiny graph costs no wake-up and no write. */
  private static final long BEAT_MILLIS = 20;

  /** A first item that a pipe has not followed up in this time is taken to be the only one. */
  private static final long SECOND_ITEM_MILLIS = 200;

  /** Time for stopped workers to remove their temporary files and child processes. */
  private static final long GRACE_MILLIS = 2_000;

  /** A graph that has filled the heap gives up after a few full collections. */
  private static final long LONGEST_PAUSE_MILLIS = 10_000;

  /** Searches recurse as deep as their graph is large. Only the pages in use take memory. */
  private static final long STACK_BYTES = 64L << 20;

  /** What the objects of an item take, apart from its edges. */
  private static final long ITEM_OVERHEAD_BYTES = 300;

  private final Job<T> job;
  private final Feed<T> feed;
  private final int threads;
  private final Cores cores;
  private final Backlog<T> backlog;
  private final List<Thread> started = new ArrayList<>();
  private final CountDownLatch secondItemOrEnd = new CountDownLatch(1);
  private volatile boolean severalItems;
  private volatile @Nullable Throwable failure;
  private boolean behind;

  /** Makes workers that run ahead of a slow item until the waiting records fill the budget. */
  Workers(Job<T> job, Feed<T> feed, int threads, long recordBudget) {
    this.job = job;
    this.feed = feed;
    this.threads = threads;
    this.cores = new Cores(threads);
    this.backlog = new Backlog<>(threads, recordBudget);
  }

  /** Starts to read. Each of the first items starts a worker, so a short run starts few. */
  void start() {
    daemon(this::read, "reader").start();
  }

  /** A thread that waits for standard input cannot be interrupted. */
  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(null, task, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  private synchronized void startWorker() {
    if (!backlog.isStopped()) {
      Thread thread = daemon(this::work, "worker-" + started.size());
      started.add(thread);
      thread.start();
    }
  }

  private void read() {
    try (feed) {
      for (long items = 1; backlog.awaitRoom() && readItem(); items++) {
        if (items == 2) {
          severalItems = true;
          secondItemOrEnd.countDown();
        }
        if (items <= threads) {
          startWorker();
        }
      }
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      // The items before it are sound, so they are finished first.
      keep(e);
    } finally {
      secondItemOrEnd.countDown();
      backlog.end();
    }
  }

  private boolean readItem() throws IOException {
    T item = feed.next();
    if (item != null) {
      // Only the order is known before a graph is parsed, so it is taken to be dense.
      long order = item.place().heading().order();
      backlog.add(item, feed.cursor(), ITEM_OVERHEAD_BYTES + order * order);
    }
    return item != null;
  }

  private void work() {
    Backlog<T>.Hand hand = backlog.new Hand();
    try {
      while (backlog.awaitWork()) {
        cores.occupy(() -> processUntilIdle(hand));
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      fail(e);
    }
  }

  private Backlog<T>.Hand processUntilIdle(Backlog<T>.Hand hand) {
    try {
      for (Ticket<T> ticket; (ticket = hand.claim()) != null; ) {
        int share = ticket.number == 1 && job.isDivisible() && isAlone() ? threads : 1;
        hand.deliver(ticket, process(ticket.takeItem(), share));
      }
    } catch (IOException | InterruptedException e) {
      fail(e);
    }
    return hand;
  }

  /** A job reports its own lack of memory, unless another graph leaves no room even for that. */
  private Outcome process(T item, int share) throws IOException, InterruptedException {
    for (long pause = BEAT_MILLIS; ; pause *= 4) {
      try {
        return job.process(item, share);
      } catch (OutOfMemoryError e) {
        if (pause > LONGEST_PAUSE_MILLIS) {
          throw e;
        }
        Thread.sleep(pause);
      }
    }
  }

  private boolean isAlone() throws InterruptedException {
    boolean files = job.plan().inputs().stream().allMatch(Input::isRepeatable);
    boolean known =
        secondItemOrEnd.await(files ? Long.MAX_VALUE : SECOND_ITEM_MILLIS, TimeUnit.MILLISECONDS);
    return !known || !severalItems;
  }

  private synchronized void keep(Throwable cause) {
    if (failure == null && !backlog.isStopped()) {
      failure = cause;
    }
  }

  private synchronized void fail(Throwable cause) {
    keep(cause);
    stop();
  }

  /** Ends the work. What was finished before can still be collected. */
  synchronized void stop() {
    backlog.stop();
    started.forEach(Thread::interrupt);
  }

  /**
   * Waits for at most one beat and returns the outcomes that are next in order, or null at the end.
   *
   * @throws IOException once the work has failed or was stopped and all before that is collected
   */
  @Nullable Block collect() throws IOException {
    try {
      backlog.awaitBeat(behind ? 0 : BEAT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      stop();
    }
    boolean stopped = backlog.isStopped();
    Block block = backlog.collect();
    behind = block.isFull();
    if (!block.isEmpty() || !(stopped || backlog.isDrained())) {
      return block;
    }
    // A stop ends the reading too, and that is not the end of the input.
    if (backlog.isStopped() || failure != null) {
      throw rethrown();
    }
    return null;
  }

  /** Waits for a beat without allocating, and returns whether an item is still in work. */
  boolean isBusyAfterBeat() {
    try {
      Thread.sleep(BEAT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
    return backlog.isBusy() && !backlog.isStopped();
  }

  /** Returns how many items are done, whether collected or not. */
  long finished() {
    return backlog.finished();
  }

  private IOException rethrown() {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof IOException io ? io : new InterruptedIOException("interrupted");
  }

  /** Stops the work and gives it a moment to tidy up. */
  void close() {
    stop();
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS);
    try {
      // No worker starts after a stop, so the list is final.
      for (Thread thread : started) {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
