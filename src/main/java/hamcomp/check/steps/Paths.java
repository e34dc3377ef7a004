package hamcomp.check.steps;

import java.util.Arrays;

/**
 * A state of the frontier programme: what some vertices, numbered from 0, see of a set of disjoint
 * paths. Sums along paths are kept modulo the odd part of D. Mod 2 a sum has no direction, so one
 * total serves for all paths.
 */
final class Paths {
  /** In place of a mate: the vertex has no link. */
  static final int BARE = -1;

  /** In place of a mate: the vertex has two links. */
  static final int FULL = -2;

  /** For the end of a path, its other end. */
  final int[] mate;

  /** For the end of a path, the sum from there to its mate; otherwise 0. */
  final int[] sum;

  /** The sum of all voltages mod 2 if D is even; otherwise 0. */
  int parity;

  /** How many cycles {@link #with} has closed, and the sum around the last. */
  int cycles;

  int cycleSum;

  Paths(int vertices) {
    this(new int[vertices], new int[vertices]);
    Arrays.fill(mate, BARE);
  }

  private Paths(int[] mate, int[] sum) {
    this.mate = mate;
    this.sum = sum;
  }

  int degree(int v) {
    return mate[v] == BARE ? 0 : mate[v] == FULL ? 2 : 1;
  }

  /** Returns the union with paths on other links. No vertex may get more than two links. */
  Paths with(Paths other, int odd) {
    Paths union = new Paths(mate.clone(), sum.clone());
    union.parity = parity ^ other.parity;
    for (int v = 0; v < mate.length; v++) {
      if (other.mate[v] == FULL) {
        union.mate[v] = FULL;
      } else if (other.mate[v] > v) {
        union.addPath(v, other.mate[v], other.sum[v], odd);
      }
    }
    return union;
  }

  /** Adds a path from u to v with the sum z. It joins those from a to u and from v to b. */
  void addPath(int u, int v, int z, int odd) {
    int a = mate[u] == BARE ? u : mate[u];
    int b = mate[v] == BARE ? v : mate[v];
    int total = Math.floorMod((a == v ? 0 : -sum[u]) + z + sum[v], odd);
    set(u, FULL, 0);
    set(v, FULL, 0);
    if (a == v) {
      cycles++;
      cycleSum = total;
    } else {
      set(a, b, total);
      set(b, a, total == 0 ? 0 : odd - total);
    }
  }

  void set(int v, int newMate, int newSum) {
    mate[v] = newMate;
    sum[v] = newSum;
  }
}
