package hamcomp.decide.split;

import hamcomp.graph.IntList;
import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The cuts of two links. They fall into rings: any two links of a ring are a cut, and removing all
 * of them leaves as many components, which the links join in a circle. Every tour uses them all.
 *
 * <p>Two links are a cut exactly when they lie on the same cycles. So each link outside a
 * depth-first tree gets a random label, each link of the tree gets the exclusive or of those whose
 * cycles pass through it, and the rings are the sets of equal labels.
 *
 * @param links the links of all rings
 * @param gates for each component of each ring, the two vertices at which the ring meets it
 */
record Rings(BitSet links, IntList gates) {
  /** A ring so far: its first and last links in the tree, by their lower ends. */
  private record Stretch(int top, int bottom) {}

  /** Returns the rings, or nothing if the graph is disconnected or has a bridge. */
  static Optional<Rings> of(VoltageGraph graph) {
    int m = graph.order();
    int[] parent = new int[m];
    int[] rank = new int[m];
    IntList preorder = depthFirst(graph, parent, rank);
    if (preorder.size() < m) {
      return Optional.empty();
    }
    SplittableRandom random = new SplittableRandom(0);
    long[] label = new long[graph.links()];
    long[] labelAbove = new long[m];
    for (int link = 0; link < label.length; link++) {
      int u = graph.lowEnd(link);
      int v = graph.highEnd(link);
      label[link] = parent[u] == v || parent[v] == u ? 0 : random.nextLong();
      labelAbove[u] ^= label[link];
      labelAbove[v] ^= label[link];
    }
    for (int i = m - 1; i > 0; i--) {
      int v = preorder.get(i);
      if (labelAbove[v] == 0) {
        return Optional.empty();
      }
      labelAbove[parent[v]] ^= labelAbove[v];
    }
    Rings rings = new Rings(new BitSet(), new IntList());
    // The tree links of a ring lie on one path from the root, so preorder meets them in turn.
    Map<Long, Stretch> open = new HashMap<>();
    for (int i = 1; i < m; i++) {
      int v = preorder.get(i);
      Stretch above = open.get(labelAbove[v]);
      open.put(labelAbove[v], new Stretch(above == null ? v : above.top(), v));
      if (above != null) {
        rings.join(graph, parent[above.bottom()], above.bottom(), parent[v], v);
      }
    }
    for (int link = 0; link < label.length; link++) {
      Stretch ring = open.remove(label[link]);
      if (ring != null) {
        int u = graph.lowEnd(link);
        int v = graph.highEnd(link);
        int deep = rank[u] > rank[v] ? u : v;
        rings.join(graph, parent[ring.bottom()], ring.bottom(), deep, u + v - deep);
        rings.join(graph, deep, u + v - deep, parent[ring.top()], ring.top());
      }
    }
    for (int v = 1; v < m; v++) {
      Stretch ring = open.remove(labelAbove[v]);
      if (ring != null && ring.top() != ring.bottom()) {
        rings.join(graph, parent[ring.bottom()], ring.bottom(), parent[ring.top()], ring.top());
      }
    }
    return Optional.of(rings);
  }

  /** Notes that a ring comes from one vertex, enters a component, leaves it, and goes on. */
  private void join(VoltageGraph graph, int from, int entry, int exit, int to) {
    links.set(graph.link(graph.arc(from, entry)));
    links.set(graph.link(graph.arc(exit, to)));
    gates.add(entry);
    gates.add(exit);
  }

  private static IntList depthFirst(VoltageGraph graph, int[] parent, int[] rank) {
    int[] nextArc = new int[graph.order()];
    Arrays.setAll(nextArc, graph::firstArc);
    Arrays.fill(rank, -1);
    IntList preorder = new IntList();
    parent[0] = -1;
    rank[0] = 0;
    preorder.add(0);
    for (int v = 0; v >= 0; ) {
      if (nextArc[v] == graph.firstArc(v + 1)) {
        v = parent[v];
        continue;
      }
      int w = graph.head(nextArc[v]++);
      if (rank[w] < 0) {
        parent[w] = v;
        rank[w] = preorder.size();
        preorder.add(w);
        v = w;
      }
    }
    return preorder;
  }
}
