package hamcomp.quotient.pieces;

import hamcomp.graph.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A depth-first forest of a graph without loops, in which edges may be parallel. Edge e has the
 * ends 2e and 2e + 1. A <em>back edge</em> is one outside the forest, and it <em>covers</em> the
 * edges of the forest between its ends.
 *
 * <p>Each back edge has a random label, and each other edge the exclusive or of those that cover
 * it. A cut meets every cycle an even number of times, so its labels cancel. Those of any other set
 * of edges almost never do.
 */
final class LabelledForest {
  final int[] preorder;

  /** The place of each vertex in the preorder. */
  final int[] rank;

  /** The edge from each vertex to its parent, or -1 at a root. */
  final int[] up;

  /** The number of vertices in the subtree of each vertex. */
  final int[] size;

  final long[] label;

  /** The back edges, by the rank of their lower ends and by that of their upper ends. */
  final IntList backByLower = new IntList();

  final IntList backByUpper = new IntList();

  private final int[] ends;

  /** The ends at each vertex, as linked lists. */
  private final int[] firstEnd;

  private final int[] nextEnd;

  /** A hash table of edges plus one. Labels are random, so each is its own hash. */
  private final int[] byLabel;

  LabelledForest(int order, int[] ends) {
    this.ends = ends;
    firstEnd = new int[order];
    nextEnd = new int[ends.length];
    Arrays.fill(firstEnd, -1);
    for (int end = 0; end < ends.length; end++) {
      nextEnd[end] = firstEnd[ends[end]];
      firstEnd[ends[end]] = end;
    }
    preorder = new int[order];
    rank = new int[order];
    up = new int[order];
    size = new int[order];
    label = new long[ends.length / 2];
    search();
    assignLabels();
    byLabel = new int[4 * Integer.highestOneBit(order)];
    for (int i = order - 1; i > 0; i--) {
      int edge = up[preorder[i]];
      if (edge >= 0) {
        byLabel[slotOf(label[edge])] = edge + 1;
      }
    }
  }

  /** Returns the first edge of the forest, in preorder, that has this label, or else -1. */
  int firstWith(long wanted) {
    return byLabel[slotOf(wanted)] - 1;
  }

  private int slotOf(long wanted) {
    int slot = (int) wanted & (byLabel.length - 1);
    while (byLabel[slot] != 0 && label[byLabel[slot] - 1] != wanted) {
      slot = (slot + 1) & (byLabel.length - 1);
    }
    return slot;
  }

  private void search() {
    int[] unseenEnd = firstEnd.clone();
    Arrays.fill(up, -1);
    int count = 0;
    for (int root = 0; root < size.length; root++) {
      int v = size[root] == 0 ? root : -1;
      while (v >= 0) {
        if (size[v] == 0) {
          size[v] = 1;
          rank[v] = count;
          preorder[count++] = v;
        }
        int end = unseenEnd[v];
        if (end < 0) {
          size[v] = count - rank[v];
          v = v == root ? -1 : upper(up[v]);
        } else {
          unseenEnd[v] = nextEnd[end];
          if (size[ends[end ^ 1]] == 0) {
            v = ends[end ^ 1];
            up[v] = end / 2;
          }
        }
      }
    }
  }

  private void assignLabels() {
    SplittableRandom random = new SplittableRandom(0);
    for (int v : preorder) {
      for (int end = firstEnd[v]; end >= 0; end = nextEnd[end]) {
        if (isBack(end / 2)) {
          (v == lower(end / 2) ? backByLower : backByUpper).add(end / 2);
          label[end / 2] = random.nextLong();
        }
      }
    }
    // The edges at a vertex are a cut, and those to its children have their labels already.
    for (int i = preorder.length - 1; i > 0; i--) {
      int v = preorder[i];
      for (int end = firstEnd[v]; end >= 0 && up[v] >= 0; end = nextEnd[end]) {
        label[up[v]] ^= end / 2 == up[v] ? 0 : label[end / 2];
      }
    }
  }

  /** Returns the end of an edge that is further from the root. */
  int lower(int edge) {
    return ends[rank[ends[2 * edge]] > rank[ends[2 * edge + 1]] ? 2 * edge : 2 * edge + 1];
  }

  int upper(int edge) {
    return ends[2 * edge] + ends[2 * edge + 1] - lower(edge);
  }

  boolean isBack(int edge) {
    return up[lower(edge)] != edge;
  }

  /** Returns whether the path from the root to v crosses a cut an odd number of times. */
  boolean isBeyond(int[] cut, int v) {
    boolean beyond = false;
    for (int edge : cut) {
      int top = lower(edge);
      beyond ^= up[top] == edge && rank[top] <= rank[v] && rank[v] < rank[top] + size[top];
    }
    return beyond;
  }

  /** Returns the number of vertices beyond a cut. */
  int countBeyond(int[] cut) {
    int count = 0;
    for (int edge : cut) {
      if (!isBack(edge)) {
        count += isBeyond(cut, lower(edge)) ? size[lower(edge)] : -size[lower(edge)];
      }
    }
    return count;
  }

  /** Returns, for each vertex, the first or last of the back edges that covers its edge up. */
  int[] covering(IntList backEdges, boolean last) {
    int[] cover = new int[up.length];
    // Each vertex points to an ancestor, with no uncovered edge between them.
    int[] skip = new int[up.length];
    Arrays.setAll(skip, v -> v);
    for (int i = 0; i < backEdges.size(); i++) {
      int edge = backEdges.get(last ? backEdges.size() - 1 - i : i);
      for (int v = lower(edge), top = rank[upper(edge)]; rank[v] > top; v = skip[v]) {
        if (skip[v] == v) {
          cover[v] = edge;
          skip[v] = upper(up[v]);
        }
        skip[v] = skip[skip[v]];
      }
    }
    return cover;
  }
}
