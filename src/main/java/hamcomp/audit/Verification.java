package hamcomp.audit;

import hamcomp.batch.OrderedPool;
import hamcomp.check.Checker;
import hamcomp.check.Statement;
import hamcomp.check.Transcript;
import hamcomp.check.Verdict;
import hamcomp.input.files.NaturalOrder;
import hamcomp.limit.Budget;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** Checks many certificates on several threads, and prints a line for each in the order given. */
public final class Verification {
  private final int threads;
  private final @Nullable Duration timeLimit;
  private final @Nullable Census census;

  /** Checks share the heap. One that runs out of it is repeated with the heap to itself. */
  private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

  /** Prepares to give each certificate this time, and to tie it to its graph in the census. */
  public Verification(int threads, @Nullable Duration timeLimit, @Nullable Census census) {
    this.threads = threads;
    this.timeLimit = timeLimit;
    this.census = census;
  }

  /** Checks these files and the certificates under these folders, and returns the exit status. */
  public int run(List<Path> paths, PrintWriter out, PrintWriter err) {
    Transcript transcript = new Transcript(out, err);
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      try {
        files.addAll(certificatesAt(path));
      } catch (IOException | UncheckedIOException e) {
        transcript.badPath(path.toString(), e);
      }
    }
    try (OrderedPool<Verdict> pool = new OrderedPool<>(threads, v -> v.text().length())) {
      pool.start(
          () -> {
            for (Path file : files) {
              pool.submit(() -> check(file, threads == 1), 0);
            }
          });
      for (Iterator<Path> file = files.iterator(); file.hasNext() && !out.checkError(); ) {
        pool.take(() -> {}).forEach(verdict -> transcript.add(file.next(), verdict));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return transcript.finish();
  }

  private Verdict check(Path file, boolean alone) {
    Lock lock = alone ? heap.writeLock() : heap.readLock();
    lock.lock();
    try {
      long start = System.nanoTime();
      Verdict verdict =
          Verdict.of(file, Optional.ofNullable(timeLimit), proved -> tie(file, proved, start));
      if (alone || verdict.kind() != Verdict.Kind.OUT_OF_MEMORY) {
        return verdict;
      }
    } finally {
      lock.unlock();
    }
    return check(file, true);
  }

  private Verdict tie(Path file, Statement proved, long start) {
    if (census == null) {
      return Verdict.verified(proved, "");
    }
    Budget budget =
        timeLimit == null
            ? Budget.unlimited()
            : Budget.of(timeLimit.minusNanos(System.nanoTime() - start));
    return new CensusTie(census, proved, budget).verdict(file);
  }

  /** Sorts a folder with 8 before 10. */
  private static List<Path> certificatesAt(Path given) throws IOException {
    return Checker.certificatesAt(given).stream()
        .sorted(Comparator.comparing(file -> NaturalOrder.key(file.toString())))
        .toList();
  }
}
