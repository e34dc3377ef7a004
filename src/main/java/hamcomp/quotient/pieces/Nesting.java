package hamcomp.quotient.pieces;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Shrinks pieces from the smallest up, and so finds how they nest. A <em>node</em> is a vertex or a
 * piece that has been shrunk, and pieces are numbered after the vertices.
 *
 * <p>It also gives each vertex a height. A piece is <em>balanced</em> if the voltage of each dart
 * in it is the difference of the heights, so that a path through it has a sum that depends only on
 * its ends.
 */
final class Nesting {
  private final VoltageGraph graph;
  private final int modulus;

  /** For each node, the next larger piece, or -1. */
  private final int[] holder;

  /** For each node, some piece that holds it or else itself, and its height in that. */
  private final int[] above;

  private final int[] height;
  private final boolean[] unbalanced;

  /** For each piece, its ports: the vertex inside and the arc that leaves it. */
  private final List<IntList> exits = new ArrayList<>();

  /** The height of each node that the current walk has met, or -1. */
  private final int[] trial;

  /** The number of nodes that no balanced piece holds. */
  private int uncovered;

  Nesting(VoltageGraph graph, int modulus, List<Piece> pieces, Budget budget) {
    this.graph = graph;
    this.modulus = modulus;
    int nodes = 2 * graph.order();
    holder = new int[nodes];
    above = new int[nodes];
    height = new int[nodes];
    unbalanced = new boolean[nodes];
    trial = new int[nodes];
    Arrays.fill(holder, -1);
    Arrays.fill(trial, -1);
    Arrays.setAll(above, node -> node);
    uncovered = graph.order();
    budget.spend(10L * graph.darts());
    // The smaller side of a cut is shrunk. But voltages must stay outside the pieces, so once a
    // side is unbalanced, the sides away from it are shrunk, however large they are.
    int anchor = -1;
    for (Piece piece : pieces) {
      budget.spend(30);
      boolean away = anchor < 0 ? 2 * piece.size() <= graph.order() : !piece.contains(anchor);
      if (away && !crossesEarlier(piece) && !shrink(piece) && anchor < 0) {
        anchor = piece.inner;
      }
    }
  }

  int nodes() {
    return graph.order() + exits.size();
  }

  boolean isBalancedPiece(int node) {
    return node >= graph.order() && !unbalanced[node];
  }

  /** Returns the next larger piece of a node, or -1. */
  int holder(int node) {
    return holder[node];
  }

  int height(int v) {
    top(v);
    return height[v];
  }

  private boolean crossesEarlier(Piece piece) {
    return Arrays.stream(piece.ports).anyMatch(l -> top(graph.lowEnd(l)) == top(graph.highEnd(l)));
  }

  /** Returns the largest node that holds this one, and leaves its height there in the array. */
  private int top(int node) {
    int top = node;
    long sum = 0;
    for (; above[top] != top; top = above[top]) {
      sum += height[top];
    }
    for (int x = node; x != top; ) {
      int next = above[x];
      long rest = sum - height[x];
      height[x] = (int) (sum % modulus);
      above[x] = top;
      sum = rest;
      x = next;
    }
    return top;
  }

  /** Makes the piece a node, if that leaves a graph, and returns whether it is balanced. */
  private boolean shrink(Piece piece) {
    IntList members = new IntList();
    IntList ports = new IntList();
    members.add(top(piece.inner));
    trial[members.get(0)] = 0;
    boolean balanced = true;
    for (int i = 0; i < members.size(); i++) {
      balanced &= !unbalanced[members.get(i)];
      IntList leaving = exits(members.get(i));
      for (int j = 0; j < leaving.size(); j += 2) {
        if (piece.hasPort(graph.link(leaving.get(j + 1)))) {
          ports.add(leaving.get(j));
          ports.add(leaving.get(j + 1));
        } else {
          balanced &= follow(leaving.get(j), leaving.get(j + 1), members);
        }
      }
    }
    int node = nodes();
    boolean proper = members.size() >= 2 && ports.size() > 0 && uncovered - members.size() >= 2;
    for (int i = 0; i < members.size(); i++) {
      int member = members.get(i);
      if (proper) {
        holder[member] = node;
        above[member] = node;
        height[member] = trial[member];
      }
      trial[member] = -1;
    }
    if (proper) {
      exits.add(ports);
      unbalanced[node] = !balanced;
      uncovered -= balanced ? members.size() - 1 : 0;
    }
    return balanced;
  }

  private IntList exits(int node) {
    if (node >= graph.order()) {
      return exits.get(node - graph.order());
    }
    IntList leaving = new IntList();
    for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
      leaving.add(node);
      leaving.add(arc);
    }
    return leaving;
  }

  /** Walks along an arc, and returns whether all its darts agree with the heights. */
  private boolean follow(int tail, int arc, IntList members) {
    int from = top(tail);
    int to = top(graph.head(arc));
    long start = (long) trial[from] + height[tail] - height[graph.head(arc)];
    boolean agrees = true;
    for (int dart = graph.firstDart(arc); dart < graph.firstDart(arc + 1); dart++) {
      int reached = Math.floorMod(start + graph.voltage(dart), modulus);
      if (trial[to] < 0) {
        trial[to] = reached;
        members.add(to);
      }
      agrees &= trial[to] == reached;
    }
    return agrees;
  }
}
