package hamcomp.quotient.pieces;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One round of reduction: each of some disjoint small pieces becomes a single vertex. Tours before
 * and after have the same sums, so a refutation of the smaller graph refutes the larger, and a tour
 * of the smaller expands.
 */
public final class Contraction {
  private final VoltageGraph before;
  private final Grouping grouping;

  /** The piece of each group, or null for a single vertex. */
  private final SmallPiece[] pieces;

  private final VoltageGraph after;

  private Contraction(VoltageGraph before, List<SmallPiece> found) {
    this.before = before;
    grouping = new Grouping(before, found.stream().map(SmallPiece::members).toList());
    pieces = new SmallPiece[grouping.size()];
    found.forEach(piece -> pieces[grouping.groupOf(piece.members()[0])] = piece);
    IntList darts = new IntList();
    for (int u = 0; u < before.order(); u++) {
      for (int arc = before.firstArc(u); arc < before.firstArc(u + 1); arc++) {
        if (grouping.groupOf(u) != grouping.groupOf(before.head(arc))) {
          addDarts(u, arc, darts);
        }
      }
    }
    after = new VoltageGraph(grouping.size(), before.modulus(), darts);
  }

  /** Returns a round that leaves at least three vertices, unless there is no small piece. */
  public static Optional<Contraction> of(VoltageGraph graph, Budget budget) {
    List<SmallPiece> found = new ArrayList<>();
    boolean[] taken = new boolean[graph.order()];
    int left = graph.order();
    for (Piece piece : SmallCuts.pieces(graph, budget)) {
      if (piece.size() > SmallPiece.MOST_VERTICES || left - piece.size() < 2) {
        break;
      }
      int[] members = piece.members(graph);
      if (members.length == piece.size() && Arrays.stream(members).noneMatch(v -> taken[v])) {
        Optional<SmallPiece> small = SmallPiece.of(graph, members, budget);
        if (small.isPresent()) {
          found.add(small.get());
          Arrays.stream(members).forEach(v -> taken[v] = true);
          left -= members.length - 1;
        }
      }
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(new Contraction(graph, found));
  }

  /** Returns the new vertex of each old one. */
  public int[] groups() {
    return IntStream.range(0, before.order()).map(grouping::groupOf).toArray();
  }

  /** Returns the smaller graph. */
  public VoltageGraph result() {
    return after;
  }

  /** Returns a tour of the larger graph that lifts, given one of the smaller. */
  public int[] expand(int[] tour, Budget budget) {
    return grouping.expand(tour, budget).orElseThrow();
  }

  private void addDarts(int u, int arc, IntList darts) {
    int v = before.head(arc);
    for (int dart = before.firstDart(arc); dart < before.firstDart(arc + 1); dart++) {
      for (int out : shifts(u, before.link(arc))) {
        for (int in : shifts(v, before.link(arc))) {
          darts.add(grouping.groupOf(u));
          darts.add(grouping.groupOf(v));
          darts.add(before.voltage(dart) - out + in);
        }
      }
    }
  }

  private Set<Integer> shifts(int v, int link) {
    SmallPiece piece = pieces[grouping.groupOf(v)];
    return piece == null ? Set.of(0) : piece.shiftsByLink().getOrDefault(link, Set.of());
  }
}
