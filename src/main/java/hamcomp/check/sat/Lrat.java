package hamcomp.check.sat;

import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Limits;
import hamcomp.check.core.Refusal;
import hamcomp.check.core.Tokens;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * Checks a text LRAT proof. Each step keeps a satisfiable formula satisfiable, so a proof that
 * reaches the empty clause shows that there is no model.
 */
final class Lrat {
  private final Map<Long, long[]> clauses = new HashMap<>();
  private long lastId;

  Lrat(List<long[]> formula) {
    formula.forEach(clause -> clauses.put(++lastId, clause));
  }

  boolean derivesEmptyClause(Tokens proof) {
    while (proof.advance()) {
      long id = proof.number();
      if (proof.more() && proof.peek() == 'd') {
        require(proof.word().equals("d"), "expected 'd' or a literal");
        LongStream.of(upToZero(proof)).forEach(clauses::remove);
        continue;
      }
      require(id > lastId, "the ids of the clauses do not increase");
      long[] clause = upToZero(proof);
      require(follows(clause, upToZero(proof)), "the clause does not follow from its hints");
      if (clause.length == 0) {
        return true;
      }
      clauses.put(id, clause);
      lastId = id;
    }
    return false;
  }

  private static long[] upToZero(Tokens proof) {
    return LongStream.iterate(proof.number(), x -> x != 0, x -> proof.number()).toArray();
  }

  /**
   * Assumes the clause false and propagates. Without a conflict it must be RAT on its first literal
   * p: assuming false, too, the rest of any clause that contains -p must give a conflict. The hints
   * for that clause follow its negated id.
   */
  private boolean follows(long[] clause, long[] hints) {
    Set<Long> falsified = new HashSet<>(2 * (clause.length + hints.length));
    if (assumeFalse(clause, 0, falsified) || propagate(hints, 0, falsified)) {
      return true;
    }
    if (clause.length == 0) {
      return false;
    }
    Map<Long, Integer> after = new HashMap<>();
    for (int i = 0; i < hints.length; i++) {
      after.put(hints[i], i + 1);
    }
    for (Map.Entry<Long, long[]> other : clauses.entrySet()) {
      Limits.checkTime();
      if (LongStream.of(other.getValue()).anyMatch(literal -> literal == -clause[0])) {
        Set<Long> more = new HashSet<>(falsified);
        if (!assumeFalse(other.getValue(), -clause[0], more)
            && !propagate(hints, after.getOrDefault(-other.getKey(), hints.length), more)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Makes all literals but one false, and returns whether that is a conflict. */
  private static boolean assumeFalse(long[] clause, long except, Set<Long> falsified) {
    for (long literal : clause) {
      if (literal != except && falsified.add(literal) && falsified.contains(-literal)) {
        return true;
      }
    }
    return false;
  }

  /** Uses the hints up to the next negative one as units, and returns whether one is a conflict. */
  private boolean propagate(long[] hints, int from, Set<Long> falsified) {
    for (int i = from; i < hints.length && hints[i] > 0; i++) {
      long[] clause = clauses.get(hints[i]);
      if (clause == null) {
        throw new Refusal("the hint " + hints[i] + " names no clause");
      }
      long unit = 0;
      for (long literal : clause) {
        if (literal != unit && !falsified.contains(literal)) {
          if (unit != 0) {
            throw new Refusal("the hint " + hints[i] + " is not a unit clause");
          }
          unit = literal;
        }
      }
      if (unit == 0) {
        return true;
      }
      falsified.add(-unit);
    }
    return false;
  }
}
