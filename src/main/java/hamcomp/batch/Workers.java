package hamcomp.batch;

import hamcomp.input.InputEntry;
import hamcomp.limit.Cores;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Processes items in parallel and returns their outcomes in order. While one item is slow the other
 * threads run ahead, limited by the bytes of the waiting records and not by their number.
 */
public final class Workers<T extends InputEntry> {
  /** An outcome and the place in the input just after its item. */
  public record Done(Outcome outcome, Cursor cursor) {
    long weight() {
      return 200L + outcome.text().length();
    }
  }

  /** Outcomes are collected on this beat, so that a tiny graph costs no wake-up and no write. */
  private static final long BEAT_MILLIS = 20;

  private static final long GRACE_MILLIS = 2_000;
  private static final long STACK_BYTES = 64L << 20;

  private final Job<T> job;
  private final Feed<T> feed;
  private final int threads;
  private final Cores cores;
  private final long budget;
  private final List<Thread> started = new ArrayList<>();
  private final Map<Long, Done> waiting = new HashMap<>();
  private long weight;
  private long collected;
  private long total = Long.MAX_VALUE;
  private int busy;
  private boolean stopped;
  private @Nullable Throwable failure;

  Workers(Job<T> job, Feed<T> feed, int threads, long budget) {
    this.job = job;
    this.feed = feed;
    this.threads = threads;
    this.cores = new Cores(threads);
    this.budget = budget;
  }

  /** Starts a thread. Each starts the next when it has work, so a short run starts few. */
  synchronized void start() {
    if (started.size() < threads && !stopped) {
      Thread thread = new Thread(null, this::work, "worker-" + started.size(), STACK_BYTES);
      // A thread that waits for standard input cannot be interrupted.
      thread.setDaemon(true);
      started.add(thread);
      thread.start();
    }
  }

  private void work() {
    try {
      for (boolean first = true; awaitRoom(); first = false) {
        Feed.Ticket<T> ticket = feed.next();
        if (ticket == null) {
          end(feed.issued());
          return;
        }
        if (first) {
          start();
        }
        process(ticket);
      }
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      fail(e);
    }
  }

  private void process(Feed.Ticket<T> ticket) throws IOException {
    boolean alone =
        job.isDivisible() && ticket.number() == 0 && !feed.hasNext() && feed.issued() == 1;
    if (!enter()) {
      return;
    }
    try {
      Outcome outcome = cores.occupy(() -> outcome(ticket.item(), alone ? threads : 1));
      deliver(ticket.number(), new Done(outcome, ticket.cursor()));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      leave();
    }
  }

  private Outcome outcome(T item, int share) {
    try {
      return job.process(item, share);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized boolean awaitRoom() throws InterruptedException {
    while (weight > budget && !stopped) {
      wait();
    }
    return !stopped;
  }

  private synchronized boolean enter() {
    busy += stopped ? 0 : 1;
    return !stopped;
  }

  private synchronized void leave() {
    busy--;
    if (stopped) {
      notifyAll();
    }
  }

  /** What ends after a stop may have been cut short, so it is dropped. */
  private synchronized void deliver(long number, Done done) {
    if (!stopped) {
      waiting.put(number, done);
      weight += done.weight();
      if (finished() == total || weight > budget) {
        notifyAll();
      }
    }
  }

  private synchronized void end(long issued) {
    total = issued;
    notifyAll();
  }

  private synchronized void fail(Throwable cause) {
    if (!stopped) {
      failure = cause;
      stop();
    }
  }

  /** Ends the work. What was finished before can still be collected. */
  synchronized void stop() {
    stopped = true;
    started.forEach(Thread::interrupt);
    notifyAll();
  }

  /**
   * Waits for at most one beat and returns the outcomes that are next in order, or null at the end.
   *
   * @throws IOException once the work has failed or was stopped and all before that is collected
   */
  synchronized @Nullable List<Done> collect() throws IOException {
    boolean allDone = finished() == total;
    boolean pressing = weight > budget && waiting.containsKey(collected);
    if (!stopped && !allDone && !pressing) {
      pause(BEAT_MILLIS);
    }
    List<Done> ready = new ArrayList<>();
    for (Done done; (done = waiting.get(collected)) != null; collected++) {
      // Ctrl-C also kills the programs that feed or help us, and their death is no error to keep.
      if (stopped && done.outcome().status() == ExitStatus.BAD_INPUT) {
        break;
      }
      waiting.remove(collected);
      weight -= done.weight();
      ready.add(done);
    }
    notifyAll();
    if (ready.isEmpty() && stopped) {
      throw rethrown();
    }
    return ready.isEmpty() && collected == total ? null : ready;
  }

  /** Returns how many items are done, whether collected or not. */
  synchronized long finished() {
    return collected + waiting.size();
  }

  private IOException rethrown() {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof IOException io ? io : new InterruptedIOException("interrupted");
  }

  /** Stops the work and gives it a moment to remove its temporary files and child processes. */
  synchronized void close() {
    stop();
    long deadline = System.nanoTime() + GRACE_MILLIS * 1_000_000;
    while (busy > 0
        && System.nanoTime() - deadline < 0
        && !Thread.currentThread().isInterrupted()) {
      pause(BEAT_MILLIS);
    }
  }

  @SuppressWarnings("WaitNotInLoop") // The callers look again at whatever they wait for.
  private synchronized void pause(long millis) {
    try {
      wait(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      stop();
    }
  }
}
