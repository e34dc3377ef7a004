package hamcomp.symmetry.group;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An exhaustive search for an isomorphism from the structure of a first path to a target. It tries
 * every image of each base vertex, but only one from each orbit of the known automorphisms of the
 * target that fix the images chosen so far.
 */
public final class Matcher {
  private final FirstPath path;
  private final Structure target;
  private final Partition partition;
  private final List<Automorphism> known;
  private final Budget budget;
  private final Guess guess;
  private final int[] chosen;
  private final IntList[] untried;
  private final int[] seen;
  private int stamp;

  Matcher(
      FirstPath path,
      Structure target,
      Partition partition,
      List<Automorphism> known,
      Budget budget) {
    this.path = path;
    this.target = target;
    this.partition = partition;
    this.known = known;
    this.budget = budget;
    guess = new Guess(path, target, partition, budget);
    chosen = path.base.clone();
    untried = new IntList[chosen.length];
    seen = new int[target.order()];
  }

  /**
   * Returns a map from the structure of the path to a target of the same order, if there is one.
   */
  public static int @Nullable [] isomorphism(
      FirstPath path, Structure target, List<Automorphism> known, Budget budget) {
    Partition partition = new Partition(target, path.splits, budget);
    Automorphism map =
        partition.replay(Partition.ROOT, path.depths[0])
            ? new Matcher(path, target, partition, known, budget).search(0, 0)
            : null;
    return map == null ? null : map.toArray();
  }

  /** Returns an automorphism that fixes the base above the level and sends its vertex to v. */
  @Nullable Automorphism moveBaseVertex(int level, int v) {
    return choose(level, v) ? search(level, level + 1) : null;
  }

  private boolean choose(int level, int v) {
    partition.undo(path.depths[level]);
    chosen[level] = v;
    return partition.replay(v, path.depths[level + 1]) && newCellsAgree(level);
  }

  /**
   * Returns whether the new cells have their edges into the same cells as on the first path. A
   * replay skips the cells that split nothing there. So without this test a wrong choice might show
   * only many levels later, at exponential cost.
   */
  private boolean newCellsAgree(int level) {
    Structure source = path.structure;
    for (int d = path.depths[level]; d < path.depths[level + 1]; d++) {
      int cell = path.splits.cell()[d];
      // The path is equitable, so one vertex speaks for its cell.
      int u = path.leaf[cell];
      int v = partition.vertexAt(cell);
      long difference = 0;
      for (int e = source.offsets[u]; e < source.offsets[u + 1]; e++) {
        difference += mix(partition.cellOf(partition.vertexAt(path.position[source.targets[e]])));
      }
      for (int e = target.offsets[v]; e < target.offsets[v + 1]; e++) {
        difference -= mix(partition.cellOf(target.targets[e]));
      }
      budget.spend(2L * (target.offsets[v + 1] - target.offsets[v]));
      if (difference != 0) {
        return false;
      }
    }
    return true;
  }

  private static long mix(int x) {
    long y = (x + 1L) * 0x9E3779B97F4A7C15L;
    return (y ^ (y >>> 32)) * 0xBF58476D1CE4E5B9L;
  }

  /** Extends the choices made at the levels {@code first} to {@code top - 1} to an isomorphism. */
  private @Nullable Automorphism search(int first, int top) {
    int leafLevel = path.base.length;
    // A search for an automorphism starts from the partition of the path itself.
    int sharedSplits = first == top ? 0 : path.depths[first];
    int level = top;
    boolean arriving = true;
    boolean straight = true;
    while (level >= top) {
      // While no choice has failed, the rest of the graph may well stay where it is. That is tried
      // at once, and then after 1, 2, 4, ... more levels.
      boolean early = straight && leafLevel - level > 2 && Integer.bitCount(level - top) <= 1;
      if (level == leafLevel || early) {
        Automorphism map = guess.test(sharedSplits);
        if (map != null) {
          return map;
        }
      }
      if (!arriving && untried[level] == null) {
        untried[level] = otherOrbits(level);
      }
      if (level == leafLevel || (!arriving && untried[level].size() == 0)) {
        level--;
        arriving = false;
        straight = false;
        continue;
      }
      int v;
      if (arriving) {
        // Keeping the base vertex where possible gives generators that move few points.
        int cell = path.cells[level];
        v =
            partition.cellOf(path.base[level]) == cell
                ? path.base[level]
                : partition.vertexAt(cell);
        untried[level] = null;
      } else {
        v = untried[level].pop();
      }
      arriving = choose(level, v);
      straight &= arriving;
      if (arriving) {
        level++;
      }
    }
    return null;
  }

  /** Returns a vertex from each orbit in the level's cell, but for the orbit that just failed. */
  private IntList otherOrbits(int level) {
    partition.undo(path.depths[level]);
    List<Automorphism> stabiliser = new ArrayList<>();
    for (Automorphism g : known) {
      int fixed = 0;
      while (fixed < level && g.image(chosen[fixed]) == chosen[fixed]) {
        fixed++;
      }
      if (fixed == level) {
        stabiliser.add(g);
      }
      budget.spend(fixed + 1L);
    }
    stamp++;
    markOrbit(chosen[level], stabiliser);
    IntList representatives = new IntList();
    for (int v : partition.cell(path.cells[level])) {
      if (seen[v] != stamp) {
        representatives.add(v);
        markOrbit(v, stabiliser);
      }
    }
    return representatives;
  }

  private void markOrbit(int v, List<Automorphism> generators) {
    IntList orbit = new IntList();
    orbit.add(v);
    seen[v] = stamp;
    for (int i = 0; i < orbit.size(); i++) {
      for (Automorphism g : generators) {
        int image = g.image(orbit.get(i));
        if (seen[image] != stamp) {
          seen[image] = stamp;
          orbit.add(image);
        }
      }
    }
    budget.spend((long) orbit.size() * generators.size());
  }
}
