package hamcomp.symmetry.classes;

import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The Cayley graph of a permutation group. An element is a number, named by its base images, and is
 * expanded to a permutation only on request. Element 0 is the identity.
 */
final class ListedGroup {
  /** Fewer could make a long thin Cayley graph, with words as long as the group is large. */
  private static final int FIRST_LETTERS = 2;

  private final int[][] generators;
  private final int width;
  private final int[] images;

  /** The generators in use. The others are products of these, and would only cost time. */
  private final IntList letters = new IntList();

  /** right[s][x] is x followed by generator s, if that is in use. */
  private final int[][] right;

  /** The breadth-first tree: x is parent[x] followed by generator last[x]. */
  private final int[] parent;

  private final int[] last;

  /** An open-addressed table of elements plus one. */
  private final int[] slots;

  private int size;

  private ListedGroup(List<int[]> generators, int width, int capacity) {
    this.generators = generators.toArray(new int[0][]);
    this.width = width;
    images = new int[(capacity + 1) * width];
    right = new int[generators.size()][];
    parent = new int[capacity];
    last = new int[capacity];
    slots = new int[4 * Integer.highestOneBit(capacity)];
  }

  /** Returns the bytes that listing a group and finding its classes take. */
  static double bytes(double order, int generators, int baseLength) {
    return 4 * order * (baseLength + 2 * generators + 10);
  }

  /** Lists the group, unless it has more elements than the capacity. */
  static Optional<ListedGroup> of(List<int[]> generators, int[] base, int capacity, Budget budget) {
    ListedGroup group = new ListedGroup(generators, base.length, capacity);
    System.arraycopy(base, 0, group.images, 0, base.length);
    group.slots[group.slotOfSpare()] = 1;
    group.size = 1;
    int closed = 0;
    // The last strong generators are random, so they tend to generate the group by themselves.
    for (int s = generators.size() - 1; s >= 0; s--) {
      if (group.elementWith(Permutations.product(base, generators.get(s))) >= 0) {
        continue;
      }
      group.letters.add(s);
      group.right[s] = new int[capacity];
      if (!group.multiply(0, closed, new int[] {s}, budget)) {
        return Optional.empty();
      }
      if (group.letters.size() >= FIRST_LETTERS) {
        if (!group.multiply(closed, Integer.MAX_VALUE, group.letters.toArray(), budget)) {
          return Optional.empty();
        }
        closed = group.size;
      }
    }
    return group.multiply(closed, Integer.MAX_VALUE, group.letters.toArray(), budget)
        ? Optional.of(group)
        : Optional.empty();
  }

  /**
   * Multiplies a range of elements, new ones included, by generators; false if there is no room.
   */
  private boolean multiply(int from, int to, int[] by, Budget budget) {
    for (int x = from; x < Math.min(to, size); x++) {
      budget.spend(4L + (long) by.length * width);
      for (int s : by) {
        int[] g = generators[s];
        for (int i = 0; i < width; i++) {
          images[size * width + i] = g[images[x * width + i]];
        }
        int slot = slotOfSpare();
        if (slots[slot] == 0) {
          if (size == parent.length) {
            return false;
          }
          parent[size] = x;
          last[size] = s;
          slots[slot] = ++size;
        }
        right[s][x] = slots[slot] - 1;
      }
    }
    return true;
  }

  /** Returns the slot for the base images in the spare row, which follows the last element. */
  private int slotOfSpare() {
    int spare = size * width;
    long hash = 0;
    for (int i = 0; i < width; i++) {
      hash = (hash + images[spare + i]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    int mask = slots.length - 1;
    for (int slot = (int) (hash >>> 32) & mask; ; slot = (slot + 1) & mask) {
      if (slots[slot] == 0) {
        return slot;
      }
      int row = (slots[slot] - 1) * width;
      int same = 0;
      while (same < width && images[row + same] == images[spare + same]) {
        same++;
      }
      if (same == width) {
        return slot;
      }
    }
  }

  int size() {
    return size;
  }

  /** Returns the element with these base images, or -1 if there is none. */
  int elementWith(int[] baseImages) {
    System.arraycopy(baseImages, 0, images, size * width, width);
    return slots[slotOfSpare()] - 1;
  }

  boolean fixesFirstBasePoint(int x) {
    return width > 0 && images[x * width] == images[0];
  }

  /** Returns the generators whose product is x. */
  int[] word(int x) {
    int length = 0;
    for (int y = x; y != 0; y = parent[y]) {
      length++;
    }
    int[] word = new int[length];
    for (int y = x; y != 0; y = parent[y]) {
      word[--length] = last[y];
    }
    return word;
  }

  int times(int x, int[] word) {
    int product = x;
    for (int s : word) {
      product = right[s][product];
    }
    return product;
  }

  /** Returns the value of a word in these permutations of n points. */
  static int[] evaluate(int[] word, List<int[]> letters, int n) {
    int[] image = Permutations.identity(n);
    for (int s : word) {
      int[] g = letters.get(s);
      for (int v = 0; v < n; v++) {
        image[v] = g[image[v]];
      }
    }
    return image;
  }

  /** Returns the least conjugate of each element. */
  int[] leastConjugates(Budget budget) {
    int[][] conjugate = new int[letters.size()][size];
    int[] left = new int[size];
    for (int i = 0; i < letters.size(); i++) {
      int s = letters.get(i);
      // s(yt) = (sy)t gives left multiplication from the tree; sx is conjugate to xs.
      left[0] = right[s][0];
      for (int x = 1; x < size; x++) {
        left[x] = right[last[x]][left[parent[x]]];
      }
      for (int x = 0; x < size; x++) {
        conjugate[i][left[x]] = right[s][x];
      }
      budget.spend(size);
    }
    int[] least = new int[size];
    Arrays.fill(least, -1);
    int[] queue = left;
    for (int x = 0; x < size; x++) {
      if (least[x] < 0) {
        least[x] = x;
        queue[0] = x;
        for (int head = 0, tail = 1; head < tail; head++) {
          for (int[] table : conjugate) {
            int y = table[queue[head]];
            if (least[y] < 0) {
              least[y] = x;
              queue[tail++] = y;
            }
          }
        }
      }
    }
    return least;
  }
}
