package hamcomp.check.steps;

import static hamcomp.check.core.Refusal.require;
import static java.util.stream.Collectors.toSet;

import hamcomp.check.common.Parts;
import hamcomp.check.core.Limits;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Quotient;
import hamcomp.check.core.Quotient.Dart;
import hamcomp.check.core.Quotient.Link;
import java.util.ArrayList;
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

  /** A path inside a group. Bit i of met says whether it has met vertex i of the group. */
  private record Path(int met, int end, int sum) {}

  private Contraction(Quotient q, int[] groupOf) {
    this.q = q;
    this.groupOf = groupOf;
  }

  static Quotient apply(Lines in, Quotient q) {
    Contraction contraction = new Contraction(q, in.exactly(q.m, 0, q.m - 1));
    int[][] groups = Parts.numbered(contraction.groupOf);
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
    // There is no need to ask for b != a. The group has several vertices, so no path through all
    // of it ends where it starts, and P(a,a) is empty.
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
    List<Port> ports = new ArrayList<>();
    for (int l :
        Arrays.stream(group).flatMap(v -> Arrays.stream(q.linksAt[v])).sorted().toArray()) {
      Link link = q.links.get(l);
      int inner = groupOf[link.u()] == groupOf[group[0]] ? link.u() : link.v();
      if (groupOf[link.u()] != groupOf[link.v()]) {
        ports.add(new Port(inner, link.other(inner)));
      }
    }
    return ports;
  }

  /** Returns P(a,b), by growing all paths from a until they have met the whole group. */
  private Set<Integer> sums(int[] group, Port a, Port b) {
    Set<Path> paths = Set.of(new Path(1 << Arrays.binarySearch(group, a.inner), a.inner, 0));
    for (int length = 1; length < group.length; length++) {
      Set<Path> longer = new HashSet<>();
      for (Path path : paths) {
        Limits.checkTime();
        for (int d : q.leaving[path.end]) {
          Dart dart = q.darts[d];
          int i = Arrays.binarySearch(group, dart.to());
          if (i >= 0 && (path.met & (1 << i)) == 0) {
            longer.add(
                new Path(path.met | (1 << i), dart.to(), (path.sum + dart.voltage()) % q.modulus));
          }
        }
      }
      paths = longer;
    }
    return paths.stream().filter(path -> path.end == b.inner).map(Path::sum).collect(toSet());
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
