package hamcomp.symmetry.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The orbit of a point, the <i>root</i>, in space that depends on its size alone. Points are
 * indexed in the order in which they were found. Each remembers the earlier point and the generator
 * that led to it. These steps form the <i>Schreier tree</i>, and their product along a path takes
 * the root to any point.
 */
public final class Orbit {
  private int[] points = new int[2];
  private int[] parents = new int[2];
  private Word[] labels = new Word[2];

  /** An open-addressed table of indices plus one. */
  private int[] slots = new int[4];

  private int size = 1;

  Orbit(int root) {
    points[0] = root;
    slots[slotOf(root)] = 1;
  }

  /** Adds the image of the point of this index, and returns whether it is new. */
  boolean addImage(int parent, Word label) {
    int point = label.image(points[parent]);
    if (point == points[parent] || indexOf(point) >= 0) {
      return false;
    }
    if (size == points.length) {
      points = Arrays.copyOf(points, 2 * size);
      parents = Arrays.copyOf(parents, 2 * size);
      labels = Arrays.copyOf(labels, 2 * size);
      slots = new int[4 * size];
      for (int i = 0; i < size; i++) {
        slots[slotOf(points[i])] = i + 1;
      }
    }
    points[size] = point;
    parents[size] = parent;
    labels[size] = label;
    slots[slotOf(point)] = ++size;
    return true;
  }

  private int slotOf(int point) {
    int mask = slots.length - 1;
    int slot = (point * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
    while (slots[slot] != 0 && points[slots[slot] - 1] != point) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** Returns the number of points. */
  public int size() {
    return size;
  }

  /** Returns the point with this index; the root has index 0. */
  public int point(int index) {
    return points[index];
  }

  /** Returns the index of a point, or -1 if it is outside. */
  public int indexOf(int point) {
    return slots[slotOf(point)] - 1;
  }

  /** Returns the tree's element from the root to the point of this index, followed by g. */
  public Word transversalThen(int index, Word g) {
    return index == 0 ? g : Word.product(List.of(Word.product(path(index)), g));
  }

  /** Returns the letters of the tree's element from the root to the point of this index. */
  List<Word> path(int index) {
    List<Word> letters = new ArrayList<>();
    for (int i = index; i > 0; i = parents[i]) {
      letters.add(labels[i]);
    }
    Collections.reverse(letters);
    return letters;
  }

  /** Returns the preimage of any point under that element. */
  public int pullBack(int index, int point) {
    int v = point;
    for (int i = index; i > 0; i = parents[i]) {
      v = labels[i].preimage(v);
    }
    return v;
  }

  /** Returns whether every element of the tree fixes the point. */
  boolean treeFixes(int point) {
    for (int i = 1; i < size; i++) {
      if (labels[i].image(point) != point) {
        return false;
      }
    }
    return true;
  }
}
