package hamcomp.decide.sat;

import hamcomp.limit.Budget;
import org.jspecify.annotations.Nullable;

/** Clauses of a formula that are too many to write, and are named when the search violates one. */
interface LazyClauses {
  /** For a formula that is complete. */
  LazyClauses NONE =
      new LazyClauses() {
        @Override
        public int @Nullable [] violated(Trail trail, Budget budget) {
          return null;
        }

        @Override
        public void retreat(int length) {}
      };

  /** The literals that the solver has made true, in their order. */
  interface Trail {
    int length();

    int literalAt(int position);

    boolean isTrue(int literal);
  }

  /** Returns a clause whose literals are all false, if it finds one. Propagation is complete. */
  int @Nullable [] violated(Trail trail, Budget budget);

  /** Notes that the trail has been cut to this length. */
  void retreat(int length);
}
