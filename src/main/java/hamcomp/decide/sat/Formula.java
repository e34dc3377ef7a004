package hamcomp.decide.sat;

import hamcomp.limit.Budget;
import hamcomp.limit.Memory;
import java.io.IOException;
import java.io.Writer;
import java.util.function.LongConsumer;

/**
 * A formula that is satisfiable if some tour of a voltage graph lifts. The folder {@code encodings}
 * specifies each one clause for clause, because the checker rebuilds it.
 */
public abstract sealed class Formula permits LayeredFormula, CompactFormula, CutFormula {
  /** A clause as it is built, and again while a proof is checked. */
  private static final int BYTES_PER_CLAUSE = 80;

  /** Measured for Sat4j, which takes this much for each variable at once. */
  private static final int BYTES_PER_VARIABLE = 400;

  private static final int STEPS_PER_NAME = 50;

  final Darts darts;

  Formula(Darts darts) {
    this.darts = darts;
  }

  abstract SatEvidence.Step step();

  /** Returns an upper bound that is cheap to compute. */
  abstract double variables();

  /** Returns an upper bound that is cheap to compute. */
  abstract double clauses();

  abstract void encode(Cnf cnf);

  /** Returns the meaning of a symbol other than a dart's or a link's. */
  abstract String name(int symbol);

  /** Returns the bytes that it needs before a solver has loaded any clause. */
  double bytesToStart() {
    return BYTES_PER_CLAUSE * clauses() + BYTES_PER_VARIABLE * variables();
  }

  double bytes() {
    return bytesToStart() + Sat4jSolver.BYTES_PER_CLAUSE * clauses();
  }

  Cnf build(Budget budget) {
    return build(budget::spend);
  }

  private Cnf build(LongConsumer work) {
    Cnf cnf = new Cnf(work);
    encode(cnf);
    return cnf;
  }

  /** Writes DIMACS. No limit and no interrupt stops it, since a finished result needs it. */
  void write(Writer out) throws IOException {
    build(steps -> {}).writeDimacs(out);
  }

  /**
   * Writes DIMACS after this preamble, with a comment that gives the meaning of each variable. Half
   * a formula is of no use, so it writes nothing unless there is time for all.
   */
  public void writeWithKey(String preamble, Writer out, Budget budget) throws IOException {
    Memory.require(bytes() / 4);
    Cnf cnf = build(budget);
    budget.setAside(cnf.stepsToWrite() + (long) STEPS_PER_NAME * cnf.variables());
    out.write(preamble);
    for (int variable = 1; variable <= cnf.variables(); variable++) {
      int symbol = cnf.symbol(variable);
      String name = symbol < darts.end() ? darts.name(symbol) : name(symbol);
      out.write("c " + variable + " = " + name + "\n");
    }
    cnf.writeDimacs(out);
  }
}
