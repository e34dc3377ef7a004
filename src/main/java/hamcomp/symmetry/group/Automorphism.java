package hamcomp.symmetry.group;

import hamcomp.graph.DisjointSets;
import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable permutation of the vertices. One that moves few of them is <i>sparse</i>: it stores
 * only those, so a group with thousands of local symmetries takes linear space.
 */
public final class Automorphism {
  /** A permutation that may move more than one point in so many stores all its images. */
  private static final int SPARSE_SHARE = 10;

  private final int points;

  /** The moved points of a sparse permutation in increasing order, else null. */
  private final int @Nullable [] support;

  /** The image of each stored point. */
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
    int[] moved = candidates.toArray();
    Arrays.sort(moved);
    int size = 0;
    for (int v : moved) {
      if (map.applyAsInt(v) != v && (size == 0 || moved[size - 1] != v)) {
        moved[size++] = v;
      }
    }
    int[] support = Arrays.copyOf(moved, size);
    int[] images = new int[size];
    Arrays.setAll(images, i -> map.applyAsInt(support[i]));
    return new Automorphism(points, support, images);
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
    int index = Arrays.binarySearch(support, v);
    return index < 0 ? v : images[index];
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
    int[] preimages = new int[support.length];
    for (int i = 0; i < support.length; i++) {
      preimages[Arrays.binarySearch(support, images[i])] = support[i];
    }
    return new Automorphism(points, support, preimages);
  }

  /** Returns this followed by g, in {@link #stored} steps. It may overwrite g with the result. */
  public int[] then(int[] g) {
    int[] product = Permutations.product(images, g);
    if (support == null) {
      return product;
    }
    for (int i = 0; i < support.length; i++) {
      g[support[i]] = product[i];
    }
    return g;
  }

  /** Returns all images. The array must not be changed. */
  public int[] toArray() {
    return support == null ? images : then(Permutations.identity(points));
  }

  /** Joins the set of each point to that of its image. */
  public void joinCycles(DisjointSets orbits) {
    for (int i = 0; i < images.length; i++) {
      orbits.union(storedPoint(i), images[i]);
    }
  }

  double bytes() {
    return 4.0 * (images.length + (support == null ? 0 : support.length));
  }
}
