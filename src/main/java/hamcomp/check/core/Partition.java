package hamcomp.check.core;

import java.util.Arrays;

/** Sorts the numbers 0, 1, 2 and so on into parts. */
public final class Partition {
  private Partition() {}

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
