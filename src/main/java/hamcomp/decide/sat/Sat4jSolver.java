package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import java.util.BitSet;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Sat4j, given nothing but clauses, so that every clause it learns follows by unit propagation. */
final class Sat4jSolver implements SatSolver {
  private static final int STEPS_PER_PROPAGATION = 25;

  @Override
  public Answer solve(Cnf cnf, long proofBytes, Budget budget) {
    ISolver solver = SolverFactory.newDefault();
    Drat proof = new Drat(proofBytes);
    // A limit in time would start a timer thread. The listener enforces the budget instead.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(new ProofLogger(proof, cnf.variables(), budget));
    solver.newVar(cnf.variables());
    try {
      IntList literals = cnf.literals();
      VecInt clause = new VecInt();
      for (int i = 0; i < literals.size(); i++) {
        if (literals.get(i) != 0) {
          clause.push(literals.get(i));
        } else {
          budget.spend(40);
          solver.addClause(clause);
          clause.clear();
        }
      }
      if (!solver.isSatisfiable()) {
        return new Unsatisfiable(proof);
      }
    } catch (ContradictionException e) {
      // Unit propagation refuted the formula while it was being added, so the proof is empty.
      return new Unsatisfiable(proof);
    } catch (TimeoutException e) {
      throw new LimitException(LimitException.Resource.WORK);
    }
    BitSet model = new BitSet();
    for (int literal : solver.model()) {
      model.set(Math.abs(literal), literal > 0);
    }
    return new Model(model);
  }

  @Override
  public RuntimeException wrongAnswer(String why) {
    return new IllegalStateException("Sat4j gave a wrong answer: " + why);
  }

  /** Sat4j's own proof listener writes to a file, unbuffered, and truncates it on every call. */
  private static final class ProofLogger extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;

    private final transient Drat proof;
    private final int variables;
    private final transient Budget budget;

    ProofLogger(Drat proof, int variables, Budget budget) {
      this.proof = proof;
      this.variables = variables;
      this.budget = budget;
    }

    @Override
    public void propagating(int literal) {
      budget.spend(STEPS_PER_PROPAGATION);
    }

    @Override
    public void learn(IConstr clause) {
      // Sat4j clears an array over all variables at each conflict.
      budget.spend(variables / 64 + 500);
      log(Drat.ADD, clause);
    }

    @Override
    public void learnUnit(int literal) {
      proof.begin(Drat.ADD);
      proof.append(literal);
      proof.append(0);
    }

    @Override
    public void delete(IConstr clause) {
      log(Drat.DELETE, clause);
    }

    private void log(int tag, IConstr clause) {
      proof.begin(tag);
      for (int i = 0; i < clause.size(); i++) {
        proof.append(LiteralsUtils.toDimacs(clause.get(i)));
      }
      proof.append(0);
    }
  }
}
