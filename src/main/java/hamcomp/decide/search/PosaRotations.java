package hamcomp.decide.search;

import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.limit.Budget;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import java.util.SplittableRandom;

/**
 * Grows a path, and when its end is stuck, reverses a final stretch to get a new end (Pósa, 1976).
 * A cycle with the wrong sum is opened again and rotated further, which changes the sum. Links that
 * propagation forces are never broken, and those that it rules out are never used. It does not
 * backtrack, so an early mistake does not trap it. It can only say yes.
 */
public final class PosaRotations implements Search {
  /** An end wanders for about m moves before it meets a given vertex, so this many is a trap. */
  private static final int IDLE_MOVES_PER_VERTEX = 20;

  /** One move in this many turns to the other end, in case this one is walled in. */
  private static final int MOVES_PER_TURN = 16;

  private final VoltageGraph graph;
  private final SplittableRandom random;
  private final int m;
  private final PathCover forced;

  /** Between moves, every forced link at a vertex of the path is on it. */
  private final ReversiblePath path;

  /** The last pivot at this end. To use it again would undo its rotation. */
  private int previousPivot = -1;

  private long idle;

  /** Draws every choice from the seed. */
  public PosaRotations(VoltageGraph graph, long seed) {
    this.graph = graph;
    random = new SplittableRandom(seed);
    m = graph.order();
    path = new ReversiblePath(m);
    forced = new PathCover(graph);
    if (forced.start() && !forced.isCycle()) {
      int start = random.nextInt(m);
      while (forced.linksIn(start) == 2) {
        start = random.nextInt(m);
      }
      extend(start);
    }
  }

  @Override
  public Decision resume(Budget slice) {
    if (path.length() == 0) {
      // Propagation has left no choice.
      return new Decision.Undecided();
    }
    while (!slice.isSpent()) {
      int end = path.last();
      slice.spend(6L + 2L * graph.degree(end) + 3 * path.takeSteps());
      int free = path.length() < m ? freeNeighbour(end, slice) : -1;
      if (free >= 0) {
        extend(free);
      } else if (isOptional(end, path.first()) && path.length() > 2 && random.nextInt(4) > 0) {
        if (path.length() == m) {
          slice.spend(8L * m);
          int[] tour = path.toArray();
          if (PartialSums.lifts(graph, tour)) {
            return new Decision.Lifts(tour);
          }
        }
        cutAtRandom(true);
      } else if (++idle > (long) IDLE_MOVES_PER_VERTEX * m) {
        cutAtRandom(false);
      } else if (random.nextInt(MOVES_PER_TURN) == 0) {
        path.reverse();
        previousPivot = -1;
      } else {
        rotate(end);
      }
    }
    return new Decision.NotYet();
  }

  private boolean isOptional(int u, int v) {
    int arc = graph.arc(u, v);
    return arc >= 0 && forced.isUndecided(graph.link(arc));
  }

  /** Appends v and the forced path that starts there. */
  private void extend(int v) {
    idle = 0;
    previousPivot = -1;
    for (int next = v; next >= 0; ) {
      int end = next;
      path.append(end);
      next = -1;
      for (int arc = graph.firstArc(end); arc < graph.firstArc(end + 1); arc++) {
        if (forced.isIn(graph.link(arc)) && !path.contains(graph.head(arc))) {
          next = graph.head(arc);
        }
      }
    }
  }

  /** Returns a neighbour off the path, preferring one with few others, or -1. */
  private int freeNeighbour(int v, Budget slice) {
    int best = -1;
    int bestScore = Integer.MAX_VALUE;
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
      int w = graph.head(arc);
      if (!path.contains(w) && forced.isUndecided(graph.link(arc))) {
        int score = random.nextInt(8);
        for (int next = graph.firstArc(w); next < graph.firstArc(w + 1); next++) {
          score += path.contains(graph.head(next)) ? 0 : 8;
        }
        slice.spend(graph.degree(w));
        if (score < bestScore) {
          best = w;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** Breaks a random link. If the path closes to a cycle, the two parts change places. */
  private void cutAtRandom(boolean closed) {
    int v = random.nextInt(m);
    if (path.contains(v) && v != path.last() && isOptional(v, path.successor(v))) {
      if (closed) {
        path.cycleAfter(v);
      } else {
        path.truncateAfter(v);
      }
      idle = closed ? idle : 0;
      previousPivot = -1;
    }
  }

  /** Rotates at a random neighbour, and at the previous pivot only if there is no other way. */
  private void rotate(int end) {
    int degree = graph.degree(end);
    int offset = random.nextInt(degree);
    for (int i = 0; i < degree; i++) {
      int arc = graph.firstArc(end) + (offset + i) % degree;
      int pivot = graph.head(arc);
      if (pivot != previousPivot && forced.isUndecided(graph.link(arc))) {
        int next = path.successor(pivot);
        if (next != end && (forced.linksIn(pivot) == 0 || isOptional(pivot, next))) {
          path.reverseAfter(pivot);
          // Now and then a step back is allowed, or the end could circle for ever.
          previousPivot = random.nextInt(8) == 0 ? -1 : pivot;
          return;
        }
      }
    }
    previousPivot = -1;
  }
}
