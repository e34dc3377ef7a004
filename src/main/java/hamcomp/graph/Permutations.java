package hamcomp.graph;

/** Permutations as arrays of images. Products read from left to right. */
public final class Permutations {
  private Permutations() {}

  /** Returns the identity on n points. */
  public static int[] identity(int n) {
    int[] image = new int[n];
    for (int v = 0; v < n; v++) {
      image[v] = v;
    }
    return image;
  }

  /** Returns the inverse of g. */
  public static int[] inverse(int[] g) {
    int[] image = new int[g.length];
    for (int v = 0; v < g.length; v++) {
      image[g[v]] = v;
    }
    return image;
  }

  /** Returns g followed by h; g may be any list of points. */
  public static int[] product(int[] g, int[] h) {
    int[] image = new int[g.length];
    for (int v = 0; v < g.length; v++) {
      image[v] = h[g[v]];
    }
    return image;
  }

  /** Returns g to a non-negative power. */
  public static int[] power(int[] g, int exponent) {
    int[] result = exponent == 0 ? identity(g.length) : g.clone();
    for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      result = product(result, result);
      if ((exponent & bit) != 0) {
        result = product(result, g);
      }
    }
    return result;
  }

  /** Returns, for each point, the length of its cycle. */
  public static int[] cycleLengths(int[] g) {
    int[] lengths = new int[g.length];
    for (int v = 0; v < g.length; v++) {
      if (lengths[v] == 0) {
        int length = 1;
        for (int w = g[v]; w != v; w = g[w]) {
          length++;
        }
        for (int w = v; lengths[w] == 0; w = g[w]) {
          lengths[w] = length;
        }
      }
    }
    return lengths;
  }

  /** Returns the order of g if all its cycles have one length, and 0 otherwise. */
  public static int semiregularOrder(int[] g) {
    boolean[] seen = new boolean[g.length];
    int order = 1;
    for (int v = 0; v < g.length; v++) {
      int length = 0;
      for (int w = v; !seen[w]; w = g[w]) {
        seen[w] = true;
        length++;
      }
      if (v > 0 && length > 0 && length != order) {
        return 0;
      }
      order = v == 0 ? length : order;
    }
    return order;
  }

  /**
   * Gives the label x to the orbit of x, and returns its length.
   *
   * @param label negative on that orbit
   * @param queue room for one more than its length
   */
  public static int labelOrbit(int x, int[][] generators, int[] label, int[] queue) {
    label[x] = x;
    queue[0] = x;
    int size = 1;
    // One generator at a time over a stretch of the queue makes long loops, which run faster.
    for (int from = 0, to = 1; from < to; from = to, to = size) {
      for (int[] g : generators) {
        for (int i = from; i < to; i++) {
          int y = g[queue[i]];
          queue[size] = y;
          size += label[y] >>> 31;
          label[y] = x;
        }
      }
    }
    return size;
  }

  /** Returns whether the array lists each of 0 to length - 1 once. */
  public static boolean isPermutation(int[] g) {
    boolean[] seen = new boolean[g.length];
    for (int image : g) {
      if (image < 0 || image >= g.length || seen[image]) {
        return false;
      }
      seen[image] = true;
    }
    return true;
  }
}
