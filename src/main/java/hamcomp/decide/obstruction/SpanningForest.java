package hamcomp.decide.obstruction;

import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;

/** A depth-first spanning forest, built without recursion. */
final class SpanningForest {
  /** The vertices in the order of discovery. */
  final int[] preorder;

  /** The position of each vertex in the preorder. */
  final int[] number;

  /** The parent of each vertex, or -1 at a root. */
  final int[] parent;

  /** The arc from the parent. */
  final int[] parentArc;

  final int[] depth;

  SpanningForest(VoltageGraph graph) {
    int m = graph.order();
    preorder = new int[m];
    number = new int[m];
    parent = new int[m];
    parentArc = new int[m];
    depth = new int[m];
    Arrays.fill(number, -1);
    int[] tried = new int[m];
    int count = 0;
    for (int root = 0; root < m; root++) {
      if (number[root] >= 0) {
        continue;
      }
      parent[root] = -1;
      number[root] = count;
      preorder[count++] = root;
      for (int v = root; v >= 0; ) {
        if (tried[v] == graph.degree(v)) {
          v = parent[v];
          continue;
        }
        int arc = graph.firstArc(v) + tried[v]++;
        int w = graph.head(arc);
        if (number[w] < 0) {
          parent[w] = v;
          parentArc[w] = arc;
          depth[w] = depth[v] + 1;
          number[w] = count;
          preorder[count++] = w;
          v = w;
        }
      }
    }
  }

  /** Returns whether the graph is connected. */
  boolean isTree() {
    return Arrays.stream(parent, 1, parent.length).allMatch(v -> v >= 0);
  }
}
