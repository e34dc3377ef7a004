package hamcomp.symmetry.group;

import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;

/** Chooses a base, and records the splits that follow from it, for replays to be compared with. */
public final class FirstPath {
  final Structure structure;
  final Splits splits;

  /**
   * Left with single vertices in all cells. The search for automorphisms undoes it level by level.
   */
  final Partition partition;

  /** The vertex that gets a cell of its own at each level. */
  final int[] base;

  /** The cell that each base vertex came from. */
  final int[] cells;

  /** The number of splits before each level, and after the last. */
  final int[] depths;

  /** The vertices in the order of their cells after the last level. */
  final int[] leaf;

  /** The position of each vertex in the leaf. */
  final int[] position;

  public FirstPath(Structure structure, Budget budget) {
    this.structure = structure;
    splits = new Splits(structure.order());
    partition = new Partition(structure, splits, budget);
    IntList baseList = new IntList();
    IntList cellList = new IntList();
    IntList depthList = new IntList();
    partition.refine(Partition.ROOT);
    depthList.add(partition.depth());
    int cell = 0;
    int size = structure.order();
    while (!partition.isDiscrete()) {
      // Cells only shrink, so another of the same size can only lie ahead.
      cell = partition.largestCell(cell, size);
      if (partition.cellSize(cell) < size) {
        cell = partition.largestCell(0, size);
      }
      size = partition.cellSize(cell);
      int v = partition.vertexAt(cell);
      cellList.add(cell);
      baseList.add(v);
      partition.refine(v);
      depthList.add(partition.depth());
    }
    base = baseList.toArray();
    cells = cellList.toArray();
    depths = depthList.toArray();
    leaf = partition.elements();
    position = Permutations.inverse(leaf);
  }
}
