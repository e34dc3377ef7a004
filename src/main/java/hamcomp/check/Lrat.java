package hamcomp.check;

import static hamcomp.check.Refusal.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Checks a text LRAT proof. Each step keeps a satisfiable formula satisfiable, so a proof that
 * reaches the empty clause shows that there is no model.
 */
final class Lrat {
  private final int variables;

  /** The clauses in the order of their ids, with null for those that were deleted. */
  private final List<int[]> clauses;

  private final int originals;
  private long[] ids;

  /** The variables that the proof introduces, renumbered so that a huge one costs nothing. */
  private final Map<Long, Integer> introduced = new HashMap<>();

  /** For each variable, its literal that is now true, or 0. */
  private int[] truth;

  private final List<Integer> trail = new ArrayList<>();

  Lrat(int variables, List<int[]> clauses) {
    this.variables = variables;
    this.clauses = clauses;
    originals = clauses.size();
    ids = LongStream.rangeClosed(1, originals + 1).toArray();
    truth = new int[variables + 1];
  }

  boolean derivesEmptyClause(Tokens proof) {
    while (proof.advance()) {
      long id = proof.number();
      if (proof.more() && proof.peek() == 'd') {
        require(proof.word().equals("d"), "expected 'd' or a literal");
        for (long deleted : upToZero(proof)) {
          int index = indexOf(deleted);
          if (index >= 0) {
            clauses.set(index, null);
          }
        }
        continue;
      }
      int size = clauses.size();
      require(id > (size == 0 ? 0 : ids[size - 1]), "the ids of the clauses do not increase");
      int[] clause = LongStream.of(upToZero(proof)).mapToInt(this::literal).toArray();
      require(follows(clause, upToZero(proof)), "the clause does not follow from its hints");
      if (clause.length == 0) {
        return true;
      }
      undoTo(0);
      ids = size < ids.length ? ids : Arrays.copyOf(ids, 2 * size);
      ids[size] = id;
      clauses.add(clause);
    }
    return false;
  }

  private static long[] upToZero(Tokens proof) {
    LongStream.Builder numbers = LongStream.builder();
    for (long number = proof.number(); number != 0; number = proof.number()) {
      numbers.add(number);
    }
    return numbers.build().toArray();
  }

  private int literal(long written) {
    if (Math.abs(written) <= variables) {
      return (int) written;
    }
    int variable =
        introduced.computeIfAbsent(Math.abs(written), key -> variables + 1 + introduced.size());
    truth = variable < truth.length ? truth : Arrays.copyOf(truth, 2 * variable);
    return written < 0 ? -variable : variable;
  }

  private int indexOf(long id) {
    return 0 < id && id <= originals
        ? (int) id - 1
        : Arrays.binarySearch(ids, 0, clauses.size(), id);
  }

  /**
   * Assumes the clause false and propagates. Without a conflict it must be RAT on its first literal
   * p: assuming false, too, the rest of any clause that contains -p must give a conflict.
   */
  private boolean follows(int[] clause, long[] hints) {
    if (assumeFalse(clause, 0) || propagate(hints, 0)) {
      return true;
    }
    if (clause.length == 0) {
      return false;
    }
    Map<Long, Integer> hintsFor = new HashMap<>();
    for (int i = 0; i < hints.length; i++) {
      if (hints[i] < 0) {
        hintsFor.put(-hints[i], i + 1);
      }
    }
    int assigned = trail.size();
    for (int i = 0; i < clauses.size(); i++) {
      int[] other = clauses.get(i);
      if (other != null && IntStream.of(other).anyMatch(literal -> literal == -clause[0])) {
        if (!assumeFalse(other, -clause[0])
            && !propagate(hints, hintsFor.getOrDefault(ids[i], hints.length))) {
          return false;
        }
        undoTo(assigned);
      }
    }
    return true;
  }

  /** Makes all literals but one false, and returns whether that is a conflict. */
  private boolean assumeFalse(int[] clause, int except) {
    for (int literal : clause) {
      if (literal != except) {
        if (truth[Math.abs(literal)] == literal) {
          return true;
        }
        assign(-literal);
      }
    }
    return false;
  }

  /** Uses the hints up to the next negative one as units, and returns whether one is a conflict. */
  private boolean propagate(long[] hints, int from) {
    for (int i = from; i < hints.length && hints[i] > 0; i++) {
      int index = indexOf(hints[i]);
      int[] clause = index < 0 ? null : clauses.get(index);
      if (clause == null) {
        throw new Refusal("the hint " + hints[i] + " names no clause");
      }
      int unit = 0;
      for (int literal : clause) {
        if (truth[Math.abs(literal)] != -literal && literal != unit) {
          if (unit != 0) {
            throw new Refusal("the hint " + hints[i] + " is not a unit clause");
          }
          unit = literal;
        }
      }
      if (unit == 0) {
        return true;
      }
      assign(unit);
    }
    return false;
  }

  private void assign(int literal) {
    if (truth[Math.abs(literal)] == 0) {
      truth[Math.abs(literal)] = literal;
      trail.add(Math.abs(literal));
    }
  }

  private void undoTo(int size) {
    while (trail.size() > size) {
      truth[trail.remove(trail.size() - 1)] = 0;
    }
  }
}
