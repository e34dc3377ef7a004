package hamcomp.decide.sat;

import hamcomp.decide.Evidence;
import hamcomp.decide.StepWriter;
import hamcomp.limit.Budget;
import java.io.IOException;

/** A formula and its checked LRAT refutation. */
final class SatEvidence implements Evidence {
  /** Writes the lines of a step, given the names of its two files. */
  interface Lines {
    void write(StepWriter out, String files) throws IOException;
  }

  /** How people and certificates name a formula, and the first version of the format with it. */
  record Step(String name, int version, Lines lines) {
    Step(String name, Lines lines) {
      this(name, 1, lines);
    }
  }

  private final Formula formula;
  private final Step step;
  private final Lrat lrat;

  SatEvidence(Formula formula, Lrat lrat) {
    this.formula = formula;
    this.lrat = lrat;
    step = formula.step();
  }

  /** Checks the solver's proof against the clauses, and keeps what the refutation needs. */
  static Lrat check(Cnf cnf, Drat proof, SatSolver solver, Budget budget) {
    Lrat lrat =
        Elaborator.elaborate(cnf, proof, budget)
            .orElseThrow(() -> solver.wrongAnswer("its proof does not refute the formula"));
    budget.setAsideForCertificate(cnf.stepsToBuild() + cnf.stepsToWrite() + lrat.stepsToWrite());
    return lrat;
  }

  @Override
  public String method() {
    return "sat";
  }

  @Override
  public String reason() {
    return "the " + step.name() + " is unsatisfiable, by a checked proof";
  }

  @Override
  public int version() {
    return step.version();
  }

  @Override
  public void write(StepWriter out) throws IOException {
    step.lines().write(out, out.proofFiles(formula::write, lrat::writeTo));
  }
}
