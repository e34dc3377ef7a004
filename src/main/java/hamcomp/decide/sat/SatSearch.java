package hamcomp.decide.sat;

import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.graph.Divisors;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.Lease;
import hamcomp.limit.Memory;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * SAT on a formula that is complete from the start: layered or compact. No solver is trusted: a
 * model is decoded and tested, and a proof is checked.
 */
public final class SatSearch implements Search {
  private static final int STEPS_TO_BUILD_A_CLAUSE = 30;

  /** A tenth of a second. The walks that cost more are skipped if their formula cannot fit. */
  private static final long MOST_SAVED_FOR_WALKS = 20_000_000;

  private final VoltageGraph graph;
  private final Optional<Path> program;
  private final boolean layered;
  private final boolean compact;

  private @Nullable Lease lease;
  private @Nullable Elimination elimination;
  private @Nullable Formula formula;
  private @Nullable Cnf cnf;
  private @Nullable SatSolver solver;
  private boolean triedSupport;

  /** Work that has been counted and not yet done. */
  private long saved;

  /** Uses the external program if there is one, and else Sat4j, with the encodings allowed. */
  public SatSearch(VoltageGraph graph, Optional<Path> program, boolean layered, boolean compact) {
    this.graph = graph;
    this.program = program;
    this.layered = layered;
    this.compact = compact;
  }

  /** Returns the complete formula that this search would solve, for use elsewhere. */
  public Formula completeFormula(Budget budget) {
    if (refutableSupport(budget).isPresent()) {
      return LayeredFormula.of(graph);
    }
    try (Lease room = budget.lease()) {
      return wholeFormula(budget.slice(Long.MAX_VALUE), room).orElseThrow();
    }
  }

  @Override
  public Decision resume(Budget slice) {
    if (lease == null) {
      lease = slice.lease();
    }
    if (formula == null) {
      formula = choose(slice, lease).orElse(null);
      if (formula == null) {
        return new Decision.NotYet();
      }
    }
    if (solver == null || cnf == null) {
      Memory.require(formula.bytes());
      if (!saveUp(STEPS_TO_BUILD_A_CLAUSE * (formula.clauses() + formula.variables()), slice)) {
        return new Decision.NotYet();
      }
      lease.hold(formula.bytesToStart());
      cnf = formula.build(slice.slice(Long.MAX_VALUE));
      solver = SatSolver.of(program, cnf, (trail, unchanged, budget) -> null, slice);
    }
    SatSolver.Answer answer = solver.resume(slice);
    if (answer instanceof SatSolver.Unsatisfiable refuted) {
      return new Decision.Refuted(formula.refutedBy(solver.check(cnf, refuted.proof(), slice)));
    }
    return answer instanceof SatSolver.Model model
        ? decode(formula.darts.tour(cnf, model.trueVariables()))
        : new Decision.NotYet();
  }

  /** Pays in advance, slice by slice, for work that cannot be divided. */
  private boolean saveUp(double price, Budget slice) {
    long paid = Math.max(0, Math.min((long) price - saved, slice.remaining()));
    slice.spend(paid);
    saved += paid;
    return saved >= (long) price;
  }

  private Optional<Formula> choose(Budget slice, Lease room) {
    if (!triedSupport) {
      double price = 0;
      for (int p : Divisors.primes(layered ? graph.modulus() : 1)) {
        price += (double) graph.order() * graph.darts() * p / 2;
      }
      if (!saveUp(Math.min(price, MOST_SAVED_FOR_WALKS), slice)) {
        return Optional.empty();
      }
      triedSupport = true;
      saved = 0;
      Optional<Formula> support = refutableSupport(slice.slice(Long.MAX_VALUE));
      if (support.isPresent()) {
        return support;
      }
    }
    return wholeFormula(slice, room);
  }

  private Optional<Formula> refutableSupport(Budget budget) {
    for (int p : Divisors.primes(layered ? graph.modulus() : 1)) {
      LayeredFormula support = LayeredFormula.support(graph, p);
      if (support.bytes() <= (double) Memory.limit() && !support.hasUnitWalk(budget)) {
        return Optional.of(support);
      }
    }
    return Optional.empty();
  }

  /** The compact formula was faster wherever it was the smaller, which is nearly everywhere. */
  private Optional<Formula> wholeFormula(Budget slice, Lease room) {
    if (!compact) {
      return Optional.of(LayeredFormula.of(graph));
    }
    if (elimination == null) {
      elimination = new Elimination(graph);
    }
    if (!elimination.resume(slice, room)) {
      return Optional.empty();
    }
    Formula small = new CompactFormula(graph, elimination);
    Formula other = layered ? LayeredFormula.of(graph) : small;
    return Optional.of(other.bytes() < small.bytes() ? other : small);
  }

  private Decision decode(int[] tour) {
    if (!Permutations.isPermutation(tour) || !PartialSums.lifts(graph, tour)) {
      throw new IllegalStateException("a model of the formula is not a tour that lifts");
    }
    return new Decision.Lifts(tour);
  }

  @Override
  public void close() {
    if (solver != null) {
      solver.close();
    }
    if (lease != null) {
      lease.close();
    }
    solver = null;
    cnf = null;
  }
}
