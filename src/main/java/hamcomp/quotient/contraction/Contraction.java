package hamcomp.quotient.contraction;

import hamcomp.graph.DisjointSets;
import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * One round of reduction: each of some disjoint pieces becomes a single vertex. Tours before and
 * after have the same sums, so a refutation of the smaller graph refutes the larger, and a tour of
 * the smaller expands.
 */
public final class Contraction {
  private final VoltageGraph before;
  private final int[] groups;

  /** The piece of each group, or null for a single vertex. */
  private final Piece[] pieces;

  private final VoltageGraph after;

  /** An old dart under a new one, with the shifts that were used at its two ends. */
  private record Origin(int tail, int head, int tailShift, int headShift) {}

  private interface DartVisitor {
    void visit(int voltage, Origin origin);
  }

  private Contraction(VoltageGraph before, List<Piece> found) {
    this.before = before;
    DisjointSets sets = new DisjointSets(before.order());
    int order = before.order();
    for (Piece piece : found) {
      for (int v : piece.members()) {
        order -= sets.union(v, piece.members()[0]) ? 1 : 0;
      }
    }
    groups = sets.labels();
    pieces = new Piece[order];
    found.forEach(piece -> pieces[groups[piece.members()[0]]] = piece);
    IntList darts = new IntList();
    forEachDart(
        (voltage, origin) -> {
          darts.add(groups[origin.tail()]);
          darts.add(groups[origin.head()]);
          darts.add(voltage);
        });
    after = new VoltageGraph(order, before.modulus(), darts);
  }

  /** Returns a round that leaves at least three vertices, unless no piece is found. */
  public static Optional<Contraction> of(VoltageGraph graph, Budget budget) {
    List<Piece> pieces = PieceFinder.find(graph, budget);
    return pieces.isEmpty() ? Optional.empty() : Optional.of(new Contraction(graph, pieces));
  }

  /** Returns the new vertex of each old one. */
  public int[] groups() {
    return groups.clone();
  }

  /** Returns the smaller graph. */
  public VoltageGraph result() {
    return after;
  }

  private void forEachDart(DartVisitor visitor) {
    for (int u = 0; u < before.order(); u++) {
      for (int arc = before.firstArc(u); arc < before.firstArc(u + 1); arc++) {
        int v = before.head(arc);
        if (groups[u] == groups[v]) {
          continue;
        }
        for (int dart = before.firstDart(arc); dart < before.firstDart(arc + 1); dart++) {
          for (int out : shifts(u, before.link(arc))) {
            for (int in : shifts(v, before.link(arc))) {
              int voltage = Math.floorMod(before.voltage(dart) - out + in, before.modulus());
              visitor.visit(voltage, new Origin(u, v, out, in));
            }
          }
        }
      }
    }
  }

  private Set<Integer> shifts(int v, int link) {
    Piece piece = pieces[groups[v]];
    return piece == null ? Set.of(0) : piece.shiftsByLink().getOrDefault(link, Set.of());
  }

  /** Returns a tour of the larger graph that lifts, given one of the smaller. */
  public int[] expand(int[] tour, Budget budget) {
    int m = tour.length;
    int[] chosen = PartialSums.choose(after, tour).orElseThrow();
    int[] step = new int[m];
    for (int i = 0; i < m; i++) {
      step[tour[i]] = i;
    }
    Origin[] leaving = new Origin[m];
    forEachDart(
        (voltage, origin) -> {
          int i = step[groups[origin.tail()]];
          if (groups[origin.head()] == tour[(i + 1) % m] && voltage == chosen[i]) {
            leaving[i] = origin;
          }
        });
    IntList expanded = new IntList();
    for (int i = 0; i < m; i++) {
      Origin in = leaving[(i + m - 1) % m];
      Piece piece = pieces[tour[i]];
      int[] members = piece == null ? new int[] {in.head()} : piece.members();
      int sum = Math.floorMod(in.headShift() - leaving[i].tailShift(), before.modulus());
      int[] path = Passages.between(before, members, in.head(), leaving[i].tail(), budget).get(sum);
      for (int v : Objects.requireNonNull(path)) {
        expanded.add(v);
      }
    }
    return expanded.toArray();
  }
}
