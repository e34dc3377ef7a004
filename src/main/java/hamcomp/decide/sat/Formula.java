package hamcomp.decide.sat;

import hamcomp.decide.Evidence;
import hamcomp.decide.StepWriter;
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

  /** Returns what people call it. */
  abstract String title();

  /**
   * Writes the step of a certificate, given the names of the files of the formula and its proof.
   */
  abstract void writeStep(StepWriter out, String files) throws IOException;

  /** Returns the first version of the certificate format that has its step. */
  int version() {
    return 1;
  }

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

  /** Returns the evidence that a checked proof gives. */
  Evidence refutedBy(Lrat proof) {
    // No limit and no interrupt stops the writing, since a finished result needs it.
    StepWriter.Contents dimacs = out -> build(steps -> {}).writeDimacs(out);
    String reason = "the " + title() + " is unsatisfiable, by a checked proof";
    return new Evidence(
        "sat", reason, version(), out -> writeStep(out, out.proofFiles(dimacs, proof::writeTo)));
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
