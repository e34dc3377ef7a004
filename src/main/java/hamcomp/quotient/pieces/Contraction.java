package hamcomp.quotient.pieces;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * One round of the step {@code contract}: each of some disjoint small pieces becomes a vertex.
 *
 * <p>A piece is small if the solver and the checker can list all the ways across it. It can go if
 * the sums of those ways are differences of <em>shifts</em> at its ports, so that entering by b and
 * leaving by a adds shift(b) - shift(a). Tours before and after then have the same sums. So a
 * refutation of the smaller graph refutes the larger, and a tour of the smaller expands.
 */
public final class Contraction {
  /** The limit of the step. A larger piece is searched as a {@link Part}. */
  private static final int MOST_VERTICES = 16;

  /** With c independent cycles there are up to 2^c paths to list, so a dense piece is not small. */
  private static final int MOST_CYCLES = 12;

  /** An arc that leaves a piece, and its end in the piece. */
  private record Port(int arc, int inner) {}

  private final Grouping grouping;
  private final VoltageGraph after;

  /** A port without shifts is dropped, and an end that is in no piece has the shift 0. */
  private Contraction(VoltageGraph before, List<int[]> pieces, Map<Port, Set<Integer>> shifts) {
    grouping = new Grouping(before, pieces);
    int[][] shiftsOf = new int[before.firstArc(before.order())][];
    Arrays.fill(shiftsOf, new int[] {0});
    shifts.forEach((port, set) -> shiftsOf[port.arc] = set.stream().mapToInt(z -> z).toArray());
    IntList darts = new IntList();
    for (int u = 0; u < before.order(); u++) {
      for (int arc = before.firstArc(u); arc < before.firstArc(u + 1); arc++) {
        int v = before.head(arc);
        for (int out : shiftsOf[arc]) {
          for (int in : shiftsOf[before.arc(v, u)]) {
            for (int dart = before.firstDart(arc); dart < before.firstDart(arc + 1); dart++) {
              darts.add(grouping.groupOf(u));
              darts.add(grouping.groupOf(v));
              darts.add(before.voltage(dart) - out + in);
            }
          }
        }
      }
    }
    after = new VoltageGraph(grouping.size(), before.modulus(), darts);
  }

  /**
   * Returns a round that leaves at least three vertices, unless none of the pieces can go. They are
   * given smallest first.
   */
  public static Optional<Contraction> of(VoltageGraph graph, List<Piece> pieces, Budget budget) {
    List<int[]> chosen = new ArrayList<>();
    Map<Port, Set<Integer>> shifts = new HashMap<>();
    BitSet taken = new BitSet();
    int left = graph.order();
    for (Piece piece : pieces) {
      if (piece.size() > MOST_VERTICES || left - piece.size() < 2) {
        break;
      }
      int[] members = piece.members(graph);
      if (members.length == piece.size() && Arrays.stream(members).noneMatch(taken::get)) {
        Optional<Map<Port, Set<Integer>>> found = shifts(graph, members, budget);
        if (found.isPresent()) {
          chosen.add(members);
          shifts.putAll(found.get());
          Arrays.stream(members).forEach(taken::set);
          left -= members.length - 1;
        }
      }
    }
    return chosen.isEmpty()
        ? Optional.empty()
        : Optional.of(new Contraction(graph, chosen, shifts));
  }

  /** Returns the possible shifts of each port of a piece, if the piece can go. */
  private static Optional<Map<Port, Set<Integer>>> shifts(
      VoltageGraph graph, int[] members, Budget budget) {
    List<Port> ports = ports(graph, members);
    int links = (Arrays.stream(members).map(graph::degree).sum() - ports.size()) / 2;
    if (links - members.length + 1 > MOST_CYCLES) {
      return Optional.empty();
    }
    BiFunction<Port, Port, Set<Integer>> sums =
        (a, b) -> Passages.between(graph, members, a.inner(), b.inner(), budget).keySet();
    List<Port> usable = new ArrayList<>(ports);
    usable.removeIf(a -> ports.stream().allMatch(b -> a.equals(b) || sums.apply(a, b).isEmpty()));
    if (usable.size() == 3) {
      long round = 0;
      for (int i = 0; i < 3; i++) {
        Set<Integer> across = sums.apply(usable.get(i), usable.get((i + 1) % 3));
        if (across.size() != 1) {
          return Optional.empty();
        }
        round += across.iterator().next();
      }
      if (round % graph.modulus() != 0) {
        return Optional.empty();
      }
    }
    Map<Port, Set<Integer>> shifts = new HashMap<>();
    ports.forEach(port -> shifts.put(port, Set.of()));
    for (int i = 0; i < usable.size(); i++) {
      shifts.put(usable.get(i), i == 0 ? Set.of(0) : sums.apply(usable.get(i), usable.get(0)));
    }
    return Optional.of(shifts);
  }

  private static List<Port> ports(VoltageGraph graph, int[] members) {
    List<Port> ports = new ArrayList<>();
    for (int v : members) {
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        int w = graph.head(arc);
        if (Arrays.stream(members).noneMatch(member -> member == w)) {
          ports.add(new Port(arc, v));
        }
      }
    }
    ports.sort(Comparator.comparingInt(port -> graph.link(port.arc)));
    return ports;
  }

  /** Returns the new vertex of each old one. */
  public int[] groups() {
    return grouping.groupOf;
  }

  /** Returns the smaller graph. */
  public VoltageGraph result() {
    return after;
  }

  /** Returns a tour of the larger graph that lifts, given one of the smaller. */
  public int[] expand(int[] tour) {
    // This takes linear time, and a cycle found at the last moment should not be lost.
    return grouping.expand(tour, Budget.unlimited()).orElseThrow();
  }
}
