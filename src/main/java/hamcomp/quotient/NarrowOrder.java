package hamcomp.quotient;

import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A vertex order in which few vertices at a time have neighbours still to come, found by beam
 * search. Those vertices are the frontier.
 *
 * @param vertices the order
 * @param links the links, sorted by the position of their later and then of their earlier end
 * @param width the size of the largest frontier
 */
public record NarrowOrder(int[] vertices, int[] links, int width) {
  private static final int WIDEST_BEAM = 4096;

  /** A start of an order. Only the steps are kept of the prefixes that have left the beam. */
  private record Prefix(
      @Nullable Step last, BitSet placed, int[] frontier, long hash, double cost) {}

  private record Step(@Nullable Step previous, int vertex, int width) {}

  private record Move(Prefix from, int vertex, int width, double cost) {}

  /** Returns an order whose search takes a small share of the budget. */
  public static NarrowOrder within(VoltageGraph graph, Budget budget) {
    long beam = budget.remaining() / (20_000L * graph.order());
    return of(graph, (int) Math.max(1, Math.min(WIDEST_BEAM, beam)), budget);
  }

  /** Returns the best order that a beam of this size finds. */
  public static NarrowOrder of(VoltageGraph graph, int beamSize, Budget budget) {
    int m = graph.order();
    long[] keys = new SplittableRandom(m).longs(m).toArray();
    List<Prefix> beam = List.of(new Prefix(null, new BitSet(m), new int[0], 0, 0));
    for (int placed = 0; placed < m; placed++) {
      List<Move> moves = new ArrayList<>();
      for (Prefix prefix : beam) {
        addMoves(graph, prefix, beamSize, moves);
      }
      budget.spend(30L * moves.size() + (long) beam.size() * (m / 256));
      moves.sort(Comparator.comparingInt(Move::width).thenComparingDouble(Move::cost));
      List<Prefix> next = new ArrayList<>();
      Set<Long> seen = new HashSet<>();
      for (int i = 0; i < moves.size() && next.size() < beamSize; i++) {
        long hash = moves.get(i).from().hash() ^ keys[moves.get(i).vertex()];
        if (seen.add(hash)) {
          next.add(apply(graph, moves.get(i), hash));
        }
      }
      beam = next;
    }
    int[] vertices = new int[m];
    int width = 0;
    int index = m;
    for (Step step = beam.get(0).last(); step != null; step = step.previous()) {
      vertices[--index] = step.vertex();
      width = Math.max(width, step.width());
    }
    return new NarrowOrder(vertices, sortLinks(graph, vertices), width);
  }

  private static void addMoves(VoltageGraph graph, Prefix prefix, int beamSize, List<Move> moves) {
    BitSet placed = prefix.placed();
    if (prefix.frontier().length == 0) {
      int stride = Math.max(1, graph.order() / beamSize);
      for (int v = placed.nextClearBit(0); v < graph.order(); v = placed.nextClearBit(v + stride)) {
        moves.add(move(graph, prefix, v));
      }
    }
    for (int u : prefix.frontier()) {
      for (int arc = graph.firstArc(u); arc < graph.firstArc(u + 1); arc++) {
        if (!placed.get(graph.head(arc))) {
          moves.add(move(graph, prefix, graph.head(arc)));
        }
      }
    }
  }

  private static Move move(VoltageGraph graph, Prefix prefix, int v) {
    int width = prefix.frontier().length + (waits(graph, v, prefix.placed(), v) ? 1 : 0);
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
      int u = graph.head(arc);
      if (prefix.placed().get(u) && !waits(graph, u, prefix.placed(), v)) {
        width--;
      }
    }
    return new Move(prefix, v, width, prefix.cost() + Math.scalb(1.0, Math.min(width, 900)));
  }

  /** Returns whether u has a neighbour that is neither placed nor v. */
  private static boolean waits(VoltageGraph graph, int u, BitSet placed, int v) {
    for (int arc = graph.firstArc(u + 1) - 1; arc >= graph.firstArc(u); arc--) {
      if (graph.head(arc) != v && !placed.get(graph.head(arc))) {
        return true;
      }
    }
    return false;
  }

  private static Prefix apply(VoltageGraph graph, Move move, long hash) {
    Prefix from = move.from();
    BitSet placed = (BitSet) from.placed().clone();
    placed.set(move.vertex());
    int[] frontier = new int[move.width()];
    int size = 0;
    for (int u : from.frontier()) {
      if (waits(graph, u, placed, u)) {
        frontier[size++] = u;
      }
    }
    if (size < frontier.length) {
      frontier[size] = move.vertex();
    }
    Step step = new Step(from.last(), move.vertex(), move.width());
    return new Prefix(step, placed, frontier, hash, move.cost());
  }

  private static int[] sortLinks(VoltageGraph graph, int[] vertices) {
    int[] position = Permutations.inverse(vertices);
    IntList links = new IntList();
    for (int v : vertices) {
      int[] around = new int[graph.degree(v)];
      Arrays.setAll(around, i -> position[graph.head(graph.firstArc(v) + i)]);
      Arrays.sort(around);
      for (int earlier : around) {
        if (earlier < position[v]) {
          links.add(graph.link(graph.arc(v, vertices[earlier])));
        }
      }
    }
    return links.toArray();
  }
}
