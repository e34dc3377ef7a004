package hamcomp.decide.sat;

import hamcomp.limit.Budget;
import java.util.BitSet;

/** A solver at work on one formula. Its answers are claims, which the searches check. */
sealed interface SatSolver extends AutoCloseable permits Sat4jSolver, ExternalSolver {
  /** What a solver says. */
  sealed interface Answer {}

  /** The variables that are true in a model. */
  record Model(BitSet trueVariables) implements Answer {}

  /** A clausal proof that there is no model. */
  record Unsatisfiable(Drat proof) implements Answer {}

  /** The slice ended first. */
  record Unfinished() implements Answer {}

  /** Goes on until there is an answer or the slice is spent. */
  Answer resume(Budget slice);

  /** After a model, adds a clause on the variables of the formula. */
  void add(int[] clause);

  /** After a model, suggests a value to try first. */
  default void prefer(int literal) {}

  /** Returns the error for an answer that fails its check. */
  RuntimeException wrongAnswer(String why);

  @Override
  void close();
}
