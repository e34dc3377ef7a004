package hamcomp.symmetry.group;

import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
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
  private final List<int[]> known;
  private final Budget budget;
  private final int[] chosen;
  private final int[] seen;
  private int stamp;

  Matcher(FirstPath path, Structure target, Partition partition, List<int[]> known, Budget budget) {
    this.path = path;
    this.target = target;
    this.partition = partition;
    this.known = known;
    this.budget = budget;
    chosen = path.base.clone();
    seen = new int[target.order()];
  }

  /** Returns whether the structure of the path is isomorphic to a target of the same order. */
  public static boolean isomorphic(
      FirstPath path, Structure target, List<int[]> known, Budget budget) {
    return isomorphism(path, target, known, budget) != null;
  }

  /**
   * Returns a map from the structure of the path to a target of the same order, if there is one.
   */
  public static int @Nullable [] isomorphism(
      FirstPath path, Structure target, List<int[]> known, Budget budget) {
    Partition partition = new Partition(target, path.splits, budget);
    return partition.replay(Partition.ROOT, path.depths[0])
        ? new Matcher(path, target, partition, known, budget).complete(0)
        : null;
  }

  /** Returns an automorphism that fixes the base above the level and sends its vertex to v. */
  int @Nullable [] moveBaseVertex(int level, int v) {
    return choose(level, v) ? complete(level + 1) : null;
  }

  private boolean choose(int level, int v) {
    partition.undo(path.depths[level]);
    chosen[level] = v;
    return partition.replay(v, path.depths[level + 1]);
  }

  private int @Nullable [] complete(int top) {
    int leafLevel = path.base.length;
    IntList[] untried = new IntList[leafLevel];
    int level = top;
    boolean arriving = true;
    boolean straight = true;
    while (level >= top) {
      // With much of the base to go, the rest of the graph may well stay where it is.
      boolean early = straight && leafLevel - level > 2 && Integer.bitCount(level - top) <= 1;
      if (level == leafLevel || early) {
        int[] map = guess();
        if (map != null && path.structure.mapsOnto(target, map)) {
          return map;
        }
      }
      if (level == leafLevel) {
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
        if (untried[level] == null) {
          untried[level] = otherOrbits(level);
        }
        int left = untried[level].size();
        if (left == 0) {
          level--;
          continue;
        }
        v = untried[level].get(left - 1);
        untried[level].truncate(left - 1);
      }
      arriving = choose(level, v);
      straight &= arriving;
      if (arriving) {
        level++;
      }
    }
    return null;
  }

  /**
   * Returns the permutation that matches the single vertices of the two partitions and moves as
   * little else as it can, unless larger cells must move too. At a leaf it is the only candidate.
   */
  private int @Nullable [] guess() {
    int[] leaf = path.leaf;
    int[] map = new int[leaf.length];
    budget.spend((long) map.length + target.targets.length);
    for (int cell = 0; cell < leaf.length; cell += partition.cellSize(cell)) {
      if (partition.cellSize(cell) == 1) {
        map[leaf[cell]] = partition.vertexAt(cell);
        continue;
      }
      for (int i = cell; i < cell + partition.cellSize(cell); i++) {
        // If the vertex is taken as an image, it closes the chain of images that ends in it.
        int image = leaf[i];
        while (partition.cellSize(partition.cellOf(image)) == 1) {
          image = leaf[partition.cellOf(image)];
        }
        if (partition.cellOf(image) != cell) {
          return null;
        }
        map[leaf[i]] = image;
      }
    }
    assert Permutations.isPermutation(map);
    return map;
  }

  /** Returns a vertex from each orbit in the level's cell, but for the orbit that just failed. */
  private IntList otherOrbits(int level) {
    partition.undo(path.depths[level]);
    List<int[]> stabiliser = new ArrayList<>();
    for (int[] g : known) {
      int fixed = 0;
      while (fixed < level && g[chosen[fixed]] == chosen[fixed]) {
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

  private void markOrbit(int v, List<int[]> generators) {
    IntList orbit = new IntList();
    orbit.add(v);
    seen[v] = stamp;
    for (int i = 0; i < orbit.size(); i++) {
      for (int[] g : generators) {
        int image = g[orbit.get(i)];
        if (seen[image] != stamp) {
          seen[image] = stamp;
          orbit.add(image);
        }
      }
    }
    budget.spend((long) orbit.size() * generators.size());
  }
}
