package hamcomp.quotient.pieces;

import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A piece so small that the solver and the checker can list all the ways across it, with their
 * sums. It can be replaced by one vertex when the sums of its crossings are differences of shifts
 * at its ports: entering by b and leaving by a adds shift(b) - shift(a).
 *
 * @param shiftsByLink the possible shifts of each port that some crossing uses
 */
record SmallPiece(int[] members, Map<Integer, Set<Integer>> shiftsByLink) {
  /** The limit of the step {@code contract}. A larger piece is searched as a {@link Part}. */
  static final int MOST_VERTICES = 16;

  /** With c independent cycles there are up to 2^c paths to list, so a dense piece is not small. */
  private static final int MOST_CYCLES = 12;

  private record Port(int link, int inner) {}

  static Optional<SmallPiece> of(VoltageGraph graph, int[] members, Budget budget) {
    List<Port> ports = ports(graph, members);
    int links = (Arrays.stream(members).map(graph::degree).sum() - ports.size()) / 2;
    if (links - members.length + 1 > MOST_CYCLES) {
      return Optional.empty();
    }
    List<Port> usable = new ArrayList<>();
    Map<List<Port>, Set<Integer>> sums = new HashMap<>();
    for (Port a : ports) {
      for (Port b : ports) {
        if (!a.equals(b)) {
          Set<Integer> found =
              Passages.between(graph, members, a.inner(), b.inner(), budget).keySet();
          sums.put(List.of(a, b), found);
          if (!found.isEmpty() && !usable.contains(a)) {
            usable.add(a);
          }
        }
      }
    }
    Map<Integer, Set<Integer>> shifts = new HashMap<>();
    for (Port port : usable) {
      shifts.put(port.link(), sums.getOrDefault(List.of(port, usable.get(0)), Set.of(0)));
    }
    if (usable.size() == 3) {
      if (sums.values().stream().anyMatch(found -> found.size() != 1)) {
        return Optional.empty();
      }
      long round = 0;
      for (int i = 0; i < 3; i++) {
        List<Port> pair = List.of(usable.get(i), usable.get((i + 1) % 3));
        round += sums.getOrDefault(pair, Set.of()).iterator().next();
      }
      if (round % graph.modulus() != 0) {
        return Optional.empty();
      }
    }
    return Optional.of(new SmallPiece(members, shifts));
  }

  private static List<Port> ports(VoltageGraph graph, int[] members) {
    List<Port> ports = new ArrayList<>();
    for (int v : members) {
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        int w = graph.head(arc);
        if (Arrays.stream(members).noneMatch(member -> member == w)) {
          ports.add(new Port(graph.link(arc), v));
        }
      }
    }
    ports.sort(Comparator.comparingInt(Port::link));
    return ports;
  }
}
