package hamcomp.check.core;

import java.util.Arrays;

/** Sorts the numbers 0, 1, 2 and so on into parts. */
public final class Partition {
  /** For each number another of its part, or minus the size of the part at its one root. */
  private final int[] parent;

  /** Starts with each number alone. */
  Partition(int n) {
    parent = new int[n];
    Arrays.fill(parent, -1);
  }

  private int root(int v) {
    return parent[v] < 0 ? v : root(parent[v]);
  }

  int sizeOfPart(int v) {
    return -parent[root(v)];
  }

  /** Joins the part of each number to that of its image, the smaller under the larger. */
  void joinCycles(int[] g) {
    for (int v = 0; v < g.length; v++) {
      int a = root(v);
      int b = root(g[v]);
      if (a != b) {
        int larger = parent[a] <= parent[b] ? a : b;
        parent[larger] = parent[a] + parent[b];
        parent[a + b - larger] = larger;
      }
    }
  }

  /** Returns the members of each of so many parts, in increasing order. */
  public static int[][] parts(int[] partOf, int count) {
    int[] size = new int[count];
    for (int part : partOf) {
      size[part]++;
    }
    int[][] parts = new int[count][];
    Arrays.setAll(parts, part -> new int[size[part]]);
    for (int i = partOf.length - 1; i >= 0; i--) {
      parts[partOf[i]][--size[partOf[i]]] = i;
    }
    return parts;
  }
}
