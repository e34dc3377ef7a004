package hamcomp.check;

import static hamcomp.check.Refusal.require;

import hamcomp.check.Quotient.Dart;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Shrinks groups of vertices that a tour can cross only once. The sum of a path through a group
 * from port a to port b is h - h' for shifts h of a and h' of b, so the ports can carry it.
 */
final class Contraction {
  private static final int MAX_GROUP = 16;

  private final Quotient q;
  private final int[] groupOf;

  /** The shifts of the ports of the larger groups. A dropped port has none. */
  private final Map<Port, Set<Integer>> shifts = new HashMap<>();

  private record Port(int inner, int outer) {}

  private Contraction(Quotient q, int[] groupOf) {
    this.q = q;
    this.groupOf = groupOf;
  }

  static Quotient apply(Lines in, Quotient q) {
    Contraction contraction = new Contraction(q, in.exactly(q.m, 0, q.m - 1));
    int[][] groups = Partition.parts(contraction.groupOf);
    require(groups.length >= 3, "at least 3 groups must remain");
    for (int[] group : groups) {
      if (group.length > 1) {
        contraction.assignShifts(group);
      }
    }
    return new Quotient(groups.length, q.modulus, contraction.darts());
  }

  private void assignShifts(int[] group) {
    require(group.length <= MAX_GROUP, "a group has more than " + MAX_GROUP + " vertices");
    List<Port> ports = ports(group);
    require(
        ports.size() == 2 || ports.size() == 3,
        "the group of vertex " + group[0] + " has " + ports.size() + " ports");
    ports.forEach(port -> shifts.put(port, Set.of()));
    List<Port> kept =
        ports.stream()
            .filter(a -> ports.stream().anyMatch(b -> !sums(group, a, b).isEmpty()))
            .toList();
    for (int i = 0; i < kept.size(); i++) {
      shifts.put(kept.get(i), i == 0 ? Set.of(0) : sums(group, kept.get(i), kept.get(0)));
    }
    if (kept.size() == 3) {
      Set<Integer> ba = sums(group, kept.get(1), kept.get(0));
      Set<Integer> ca = sums(group, kept.get(2), kept.get(0));
      Set<Integer> bc = sums(group, kept.get(1), kept.get(2));
      require(
          ba.size() == 1
              && ca.size() == 1
              && bc.equals(
                  Set.of(Math.floorMod(ba.iterator().next() - ca.iterator().next(), q.modulus))),
          "no shifts give the sums through the group of vertex " + group[0]);
    }
  }

  /** Returns the ports of a group in link order. */
  private List<Port> ports(int[] group) {
    int self = groupOf[group[0]];
    return Arrays.stream(group)
        .flatMap(v -> Arrays.stream(q.linksAt[v]))
        .sorted()
        .mapToObj(q.links::get)
        .filter(link -> groupOf[link.u()] != groupOf[link.v()])
        .map(
            link ->
                groupOf[link.u()] == self
                    ? new Port(link.u(), link.v())
                    : new Port(link.v(), link.u()))
        .toList();
  }

  /** Returns P(a,b), by growing all paths from a as triples (vertices met, last vertex, sum). */
  private Set<Integer> sums(int[] group, Port a, Port b) {
    Refusal.stopIfInterrupted();
    Set<Integer> sums = new HashSet<>();
    TupleSet paths = new TupleSet(3, group.length);
    int[] path = {1 << Arrays.binarySearch(group, a.inner), a.inner, 0};
    paths.add(path);
    for (int i = 0; i < paths.size(); i++) {
      paths.get(i, path);
      if (Integer.bitCount(path[0]) == group.length && path[1] == b.inner) {
        sums.add(path[2]);
      }
      for (int d : q.leaving[path[1]]) {
        Dart dart = q.darts[d];
        int rank = Arrays.binarySearch(group, dart.to());
        if (rank >= 0 && (path[0] & (1 << rank)) == 0) {
          paths.add(
              new int[] {path[0] | (1 << rank), dart.to(), (path[2] + dart.voltage()) % q.modulus});
        }
      }
    }
    return sums;
  }

  private Set<Dart> darts() {
    Set<Dart> darts = new HashSet<>();
    for (Dart d : q.darts) {
      if (groupOf[d.from()] != groupOf[d.to()]) {
        for (int out : shifts.getOrDefault(new Port(d.from(), d.to()), Set.of(0))) {
          for (int into : shifts.getOrDefault(new Port(d.to(), d.from()), Set.of(0))) {
            int z = Math.floorMod(d.voltage() - out + into, q.modulus);
            darts.add(new Dart(groupOf[d.from()], groupOf[d.to()], z));
          }
        }
      }
    }
    return darts;
  }
}
