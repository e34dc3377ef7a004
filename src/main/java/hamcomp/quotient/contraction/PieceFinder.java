package hamcomp.quotient.contraction;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds disjoint pieces by growing a set from each link, always by the vertex that leaves the
 * smallest cut. Chains of vertices of degree 2 and triangles are the smallest cases.
 */
final class PieceFinder {
  /** A set with a larger cut is unlikely to close up again. */
  private static final int WIDEST_CUT = 7;

  private final VoltageGraph graph;
  private final Budget budget;
  private final boolean[] taken;
  private final boolean[] inside;
  private final IntList members = new IntList();
  private int verticesLeft;

  private PieceFinder(VoltageGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    taken = new boolean[graph.order()];
    inside = new boolean[graph.order()];
    verticesLeft = graph.order();
  }

  static List<Piece> find(VoltageGraph graph, Budget budget) {
    PieceFinder finder = new PieceFinder(graph, budget);
    List<Piece> pieces = new ArrayList<>();
    // Small pieces first: they are contracted sooner and never hide a larger one.
    for (int most : new int[] {3, Piece.MOST_VERTICES}) {
      for (int link = 0; link < graph.links(); link++) {
        finder.growFrom(link, most).ifPresent(pieces::add);
      }
      if (!pieces.isEmpty()) {
        break;
      }
    }
    return pieces;
  }

  private Optional<Piece> growFrom(int link, int most) {
    int first = graph.lowEnd(link);
    int next = graph.highEnd(link);
    if (taken[first] || taken[next]) {
      return Optional.empty();
    }
    members.truncate(0);
    members.add(first);
    inside[first] = true;
    int cut = graph.degree(first);
    Optional<Piece> piece = Optional.empty();
    while (next >= 0 && members.size() < most && verticesLeft - members.size() >= 3) {
      cut += growth(next);
      members.add(next);
      inside[next] = true;
      if (cut == 2 || cut == 3) {
        piece = Piece.of(graph, members.toArray(), budget);
      }
      next = piece.isEmpty() && cut <= WIDEST_CUT ? bestNeighbour() : -1;
    }
    for (int i = 0; i < members.size(); i++) {
      inside[members.get(i)] = false;
      taken[members.get(i)] = piece.isPresent();
    }
    verticesLeft -= piece.isPresent() ? members.size() - 1 : 0;
    return piece;
  }

  private int bestNeighbour() {
    int best = -1;
    int bestGrowth = Integer.MAX_VALUE;
    for (int i = 0; i < members.size(); i++) {
      int v = members.get(i);
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        int w = graph.head(arc);
        int growth = inside[w] || taken[w] ? Integer.MAX_VALUE : growth(w);
        if (growth < bestGrowth) {
          best = w;
          bestGrowth = growth;
        }
      }
    }
    return best;
  }

  private int growth(int v) {
    int growth = 0;
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
      growth += inside[graph.head(arc)] ? -1 : 1;
    }
    budget.spend(graph.degree(v));
    return growth;
  }
}
