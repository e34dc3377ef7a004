package hamcomp.decide.sat;

import static org.sat4j.core.LiteralsUtils.toDimacs;
import static org.sat4j.core.LiteralsUtils.toInternal;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.limit.Lease;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.constraints.MixedDataStructureDanielWL;
import org.sat4j.minisat.core.DataStructureFactory;
import org.sat4j.minisat.core.LearnedConstraintsEvaluationType;
import org.sat4j.minisat.core.Pair;
import org.sat4j.minisat.core.Solver;
import org.sat4j.minisat.learning.MiniSATLearning;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.minisat.restarts.Glucose21Restarts;
import org.sat4j.specs.Constr;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/**
 * Sat4j's propagation, conflict analysis and heuristics under a search loop of our own. Sat4j's
 * loop cannot pause without forgetting its trail and its schedules, and takes no clause in
 * mid-search. It is given nothing but clauses, so all that it learns follows by unit propagation.
 */
final class Sat4jSolver extends Solver<DataStructureFactory> implements SatSolver {
  private static final long serialVersionUID = 1L;

  /** Glucose's schedule: the conflicts before the learnt clauses are halved, and their growth. */
  private static final int FIRST_REDUCTION = 5000;

  private static final int REDUCTION_GROWTH = 1000;

  // Fitted to the CPU time on the FHCP graphs and on census quotients, at 5 ns a step.
  private static final int STEPS_TO_LOAD_A_CLAUSE = 60;
  private static final int STEPS_PER_PROPAGATION = 32;
  private static final int STEPS_PER_WATCH = 8;
  private static final int STEPS_PER_DECISION = 60;
  private static final int STEPS_PER_CONFLICT = 600;
  private static final int STEPS_PER_LEARNT_LITERAL = 60;

  /** The object, its short array and its two watches. */
  static final int BYTES_PER_CLAUSE = 120;

  /**
   * Clauses of a formula that are too many to write, and are named when the search violates one.
   */
  interface LazyClauses {
    /**
     * Returns a clause whose literals are all false, if it finds one. The <em>trail</em> lists the
     * true literals in their order. Propagation is complete, and so many literals are as at the
     * last call.
     */
    int @Nullable [] violated(Sat4jSolver trail, int unchanged, Budget budget);
  }

  private final transient Cnf cnf;
  private final transient LazyClauses lazy;
  private final transient Lease proofLease;
  private final transient Lease clauseLease;
  private final transient Drat proof;
  private final Pair analysis = new Pair();
  private int loaded;
  private int unchanged;
  private boolean refuted;
  private long counted;
  private long learntBytes;
  private long conflicts;
  private long nextReduction = FIRST_REDUCTION;
  private int reductions;

  Sat4jSolver(Cnf cnf, LazyClauses lazy, Budget budget) {
    super(
        new MiniSATLearning<>(),
        new MixedDataStructureDanielWL(),
        new VarOrderHeap(new RSATPhaseSelectionStrategy()),
        new Glucose21Restarts());
    this.cnf = cnf;
    this.lazy = lazy;
    proofLease = budget.lease();
    clauseLease = budget.lease();
    proof = new Drat(proofLease);
    setSimplifier(EXPENSIVE_SIMPLIFICATION);
    // The default also counts a clause's levels again at each propagation, which costs too much.
    setLearnedConstraintsDeletionStrategy(LearnedConstraintsEvaluationType.LBD);
    setSearchListener(
        new SearchListenerAdapter<ISolverService>() {
          private static final long serialVersionUID = 1L;

          @Override
          public void delete(IConstr c) {
            log(Drat.DELETE, c);
          }
        });
    newVar(cnf.variables());
    // A limit in time would start a timer thread.
    setTimeoutOnConflicts(Integer.MAX_VALUE);
    try {
      // Only this call sizes Sat4j's work arrays. With no clause yet, it returns at once.
      isSatisfiable();
    } catch (TimeoutException e) {
      throw new IllegalStateException("Sat4j gave up on the empty formula", e);
    }
    for (int variable = 1; variable <= cnf.variables(); variable++) {
      registerLiteral(variable);
    }
    getOrder().init();
    getOrder().setVarDecay(1 / getSearchParams().getVarDecay());
    loadUnits();
  }

  /** With these known first, Sat4j drops or shortens the clauses around forced links. */
  private void loadUnits() {
    IntList literals = cnf.literals;
    for (int i = 0, start = 0; i < literals.size(); i++) {
      if (literals.get(i) == 0) {
        if (i == start + 1) {
          add(new int[] {literals.get(start)});
        }
        start = i + 1;
      }
    }
  }

  @Override
  public Answer resume(Budget slice) {
    load(slice);
    while (!refuted && !slice.isSpent()) {
      Constr conflict = propagate();
      long work =
          STEPS_PER_PROPAGATION * getStats().getPropagations()
              + STEPS_PER_WATCH * getStats().getInspects();
      slice.spend(work - counted);
      counted = work;
      int[] violated = null;
      if (conflict == null) {
        violated = lazy.violated(this, unchanged, slice);
        unchanged = trail.size();
      }
      if (violated != null) {
        conflict = attach(violated);
      }
      if (conflict != null) {
        resolve(conflict, slice);
      } else if (violated == null) {
        if (trail.size() == cnf.variables()) {
          return takeModel(slice);
        }
        decide(slice);
      }
    }
    return refuted ? new Unsatisfiable(proof) : new Unfinished();
  }

  private void load(Budget slice) {
    IntList literals = cnf.literals;
    VecInt clause = new VecInt();
    while (loaded < literals.size() && !refuted && !slice.isSpent()) {
      clause.clear();
      for (; literals.get(loaded) != 0; loaded++) {
        clause.push(literals.get(loaded));
      }
      loaded++;
      holdClauses();
      addAtRoot(clause);
      slice.spend(STEPS_TO_LOAD_A_CLAUSE);
    }
  }

  private void addAtRoot(VecInt clause) {
    try {
      addClause(clause);
    } catch (ContradictionException e) {
      // Unit propagation refutes the formula, so the proof needs no further step.
      refuted = true;
    }
  }

  @Override
  public void add(int[] clause) {
    addAtRoot(new VecInt(clause.clone()));
  }

  @Override
  public void prefer(int literal) {
    getOrder().assignLiteral(toInternal(literal));
  }

  /** Takes in a false clause, and returns it as a conflict unless the root settles it. */
  private @Nullable Constr attach(int[] clause) {
    VecInt literals = new VecInt(clause.length);
    for (int literal : clause) {
      int code = toInternal(literal);
      assert voc.isFalsified(code);
      if (voc.getLevel(code) > 0) {
        literals.push(code);
        if (voc.getLevel(code) > voc.getLevel(literals.get(0))) {
          literals.set(literals.size() - 1, literals.get(0));
          literals.set(0, code);
        }
      }
    }
    if (literals.size() < 2) {
      retreat(0);
      add(clause);
      return null;
    }
    retreat(voc.getLevel(literals.get(0)));
    Constr conflict = dsfactory.createUnregisteredClause(literals);
    // Watched but not learnt, so it is never deleted. The first literal has the highest level.
    conflict.register();
    return conflict;
  }

  private void resolve(Constr conflict, Budget slice) {
    if (decisionLevel() == 0) {
      refuted = true;
      return;
    }
    conflicts++;
    getStats().incConflicts();
    getRestartStrategy().newConflict();
    int length = trail.size();
    try {
      analyze(conflict, analysis);
    } catch (TimeoutException e) {
      throw new IllegalStateException("Sat4j gave up on a conflict", e);
    }
    Constr learnt = analysis.getReason();
    int level = 0;
    for (int i = 1; i < learnt.size(); i++) {
      level = Math.max(level, voc.getLevel(learnt.get(i)));
    }
    retreat(level);
    learnt.assertConstraint(this);
    log(Drat.ADD, learnt);
    if (learnt.size() > 1) {
      learn(learnt);
    }
    getRestartStrategy().newLearnedClause(learnt, length);
    getOrder().varDecayActivity();
    // Sat4j clears an array over all variables at each conflict.
    slice.spend(
        STEPS_PER_CONFLICT + cnf.variables() / 64 + STEPS_PER_LEARNT_LITERAL * learnt.size());
  }

  private void decide(Budget slice) {
    if (getRestartStrategy().shouldRestart()) {
      getRestartStrategy().onRestart();
      retreat(0);
    }
    if (conflicts >= nextReduction) {
      nextReduction = conflicts + FIRST_REDUCTION + (long) REDUCTION_GROWTH * ++reductions;
      learntBytes = 0;
      for (int i = 0; i < learnts.size(); i++) {
        learntBytes += BYTES_PER_CLAUSE + 4L * learnts.get(i).size();
      }
      holdClauses();
      slice.spend(learntBytes / 4);
      reduceDB();
    }
    assume(getOrder().select());
    slice.spend(STEPS_PER_DECISION);
  }

  private void holdClauses() {
    clauseLease.hold((double) BYTES_PER_CLAUSE * nConstraints() + (double) learntBytes);
  }

  private void retreat(int level) {
    cancelUntil(level);
    unchanged = Math.min(unchanged, trail.size());
  }

  private Model takeModel(Budget slice) {
    BitSet model = new BitSet();
    for (int i = 0; i < trail.size(); i++) {
      if (literalAt(i) > 0) {
        model.set(literalAt(i));
      }
    }
    slice.spend(trail.size());
    retreat(0);
    return new Model(model);
  }

  private void log(int tag, IConstr clause) {
    proof.append(tag);
    for (int i = 0; i < clause.size(); i++) {
      proof.append(toDimacs(clause.get(i)));
    }
    proof.append(0);
  }

  int length() {
    return trail.size();
  }

  int literalAt(int position) {
    return toDimacs(trail.get(position));
  }

  boolean isTrue(int literal) {
    return voc.isSatisfied(toInternal(literal));
  }

  @Override
  public RuntimeException wrongAnswer(String why) {
    return new IllegalStateException("Sat4j gave a wrong answer: " + why);
  }

  @Override
  public void close() {
    proofLease.close();
    clauseLease.close();
  }
}
