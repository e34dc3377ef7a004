package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import hamcomp.limit.Lease;
import hamcomp.limit.LimitException;

/** A clausal proof in memory: each step is a tag, its literals and a 0. */
final class Drat {
  static final int ADD = 1;
  static final int DELETE = 2;

  /** A list of ints that grows by half holds two copies for a moment. */
  private static final int BYTES_PER_LITERAL = 10;

  /** The elaborator holds a literal again, and as a hint or two. */
  private static final int BYTES_TO_CHECK_A_LITERAL = 12;

  private static final int MOST_LITERALS = 1 << 29;
  private static final int LITERALS_PER_REQUEST = 1 << 16;

  final IntList steps = new IntList();
  private final Lease lease;
  private int largestVariable;

  Drat(Lease lease) {
    this.lease = lease;
  }

  /** Begins a step with its tag, appends a literal, or ends the step with 0. */
  void append(int value) {
    largestVariable = Math.max(largestVariable, Math.abs(value));
    if ((steps.size() + 1) % LITERALS_PER_REQUEST == 0) {
      if (steps.size() > MOST_LITERALS) {
        throw new LimitException(LimitException.Resource.MEMORY);
      }
      lease.hold((double) BYTES_PER_LITERAL * (steps.size() + LITERALS_PER_REQUEST));
    }
    steps.add(value);
  }

  /** Takes the memory that checking the proof needs. */
  void prepareForCheck() {
    lease.hold((double) (BYTES_PER_LITERAL + BYTES_TO_CHECK_A_LITERAL) * steps.size());
  }

  /** Returns a number that no variable of the proof exceeds. */
  int largestVariable() {
    return largestVariable;
  }
}
