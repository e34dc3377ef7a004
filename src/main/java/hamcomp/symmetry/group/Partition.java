package hamcomp.symmetry.group;

import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An ordered partition of the vertices, with refinement in O(edges log n) and undo.
 *
 * <p>A cell is named by its first position. Every choice depends on positions and counts and never
 * on the names of vertices, so an isomorphism carries one run of refinement to another with the
 * same {@link Splits}. A run either records its splits or replays recorded ones; a replay skips the
 * splitters that did nothing, and stops at the first difference.
 */
final class Partition {
  /** For each split in turn: the new cell, the count of its vertices, and the splitter. */
  record Splits(int[] cell, int[] count, int[] splitter) {
    Splits(int n) {
      this(new int[n], new int[n], new int[n]);
    }
  }

  private static final int ARC_WEIGHT = 1 << 12;
  private static final int PEELING_PASSES = 4;

  private final Structure structure;
  private final Budget budget;
  private final Splits splits;
  private final int[] elements;
  private final int[] position;
  private final int[] cellOf;
  private final int[] cellEnd;
  private final int[] count;
  private final int[] touchedInCell;
  private final int[] touchedCells;
  private final int[] scratch;
  private final int[] queue;
  private final boolean[] queued;
  private int touched;
  private int head;
  private int waiting;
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
    position = Permutations.identity(n);
    cellOf = new int[n];
    cellEnd = new int[n];
    cellEnd[0] = n;
    count = new int[n];
    touchedInCell = new int[n];
    touchedCells = new int[n];
    scratch = new int[n];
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

  int[] cell(int start) {
    return Arrays.copyOfRange(elements, start, cellEnd[start]);
  }

  int[] elements() {
    return elements.clone();
  }

  int largestCell() {
    int best = 0;
    for (int cell = 0; cell < elements.length; cell = cellEnd[cell]) {
      if (cellEnd[cell] - cell > cellEnd[best] - best) {
        best = cell;
      }
    }
    budget.spend(depth);
    return best;
  }

  /** Individualises v, or applies the colours if v is -1, and records the refinement. */
  void refine(int v) {
    expectedDepth = -1;
    if (v < 0) {
      enqueue(0);
    }
    start(v);
    while (waiting > 0) {
      int splitter = queue[head];
      head = head + 1 == queue.length ? 0 : head + 1;
      waiting--;
      queued[splitter] = false;
      if (!isDiscrete()) {
        splitBy(splitter);
      }
    }
  }

  /** Starts as {@link #refine} does, and returns whether the recorded splits repeat up to there. */
  boolean replay(int v, int recordedDepth) {
    expectedDepth = recordedDepth;
    differs = false;
    start(v);
    while (!differs && depth < recordedDepth) {
      int before = depth;
      int splitter = splits.splitter()[depth];
      if (splitter >= 0) {
        splitBy(splitter);
      }
      differs |= depth == before;
    }
    return !differs;
  }

  void undo(int toDepth) {
    int[] cells = splits.cell();
    while (depth > toDepth) {
      int cell = cells[--depth];
      int into = cellOf[elements[cell - 1]];
      int end = cellEnd[cell];
      for (int i = cell; i < end; i++) {
        cellOf[elements[i]] = into;
      }
      cellEnd[into] = end;
    }
  }

  private void start(int v) {
    int[] colours = structure.colours;
    if (v >= 0) {
      touch(v, 1);
    } else if (colours != null) {
      for (int w = 0; w < colours.length; w++) {
        touch(w, colours[w]);
      }
    }
    splitTouched(-1);
  }

  private void splitBy(int splitter) {
    int size = cellEnd[splitter] - splitter;
    // Touching moves vertices within their cells, the splitter's included.
    for (int i = 0; i < size; i++) {
      scratch[i] = elements[splitter + i];
    }
    int[] offsets = structure.offsets;
    int[] targets = structure.targets;
    int arcs = 0;
    for (int i = 0; i < size; i++) {
      int v = scratch[i];
      int end = offsets[v + 1];
      arcs += end - offsets[v];
      for (int e = offsets[v]; e < end; e++) {
        touch(targets[e], 1);
      }
    }
    touchImages(structure.forward, size, ARC_WEIGHT);
    touchImages(structure.backward, size, 2 * ARC_WEIGHT);
    splitTouched(splitter);
    budget.spend(arcs + 4L);
  }

  private void touchImages(int @Nullable [] g, int size, int weight) {
    if (g != null) {
      for (int i = 0; i < size; i++) {
        touch(g[scratch[i]], weight);
      }
    }
  }

  /** Adds to the count of w, and gathers the counted vertices at the end of their cell. */
  private void touch(int w, int weight) {
    int cell = cellOf[w];
    int last = cellEnd[cell] - 1;
    if (last == cell) {
      return;
    }
    if (count[w] == 0) {
      int before = touchedInCell[cell]++;
      if (before == 0) {
        touchedCells[touched++] = cell;
      }
      moveTo(w, last - before);
    }
    count[w] += weight;
  }

  private void moveTo(int v, int to) {
    int from = position[v];
    int other = elements[to];
    elements[from] = other;
    position[other] = from;
    elements[to] = v;
    position[v] = to;
  }

  private void splitTouched(int splitter) {
    if (touched == 2) {
      int low = Math.min(touchedCells[0], touchedCells[1]);
      touchedCells[1] = Math.max(touchedCells[0], touchedCells[1]);
      touchedCells[0] = low;
    } else if (touched > 2) {
      Arrays.sort(touchedCells, 0, touched);
    }
    for (int i = 0; i < touched; i++) {
      split(touchedCells[i], splitter);
    }
    touched = 0;
  }

  private void split(int cell, int splitter) {
    int end = cellEnd[cell];
    int from = end - touchedInCell[cell];
    touchedInCell[cell] = 0;
    if (end - from > 1) {
      sortByCount(from, end);
    }
    int current = cell;
    int previous = from == cell ? count[elements[from]] : 0;
    for (int i = from; i < end; i++) {
      int v = elements[i];
      int value = count[v];
      count[v] = 0;
      if (value != previous && note(i, value, splitter)) {
        cellEnd[current] = i;
        current = i;
        previous = value;
      }
      cellOf[v] = current;
    }
    cellEnd[current] = end;
    if (expectedDepth < 0 && current != cell) {
      enqueueFragments(cell, end);
    }
  }

  /** Records or compares one split, and returns whether to make it. */
  private boolean note(int cell, int value, int splitter) {
    if (expectedDepth < 0) {
      splits.cell()[depth] = cell;
      splits.count()[depth] = value;
      splits.splitter()[depth] = splitter;
    } else if (differs
        || depth == expectedDepth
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
        if (cellEnd[part] - part > cellEnd[skipped] - skipped) {
          skipped = part;
        }
      }
    }
    for (int part = cell; part < end; part = cellEnd[part]) {
      if (part != skipped) {
        enqueue(part);
      }
    }
  }

  private void enqueue(int cell) {
    int tail = head + waiting++;
    queue[tail >= queue.length ? tail - queue.length : tail] = cell;
    queued[cell] = true;
  }

  /** In a sparse graph there are only a few different counts, so they are peeled off first. */
  private void sortByCount(int start, int to) {
    int from = start;
    for (int pass = 0; pass < PEELING_PASSES; pass++) {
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
        if (count[elements[i]] == least) {
          moveTo(elements[i], from++);
        }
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
}
