package hamcomp.decide.search;

import hamcomp.graph.IntList;
import java.util.Arrays;

/**
 * A path whose final stretch can be reversed in amortised logarithmic time. It is a splay tree
 * (Sleator and Tarjan, 1985) whose nodes, in order, are the vertices. A node that is marked as
 * flipped stands for the mirror image of its subtree.
 */
final class ReversiblePath {
  private static final int NONE = -1;
  private static final int ABSENT = -2;

  // The four fields of a node lie side by side, so that a visit costs one cache miss.
  private static final int LEFT = 0;
  private static final int RIGHT = 1;
  private static final int PARENT = 2;
  private static final int FLIPPED = 3;

  private final int[] nodes;
  private final int[] stack;
  private int root = NONE;
  private int first = NONE;
  private int last = NONE;
  private int length;
  private long steps;

  /** Starts empty, with room for the vertices 0 to m - 1. */
  ReversiblePath(int m) {
    nodes = new int[4 * m];
    stack = new int[m];
    Arrays.fill(nodes, ABSENT);
  }

  int first() {
    return first;
  }

  int last() {
    return last;
  }

  int length() {
    return length;
  }

  boolean contains(int v) {
    return nodes[4 * v + PARENT] != ABSENT;
  }

  /** Returns how many nodes were visited since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  void append(int v) {
    assert !contains(v);
    nodes[4 * v + PARENT] = NONE;
    nodes[4 * v + FLIPPED] = 0;
    attach(v, LEFT, root);
    attach(v, RIGHT, NONE);
    root = v;
    last = v;
    first = length++ == 0 ? v : first;
  }

  /** Exchanges the two ends. */
  void reverse() {
    nodes[4 * root + FLIPPED] ^= 1;
    int formerFirst = first;
    first = last;
    last = formerFirst;
  }

  /** Returns the vertex after v, which is not the last. It leaves v at the root. */
  int successor(int v) {
    assert contains(v) && v != last;
    splay(v, NONE);
    int next = nodes[4 * v + RIGHT];
    for (unflip(next); nodes[4 * next + LEFT] != NONE; unflip(next)) {
      next = nodes[4 * next + LEFT];
    }
    splay(next, v);
    return next;
  }

  /** Reverses all that follows v. */
  void reverseAfter(int v) {
    last = successor(v);
    nodes[4 * last + FLIPPED] ^= 1;
  }

  /** Moves all that follows v to the front. */
  void cycleAfter(int v) {
    first = successor(v);
    attach(v, RIGHT, NONE);
    root = first;
    nodes[4 * root + PARENT] = NONE;
    splay(last, NONE);
    attach(last, RIGHT, v);
    last = v;
  }

  /** Removes all that follows v. */
  void truncateAfter(int v) {
    for (int dropped : inOrder(successor(v))) {
      nodes[4 * dropped + PARENT] = ABSENT;
      length--;
    }
    attach(v, RIGHT, NONE);
    last = v;
  }

  int[] toArray() {
    return inOrder(root);
  }

  private int[] inOrder(int top) {
    IntList vertices = new IntList();
    int depth = 0;
    for (int v = top; v != NONE || depth > 0; v = nodes[4 * v + RIGHT]) {
      for (; v != NONE; v = nodes[4 * v + LEFT]) {
        unflip(v);
        stack[depth++] = v;
      }
      v = stack[--depth];
      vertices.add(v);
    }
    steps += vertices.size();
    return vertices.toArray();
  }

  /** Lifts v until its parent is the goal. */
  private void splay(int v, int goal) {
    int depth = 0;
    for (int u = v; u != goal; u = parent(u)) {
      stack[depth++] = u;
    }
    steps += depth;
    while (depth > 0) {
      unflip(stack[--depth]);
    }
    while (parent(v) != goal) {
      int parent = parent(v);
      if (parent(parent) != goal) {
        rotateUp(side(v) == side(parent) ? parent : v);
      }
      rotateUp(v);
    }
    root = goal == NONE ? v : root;
  }

  private void rotateUp(int v) {
    int parent = parent(v);
    int grandparent = parent(parent);
    int side = side(v);
    if (grandparent != NONE) {
      nodes[4 * grandparent + side(parent)] = v;
    }
    nodes[4 * v + PARENT] = grandparent;
    attach(parent, side, nodes[4 * v + (side ^ 1)]);
    attach(v, side ^ 1, parent);
  }

  /** Passes the mark of v on to its children. */
  private void unflip(int v) {
    if (nodes[4 * v + FLIPPED] != 0) {
      int left = nodes[4 * v + LEFT];
      int right = nodes[4 * v + RIGHT];
      nodes[4 * v + FLIPPED] = 0;
      nodes[4 * v + LEFT] = right;
      nodes[4 * v + RIGHT] = left;
      if (left != NONE) {
        nodes[4 * left + FLIPPED] ^= 1;
      }
      if (right != NONE) {
        nodes[4 * right + FLIPPED] ^= 1;
      }
    }
  }

  private void attach(int parent, int side, int child) {
    nodes[4 * parent + side] = child;
    if (child != NONE) {
      nodes[4 * child + PARENT] = parent;
    }
  }

  private int parent(int v) {
    return nodes[4 * v + PARENT];
  }

  private int side(int v) {
    return nodes[4 * parent(v) + RIGHT] == v ? RIGHT : LEFT;
  }
}
