package hamcomp.graph;

import java.util.Arrays;

/** Union-find on 0 to n - 1, on a flat array. */
public final class DisjointSets {
  /** The parent of a point, or minus the size of its set at a root. */
  private final int[] parent;

  /** Starts with every point alone. */
  public DisjointSets(int n) {
    parent = new int[n];
    Arrays.fill(parent, -1);
  }

  /** Returns the root of the set of a point. */
  public int find(int point) {
    int v = point;
    while (parent[v] >= 0) {
      int up = parent[v];
      if (parent[up] >= 0) {
        parent[v] = parent[up];
      }
      v = up;
    }
    return v;
  }

  /** Joins the sets of two points, and returns whether they were apart. */
  public boolean union(int u, int v) {
    int a = find(u);
    int b = find(v);
    if (a == b) {
      return false;
    }
    int root = parent[a] <= parent[b] ? a : b;
    int child = a + b - root;
    parent[root] += parent[child];
    parent[child] = root;
    return true;
  }

  /** Returns the size of the set of a point. */
  public int size(int point) {
    return -parent[find(point)];
  }

  /** Returns the set of each point, with the sets numbered from 0 by their least points. */
  public int[] labels() {
    int[] label = new int[parent.length];
    Arrays.fill(label, -1);
    int count = 0;
    for (int v = 0; v < label.length; v++) {
      int root = find(v);
      if (label[root] < 0) {
        label[root] = count++;
      }
      label[v] = label[root];
    }
    return label;
  }
}
