package hamcomp.quotient.pieces;

import hamcomp.graph.DisjointSets;
import hamcomp.graph.Divisors;
import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A partition of the vertices into small groups, numbered by their least vertices. It turns a tour
 * of the groups into a tour of the graph that crosses each group once.
 */
public final class Grouping {
  private final VoltageGraph graph;
  final int[] groupOf;
  private final int[][] members;
  private final Map<Integer, List<Walk>> crossingsFrom = new HashMap<>();

  /** A walk: what came before, the path through its last group, and the sum of all of it. */
  private record Walk(@Nullable Walk before, int[] path, int sum) {
    int end() {
      return path[path.length - 1];
    }
  }

  /** Takes the disjoint groups that have more than one vertex. */
  public Grouping(VoltageGraph graph, List<int[]> groups) {
    this.graph = graph;
    DisjointSets sets = new DisjointSets(graph.order());
    groups.forEach(group -> Arrays.stream(group).forEach(v -> sets.union(v, group[0])));
    groupOf = sets.labels();
    members = new int[Arrays.stream(groupOf).max().orElseThrow() + 1][];
    for (int v = 0; v < groupOf.length; v++) {
      members[groupOf[v]] = new int[] {v};
    }
    groups.forEach(group -> members[groupOf[group[0]]] = group);
  }

  /** Returns the number of groups. */
  public int size() {
    return members.length;
  }

  /** Returns the group of a vertex. */
  public int groupOf(int v) {
    return groupOf[v];
  }

  /** Returns a tour that lifts and visits the groups in this order, each once, if there is one. */
  public Optional<int[]> expand(int[] tour, Budget budget) {
    for (int start : members[tour[0]]) {
      // Walks that end alike with the same sum go on alike, so one of each kind is enough.
      Collection<Walk> walks = List.of(new Walk(null, new int[] {start}, 0));
      for (int i = 1; i <= tour.length && !walks.isEmpty(); i++) {
        Map<Long, Walk> longer = new LinkedHashMap<>();
        for (Walk walk : walks) {
          extend(walk, tour[i % tour.length], longer, budget);
        }
        walks = longer.values();
      }
      for (Walk walk : walks) {
        if (walk.end() == start && Divisors.isUnit(walk.sum(), graph.modulus())) {
          return Optional.of(backwards(walk));
        }
      }
    }
    return Optional.empty();
  }

  private void extend(Walk walk, int group, Map<Long, Walk> longer, Budget budget) {
    for (int entry : members[group]) {
      int arc = graph.arc(walk.end(), entry);
      budget.spend(4);
      for (Walk crossing : arc < 0 ? List.<Walk>of() : crossings(entry, budget)) {
        for (int dart = graph.firstDart(arc); dart < graph.firstDart(arc + 1); dart++) {
          budget.spend(10);
          int sum = (walk.sum() + graph.voltage(dart) + crossing.sum()) % graph.modulus();
          longer.putIfAbsent(
              (long) sum * graph.order() + crossing.end(), new Walk(walk, crossing.path(), sum));
        }
      }
    }
  }

  /** Returns the paths from a vertex through all of its group, one for each end and sum. */
  private List<Walk> crossings(int entry, Budget budget) {
    int[] group = members[groupOf[entry]];
    if (group.length == 1) {
      return List.of(new Walk(null, group, 0));
    }
    List<Walk> crossings = crossingsFrom.computeIfAbsent(entry, v -> new ArrayList<>());
    if (crossings.isEmpty()) {
      for (int exit : group) {
        if (hasPort(exit)) {
          Passages.between(graph, group, entry, exit, budget)
              .forEach((sum, path) -> crossings.add(new Walk(null, path, sum)));
        }
      }
    }
    return crossings;
  }

  private boolean hasPort(int v) {
    return IntStream.range(graph.firstArc(v), graph.firstArc(v + 1))
        .anyMatch(arc -> groupOf[graph.head(arc)] != groupOf[v]);
  }

  /** The reverse of a tour has the opposite sum, so it lifts too. */
  private static int[] backwards(Walk last) {
    IntList tour = new IntList();
    for (Walk walk = last; walk.before() != null; walk = walk.before()) {
      for (int i = walk.path().length - 1; i >= 0; i--) {
        tour.add(walk.path()[i]);
      }
    }
    return tour.toArray();
  }
}
