package hamcomp.check.sat;

import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Limits;
import hamcomp.check.core.Refusal;
import hamcomp.check.core.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A formula that the checker builds itself, and compares clause by clause with a DIMACS file. */
final class Formula {
  private final Tokens dimacs;
  private final int announcedVariables;
  private final int announcedClauses;
  private final Map<String, Integer> variables = new HashMap<>();
  private final List<long[]> clauses = new ArrayList<>();

  Formula(Tokens dimacs) {
    this.dimacs = dimacs;
    require(
        dimacs.advance() && dimacs.word().equals("p") && dimacs.word().equals("cnf"),
        "expected the header 'p cnf'");
    announcedVariables = dimacs.number(0, Integer.MAX_VALUE);
    announcedClauses = dimacs.number(0, Integer.MAX_VALUE);
    // A clause takes some 100 bytes, and a heap that is nearly full is slow to give up.
    Limits.requireRoom(32.0 * announcedClauses, "the formula");
  }

  /** Returns the number of the variable with this name, counting by first appearance. */
  int variable(String name) {
    return variables.computeIfAbsent(name, key -> variables.size() + 1);
  }

  void clause(int... literals) {
    clause(IntStream.of(literals));
  }

  void clause(int first, IntStream rest) {
    clause(IntStream.concat(IntStream.of(first), rest));
  }

  void clause(IntStream literals) {
    long[] clause = literals.distinct().asLongStream().toArray();
    for (long expected : Arrays.copyOf(clause, clause.length + 1)) { // With the closing 0.
      require(dimacs.advance(), "the file ends before the formula does");
      if (dimacs.number() != expected) {
        throw new Refusal(
            "clause " + (clauses.size() + 1) + " should be " + Arrays.toString(clause));
      }
    }
    clauses.add(clause);
  }

  /** Checks that the file holds nothing more, and returns a proof checker for the formula. */
  Lrat finish() {
    require(!dimacs.advance(), "the file has more clauses than the formula");
    require(
        announcedVariables == variables.size() && announcedClauses == clauses.size(),
        "the header should be 'p cnf " + variables.size() + " " + clauses.size() + "'");
    return new Lrat(clauses);
  }
}
