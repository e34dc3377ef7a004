package hamcomp.symmetry.group;

import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns a replay into a map and tests it. A vertex that is alone in its cell on the first path goes
 * to the vertex of that cell in the replay, and as little else moves as possible. After the last
 * level no other map can fit. Earlier it finds a local symmetry, such as the swap of two vertices
 * with the same neighbours, at a cost that does not depend on the size of the graph.
 */
final class Guess {
  private final FirstPath path;
  private final Structure target;
  private final Partition partition;
  private final Budget budget;

  /** The identity between calls. */
  private final int[] map;

  private final IntList moved = new IntList();

  /** Equal to the stamp at the neighbours of the image that is being tested. */
  private final int[] mark;

  private int stamp;

  Guess(FirstPath path, Structure target, Partition partition, Budget budget) {
    this.path = path;
    this.target = target;
    this.partition = partition;
    this.budget = budget;
    map = Permutations.identity(target.order());
    mark = new int[target.order()];
  }

  /** Returns the map if it is an isomorphism. So many first splits are those of the path itself. */
  @Nullable Automorphism test(int sharedSplits) {
    Automorphism found =
        build(sharedSplits) && isIsomorphism()
            ? Automorphism.of(map.length, moved, v -> map[v])
            : null;
    for (int i = 0; i < moved.size(); i++) {
      map[moved.get(i)] = moved.get(i);
    }
    moved.truncate(0);
    return found;
  }

  /** A vertex that has left its cell on neither side stays where it is. */
  private boolean build(int sharedSplits) {
    for (int d = sharedSplits; d < partition.depth(); d++) {
      int parent = path.splits.parent()[d];
      if (!assignCell(path.splits.cell()[d])
          || (partition.cellSize(parent) == 1 && !assignCell(parent))) {
        return false;
      }
    }
    return true;
  }

  private boolean assignCell(int cell) {
    int end = cell + partition.cellSize(cell);
    budget.spend(end - cell);
    for (int i = cell; i < end; i++) {
      if (!assign(path.leaf[i]) || (!partition.isDiscrete() && !assign(partition.vertexAt(i)))) {
        return false;
      }
    }
    return true;
  }

  /** Chooses the image of v, and returns false if a larger cell would have to move. */
  private boolean assign(int v) {
    if (map[v] != v) {
      return true;
    }
    int image = partition.vertexAt(path.position[v]);
    int cell = partition.cellOf(image);
    if (partition.cellSize(cell) > 1) {
      // Where v is the image of another vertex, it goes to the start of that chain of images.
      image = v;
      while (partition.cellSize(partition.cellOf(image)) == 1) {
        image = path.leaf[partition.cellOf(image)];
      }
    }
    if (image != v) {
      map[v] = image;
      moved.add(v);
    }
    return partition.cellOf(image) == cell;
  }

  /** Within one structure only the edges and arcs at a moved vertex can be lost. */
  private boolean isIsomorphism() {
    assert Permutations.isPermutation(map);
    Structure source = path.structure;
    int count = source == target ? moved.size() : map.length;
    if (stamp > Integer.MAX_VALUE - count) {
      Arrays.fill(mark, 0);
      stamp = 0;
    }
    for (int i = 0; i < count; i++) {
      int v = source == target ? moved.get(i) : i;
      if (!keepsArc(source.forward, target.forward, v)
          || !keepsArc(source.backward, target.backward, v)
          || !keepsEdges(source, v)) {
        return false;
      }
    }
    return true;
  }

  private boolean keepsArc(int @Nullable [] from, int @Nullable [] to, int v) {
    return from == null || to == null || map[from[v]] == to[map[v]];
  }

  private boolean keepsEdges(Structure source, int v) {
    int from = target.offsets[map[v]];
    int to = target.offsets[map[v] + 1];
    int wrong = (to - from) ^ (source.offsets[v + 1] - source.offsets[v]);
    int current = ++stamp;
    for (int e = from; e < to; e++) {
      mark[target.targets[e]] = current;
    }
    for (int e = source.offsets[v]; e < source.offsets[v + 1]; e++) {
      wrong |= mark[map[source.targets[e]]] ^ current;
    }
    budget.spend(to - from + 1L);
    return wrong == 0;
  }
}
