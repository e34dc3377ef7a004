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

  /**
   * The position of each vertex in the leaf of the path, once the search is strict. A replay is
   * quick because it tests little, so a wrong choice may show only many levels down, at exponential
   * cost. From the first dead end on, each choice is therefore tested in full.
   */
  private int @Nullable [] leafPosition;

  Matcher(FirstPath path, Structure target, Partition partition, List<int[]> known, Budget budget) {
    this.path = path;
    this.target = target;
    this.partition = partition;
    this.known = known;
    this.budget = budget;
    chosen = path.base.clone();
    seen = new int[target.order()];
  }

  /**
   * Returns a map from the structure of the path to a target of the same order, if there is one.
   */
  public static int @Nullable [] isomorphism(
      FirstPath path, Structure target, List<int[]> known, Budget budget) {
    Partition partition = new Partition(target, path.splits, budget);
    return partition.replay(Partition.ROOT, path.depths[0])
        ? new Matcher(path, target, partition, known, budget).complete(0, 0)
        : null;
  }

  /** Returns an automorphism that fixes the base above the level and sends its vertex to v. */
  int @Nullable [] moveBaseVertex(int level, int v) {
    return choose(level, v) ? complete(level, level + 1) : null;
  }

  private boolean choose(int level, int v) {
    partition.undo(path.depths[level]);
    chosen[level] = v;
    return partition.replay(v, path.depths[level + 1])
        && (leafPosition == null || newCellsAgree(level, leafPosition));
  }

  /**
   * Returns whether the cells made at a level have their edges into the cells that the path's do.
   */
  private boolean newCellsAgree(int level, int[] position) {
    Structure source = path.structure;
    for (int d = path.depths[level]; d < path.depths[level + 1]; d++) {
      int cell = path.splits.cell()[d];
      // The path is equitable, so one vertex speaks for its cell.
      int u = path.leaf[cell];
      int v = partition.vertexAt(cell);
      int difference = 0;
      for (int e = source.offsets[u]; e < source.offsets[u + 1]; e++) {
        difference +=
            Structure.mix(partition.cellOf(partition.vertexAt(position[source.targets[e]])));
      }
      for (int e = target.offsets[v]; e < target.offsets[v + 1]; e++) {
        difference -= Structure.mix(partition.cellOf(target.targets[e]));
      }
      budget.spend(2L * (target.offsets[v + 1] - target.offsets[v]));
      if (difference != 0) {
        return false;
      }
    }
    return true;
  }

  /** Searches below the choices made at the levels from {@code first} to just above {@code top}. */
  private int @Nullable [] complete(int first, int top) {
    int[] map = search(top);
    if (map != null || leafPosition != null) {
      return map;
    }
    leafPosition = Permutations.inverse(path.leaf);
    partition.undo(path.depths[first]);
    return first == top || choose(first, chosen[first]) ? search(top) : null;
  }

  /** Is exhaustive if it is strict, and otherwise gives up at the first dead end. */
  private int @Nullable [] search(int top) {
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
        if (map != null && path.structure.mapsOnto(target, map, budget)) {
          return map;
        }
      }
      if (!arriving && untried[level] == null) {
        untried[level] = otherOrbits(level);
      }
      if (level == leafLevel || (!arriving && untried[level].size() == 0)) {
        level = leafPosition == null ? -1 : level - 1;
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
        int left = untried[level].size();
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
    budget.spend(map.length);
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
