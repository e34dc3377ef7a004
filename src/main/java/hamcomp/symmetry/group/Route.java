package hamcomp.symmetry.group;

import org.jspecify.annotations.Nullable;

/**
 * A spanning tree of a coloured cubic graph, in which each vertex is the only neighbour of its
 * parent that has its colour. So a map that keeps edges and colours follows, step by step, from the
 * image of the start.
 */
final class Route {
  private final int[] targets;
  private final int[] colour;

  /** The vertices, each after its parent. */
  private final int[] order;

  private final int[] parent;

  private Route(int[] targets, int[] colour) {
    this.targets = targets;
    this.colour = colour;
    order = new int[colour.length + 1];
    parent = new int[colour.length + 1];
  }

  /** Returns the tree from this start, if there is one. The colours must not change. */
  static @Nullable Route from(int start, int[] targets, int[] colour) {
    Route route = new Route(targets, colour);
    return route.grow(start) == colour.length ? route : null;
  }

  private int grow(int start) {
    byte[] seen = new byte[colour.length];
    order[0] = start;
    seen[start] = 1;
    int size = 1;
    for (int i = 0; i < size; i++) {
      int v = order[i];
      int a = targets[3 * v];
      int b = targets[3 * v + 1];
      int c = targets[3 * v + 2];
      int ab = differ(colour[a], colour[b]);
      int ac = differ(colour[a], colour[c]);
      int bc = differ(colour[b], colour[c]);
      int newA = ab & ac & ~seen[a];
      int newB = ab & bc & ~seen[b];
      int newC = ac & bc & ~seen[c];
      seen[a] |= (byte) newA;
      seen[b] |= (byte) newB;
      seen[c] |= (byte) newC;
      size = offer(size, a, v) + newA;
      size = offer(size, b, v) + newB;
      size = offer(size, c, v) + newC;
    }
    return size;
  }

  /** Writes the next entry, which counts only if the size then grows. */
  private int offer(int size, int w, int v) {
    order[size] = w;
    parent[size] = v;
    return size;
  }

  /** Returns 1 if two non-negative numbers differ and else 0, with no branch to mispredict. */
  private static int differ(int x, int y) {
    return -(x ^ y) >>> 31;
  }

  /**
   * Returns the automorphism that takes the start to this image and the colours to the other ones,
   * if there is one. It may return another automorphism with that image of the start.
   */
  int @Nullable [] follow(int image, int[] otherColour) {
    int[] map = new int[colour.length];
    map[order[0]] = image;
    for (int i = 1; i < map.length; i++) {
      int e = 3 * map[parent[i]];
      int wanted = colour[order[i]];
      int skipFirst = differ(otherColour[targets[e]], wanted);
      int w = targets[e + skipFirst + (skipFirst & differ(otherColour[targets[e + 1]], wanted))];
      if (otherColour[w] != wanted) {
        return null;
      }
      map[order[i]] = w;
    }
    return keepsNeighbours(map) ? map : null;
  }

  /**
   * Tests that the neighbours of each vertex go onto those of its image, which are sorted. Such a
   * map of a connected graph to itself is onto, and so is an automorphism.
   */
  private boolean keepsNeighbours(int[] map) {
    int wrong = 0;
    for (int v = 0; v < map.length; v++) {
      int a = map[targets[3 * v]];
      int b = map[targets[3 * v + 1]];
      int c = map[targets[3 * v + 2]];
      int least = Math.min(a, Math.min(b, c));
      int most = Math.max(a, Math.max(b, c));
      int e = 3 * map[v];
      wrong |= (least ^ targets[e]) | (most ^ targets[e + 2]);
      wrong |= (a + b + c - least - most) ^ targets[e + 1];
    }
    return wrong == 0;
  }
}
