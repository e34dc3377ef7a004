package hamcomp.batch;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import hamcomp.limit.Cores;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on several threads and gives their results in the order of the tasks. One thread, the
 * reader, submits them, and another, the writer, takes the results. A slow task holds up no other.
 * To bound the memory, the reader waits while too many tasks wait for a worker, or too many results
 * for their turn.
 */
public final class OrderedPool<R> implements AutoCloseable {
  /** The writer looks for results this often, so that a tiny graph costs it no wake-up. */
  private static final long PAUSE_MILLIS = 20;

  /** About 600 graphs on ten vertices: enough work for the time that the reader takes to wake. */
  private static final long READ_AHEAD_BYTES_A_WORKER = 1 << 18;

  /** Finished results that wait for a slow one may fill an eighth of the heap. */
  private static final long MOST_WAITING_BYTES = Runtime.getRuntime().maxMemory() / 8;

  /** One system call then writes hundreds of short records, and a full disk loses few. */
  private static final long BYTES_TAKEN_AT_ONCE = 1 << 17;

  /** What the objects round a task or a result take. */
  private static final long OVERHEAD_BYTES = 250;

  /** Time for stopped workers to remove their temporary files and child processes. */
  private static final long GRACE_MILLIS = 2_000;

  /** A graph that has filled the heap gives up after a few full collections. */
  private static final long LONGEST_RETRY_MILLIS = 10_000;

  /** Searches recurse as deep as their graph is large. Only the pages in use take memory. */
  private static final long STACK_BYTES = 64L << 20;

  /** Something that the reader or the writer does. */
  public interface Action {
    void run() throws IOException, InterruptedException;
  }

  private final ExecutorService workers;
  private final Cores cores;
  private final long readAheadBytes;
  private final ToLongFunction<R> bytesOf;
  private final Queue<Handful<R>> handfuls = new ConcurrentLinkedQueue<>();
  private final LongAdder waitingBytes = new LongAdder();
  private final LongAdder finished = new LongAdder();

  /** The reader and the handfuls that are queued or at work. After the last, the workers end. */
  private final AtomicInteger unfinished = new AtomicInteger(1);

  private volatile @Nullable Thread reader;
  private volatile @Nullable Throwable failure;
  private volatile boolean stopped;

  // Only the reader uses these.
  private @Nullable Handful<R> lastHandful;
  private CountDownLatch lastMark = new CountDownLatch(0);
  private long bytesSinceMark;

  // Only the writer uses this.
  private boolean writerIsBehind;

  /** Makes a pool, given the size of a result. A thread starts only when there is a task for it. */
  public OrderedPool(int threads, ToLongFunction<R> bytesOf) {
    this.workers = Executors.newFixedThreadPool(threads, this::newThread);
    this.cores = new Cores(threads);
    this.readAheadBytes = READ_AHEAD_BYTES_A_WORKER * threads;
    this.bytesOf = bytesOf;
  }

  /** The threads are daemons, since one that waits for standard input cannot be interrupted. */
  private Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "hamcomp-pool", STACK_BYTES);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((dying, cause) -> fail(cause));
    return thread;
  }

  /** Starts the reader, which submits all tasks. If it throws, the tasks before that still run. */
  public void start(Action submitAll) {
    Thread thread =
        newThread(
            () -> {
              try {
                submitAll.run();
              } catch (Exception | Error e) {
                keep(e);
              }
              finishOne();
            });
    reader = thread;
    thread.start();
  }

  /**
   * Adds a task that holds so many bytes, and waits until there is room for another. If the task
   * throws, the pool stops.
   */
  public void submit(Callable<R> task, long bytes) throws InterruptedException {
    if (lastHandful == null || !lastHandful.add(task)) {
      lastHandful = new Handful<>(task);
      handfuls.add(lastHandful);
      enqueue(lastHandful);
    }
    bytesSinceMark += OVERHEAD_BYTES + bytes;
    if (bytesSinceMark >= readAheadBytes) {
      // A mark queues like a handful. Once a worker reaches it, all before it have been begun.
      lastMark.await();
      lastMark = new CountDownLatch(1);
      workers.execute(lastMark::countDown);
      lastHandful = null;
      bytesSinceMark = 0;
      while (waitingBytes.sum() > MOST_WAITING_BYTES) {
        Thread.sleep(PAUSE_MILLIS);
      }
    }
  }

  private void enqueue(Handful<R> handful) {
    unfinished.incrementAndGet();
    workers.execute(() -> cores.occupy(() -> work(handful)));
  }

  /** The handful queues again, so that another worker takes the rest if one task is slow. */
  private boolean work(Handful<R> handful) {
    if (handful.close() > 1) {
      enqueue(handful);
    }
    handful.run(this::run);
    finishOne();
    return true;
  }

  private void finishOne() {
    if (unfinished.decrementAndGet() == 0) {
      workers.shutdown();
    }
  }

  /** A task that ends after a stop may have been cut short, so its result is dropped. */
  private @Nullable R run(Callable<R> task) {
    try {
      R value = callWithRetries(task);
      waitingBytes.add(OVERHEAD_BYTES + bytesOf.applyAsLong(value));
      finished.increment();
      return stopped ? null : value;
    } catch (Exception | Error e) {
      fail(e);
      return null;
    }
  }

  /** A task reports its own lack of memory, unless another task leaves no room even for that. */
  private R callWithRetries(Callable<R> task) throws Exception {
    for (long pause = PAUSE_MILLIS; ; pause *= 4) {
      try {
        return task.call();
      } catch (OutOfMemoryError e) {
        if (pause > LONGEST_RETRY_MILLIS) {
          throw e;
        }
        Thread.sleep(pause);
      }
    }
  }

  /**
   * Waits for the results that are next in order, and returns an empty list after the last.
   *
   * @param meanwhile is run at least once, and after each pause of the wait
   * @throws IOException if the pool has failed or was stopped, once all before that is taken
   */
  public List<R> take(Action meanwhile) throws IOException {
    boolean mayBeFreed = true;
    while (true) {
      try {
        meanwhile.run();
        long pause = writerIsBehind ? 0 : PAUSE_MILLIS;
        boolean last = stopped || workers.awaitTermination(pause, MILLISECONDS);
        List<R> taken = takeFinished();
        if (taken.isEmpty() && last && (stopped || failure != null || !handfuls.isEmpty())) {
          throw failure();
        } else if (last || !taken.isEmpty()) {
          return taken;
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        stop();
      } catch (OutOfMemoryError e) {
        // While a task fills the heap, the error may strike here instead. Wait for it to give up.
        LockSupport.parkNanos(PAUSE_MILLIS * 1_000_000);
        boolean busy = cores.isInUse() && !stopped;
        if (!busy && !mayBeFreed) {
          throw e;
        }
        mayBeFreed = busy;
      }
    }
  }

  /** The list never has to grow, so a full heap cannot lose a result that has left the queue. */
  private List<R> takeFinished() {
    List<R> taken = new ArrayList<>((int) (BYTES_TAKEN_AT_ONCE / OVERHEAD_BYTES) + 1);
    long bytes = 0;
    while (bytes < BYTES_TAKEN_AT_ONCE && !handfuls.isEmpty()) {
      R value = handfuls.element().take();
      if (value == null) {
        break;
      } else if (handfuls.element().isAllTaken()) {
        handfuls.remove();
      }
      taken.add(value);
      bytes += OVERHEAD_BYTES + bytesOf.applyAsLong(value);
    }
    waitingBytes.add(-bytes);
    writerIsBehind = bytes >= BYTES_TAKEN_AT_ONCE;
    return taken;
  }

  /** Returns how many tasks are done, whether their results are taken or not. */
  long finished() {
    return finished.sum();
  }

  private synchronized void keep(Throwable cause) {
    if (failure == null && !stopped) {
      failure = cause;
    }
  }

  private void fail(Throwable cause) {
    keep(cause);
    stop();
  }

  /** Interrupts the reader and the workers. What was finished before can still be taken. */
  void stop() {
    stopped = true;
    workers.shutdownNow();
    if (reader != null) {
      reader.interrupt();
    }
  }

  boolean isStopped() {
    return stopped;
  }

  /** Returns why the pool ended early, or throws it if it is unchecked. */
  IOException failure() {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof IOException io ? io : new InterruptedIOException("interrupted");
  }

  /** Stops the work and gives it a moment to tidy up. */
  @Override
  public void close() {
    stop();
    try {
      workers.awaitTermination(GRACE_MILLIS, MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
