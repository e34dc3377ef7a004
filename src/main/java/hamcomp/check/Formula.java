package hamcomp.check;

import static hamcomp.check.Refusal.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A formula that the checker builds itself, and compares clause by clause with a DIMACS file. */
final class Formula {
  private final Tokens dimacs;
  private final int announcedVariables;
  private final int announcedClauses;
  private final List<int[]> clauses = new ArrayList<>();
  private int variables;

  /** The clause being written. */
  private int[] literals = new int[8];

  private int length;

  Formula(Tokens dimacs) {
    this.dimacs = dimacs;
    require(
        dimacs.advance() && dimacs.word().equals("p") && dimacs.word().equals("cnf"),
        "expected the header 'p cnf'");
    announcedVariables = dimacs.number(0, Integer.MAX_VALUE);
    announcedClauses = dimacs.number(0, Integer.MAX_VALUE);
    // A clause takes some 64 bytes, and a heap that is nearly full is slow to give up.
    Refusal.requireRoom(24.0 * announcedClauses, "the formula");
  }

  /** Returns a variable of a family, in which 0 stands for those that have not appeared yet. */
  int variable(int[] family, int index) {
    if (family[index] == 0) {
      family[index] = ++variables;
    }
    return family[index];
  }

  /** Appends a literal to the clause being written, unless it is there already. */
  void literal(int literal) {
    for (int i = 0; i < length; i++) {
      if (literals[i] == literal) {
        return;
      }
    }
    literals = length < literals.length ? literals : Arrays.copyOf(literals, 2 * length);
    literals[length++] = literal;
  }

  /** Ends the clause being written with these literals. */
  void clause(int... last) {
    for (int literal : last) {
      literal(literal);
    }
    int[] clause = Arrays.copyOf(literals, length);
    for (int i = 0; i <= length; i++) {
      require(dimacs.advance(), "the file ends before the formula does");
      if (dimacs.number() != (i < length ? clause[i] : 0)) {
        throw new Refusal(
            "clause " + (clauses.size() + 1) + " should be " + Arrays.toString(clause));
      }
    }
    clauses.add(clause);
    length = 0;
  }

  /** Checks that the file holds nothing more, and returns a proof checker for the formula. */
  Lrat finish() {
    require(!dimacs.advance(), "the file has more clauses than the formula");
    require(
        announcedVariables == variables && announcedClauses == clauses.size(),
        "the header should be 'p cnf " + variables + " " + clauses.size() + "'");
    return new Lrat(variables, clauses);
  }
}
