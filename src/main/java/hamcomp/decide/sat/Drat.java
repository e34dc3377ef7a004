package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import hamcomp.limit.LimitException;

/** A clausal proof in memory: each step is a tag, its literals and a 0. */
final class Drat {
  static final int ADD = 1;
  static final int DELETE = 2;

  /** A literal is held here, by the solver, by the elaborator, and as a hint or two. */
  private static final int BYTES_PER_LITERAL = 20;

  private final IntList steps = new IntList();
  private final long mostInts;
  private int largestVariable;

  Drat(long bytes) {
    mostInts = Math.min(1 << 29, bytes / BYTES_PER_LITERAL);
  }

  void begin(int tag) {
    steps.add(tag);
  }

  /** Appends a literal, or ends the step with 0. */
  void append(int literal) {
    largestVariable = Math.max(largestVariable, Math.abs(literal));
    if (steps.size() > mostInts) {
      throw new LimitException(LimitException.Resource.MEMORY);
    }
    steps.add(literal);
  }

  IntList steps() {
    return steps;
  }

  int largestVariable() {
    return largestVariable;
  }
}
