package hamcomp.audit;

import hamcomp.check.Checker;
import hamcomp.check.InvalidCertificateException;
import hamcomp.check.Statement;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.regex.Pattern;

/** Checks many certificates on several threads, and prints a line for each in the order given. */
public final class Verification {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  /** Checks share the heap. One that runs out of it is repeated with the heap to itself. */
  private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

  private record Report(boolean valid, boolean exact, String text) {}

  private Verification() {}

  /**
   * Checks these files and the certificates under these folders. Returns 1 if one is refused, else
   * 2 if a path gives no certificate or the output fails, else 0. Valid bounds count as valid.
   */
  public static int run(List<Path> paths, int threads, PrintWriter out, PrintWriter err) {
    boolean complete = true;
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      try {
        files.addAll(certificatesAt(path));
      } catch (IOException | UncheckedIOException e) {
        err.println(printable(path + ": " + e.getMessage()));
        complete = false;
      }
    }
    int refused = 0;
    int exact = 0;
    Verification batch = new Verification();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<CompletableFuture<Report>> reports =
          files.stream()
              .map(
                  file ->
                      CompletableFuture.supplyAsync(() -> batch.check(file, threads == 1), pool))
              .toList();
      for (int i = 0; i < files.size(); i++) {
        Report report = reports.get(i).join();
        refused += report.valid ? 0 : 1;
        exact += report.exact ? 1 : 0;
        out.println(printable(files.get(i) + ": " + report.text));
        if (out.checkError()) {
          return refused > 0 ? 1 : 2;
        }
      }
    } finally {
      pool.shutdownNow();
    }
    if (!files.isEmpty()) {
      int valid = files.size() - refused;
      err.println(valid + " verified (" + exact + " exact), " + refused + " refused");
    }
    err.flush();
    return refused > 0 ? 1 : complete ? 0 : 2;
  }

  private Report check(Path file, boolean alone) {
    Lock lock = alone ? heap.writeLock() : heap.readLock();
    lock.lock();
    try {
      Statement statement = Checker.verify(file);
      return new Report(true, statement.open().isEmpty(), "VERIFIED " + statement);
    } catch (InvalidCertificateException e) {
      if (alone || !(e.getCause() instanceof OutOfMemoryError)) {
        return new Report(false, false, "REFUSED " + e.getMessage());
      }
    } finally {
      lock.unlock();
    }
    return check(file, true);
  }

  /** Sorts a folder with 8 before 10. */
  private static List<Path> certificatesAt(Path given) throws IOException {
    return Checker.certificatesAt(given).stream()
        .sorted(Comparator.comparing(file -> padNumbers(file.toString())))
        .toList();
  }

  private static String padNumbers(String name) {
    return NUMBER
        .matcher(name)
        .replaceAll(
            digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
  }

  /** A file name must not be able to forge a line of the report. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
