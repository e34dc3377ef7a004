package hamcomp.quotient.ordering;

import hamcomp.graph.IntList;
import java.util.Arrays;

/**
 * A binary tree whose leaves are the links. With L links, the nodes 0 to L - 1 are the leaves, each
 * later node joins two others, and the last is the root. The boundaries of the two children of a
 * node form its bag in a tree decomposition.
 *
 * @param children those of the node L + i are at 2i and 2i + 1
 */
public record Decomposition(int[] children) {
  /** Returns the tree that adds one link at a time, in this order. */
  public static Decomposition path(int[] links) {
    int[] children = new int[2 * links.length - 2];
    for (int i = 1; i < links.length; i++) {
      children[2 * i - 2] = i == 1 ? links[0] : links.length + i - 2;
      children[2 * i - 1] = links[i];
    }
    return new Decomposition(children);
  }

  /** Returns the number of leaves. */
  public int links() {
    return children.length / 2 + 1;
  }

  /** Returns the last node. */
  public int root() {
    return children.length;
  }

  /** Returns child 0 or 1 of a node that is no leaf. */
  public int child(int node, int side) {
    return children[2 * (node - links()) + side];
  }

  /**
   * Returns the nodes, each after its subtrees and the larger first, so that few wait at a time.
   */
  public int[] postorder() {
    int[] leaves = new int[root() + 1];
    Arrays.fill(leaves, 0, links(), 1);
    for (int node : postorder(leaves)) {
      if (node >= links()) {
        leaves[node] = leaves[child(node, 0)] + leaves[child(node, 1)];
      }
    }
    return postorder(leaves);
  }

  private int[] postorder(int[] priority) {
    int[] order = new int[root() + 1];
    IntList stack = new IntList();
    stack.add(root());
    for (int i = root(); i >= 0; i--) {
      int node = stack.pop();
      order[i] = node;
      if (node >= links()) {
        int first = priority[child(node, 0)] >= priority[child(node, 1)] ? 0 : 1;
        stack.add(child(node, first));
        stack.add(child(node, 1 - first));
      }
    }
    return order;
  }
}
