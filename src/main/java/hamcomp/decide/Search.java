package hamcomp.decide;

import hamcomp.limit.Budget;

/**
 * One method at work on one voltage graph. It runs in slices and keeps its state between them. What
 * it says, and after how much work, depends only on its graph, its seed and the sizes of the
 * slices. Slices never overlap, but each may run on another thread.
 */
public interface Search extends AutoCloseable {
  /**
   * Goes on until there is an answer or the slice {@linkplain Budget#isSpent() is spent}. A step
   * that cannot be divided may overdraw the slice. Only {@link Decision.NotYet} allows another
   * call.
   *
   * @throws hamcomp.limit.LimitException if the time or the heap runs out, which ends the search
   */
  Decision resume(Budget slice);

  /** Gives back the memory that it has leased. */
  @Override
  default void close() {}
}
