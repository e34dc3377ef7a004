package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import java.util.Arrays;

/**
 * Unit propagation with two watched literals, over clauses that come and go. Clauses are numbered
 * from 1. The literals x and -x are coded 2x and 2x + 1.
 */
final class Propagator {
  /** Stands for no clause: the reason of an assumption, or the absence of a conflict. */
  static final int NONE = 0;

  private static final int[] EMPTY = {};

  private final Budget budget;
  private final IntList starts = new IntList();
  private int[] pool = new int[1024];

  /** For each literal, pairs of a clause that watches it and another literal of that clause. */
  private final int[][] watches;

  private final int[] watchSize;
  private final boolean[] isTrue;
  private final int[] reason;
  private final int[] position;
  private final int[] trail;
  private int assigned;
  private int propagated;

  Propagator(int variables, Budget budget) {
    this.budget = budget;
    watches = new int[2 * variables + 2][];
    Arrays.fill(watches, EMPTY);
    watchSize = new int[watches.length];
    isTrue = new boolean[watches.length];
    reason = new int[variables + 1];
    position = new int[variables + 1];
    trail = new int[variables];
    starts.add(0);
    starts.add(0);
  }

  static int code(int literal) {
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  }

  static int dimacs(int code) {
    return code % 2 == 0 ? code / 2 : -(code / 2);
  }

  /** Stores a clause of distinct literals without attaching it, and returns its number. */
  int store(IntList literals) {
    int start = starts.get(starts.size() - 1);
    if (start + literals.size() > pool.length) {
      pool = Arrays.copyOf(pool, start + start / 2 + literals.size());
    }
    for (int i = 0; i < literals.size(); i++) {
      pool[start + i] = literals.get(i);
    }
    starts.add(start + literals.size());
    return clauses();
  }

  int clauses() {
    return starts.size() - 2;
  }

  int size(int clause) {
    return starts.get(clause + 1) - starts.get(clause);
  }

  int literal(int clause, int index) {
    return pool[starts.get(clause) + index];
  }

  int[] literals(int clause) {
    return Arrays.copyOfRange(pool, starts.get(clause), starts.get(clause + 1));
  }

  boolean isTrue(int literal) {
    return isTrue[literal];
  }

  /** Returns the clause that assigned the variable of an assigned literal. */
  int reason(int literal) {
    return reason[literal / 2];
  }

  /** Returns the place on the trail of the variable of an assigned literal. */
  int position(int literal) {
    return position[literal / 2];
  }

  int assigned() {
    return assigned;
  }

  int assignedAt(int index) {
    return trail[index];
  }

  void assign(int literal, int clause) {
    isTrue[literal] = true;
    reason[literal / 2] = clause;
    position[literal / 2] = assigned;
    trail[assigned++] = literal;
  }

  void undo(int size) {
    while (assigned > size) {
      isTrue[trail[--assigned]] = false;
    }
    propagated = Math.min(propagated, size);
  }

  /** Watches the clause and assigns it if it is a unit. Returns false if it is falsified. */
  boolean attach(int clause) {
    int start = starts.get(clause);
    int size = size(clause);
    // Watching the literals that were falsified last keeps the watches valid after an undo.
    for (int i = start; i < start + Math.min(2, size); i++) {
      for (int j = i + 1; j < start + size && isTrue[pool[i] ^ 1]; j++) {
        if (!isTrue[pool[j] ^ 1] || position(pool[j]) > position(pool[i])) {
          int swap = pool[i];
          pool[i] = pool[j];
          pool[j] = swap;
        }
      }
    }
    if (size >= 2) {
      watch(pool[start], clause, pool[start + 1]);
      watch(pool[start + 1], clause, pool[start]);
    }
    if (size == 0 || isTrue[pool[start] ^ 1]) {
      return false;
    }
    if (!isTrue[pool[start]] && (size == 1 || isTrue[pool[start + 1] ^ 1])) {
      assign(pool[start], clause);
    }
    return true;
  }

  void detach(int clause) {
    for (int i = 0; i < 2 && size(clause) >= 2; i++) {
      int literal = literal(clause, i);
      int[] list = watches[literal];
      int last = watchSize[literal] -= 2;
      int at = last;
      while (list[at] != clause) {
        at -= 2;
      }
      list[at] = list[last];
      list[at + 1] = list[last + 1];
    }
  }

  private void watch(int literal, int clause, int blocker) {
    int size = watchSize[literal];
    if (size == watches[literal].length) {
      watches[literal] = Arrays.copyOf(watches[literal], Math.max(4, 2 * size));
    }
    watches[literal][size] = clause;
    watches[literal][size + 1] = blocker;
    watchSize[literal] = size + 2;
  }

  /** Propagates to a fixed point, and returns a falsified clause or {@link #NONE}. */
  int propagate() {
    int conflict = NONE;
    while (conflict == NONE && propagated < assigned) {
      conflict = visit(trail[propagated++] ^ 1);
    }
    return conflict;
  }

  private int visit(int falsified) {
    int[] list = watches[falsified];
    int size = watchSize[falsified];
    budget.spend(size + 2L);
    int conflict = NONE;
    int kept = 0;
    for (int i = 0; i < size; i += 2) {
      int clause = list[i];
      int blocker = list[i + 1];
      if (conflict == NONE && !isTrue[blocker]) {
        int start = starts.get(clause);
        blocker = pool[start] ^ pool[start + 1] ^ falsified;
        if (!isTrue[blocker]) {
          pool[start] = blocker;
          pool[start + 1] = falsified;
          if (rewatch(clause, start)) {
            continue;
          }
          if (isTrue[blocker ^ 1]) {
            conflict = clause;
          } else {
            assign(blocker, clause);
          }
        }
      }
      list[kept++] = clause;
      list[kept++] = blocker;
    }
    watchSize[falsified] = kept;
    return conflict;
  }

  private boolean rewatch(int clause, int start) {
    for (int j = start + 2, end = starts.get(clause + 1); j < end; j++) {
      int literal = pool[j];
      if (!isTrue[literal ^ 1]) {
        pool[j] = pool[start + 1];
        pool[start + 1] = literal;
        watch(literal, clause, pool[start]);
        return true;
      }
    }
    return false;
  }
}
