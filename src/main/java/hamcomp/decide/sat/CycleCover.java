package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Disjoint cycles through all vertices, which exchanges along alternating cycles merge. */
final class CycleCover {
  private static final int DEPTH = 4;
  private static final int NODES = 200;
  private final VoltageGraph graph;
  private final int m;

  /** The two neighbours of v on its cycle are at 2v and 2v + 1. */
  private final int[] beside;

  private final int[] cycleOf;
  private final int[] position;
  private final int[] length;
  private int cycles;

  /** The walk t0 t1 t2 ...: the links t0 t1, t2 t3, ... go, and t1 t2, t3 t4, ... come. */
  private final int[] walk = new int[2 * DEPTH];

  private final boolean[] onWalk;
  private final int[] across = new int[2 * DEPTH];
  private final boolean[] seen = new boolean[2 * DEPTH];
  private int allowance;
  private long steps;

  CycleCover(VoltageGraph graph, IntPredicate usesLink) {
    this.graph = graph;
    m = graph.order();
    beside = new int[2 * m];
    cycleOf = new int[m];
    position = new int[m];
    length = new int[m];
    onWalk = new boolean[m];
    for (int v = 0, filled = 0; v < m; v++) {
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        if (usesLink.test(graph.link(arc))) {
          beside[filled++] = graph.head(arc);
        }
      }
      assert filled == 2 * v + 2;
    }
    Arrays.fill(cycleOf, -1);
    for (int v = 0; v < m; v++) {
      if (cycleOf[v] < 0) {
        trace(v);
        cycles++;
      }
    }
  }

  private void trace(int start) {
    int count = 0;
    for (int v = start, before = beside[2 * start + 1]; count == 0 || v != start; ) {
      if (beside[2 * v] == before) {
        beside[2 * v] = beside[2 * v + 1];
        beside[2 * v + 1] = before;
      }
      cycleOf[v] = start;
      position[v] = count++;
      before = v;
      v = beside[2 * v];
    }
    length[start] = count;
    steps += count;
  }

  int count() {
    return cycles;
  }

  boolean uses(int link) {
    int u = graph.lowEnd(link);
    return beside[2 * u] == graph.highEnd(link) || beside[2 * u + 1] == graph.highEnd(link);
  }

  List<IntList> cycles() {
    List<IntList> all = new ArrayList<>();
    for (int start = 0; start < m; start++) {
      if (cycleOf[start] == start) {
        IntList cycle = new IntList();
        for (int v = start; cycle.size() < length[start]; v = beside[2 * v]) {
          cycle.add(v);
        }
        all.add(cycle);
      }
    }
    return all;
  }

  void merge(Budget budget) {
    for (int depth = 2; depth <= DEPTH; depth += Math.max(1, depth / 2)) {
      for (int before = m; cycles > 1 && cycles < before; ) {
        before = cycles;
        for (int v = 0; v < m && cycles > 1; v++) {
          if (2 * length[cycleOf[v]] <= m) {
            mergeAt(v, depth);
          }
        }
        budget.spend(steps + m);
        steps = 0;
      }
    }
  }

  private void mergeAt(int v, int depth) {
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
      int w = graph.head(arc);
      for (int side = 0; side < 2 && cycleOf[w] != cycleOf[v]; side++) {
        walk[0] = beside[2 * v + side];
        walk[1] = v;
        if (graph.degree(walk[0]) > 2) {
          onWalk[v] = onWalk[walk[0]] = true;
          allowance = NODES;
          boolean done = extend(2, w, depth);
          onWalk[v] = onWalk[walk[0]] = false;
          if (done) {
            return;
          }
        }
      }
    }
  }

  private boolean extend(int size, int w, int depth) {
    walk[size] = w;
    onWalk[w] = true;
    boolean done = false;
    for (int side = 0; side < 2 && !done; side++) {
      int x = beside[2 * w + side];
      if (onWalk[x] || graph.degree(x) == 2) {
        continue;
      }
      walk[size + 1] = x;
      steps += 6;
      allowance--;
      if (walk[0] != beside[2 * x] && walk[0] != beside[2 * x + 1] && graph.arc(x, walk[0]) >= 0) {
        done = exchange(size + 2);
      }
      if (size + 2 < 2 * depth) {
        onWalk[x] = true;
        for (int arc = graph.firstArc(x);
            arc < graph.firstArc(x + 1) && !done && allowance > 0;
            arc++) {
          int y = graph.head(arc);
          done =
              !onWalk[y]
                  && y != beside[2 * x]
                  && y != beside[2 * x + 1]
                  && extend(size + 2, y, depth);
        }
        onWalk[x] = false;
      }
    }
    onWalk[w] = false;
    return done;
  }

  /** Makes the exchange if it leaves fewer cycles. */
  private boolean exchange(int size) {
    int before = 0;
    for (int i = 0; i < size; i++) {
      int v = walk[i];
      int n = length[cycleOf[v]];
      int direction = beside[2 * v] == walk[i ^ 1] ? -1 : 1;
      int nearest = n + 1;
      boolean first = true;
      for (int j = 0; j < size; j++) {
        if (j != i && cycleOf[walk[j]] == cycleOf[v]) {
          first &= j > i;
          int distance = direction * (position[walk[j]] - position[v]);
          distance += distance < 0 ? n : 0;
          if (distance < nearest) {
            nearest = distance;
            across[i] = j;
          }
        }
      }
      before += first ? 1 : 0;
      seen[i] = false;
    }
    steps += size * size;
    int after = 0;
    for (int i = 0; i < size; i++) {
      after += seen[i] ? 0 : 1;
      for (int j = i; !seen[j]; j = partner(across[j], size)) {
        seen[j] = seen[across[j]] = true;
      }
    }
    if (after >= before) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      int v = walk[i];
      beside[beside[2 * v] == walk[i ^ 1] ? 2 * v : 2 * v + 1] = walk[partner(i, size)];
      cycleOf[v] = -1;
    }
    for (int i = 0; i < size; i++) {
      if (cycleOf[walk[i]] < 0) {
        trace(walk[i]);
      }
    }
    cycles += after - before;
    return true;
  }

  private static int partner(int i, int size) {
    return (i + (i % 2 == 1 ? 1 : size - 1)) % size;
  }
}
