package hamcomp.check.covers;

import hamcomp.check.core.Permutations;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The images of a point, the root. Each other point v was reached from an earlier one by a
 * generator, and so the product u(v) of the generators along the way takes the root to v.
 */
final class Orbit {
  /** A permutation with its inverse, and the points that it moves. */
  record Generator(int[] image, int[] preimage, BitSet moved) {
    static Generator of(int[] image) {
      BitSet moved = new BitSet(image.length);
      for (int v = 0; v < image.length; v++) {
        if (image[v] != v) {
          moved.set(v);
        }
      }
      return new Generator(image, Permutations.inverse(image), moved);
    }
  }

  final List<Integer> points = new ArrayList<>();
  private final Map<Integer, Generator> reachedBy = new HashMap<>();
  private final int root;

  Orbit(int root) {
    this.root = root;
    points.add(root);
  }

  /** Adds the images of one of the points. */
  void addImages(int v, List<Generator> generators) {
    for (Generator s : generators) {
      int w = s.image[v];
      if (w != v && !contains(w)) {
        points.add(w);
        reachedBy.put(w, s);
      }
    }
  }

  boolean contains(int v) {
    return v == root || reachedBy.containsKey(v);
  }

  /** Returns the last generator of u(v), for a point other than the root. */
  Generator reachedBy(int v) {
    return Objects.requireNonNull(reachedBy.get(v));
  }

  /** Returns u(v) followed by g. */
  int[] transversalThen(int v, int[] g) {
    int[] result = g;
    for (int w = v; w != root; w = reachedBy(w).preimage[w]) {
      result = Permutations.product(reachedBy(w).image, result);
    }
    return result;
  }

  /** Returns the point that u(v) takes to y. */
  int pullBack(int v, int y) {
    int z = y;
    for (int w = v; w != root; w = reachedBy(w).preimage[w]) {
      z = reachedBy(w).preimage[z];
    }
    return z;
  }
}
