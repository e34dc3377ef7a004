package hamcomp.decide.search;

import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.OpenLinks;
import java.util.Optional;

/**
 * A partial Hamiltonian cycle: each link is in, out or undecided, and the links that are in form
 * disjoint paths. After each decision the three rules of docs/certificates.md run to their fixed
 * point, so the checker reaches the same state. On fewer than three vertices it always reaches a
 * contradiction.
 */
public final class PathCover {
  private static final byte UNDECIDED = 0;
  private static final byte IN = 1;
  private static final byte OUT = 2;

  private final VoltageGraph graph;
  final int order;
  private final byte[] state;
  private final int[] linksIn;
  private final int[] linksNotOut;

  /** For the end of a path, its other end; a vertex with no link in is its own. */
  private final int[] mate;

  private final int[] trail;

  /** For each link that went in, the former mate of its low end and of its high end. */
  private final int[] formerMates;

  /** Vertices whose undecided links are all forced the same way. */
  private final int[] pending;

  private int pendingSize;
  private int decided;
  private int size;

  /** Starts with every link undecided. Call {@link #start} next. */
  public PathCover(VoltageGraph graph) {
    this.graph = graph;
    order = graph.order();
    state = new byte[graph.links()];
    linksIn = new int[order];
    linksNotOut = new int[order];
    mate = Permutations.identity(order);
    trail = new int[graph.links()];
    formerMates = new int[2 * order];
    pending = new int[2 * order];
    for (int v = 0; v < order; v++) {
      linksNotOut[v] = graph.degree(v);
    }
  }

  /** Propagates from the degrees alone, and returns false on a contradiction. */
  public boolean start() {
    pendingSize = 0;
    for (int v = 0; v < order; v++) {
      if (linksNotOut[v] < 2) {
        return false;
      }
      if (linksNotOut[v] == 2) {
        pending[pendingSize++] = v;
      }
    }
    return propagate();
  }

  /** Decides an undecided link, and returns false on a contradiction. */
  public boolean decide(int link, boolean in) {
    pendingSize = 0;
    return (in ? include(link) : exclude(link)) && propagate();
  }

  /** Returns the number of decided links, as a mark for {@link #undo}. */
  public int decided() {
    return decided;
  }

  public void undo(int mark) {
    while (decided > mark) {
      int link = trail[--decided];
      int u = graph.lowEnd(link);
      int v = graph.highEnd(link);
      if (state[link] == IN) {
        linksIn[u]--;
        linksIn[v]--;
        size--;
        mate[formerMates[2 * size]] = u;
        mate[formerMates[2 * size + 1]] = v;
      } else {
        linksNotOut[u]++;
        linksNotOut[v]++;
      }
      state[link] = UNDECIDED;
    }
  }

  public boolean isCycle() {
    return size == order;
  }

  public boolean isUndecided(int link) {
    return state[link] == UNDECIDED;
  }

  public boolean isIn(int link) {
    return state[link] == IN;
  }

  public int linksIn(int v) {
    return linksIn[v];
  }

  /** Returns the graph without the links that are out, in which those that are in are forced. */
  public OpenLinks openLinks(Budget budget) {
    budget.spend(10L * graph.darts());
    VoltageGraph rest = graph.image(order, graph.modulus(), v -> v, link -> state[link] != OUT);
    return new OpenLinks(rest, link -> isIn(graph.sameLink(rest, link)));
  }

  int undecidedLinks(int v) {
    return linksNotOut[v] - linksIn[v];
  }

  /** Returns the link that was decided at this place in the sequence of decisions. */
  int decidedAt(int index) {
    return trail[index];
  }

  /** Returns the tour along a cover that is a cycle, if it lifts. */
  Optional<int[]> liftingTour(Budget budget) {
    budget.spend(12L * order);
    int[] tour = graph.tourAlong(link -> state[link] == IN);
    return graph.modulus() == 1 || PartialSums.lifts(graph, tour)
        ? Optional.of(tour)
        : Optional.empty();
  }

  private boolean propagate() {
    while (pendingSize > 0) {
      int v = pending[--pendingSize];
      boolean full = linksIn[v] == 2;
      for (int arc = graph.firstArc(v); linksNotOut[v] > linksIn[v]; arc++) {
        int link = graph.link(arc);
        if (state[link] == UNDECIDED && !(full ? exclude(link) : include(link))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean include(int link) {
    int u = graph.lowEnd(link);
    int v = graph.highEnd(link);
    if (linksIn[u] == 2 || linksIn[v] == 2) {
      return false;
    }
    // Rule 3 is applied at once, so a link between mates is undecided only if it ends the cycle.
    int a = mate[u];
    int b = mate[v];
    assert mate[a] == u && mate[b] == v && (a != v || size == order - 1);
    state[link] = IN;
    trail[decided++] = link;
    formerMates[2 * size] = a;
    formerMates[2 * size++ + 1] = b;
    mate[a] = b;
    mate[b] = a;
    if (++linksIn[u] == 2 && linksNotOut[u] > 2) {
      pending[pendingSize++] = u;
    }
    if (++linksIn[v] == 2 && linksNotOut[v] > 2) {
      pending[pendingSize++] = v;
    }
    if (size < order - 1) {
      for (int arc = graph.firstArc(a), end = graph.firstArc(a + 1); arc < end; arc++) {
        if (graph.head(arc) == b) {
          return state[graph.link(arc)] != UNDECIDED || exclude(graph.link(arc));
        }
      }
    }
    return true;
  }

  private boolean exclude(int link) {
    int u = graph.lowEnd(link);
    int v = graph.highEnd(link);
    if (linksNotOut[u] == 2 || linksNotOut[v] == 2) {
      return false;
    }
    state[link] = OUT;
    trail[decided++] = link;
    if (--linksNotOut[u] == 2 && linksIn[u] < 2) {
      pending[pendingSize++] = u;
    }
    if (--linksNotOut[v] == 2 && linksIn[v] < 2) {
      pending[pendingSize++] = v;
    }
    return true;
  }
}
