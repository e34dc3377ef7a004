package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.limit.Memory;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Checks a DRAT proof backwards from its conflict, and keeps as LRAT only the lemmas that the
 * conflict needs, each with the clauses that prove it.
 *
 * <p>A literal that holds without assumptions gets a unit lemma of its own, so that its derivation
 * is written once. That lemma's node is its place on the trail, counted after all the clauses.
 */
final class Elaborator {
  private final Propagator clauses;
  private final ForwardPass forward;
  private final int firstUnit;

  private final int[] seen;
  private final IntList hints = new IntList();
  private final Lrat lrat;
  private int stamp;

  private Elaborator(Cnf cnf, Drat proof, int variables, Budget budget) {
    clauses = new Propagator(variables, budget);
    forward = new ForwardPass(clauses, variables, cnf.literals, proof.steps);
    firstUnit = clauses.clauses() + 1;
    seen = new int[variables + 1];
    lrat = new Lrat(forward.originals, firstUnit + clauses.assigned());
  }

  /** Returns the trimmed proof, or nothing if it does not refute the formula. */
  static Optional<Lrat> elaborate(Cnf cnf, Drat proof, Budget budget) {
    int variables = Math.max(cnf.variables(), proof.largestVariable());
    Memory.require(64.0 * variables);
    proof.prepareForCheck();
    Elaborator elaborator = new Elaborator(cnf, proof, variables, budget);
    return elaborator.run() ? Optional.of(elaborator.lrat) : Optional.empty();
  }

  private boolean run() {
    if (forward.conflict == Propagator.NONE) {
      return false;
    }
    int last = forward.steps.size() - 1;
    stamp++;
    explain(forward.conflict, last < 0 ? 0 : forward.trailSizes.get(last));
    emit(0, new int[0]);
    for (int step = last; step >= 0; step--) {
      int clause = forward.steps.get(step);
      unwind(forward.trailSizes.get(step));
      if (clause < 0) {
        clauses.attach(-clause);
        continue;
      }
      clauses.detach(clause);
      if (lrat.used.get(clause) && !prove(clause, forward.pivots.get(step))) {
        return false;
      }
    }
    unwind(0);
    return true;
  }

  /** Shortens the trail, and proves the needed unit lemmas that leave it. */
  private void unwind(int size) {
    for (int index = clauses.assigned() - 1; index >= size; index--) {
      if (lrat.used.get(firstUnit + index)) {
        int literal = clauses.assignedAt(index);
        stamp++;
        seen[literal / 2] = stamp;
        explain(clauses.reason(literal), index);
        emit(firstUnit + index, new int[] {literal});
      }
    }
    clauses.undo(size);
  }

  private boolean prove(int lemma, int pivot) {
    int[] literals = clauses.literals(lemma);
    for (int i = 1; i < literals.length; i++) {
      if (literals[i] == pivot) {
        literals[i] = literals[0];
        literals[0] = pivot;
      }
    }
    if (!followsByPropagation(literals) && !resolventsFollow(lemma, literals)) {
      return false;
    }
    emit(lemma, literals);
    return true;
  }

  /**
   * The RAT rule. Clauses that no later line needs are deleted before this one, and don't count.
   */
  private boolean resolventsFollow(int lemma, int[] literals) {
    if (literals.length == 0 || clauses.isTrue(literals[0] ^ 1)) {
      return false;
    }
    lrat.noteRat();
    int opposite = literals[0] ^ 1;
    BitSet needed = lrat.used;
    for (int other = needed.nextSetBit(1); other < lemma; other = needed.nextSetBit(other + 1)) {
      int[] rest = Arrays.stream(clauses.literals(other)).filter(l -> l != opposite).toArray();
      if (rest.length < clauses.size(other)) {
        int[] resolvent = Arrays.copyOf(literals, literals.length + rest.length);
        System.arraycopy(rest, 0, resolvent, literals.length, rest.length);
        hints.add(-other);
        if (!followsByPropagation(resolvent)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Assumes the literals false, and on a conflict appends the hints that lead to it. */
  private boolean followsByPropagation(int[] literals) {
    int root = clauses.assigned();
    stamp++;
    int satisfied = 0;
    for (int literal : literals) {
      if (seen[literal / 2] == stamp
          && Arrays.stream(literals).anyMatch(other -> other == (literal ^ 1))) {
        clauses.undo(root);
        return true;
      }
      seen[literal / 2] = stamp;
      if (clauses.isTrue(literal)) {
        satisfied = literal;
      } else if (!clauses.isTrue(literal ^ 1)) {
        clauses.assign(literal ^ 1, Propagator.NONE);
      }
    }
    int conflict = satisfied == 0 ? clauses.propagate() : Propagator.NONE;
    if (satisfied != 0) {
      hints.add(unit(satisfied));
    } else if (conflict != Propagator.NONE) {
      explain(conflict, root);
    }
    clauses.undo(root);
    return satisfied != 0 || conflict != Propagator.NONE;
  }

  /**
   * Appends the clauses that falsify this one, in the order in which they propagate, and then the
   * clause itself. Seen variables are taken as given, and those below the root by their units.
   */
  private void explain(int conflict, int root) {
    IntList positions = new IntList();
    collect(conflict, positions);
    for (int i = 0; i < positions.size(); i++) {
      if (positions.get(i) >= root) {
        collect(clauses.reason(clauses.assignedAt(positions.get(i))), positions);
      }
    }
    int[] sorted = positions.toArray();
    Arrays.sort(sorted);
    for (int position : sorted) {
      int literal = clauses.assignedAt(position);
      hints.add(position < root ? unit(literal) : clauses.reason(literal));
    }
    hints.add(conflict);
  }

  private void collect(int clause, IntList positions) {
    for (int i = 0; i < clauses.size(clause); i++) {
      int literal = clauses.literal(clause, i);
      if (seen[literal / 2] != stamp) {
        seen[literal / 2] = stamp;
        positions.add(clauses.position(literal));
      }
    }
  }

  private int unit(int literal) {
    int reason = clauses.reason(literal);
    return clauses.size(reason) == 1 ? reason : firstUnit + clauses.position(literal);
  }

  private void emit(int node, int[] literals) {
    Arrays.setAll(literals, i -> Propagator.dimacs(literals[i]));
    lrat.prepend(node, literals, hints.toArray());
    hints.truncate(0);
  }
}
