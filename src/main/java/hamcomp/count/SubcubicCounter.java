package hamcomp.count;

import hamcomp.decide.search.PathCover;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Counts the completions of a {@link PathCover} by the same rules, faster, on a small graph of
 * degree at most 3. A vertex is one five-bit code, and a branch copies the state instead of undoing
 * it.
 */
final class SubcubicCounter {
  /** This bounds the depth of recursion too. No larger graph could be counted cycle by cycle. */
  private static final int MOST_VERTICES = 1000;

  /** A code is a mask of the undecided arcs, plus this for each link in. */
  private static final int IN = 8;

  /** Bit c says that the code c forces its undecided arcs, all in or all out. */
  private static final int FORCED =
      codesWhere((in, open) -> open > 0 && (in == 2 || in + open == 2));

  /** Bit c says that the code c is a contradiction. */
  private static final int DEAD = codesWhere((in, open) -> in > 2 || in + open < 2);

  private interface Condition {
    boolean holds(int linksIn, int undecided);
  }

  private final VoltageGraph graph;
  private final int n;
  private final Budget budget;

  /** The arc of rank i at v is 4v + i; this is the opposite arc, or -1. */
  private final int[] opposite;

  /** One arc of each link, in the order of branching. */
  private final int[] branches;

  /** For each depth: the codes, then the mates, then the number of links in. */
  private final short[][] states;

  private final int[] pending;

  SubcubicCounter(VoltageGraph graph, int[] links, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    n = graph.order();
    opposite = new int[4 * n];
    Arrays.fill(opposite, -1);
    branches = new int[links.length];
    for (int i = 0; i < links.length; i++) {
      int u = graph.lowEnd(links[i]);
      int v = graph.highEnd(links[i]);
      branches[i] = 4 * u + graph.arc(u, v) - graph.firstArc(u);
      opposite[branches[i]] = 4 * v + graph.arc(v, u) - graph.firstArc(v);
      opposite[opposite[branches[i]]] = branches[i];
    }
    states = new short[n + 1][2 * n + 1];
    pending = new int[2 * links.length + 1];
  }

  static boolean suits(VoltageGraph graph) {
    return graph.order() <= MOST_VERTICES
        && IntStream.range(0, graph.order()).allMatch(v -> graph.degree(v) <= 3);
  }

  private static int codesWhere(Condition condition) {
    int codes = 0;
    for (int code = 0; code < Integer.SIZE; code++) {
      codes |= condition.holds(code / IN, Integer.bitCount(code % IN)) ? 1 << code : 0;
    }
    return codes;
  }

  /** Counts the Hamiltonian cycles that extend a consistent cover. */
  long count(PathCover cover) {
    short[] state = states[0];
    int ends = 0;
    for (int v = 0; v < n; v++) {
      int code = IN * cover.linksIn(v);
      for (int i = 0; i < graph.degree(v); i++) {
        code |= cover.isUndecided(graph.link(graph.firstArc(v) + i)) ? 1 << i : 0;
      }
      state[v] = (short) code;
      state[n + v] = (short) cover.mate(v);
      ends += cover.linksIn(v);
    }
    state[2 * n] = (short) (ends / 2);
    return count(0, 0);
  }

  private long count(int depth, int from) {
    short[] state = states[depth];
    long total = 0;
    for (int next = from; state[2 * n] < n; next++) {
      int arc = branches[next];
      if (((state[arc >> 2] >> (arc & 3)) & 1) == 1) {
        budget.spend(1);
        System.arraycopy(state, 0, states[depth + 1], 0, state.length);
        if (decide(states[depth + 1], arc, IN)) {
          total += count(depth + 1, next + 1);
        }
        if (!decide(state, arc, 0)) {
          return total;
        }
      }
    }
    return total + 1;
  }

  /** Puts an arc in (IN) or out (0), propagates, and returns false on a contradiction. */
  private boolean decide(short[] state, int firstArc, int firstWay) {
    int size = state[2 * n];
    int waiting = 0;
    int arc = firstArc;
    int way = firstWay;
    while (true) {
      int u = arc >> 2;
      int v = opposite[arc] >> 2;
      int atU = state[u] - (1 << (arc & 3)) + way;
      int atV = state[v] - (1 << (opposite[arc] & 3)) + way;
      if ((((DEAD >> atU) | (DEAD >> atV)) & 1) == 1) {
        return false;
      }
      state[u] = (short) atU;
      state[v] = (short) atV;
      pending[waiting] = u;
      waiting += (FORCED >> atU) & 1;
      pending[waiting] = v;
      waiting += (FORCED >> atV) & 1;
      if (way == IN) {
        short a = state[n + u];
        short b = state[n + v];
        state[n + a] = b;
        state[n + b] = a;
        int closing = arcsTo(a, b) & state[a];
        if (++size < n - 1 && closing != 0) {
          arc = 4 * a + Integer.numberOfTrailingZeros(closing);
          way = 0;
          continue;
        }
      }
      int code;
      do {
        if (waiting == 0) {
          state[2 * n] = (short) size;
          return true;
        }
        u = pending[--waiting];
        code = state[u];
      } while (code % IN == 0);
      arc = 4 * u + Integer.numberOfTrailingZeros(code);
      way = code < 2 * IN ? IN : 0;
    }
  }

  private int arcsTo(int a, int b) {
    return (opposite[4 * a] >> 2 == b ? 1 : 0)
        | (opposite[4 * a + 1] >> 2 == b ? 2 : 0)
        | (opposite[4 * a + 2] >> 2 == b ? 4 : 0);
  }
}
