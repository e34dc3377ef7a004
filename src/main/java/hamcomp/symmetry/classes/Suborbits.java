package hamcomp.symmetry.classes;

import hamcomp.limit.Budget;
import hamcomp.symmetry.chain.Orbit;
import hamcomp.symmetry.chain.StabiliserChain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Numbers the orbits of the group on pairs of vertices from the orbit of the first base point. The
 * number of its orbit is the <i>rank</i> of a pair. Small orbits come first, since few
 * automorphisms move a vertex along such a pair.
 */
final class Suborbits {
  /** The rank of a pair outside that orbit. */
  static final int LAST = Integer.MAX_VALUE;

  private final Orbit orbit;
  private final int[] rankOf;
  private final int[] representatives;

  Suborbits(StabiliserChain group, int points, Budget budget) {
    StabiliserChain.Action action = group.actionOn(group.firstBasePoint(), budget);
    orbit = action.orbit();
    List<Orbit> suborbits = new ArrayList<>();
    boolean[] seen = new boolean[points];
    for (int i = 0; i < orbit.size(); i++) {
      if (!seen[orbit.point(i)]) {
        Orbit suborbit = action.stabiliser().orbitContaining(orbit.point(i), budget);
        suborbits.add(suborbit);
        for (int j = 0; j < suborbit.size(); j++) {
          seen[suborbit.point(j)] = true;
        }
      }
    }
    suborbits.sort(Comparator.comparingInt(Orbit::size));
    rankOf = new int[points];
    Arrays.fill(rankOf, LAST);
    representatives = new int[suborbits.size()];
    for (int rank = 0; rank < representatives.length; rank++) {
      representatives[rank] = suborbits.get(rank).point(0);
      for (int j = 0; j < suborbits.get(rank).size(); j++) {
        rankOf[suborbits.get(rank).point(j)] = rank;
      }
    }
  }

  /** Returns a second point for each rank in turn; the first is the base point. */
  int[] representatives() {
    return representatives;
  }

  int rank(int from, int to) {
    int index = orbit.indexOf(from);
    return index < 0 ? LAST : rankOf[orbit.pullBack(index, to)];
  }
}
