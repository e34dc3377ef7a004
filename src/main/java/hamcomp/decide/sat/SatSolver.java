package hamcomp.decide.sat;

import hamcomp.limit.Budget;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;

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

  /** Starts the external program if there is one, and else Sat4j, which takes lazy clauses too. */
  static SatSolver of(
      Optional<Path> program, Cnf cnf, Sat4jSolver.LazyClauses lazy, Budget budget) {
    return program.isPresent()
        ? new ExternalSolver(program.get(), cnf, budget)
        : new Sat4jSolver(cnf, lazy, budget);
  }

  /** Goes on until there is an answer or the slice is spent. */
  Answer resume(Budget slice);

  /** After a model, adds a clause on the variables of the formula. */
  void add(int[] clause);

  /** After a model, suggests a value to try first. */
  default void prefer(int literal) {}

  /** Checks the solver's proof against the clauses, and keeps what the refutation needs. */
  default Lrat check(Cnf cnf, Drat proof, Budget budget) {
    Lrat lrat =
        Elaborator.elaborate(cnf, proof, budget)
            .orElseThrow(() -> wrongAnswer("its proof does not refute the formula"));
    budget.setAsideForCertificate(cnf.stepsToBuild() + cnf.stepsToWrite() + lrat.stepsToWrite());
    return lrat;
  }

  /** Returns the error for an answer that fails its check. */
  RuntimeException wrongAnswer(String why);

  @Override
  void close();
}
