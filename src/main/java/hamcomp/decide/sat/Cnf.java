package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongConsumer;

/**
 * The sink of an encoding, so that DIMACS, the solver and the proof see the same clauses. Encodings
 * name variables by symbols of their own; DIMACS numbers follow first appearance.
 */
final class Cnf {
  private static final int STEPS_PER_CLAUSE = 30;

  private final LongConsumer work;

  /** The literals of each clause, and a 0 after it. */
  final IntList literals = new IntList();

  private final IntList variableOf = new IntList();
  private final IntList symbolOf = new IntList();

  /** For each variable, the last clause with it, negated if the literal was. */
  private final IntList lastClause = new IntList();

  private int clauses;

  /** Makes an empty formula, which reports the steps that its clauses cost. */
  Cnf(LongConsumer work) {
    this.work = work;
    symbolOf.add(-1);
    lastClause.add(0);
  }

  Cnf or(int symbol) {
    return add(symbol, 1);
  }

  Cnf orNot(int symbol) {
    return add(symbol, -1);
  }

  private Cnf add(int symbol, int sign) {
    while (variableOf.size() <= symbol) {
      variableOf.add(0);
    }
    if (variableOf.get(symbol) == 0) {
      variableOf.set(symbol, symbolOf.size());
      symbolOf.add(symbol);
      lastClause.add(0);
    }
    int variable = variableOf.get(symbol);
    if (lastClause.get(variable) != sign * (clauses + 1)) {
      lastClause.set(variable, sign * (clauses + 1));
      literals.add(sign * variable);
    }
    return this;
  }

  /** Ends the current clause. */
  void end() {
    literals.add(0);
    clauses++;
    work.accept(STEPS_PER_CLAUSE);
  }

  /** Appends a clause on variables that the formula has. The caller has counted the work. */
  void append(int[] clause) {
    Arrays.stream(clause).forEach(literals::add);
    literals.add(0);
    clauses++;
  }

  int variables() {
    return symbolOf.size() - 1;
  }

  int clauses() {
    return clauses;
  }

  /** Returns the variable of a symbol, or 0 if it is in no clause. */
  int variable(int symbol) {
    return symbol < variableOf.size() ? variableOf.get(symbol) : 0;
  }

  int symbol(int variable) {
    return symbolOf.get(variable);
  }

  /** Returns whether the assignment with these true variables satisfies every clause. */
  boolean isSatisfiedBy(BitSet model) {
    boolean satisfied = false;
    for (int i = 0; i < literals.size(); i++) {
      int literal = literals.get(i);
      if (literal == 0 && !satisfied) {
        return false;
      }
      satisfied = literal != 0 && (satisfied || model.get(Math.abs(literal)) == (literal > 0));
    }
    return true;
  }

  long stepsToBuild() {
    return (long) STEPS_PER_CLAUSE * clauses;
  }

  long stepsToWrite() {
    return Budget.STEPS_TO_WRITE_A_NUMBER * literals.size();
  }

  void writeDimacs(Writer out) throws IOException {
    out.write("p cnf " + variables() + " " + clauses + "\n");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < literals.size(); i++) {
      text.append(literals.get(i)).append(literals.get(i) == 0 ? '\n' : ' ');
      if (text.length() > 1 << 15) {
        out.append(text);
        text.setLength(0);
      }
    }

    out.append(text);
  }
}
