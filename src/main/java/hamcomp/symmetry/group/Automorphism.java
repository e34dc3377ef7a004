package hamcomp.symmetry.group;

import hamcomp.graph.DisjointSets;
import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable permutation of the vertices. One that moves few of them is <i>sparse</i>: it stores
 * only those, so a group with thousands of local symmetries takes linear space.
 */
public final class Automorphism {
  /** Above one moved point in so many, a table is no smaller than the array of all images. */
  private static final int SPARSE_SHARE = 10;

  private final int points;

  /** The moved points of a sparse permutation, else null. */
  private final int @Nullable [] support;

  /**
   * All images; or, if sparse, a hash table of pairs (point + 1, image), which beats a binary
   * search.
   */
  private final int[] images;

  private Automorphism(int points, int @Nullable [] support, int[] images) {
    this.points = points;
    this.support = support;
    this.images = images;
  }

  /** Wraps an array of images, which must not change. */
  public static Automorphism dense(int[] images) {
    return new Automorphism(images.length, null, images);
  }

  /** Returns a map that fixes all but some of the candidates. These may repeat. */
  public static Automorphism of(int points, IntList candidates, IntUnaryOperator map) {
    if (candidates.size() > points / SPARSE_SHARE) {
      int[] images = Permutations.identity(points);
      for (int i = 0; i < candidates.size(); i++) {
        images[candidates.get(i)] = map.applyAsInt(candidates.get(i));
      }
      return dense(images);
    }
    int[] table = new int[8 * Integer.highestOneBit(candidates.size() | 1)];
    IntList support = new IntList();
    for (int i = 0; i < candidates.size(); i++) {
      int v = candidates.get(i);
      int image = map.applyAsInt(v);
      int slot = slotOf(v, table);
      if (image != v && table[slot] == 0) {
        table[slot] = v + 1;
        table[slot + 1] = image;
        support.add(v);
      }
    }
    return new Automorphism(points, support.toArray(), table);
  }

  private static int slotOf(int v, int[] table) {
    int mask = table.length - 1;
    int slot = ((v * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask)) & ~1;
    while (table[slot] != 0 && table[slot] != v + 1) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  /** Returns the number of vertices. */
  public int points() {
    return points;
  }

  /** Returns the image of a vertex. */
  public int image(int v) {
    if (support == null) {
      return images[v];
    }
    int slot = slotOf(v, images);
    return images[slot] == 0 ? v : images[slot + 1];
  }

  /** Returns whether only the moved points are stored. */
  public boolean isSparse() {
    return support != null;
  }

  /** Returns how many points are stored. All the others are fixed. */
  public int stored() {
    return support == null ? points : support.length;
  }

  /** Returns the stored point with this index. */
  public int storedPoint(int index) {
    return support == null ? index : support[index];
  }

  /** Returns the inverse, stored in the same way. */
  public Automorphism inverse() {
    if (support == null) {
      return dense(Permutations.inverse(images));
    }
    int[] table = new int[images.length];
    for (int v : support) {
      int slot = slotOf(image(v), table);
      table[slot] = image(v) + 1;
      table[slot + 1] = v;
    }
    return new Automorphism(points, support, table);
  }

  /** Returns this followed by g, in {@link #stored} steps. It may overwrite g with the result. */
  public int[] then(int[] g) {
    if (support == null) {
      return Permutations.product(images, g);
    }
    int[] changed = new int[support.length];
    for (int i = 0; i < support.length; i++) {
      changed[i] = g[image(support[i])];
    }
    for (int i = 0; i < support.length; i++) {
      g[support[i]] = changed[i];
    }
    return g;
  }

  /** Returns all images. The array must not be changed. */
  public int[] toArray() {
    return support == null ? images : then(Permutations.identity(points));
  }

  /** Joins the set of each point to that of its image. */
  public void joinCycles(DisjointSets orbits) {
    for (int i = 0; i < stored(); i++) {
      orbits.union(storedPoint(i), image(storedPoint(i)));
    }
  }

  double bytes() {
    return 4.0 * (images.length + (support == null ? 0 : support.length));
  }
}
