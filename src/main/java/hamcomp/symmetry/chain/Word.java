package hamcomp.symmetry.chain;

import hamcomp.graph.IntList;
import hamcomp.symmetry.group.Automorphism;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A permutation kept as a product of others, its <i>letters</i>, from left to right. Most words are
 * asked for a few images only. So a word follows its letters, and computes all its images only when
 * that has cost as much.
 */
public final class Word {
  /** Following a letter costs about as much as this many steps of multiplying it out. */
  private static final int STEPS_PER_USE = 8;

  /** Bounds the recursion through words of words. */
  private static final int MOST_DEPTH = 32;

  private static final Word[] NO_LETTERS = {};

  private final int points;
  private Word[] letters;
  private @Nullable Automorphism value;
  private @Nullable Automorphism inverse;
  private int depth;
  private int uses;

  private Word(int points, Word[] letters, @Nullable Automorphism value) {
    this.points = points;
    this.letters = letters;
    this.value = value;
    for (Word letter : letters) {
      depth = Math.max(depth, letter.depth + 1);
    }
  }

  /** Returns the word of one letter. */
  public static Word of(Automorphism value) {
    return new Word(value.points(), NO_LETTERS, value);
  }

  /** Returns the product of at least one letter. That of a few sparse letters is sparse. */
  static Word product(List<Word> letters) {
    if (letters.size() == 1) {
      return letters.get(0);
    }
    Word word = new Word(letters.get(0).points, letters.toArray(NO_LETTERS), null);
    long stored = 0;
    for (Word letter : letters) {
      stored += letter.isSparse() ? letter.value().stored() : word.points;
    }
    if (stored * letters.size() < word.points) {
      IntList support = new IntList();
      for (Word letter : letters) {
        for (int i = 0; i < letter.value().stored(); i++) {
          support.add(letter.value().storedPoint(i));
        }
      }
      return of(Automorphism.of(word.points, support, word::follow));
    }
    if (word.depth > MOST_DEPTH) {
      word.value();
    }
    return word;
  }

  /** Returns whether the word is known to move few points. */
  boolean isSparse() {
    return value != null && value.isSparse();
  }

  /** Returns the image of a point. */
  public int image(int point) {
    if (value != null) {
      return value.image(point);
    }
    return isDue() ? value().image(point) : follow(point);
  }

  private int follow(int point) {
    int v = point;
    for (Word letter : letters) {
      v = letter.image(v);
    }
    return v;
  }

  /** Returns the point that has this image. */
  public int preimage(int point) {
    if (inverse == null && (value != null || isDue())) {
      inverse = value().inverse();
    }
    if (inverse != null) {
      return inverse.image(point);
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

  /** Multiplies the word out. */
  public Automorphism value() {
    if (value == null) {
      value = Automorphism.dense(multiply());
      letters = NO_LETTERS;
      depth = 0;
    }
    return value;
  }

  /** Returns a new array of the images. A run of sparse letters changes one array in place. */
  private int[] multiply() {
    Word last = letters[letters.length - 1];
    boolean inPlace = last.value == null && last.letters.length == 2 && last.letters[0].isSparse();
    int[] product = inPlace ? last.multiply() : last.value().toArray().clone();
    for (int i = letters.length - 2; i >= 0; i--) {
      product = letters[i].value().then(product);
    }
    return product;
  }
}
