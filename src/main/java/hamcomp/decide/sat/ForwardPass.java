package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import java.util.HashMap;
import java.util.Map;

/**
 * Applies the steps of a DRAT proof, unchecked, until unit propagation finds a conflict. It keeps
 * what is needed to take the steps back one at a time.
 */
final class ForwardPass {
  /** The clause of each step, negated for a deletion. */
  final IntList steps = new IntList();

  /** The length of the trail before each step. */
  final IntList trailSizes = new IntList();

  /** The first literal of each step, on which a lemma may be a resolution asymmetric tautology. */
  final IntList pivots = new IntList();

  final int originals;

  /** The falsified clause, or {@link Propagator#NONE} if the proof ends without one. */
  int conflict = Propagator.NONE;

  private final Propagator clauses;
  private final IntList literals = new IntList();
  private final int[] seenIn;
  private int reads;

  /** Live clauses by a hash of their literals, chained through {@code sameHash}. */
  private final Map<Long, Integer> byHash = new HashMap<>();

  private final IntList sameHash = new IntList();

  ForwardPass(Propagator clauses, int variables, IntList formula, IntList proof) {
    this.clauses = clauses;
    seenIn = new int[2 * variables + 2];
    sameHash.add(Propagator.NONE);
    for (int at = 0; at < formula.size(); ) {
      at = read(formula, at);
      int clause = clauses.store(literals);
      if (conflict == Propagator.NONE && !clauses.attach(clause)) {
        conflict = clause;
      }
    }
    originals = clauses.clauses();
    if (conflict == Propagator.NONE) {
      conflict = clauses.propagate();
    }
    for (int at = 0; at < proof.size() && conflict == Propagator.NONE; ) {
      boolean adding = proof.get(at) == Drat.ADD;
      at = read(proof, at + 1);
      if (adding) {
        int clause = clauses.store(literals);
        record(clause);
        conflict = clauses.attach(clause) ? clauses.propagate() : clause;
      } else {
        delete();
      }
    }
  }

  private int read(IntList source, int from) {
    literals.truncate(0);
    reads++;
    int at = from;
    for (; source.get(at) != 0; at++) {
      int code = Propagator.code(source.get(at));
      if (seenIn[code] != reads) {
        seenIn[code] = reads;
        literals.add(code);
      }
    }
    return at + 1;
  }

  private void record(int step) {
    steps.add(step);
    trailSizes.add(clauses.assigned());
    pivots.add(literals.size() == 0 ? 0 : literals.get(0));
  }

  /** Deletes the clause just read. One that is unknown or is a reason stays, which is sound. */
  private void delete() {
    for (int clause = sameHash.size(); clause <= clauses.clauses(); clause++) {
      Integer earlier = byHash.put(hash(clauses.literals(clause)), clause);
      sameHash.add(earlier == null ? Propagator.NONE : earlier);
    }
    long hash = hash(literals.toArray());
    int clause = byHash.getOrDefault(hash, Propagator.NONE);
    if (clause == Propagator.NONE || clauses.size(clause) != literals.size()) {
      return;
    }
    for (int literal : clauses.literals(clause)) {
      if (seenIn[literal] != reads
          || (clauses.isTrue(literal) && clauses.reason(literal) == clause)) {
        return;
      }
    }
    if (sameHash.get(clause) == Propagator.NONE) {
      byHash.remove(hash);
    } else {
      byHash.put(hash, sameHash.get(clause));
    }
    record(-clause);
    clauses.detach(clause);
  }

  private static long hash(int[] literals) {
    long sum = 0;
    for (int literal : literals) {
      long mixed = literal * 0x9E3779B97F4A7C15L;
      sum += (mixed ^ mixed >>> 29) * 0xD6E8FEB86659FD93L;
    }
    return sum;
  }
}
