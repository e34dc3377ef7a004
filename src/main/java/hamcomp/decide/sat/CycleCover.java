package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Disjoint cycles through all vertices. An alternating cycle has every second link in the cover,
 * and exchanging those for the others gives another cover. Merging makes the exchanges that leave
 * fewer cycles.
 */
final class CycleCover {
  /** The most links that one exchange removes. Beside forced links, two are seldom enough. */
  private static final int MOST_REMOVED = 4;

  /** Bounds the search from one link where degrees are high, and short exchanges abound. */
  private static final int MOST_TRIES = 200;

  private static final int STEPS_PER_TRY = 8;

  private final VoltageGraph graph;
  private final int m;

  /** The successor of v on its cycle is at 2v, and its predecessor at 2v + 1. */
  private final int[] beside;

  /** A cycle is named by its vertex at position 0. */
  private final int[] cycleOf;

  private final int[] position;
  private final int[] length;
  private int cycles;

  /** An alternating walk t0 t1 t2 ...: the links t0 t1, t2 t3, ... go, and t1 t2, ... come. */
  private final int[] walk = new int[2 * MOST_REMOVED];

  private final boolean[] onWalk;
  private int triesLeft;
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

  /** Directs, names and numbers the cycle through a vertex. */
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
    return areBeside(graph.lowEnd(link), graph.highEnd(link));
  }

  private boolean areBeside(int u, int v) {
    return beside[2 * u] == v || beside[2 * u + 1] == v;
  }

  /** Returns the only cycle. */
  int[] tour() {
    assert cycles == 1;
    return graph.tourAlong(this::uses);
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

  /** Merges cycles until no exchange is found, by short exchanges first. */
  void merge(Budget budget) {
    for (int removed = 2; removed <= MOST_REMOVED; removed++) {
      for (int before = m; cycles > 1 && cycles < before; ) {
        before = cycles;
        for (int v = 0; v < m && cycles > 1; v++) {
          if (2 * length[cycleOf[v]] <= m) {
            mergeAt(v, removed);
          }
          budget.spend(steps + 1);
          steps = 0;
        }
      }
    }
  }

  /** Tries the walks that have t1 = v, and t2 on another cycle. */
  private void mergeAt(int v, int removed) {
    boolean done = false;
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1) && !done; arc++) {
      int w = graph.head(arc);
      for (int side = 0; side < 2 && !done && cycleOf[w] != cycleOf[v]; side++) {
        walk[0] = beside[2 * v + side];
        walk[1] = v;
        onWalk[v] = onWalk[walk[0]] = true;
        triesLeft = MOST_TRIES;
        done = graph.degree(walk[0]) > 2 && extend(2, w, removed);
        onWalk[v] = onWalk[walk[0]] = false;
      }
    }
  }

  /** Appends w and a vertex beside it to the walk, and then closes the walk or goes on. */
  private boolean extend(int size, int w, int removed) {
    walk[size] = w;
    onWalk[w] = true;
    boolean done = false;
    for (int side = 0; side < 2 && !done; side++) {
      int x = beside[2 * w + side];
      if (onWalk[x] || graph.degree(x) == 2) {
        continue;
      }
      walk[size + 1] = x;
      steps += STEPS_PER_TRY;
      triesLeft--;
      done = !areBeside(x, walk[0]) && graph.arc(x, walk[0]) >= 0 && exchange(size + 2);
      onWalk[x] = true;
      int end = size + 2 < 2 * removed ? graph.firstArc(x + 1) : 0;
      for (int arc = graph.firstArc(x); arc < end && !done && triesLeft > 0; arc++) {
        int y = graph.head(arc);
        done = !onWalk[y] && !areBeside(x, y) && extend(size + 2, y, removed);
      }
      onWalk[x] = false;
    }
    onWalk[w] = false;
    return done;
  }

  /** Makes the exchange along the closed walk if it leaves fewer cycles. */
  private boolean exchange(int size) {
    steps += (long) size * size;
    int gain = cyclesMet(size) - cyclesMade(size);
    if (gain <= 0) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      int v = walk[i];
      beside[beside[2 * v] == walk[i ^ 1] ? 2 * v : 2 * v + 1] = walk[newPartner(i, size)];
      cycleOf[v] = -1;
    }
    for (int i = 0; i < size; i++) {
      if (cycleOf[walk[i]] < 0) {
        trace(walk[i]);
      }
    }
    cycles -= gain;
    return true;
  }

  private int cyclesMet(int size) {
    int count = 0;
    for (int i = 0; i < size; i += 2) {
      int first = 0;
      while (cycleOf[walk[first]] != cycleOf[walk[i]]) {
        first += 2;
      }
      count += first == i ? 1 : 0;
    }
    return count;
  }

  /** Follows the paths that stay and the links that come, in turn. */
  private int cyclesMade(int size) {
    int count = 0;
    int seen = 0;
    for (int i = 0; i < size; i++) {
      count += (seen >> i & 1) == 0 ? 1 : 0;
      for (int j = i; (seen >> j & 1) == 0; ) {
        int end = endOfPath(j, size);
        seen |= 1 << j | 1 << end;
        j = newPartner(end, size);
      }
    }
    return count;
  }

  /** Returns the next place of the walk along the cycle, away from the link that goes. */
  private int endOfPath(int i, int size) {
    int v = walk[i];
    int direction = beside[2 * v] == walk[i ^ 1] ? -1 : 1;
    int nearest = m;
    int end = i;
    for (int j = 0; j < size; j++) {
      if (j != i && cycleOf[walk[j]] == cycleOf[v]) {
        int ahead = direction * (position[walk[j]] - position[v]);
        int distance = ahead < 0 ? ahead + length[cycleOf[v]] : ahead;
        end = distance < nearest ? j : end;
        nearest = Math.min(nearest, distance);
      }
    }
    return end;
  }

  private static int newPartner(int i, int size) {
    return (i + (i % 2 == 1 ? 1 : size - 1)) % size;
  }
}
