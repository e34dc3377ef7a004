package hamcomp.symmetry.chain;

import hamcomp.graph.Permutations;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A permutation kept as a product of others, from left to right. Most words are asked for a few
 * images only, so a word is multiplied out only once following its letters has cost as much.
 */
public final class Word {
  /** Following a letter costs about as much as this many steps of multiplying it out. */
  private static final int STEPS_PER_USE = 8;

  /** Bounds the recursion through words of words. */
  private static final int MOST_DEPTH = 64;

  private static final Word[] NO_LETTERS = {};

  private final int points;
  private Word[] letters;
  private int @Nullable [] images;
  private int @Nullable [] preimages;
  private int depth;
  private int uses;

  private Word(int points, Word[] letters, int @Nullable [] images) {
    this.points = points;
    this.letters = letters;
    this.images = images;
    for (Word letter : letters) {
      depth = Math.max(depth, letter.depth + 1);
    }
  }

  /** Wraps an array of images, which must not change. */
  public static Word of(int[] images) {
    return new Word(images.length, NO_LETTERS, images);
  }

  /** Returns the product of at least one letter. */
  static Word product(List<Word> letters) {
    if (letters.size() == 1) {
      return letters.get(0);
    }
    Word word = new Word(letters.get(0).points, letters.toArray(NO_LETTERS), null);
    if (word.depth > MOST_DEPTH) {
      word.multiplyOut();
    }
    return word;
  }

  /** Returns the image of a point. */
  public int image(int point) {
    if (images != null || isDue()) {
      return toArray()[point];
    }
    int v = point;
    for (Word letter : letters) {
      v = letter.image(v);
    }
    return v;
  }

  /** Returns the point that has this image. */
  public int preimage(int point) {
    if (preimages == null && (images != null || isDue())) {
      preimages = Permutations.inverse(toArray());
    }
    if (preimages != null) {
      return preimages[point];
    }
    int v = point;
    for (int i = letters.length - 1; i >= 0; i--) {
      v = letters[i].preimage(v);
    }
    return v;
  }

  private boolean isDue() {
    return ++uses > points / STEPS_PER_USE;
  }

  /** Returns all images. The array must not be changed. */
  public int[] toArray() {
    return images != null ? images : multiplyOut();
  }

  private int[] multiplyOut() {
    int[] product = Permutations.product(letters[0].toArray(), letters[1].toArray());
    for (int i = 2; i < letters.length; i++) {
      int[] letter = letters[i].toArray();
      for (int v = 0; v < points; v++) {
        product[v] = letter[product[v]];
      }
    }
    images = product;
    letters = NO_LETTERS;
    depth = 0;
    return product;
  }
}
