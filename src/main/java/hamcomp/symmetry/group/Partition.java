package hamcomp.symmetry.group;

import static hamcomp.symmetry.group.Splits.NO_SPLITTER;

import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An ordered partition of the vertices, with refinement in O(edges log n) and undo.
 *
 * <p>A cell is a range of positions, and is named by the first. A <i>splitter</i> is a cell by
 * which others are split: each vertex counts its neighbours in it, and is <i>touched</i> if it has
 * any. No choice depends on the names of vertices, so an isomorphism carries one refinement to
 * another with the same {@link Splits}. A refinement records its splits. A replay repeats recorded
 * ones, skips the splitters that did nothing, and stops at the first difference.
 *
 * <p>Between calls, the cells are exactly those of the first {@code depth} recorded splits, and
 * every count is zero. The inner loops add the outcome of a test to an index instead of branching
 * on it: the outcomes look random, and mispredicted branches would be most of the cost.
 */
final class Partition {
  /** Stands for no vertex: the refinement starts from the colours. */
  static final int ROOT = -1;

  /** Exceeds every degree, so that a count tells the arcs of g from the edges. */
  private static final int ARC_WEIGHT = 1 << 24;

  /** Up to so many splits, it is cheaper to scan a splitter once for each than to count. */
  private static final int MOST_SCANS = 3;

  /** Up to this length, picking out the least counts in turn beats a sort. */
  private static final int SHORT_RANGE = 16;

  /** In a sparse graph a splitter seldom gives more different counts than this. */
  private static final int PEELING_PASSES = 4;

  private final Structure structure;
  private final Budget budget;
  private final Splits splits;
  private final int[] elements;
  private final int[] position;
  private final int[] cellOf;
  private final int[] cellEnd;
  private final int[] count;
  private final int[] touched;
  private final int[] touchedInCell;
  private final int[] touchedCells;

  /** The splitters of this refinement in turn. Each split adds one, so there are fewer than n. */
  private final int[] queue;

  private final boolean[] queued;
  private int enqueued;
  private int depth;

  /** While replaying, the number of splits that the recorded run had made; else -1. */
  private int expectedDepth = -1;

  private boolean differs;

  Partition(Structure structure, Splits splits, Budget budget) {
    int n = structure.order();
    this.structure = structure;
    this.splits = splits;
    this.budget = budget;
    elements = Permutations.identity(n);
    position = elements.clone();
    cellOf = new int[n];
    cellEnd = new int[n];
    cellEnd[0] = n;
    count = new int[n];
    touched = new int[n + 1];
    touchedInCell = new int[n];
    touchedCells = new int[n + 1];
    queue = new int[n];
    queued = new boolean[n];
  }

  /** Returns the number of splits made, which is one less than the number of cells. */
  int depth() {
    return depth;
  }

  boolean isDiscrete() {
    return depth == elements.length - 1;
  }

  int vertexAt(int index) {
    return elements[index];
  }

  int cellOf(int v) {
    return cellOf[v];
  }

  int cellSize(int cell) {
    return cellEnd[cell] - cell;
  }

  int[] cell(int start) {
    return Arrays.copyOfRange(elements, start, cellEnd[start]);
  }

  int[] elements() {
    return elements.clone();
  }

  /** Returns the first largest cell from this one on. None has more than the given size. */
  int largestCell(int from, int most) {
    int best = from;
    for (int cell = from; cell < elements.length && cellSize(best) < most; cell = cellEnd[cell]) {
      best = cellSize(cell) > cellSize(best) ? cell : best;
      budget.spend(1);
    }
    return best;
  }

  /** Gives v a cell of its own, or starts at the {@link #ROOT}, and refines and records. */
  void refine(int v) {
    expectedDepth = -1;
    enqueued = 0;
    start(v);
    for (int head = 0; head < enqueued; head++) {
      int splitter = queue[head];
      queued[splitter] = false;
      if (!isDiscrete()) {
        splitBy(splitter);
      }
    }
    assert isConsistent();
  }

  /** Starts as {@link #refine} does, and returns whether the recorded splits repeat up to there. */
  boolean replay(int v, int recordedDepth) {
    return replay(v, recordedDepth, recordedDepth);
  }

  /** Replays only until there are {@code enough} splits or more. */
  boolean replay(int v, int recordedDepth, int enough) {
    expectedDepth = recordedDepth;
    differs = false;
    start(v);
    while (!differs && depth < enough) {
      int before = depth;
      int splitter = splits.splitter()[depth];
      if (splits.simple()[depth]) {
        splitOffNeighbours(splitter);
      } else if (splitter != NO_SPLITTER) {
        splitBy(splitter);
      }
      differs |= depth == before;
    }
    assert differs || depth < recordedDepth || isConsistent();
    return !differs;
  }

  void undo(int toDepth) {
    for (int d = depth - 1; d >= toDepth; d--) {
      int parent = splits.parent()[d];
      int i = splits.cell()[d];
      int end = cellEnd[i];
      do {
        cellOf[elements[i]] = parent;
      } while (++i < end);
      cellEnd[parent] = Math.max(cellEnd[parent], end);
    }
    depth = Math.min(depth, toDepth);
  }

  private void start(int v) {
    if (v == ROOT) {
      splitByColour(structure.degrees);
      splitByColour(structure.colours);
    } else {
      splitTouched(touch(v, 1, 0), true, NO_SPLITTER);
    }
  }

  private void splitByColour(int @Nullable [] colours) {
    if (colours != null) {
      System.arraycopy(colours, 0, count, 0, count.length);
      for (int cell = 0, end; cell < elements.length; cell = end) {
        end = cellEnd[cell];
        sortByCount(cell, end);
        split(cell, cell, NO_SPLITTER);
      }
      budget.spend(count.length);
    }
  }

  /** Makes the next recorded split, if the splitter has the right number of neighbours for it. */
  private void splitOffNeighbours(int splitter) {
    int[] offsets = structure.offsets;
    int[] targets = structure.targets;
    int parent = splits.parent()[depth];
    int cell = splits.cell()[depth];
    int found = 0;
    int arcs = 0;
    int i = splitter;
    do {
      int v = elements[i];
      int end = offsets[v + 1];
      arcs += end - offsets[v];
      for (int e = offsets[v]; e < end; e++) {
        int w = targets[e];
        int inParent = isZero(cellOf[w] ^ parent);
        cellOf[w] += inParent * (cell - parent);
        touched[found] = w;
        found += inParent;
      }
    } while (++i < cellEnd[splitter]);
    if (found == cellEnd[parent] - cell) {
      cellEnd[cell] = cellEnd[parent];
      cellEnd[parent] = cell;
      depth++;
      do {
        moveTo(touched[--found], cell + found);
      } while (found > 0);
    }
    while (found > 0) {
      cellOf[touched[--found]] = parent;
    }
    budget.spend(arcs + 1L);
  }

  private void splitBy(int splitter) {
    int[] offsets = structure.offsets;
    int[] targets = structure.targets;
    int[] forward = structure.forward;
    int[] backward = structure.backward;
    int size = 0;
    int arcs = 0;
    int i = splitter;
    do {
      int v = elements[i];
      int end = offsets[v + 1];
      arcs += end - offsets[v];
      for (int e = offsets[v]; e < end; e++) {
        size = touch(targets[e], 1, size);
      }
      if (forward != null && backward != null) {
        size = touch(forward[v], ARC_WEIGHT, size);
        size = touch(backward[v], 2 * ARC_WEIGHT, size);
      }
    } while (++i < cellEnd[splitter]);
    boolean allOnce = size == arcs && forward == null;
    int before = depth;
    splitTouched(size, allOnce, splitter);
    if (expectedDepth < 0 && allOnce && depth - before <= MOST_SCANS && cellEnd[splitter] == i) {
      Arrays.fill(splits.simple(), before, depth, true);
    }
    budget.spend(arcs + 4L);
  }

  /** Adds to the count of w, and returns the new number of touched vertices. */
  private int touch(int w, int weight, int size) {
    int before = count[w];
    count[w] = before + weight;
    touched[size] = w;
    return size + isZero(before);
  }

  /** Returns 1 for zero and 0 for a positive number. */
  private static int isZero(int x) {
    return (x - 1) >>> 31;
  }

  private void moveTo(int v, int to) {
    int from = position[v];
    int other = elements[to];
    elements[from] = other;
    position[other] = from;
    elements[to] = v;
    position[v] = to;
  }

  /** Splits the cells of the touched vertices by their counts, from left to right. */
  private void splitTouched(int size, boolean allOnce, int splitter) {
    int cells = findTails(size, allOnce);
    int moving = 0;
    for (int i = 0; i < size; i++) {
      int w = touched[i];
      int moves = 1 - isZero(touchedInCell[cellOf[w]]);
      count[w] *= moves;
      touched[moving] = w;
      moving += moves;
    }
    for (int i = 0; i < moving; i++) {
      int cell = cellOf[touched[i]];
      moveTo(touched[i], cellEnd[cell] - touchedInCell[cell]--);
    }
    Arrays.sort(touchedCells, 0, cells);
    for (int i = 0; i < cells; i++) {
      int from = touchedCells[i];
      int cell = cellOf[elements[from]];
      if (!allOnce) {
        sortByCount(from, cellEnd[cell]);
      }
      split(cell, from, splitter);
    }
  }

  /** Notes where the touched vertices will start in each cell that may split, and counts these. */
  private int findTails(int size, boolean allOnce) {
    int cells = 0;
    for (int i = 0; i < size; i++) {
      int cell = cellOf[touched[i]];
      touchedCells[cells] = cell;
      cells += isZero(touchedInCell[cell]++);
    }
    // A single vertex cannot split, nor can a cell whose counts are all 1.
    int splitting = 0;
    for (int i = 0; i < cells; i++) {
      int cell = touchedCells[i];
      int kept = 1 - isZero(cellSize(cell) - (allOnce ? touchedInCell[cell] : 1));
      touchedCells[splitting] = cellEnd[cell] - touchedInCell[cell];
      touchedInCell[cell] *= kept;
      splitting += kept;
    }
    return splitting;
  }

  /** Splits a cell whose counts are zero before the position {@code from}, and sorted after it. */
  private void split(int cell, int from, int splitter) {
    int end = cellEnd[cell];
    int current = cell;
    int previous = count[elements[cell]];
    int i = from;
    do {
      int v = elements[i];
      int value = count[v];
      count[v] = 0;
      if (value != previous && note(cell, i, value, splitter)) {
        cellEnd[current] = i;
        current = i;
        previous = value;
      }
      cellOf[v] = current;
    } while (++i < end);
    cellEnd[current] = end;
    if (expectedDepth < 0 && current != cell) {
      enqueueFragments(cell, end);
    }
  }

  /** Records or compares one split, and returns whether to make it. */
  private boolean note(int parent, int cell, int value, int splitter) {
    if (expectedDepth < 0) {
      splits.parent()[depth] = parent;
      splits.cell()[depth] = cell;
      splits.count()[depth] = value;
      splits.splitter()[depth] = splitter;
    } else if (differs
        || depth == expectedDepth
        || splits.parent()[depth] != parent
        || splits.cell()[depth] != cell
        || splits.count()[depth] != value) {
      differs = true;
      return false;
    }
    depth++;
    return true;
  }

  /** Hopcroft's rule: the counts into the largest fragment follow from the others. */
  private void enqueueFragments(int cell, int end) {
    int skipped = cell;
    if (!queued[cell]) {
      for (int part = cellEnd[cell]; part < end; part = cellEnd[part]) {
        if (cellSize(part) > cellSize(skipped)) {
          skipped = part;
        }
      }
    }
    for (int part = cell; part < end; part = cellEnd[part]) {
      if (part != skipped) {
        queue[enqueued++] = part;
        queued[part] = true;
      }
    }
  }

  /** Moves the least counts to the front in turn, and sorts the rest if there are many more. */
  private void sortByCount(int start, int to) {
    int from = start;
    for (int pass = 0; pass < PEELING_PASSES || to - from <= SHORT_RANGE; pass++) {
      int least = Integer.MAX_VALUE;
      int most = 0;
      for (int i = from; i < to; i++) {
        least = Math.min(least, count[elements[i]]);
        most = Math.max(most, count[elements[i]]);
      }
      if (least == most) {
        return;
      }
      for (int i = from; i < to; i++) {
        int v = elements[i];
        moveTo(v, from);
        from += isZero(count[v] - least);
      }
    }
    long[] keys = new long[to - from];
    for (int i = from; i < to; i++) {
      keys[i - from] = (long) count[elements[i]] << 32 | elements[i];
    }
    Arrays.sort(keys);
    for (int i = from; i < to; i++) {
      elements[i] = (int) keys[i - from];
      position[elements[i]] = i;
    }
  }

  /** Tests the invariant, in O(n) time. */
  private boolean isConsistent() {
    int cells = 0;
    for (int cell = 0; cell < elements.length; cell = cellEnd[cell], cells++) {
      for (int i = cell; i < cellEnd[cell]; i++) {
        int v = elements[i];
        if (position[v] != i || cellOf[v] != cell || count[v] != 0 || touchedInCell[i] != 0) {
          return false;
        }
      }
    }
    for (int d = 0; d < depth; d++) {
      if (cellOf[elements[splits.cell()[d]]] != splits.cell()[d]) {
        return false;
      }
    }
    return cells == depth + 1;
  }
}
