package hamcomp.batch;

import hamcomp.batch.resume.JobPlan;
import hamcomp.input.Entry;
import hamcomp.input.EntryReader;
import java.io.IOException;
import java.util.function.Consumer;

/** The work that a {@link Batch} does on each graph or claim. */
public interface Job<T> {
  /** Returns what the job reads and writes. */
  JobPlan plan();

  /** Opens the input. A progress bar opens it a second time, if it is repeatable, to count it. */
  EntryReader<T> open(Consumer<String> notices);

  /**
   * Processes one item; many threads call this at once. A bad item is an outcome like any other. If
   * the thread is interrupted the outcome is dropped, so nothing should be written for it either.
   *
   * @param threads how many threads it may use: 1, unless {@link #isDivisible()} and it is the only
   *     item
   * @throws IOException if the run cannot go on, as with a full disk
   */
  Outcome process(Entry<T> item, int threads) throws IOException;

  /** Returns whether one item can make use of several threads. */
  default boolean isDivisible() {
    return false;
  }
}
