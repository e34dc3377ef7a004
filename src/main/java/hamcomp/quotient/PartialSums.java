package hamcomp.quotient;

import hamcomp.graph.Divisors;
import hamcomp.graph.IntList;
import java.util.Optional;

/**
 * Chooses voltages along a tour so that they sum to a unit. As in the paper, it keeps the set of
 * partial sums with one predecessor each, so the cost is at most darts times modulus.
 */
public final class PartialSums {
  private PartialSums() {}

  /** Returns whether the vertices are a closed walk that lifts. */
  public static boolean lifts(VoltageGraph graph, int[] tour) {
    return choose(graph, tour).isPresent();
  }

  /** Returns a voltage for the step from each vertex of the tour, if it lifts. */
  public static Optional<int[]> choose(VoltageGraph graph, int[] tour) {
    int modulus = graph.modulus();
    int[] chosen = new int[tour.length];
    long fixed = 0;
    IntList steps = new IntList();
    IntList arcs = new IntList();
    for (int i = 0; i < tour.length; i++) {
      int arc = graph.arc(tour[i], tour[i + 1 == tour.length ? 0 : i + 1]);
      if (arc < 0) {
        return Optional.empty();
      }
      if (graph.firstDart(arc + 1) - graph.firstDart(arc) == 1) {
        chosen[i] = graph.voltage(graph.firstDart(arc));
        fixed += chosen[i];
      } else {
        steps.add(i);
        arcs.add(arc);
      }
    }
    // reachedBy[j][r] is one more than the voltage by which choice j reached the sum r.
    int[][] reachedBy = new int[arcs.size()][modulus];
    IntList sums = new IntList();
    sums.add((int) (fixed % modulus));
    for (int j = 0; j < arcs.size(); j++) {
      sums = extend(graph, arcs.get(j), sums, reachedBy[j]);
    }
    for (int i = 0; i < sums.size(); i++) {
      int sum = sums.get(i);
      if (Divisors.isUnit(sum, modulus)) {
        for (int j = arcs.size() - 1; j >= 0; j--) {
          chosen[steps.get(j)] = reachedBy[j][sum] - 1;
          sum = Math.floorMod(sum - chosen[steps.get(j)], modulus);
        }
        return Optional.of(chosen);
      }
    }
    return Optional.empty();
  }

  private static IntList extend(VoltageGraph graph, int arc, IntList sums, int[] reachedBy) {
    IntList next = new IntList();
    for (int i = 0; i < sums.size() && next.size() < reachedBy.length; i++) {
      for (int dart = graph.firstDart(arc); dart < graph.firstDart(arc + 1); dart++) {
        int sum = (sums.get(i) + graph.voltage(dart)) % reachedBy.length;
        if (reachedBy[sum] == 0) {
          reachedBy[sum] = graph.voltage(dart) + 1;
          next.add(sum);
        }
      }
    }
    return next;
  }
}
