package hamcomp.decide.sat;

import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.graph.Divisors;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.limit.Memory;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import java.nio.file.Path;
import java.util.Optional;

/** The SAT rung. No solver is trusted: a model is decoded and tested, and a proof is checked. */
public final class SatDecider implements Decider {
  private static final int STEPS_TO_LOAD_A_CLAUSE = 50;

  private final SatSolver solver;
  private final boolean layered;
  private final boolean compact;

  /**
   * Uses the external program if there is one, and else Sat4j, with the encodings that are allowed.
   *
   * @throws ExternalSolverException if the program is missing
   */
  public SatDecider(Optional<Path> program, boolean layered, boolean compact) {
    solver = program.isPresent() ? new ExternalSolver(program.get()) : new Sat4jSolver();
    this.layered = layered;
    this.compact = compact;
  }

  @Override
  public Decision decide(VoltageGraph graph, Budget budget) {
    Formula formula = refutableSupport(graph, budget).orElseGet(() -> wholeFormula(graph, budget));
    Memory.require(formula.bytes());
    if (STEPS_TO_LOAD_A_CLAUSE * (formula.clauses() + formula.variables())
        > (double) budget.remaining()) {
      throw new LimitException(LimitException.Resource.WORK);
    }
    double wanted = formula.bytes() + 1e7 + (double) budget.remaining();
    return Memory.reserveUpTo(
        wanted, budget, bytes -> solve(formula, bytes - (long) formula.bytes(), budget));
  }

  /** Returns the complete formula that this decider would solve, for use elsewhere. */
  public Formula formula(VoltageGraph graph, Budget budget) {
    return refutableSupport(graph, budget).isPresent()
        ? LayeredFormula.of(graph)
        : wholeFormula(graph, budget);
  }

  private Optional<Formula> refutableSupport(VoltageGraph graph, Budget budget) {
    for (int p : Divisors.primes(layered ? graph.modulus() : 1)) {
      LayeredFormula support = LayeredFormula.support(graph, p);
      if (support.bytes() <= (double) Memory.limit() && !support.hasUnitWalk(budget)) {
        return Optional.of(support);
      }
    }
    return Optional.empty();
  }

  /** The compact formula was faster wherever it was the smaller, which is nearly everywhere. */
  private Formula wholeFormula(VoltageGraph graph, Budget budget) {
    if (!compact) {
      return LayeredFormula.of(graph);
    }
    Formula small = new CompactFormula(graph, budget);
    Formula other = layered ? LayeredFormula.of(graph) : small;
    return other.bytes() < small.bytes() ? other : small;
  }

  private Decision solve(Formula formula, long proofBytes, Budget budget) {
    Cnf cnf = formula.build(budget);
    SatSolver.Answer answer = solver.solve(cnf, proofBytes, budget);
    if (answer instanceof SatSolver.Unsatisfiable refuted) {
      Lrat lrat =
          Elaborator.elaborate(cnf, refuted.proof(), budget.withWork(Long.MAX_VALUE))
              .orElseThrow(() -> solver.wrongAnswer("its proof does not refute the formula"));
      return new Decision.Refuted(
          new SatEvidence(
              formula.kind(),
              formula.parameters(),
              out -> formula.build(Budget.unlimited()).writeDimacs(out),
              lrat::writeTo));
    }
    SatSolver.Model model = (SatSolver.Model) answer;
    if (!cnf.isSatisfiedBy(model.trueVariables())) {
      throw solver.wrongAnswer("its model does not satisfy the formula");
    }
    int[] tour = formula.darts.tour(cnf, model.trueVariables());
    if (!Permutations.isPermutation(tour) || !PartialSums.lifts(formula.darts.graph, tour)) {
      throw new IllegalStateException("a model of the formula is not a tour that lifts");
    }
    return new Decision.Lifts(tour);
  }
}
