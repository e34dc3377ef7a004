package hamcomp.decide.sat;

import hamcomp.limit.Budget;
import java.util.BitSet;

/** A solver whose answers are claims, for {@link SatDecider} to check. */
sealed interface SatSolver permits Sat4jSolver, ExternalSolver {
  /** What a solver says. */
  sealed interface Answer {}

  /** The variables that are true in a model. */
  record Model(BitSet trueVariables) implements Answer {}

  /** A clausal proof that there is no model. */
  record Unsatisfiable(Drat proof) implements Answer {}

  /** Solves the formula, keeping its proof within the given bytes. */
  Answer solve(Cnf cnf, long proofBytes, Budget budget);

  /** Returns the error for an answer that fails its check. */
  RuntimeException wrongAnswer(String why);
}
