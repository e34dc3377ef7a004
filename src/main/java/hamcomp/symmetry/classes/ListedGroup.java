package hamcomp.symmetry.classes;

import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.util.Arrays;

/**
 * The Cayley graph of a group on its strong generators. An element is a number, and is expanded to
 * a permutation only on request. Element 0 is the identity.
 *
 * <p>The list grows up the chain of stabilisers. If a stabiliser H has m elements, element cm + h
 * of the next is h t(c), where t(c) takes the base point to point c of its orbit. For a generator
 * s, t(c) s = k t(d) with k in H, and so h t(c) s = (hk) t(d). One search for k thus multiplies a
 * whole coset, and no element is ever hashed.
 */
final class ListedGroup {
  /** From this length on, a run of one letter costs less by repeated squaring. */
  private static final int LONG_RUN = 8;

  private final int[][] generators;
  private final int[] base;

  /** images[j][x] is the image of base point j under x, for j > 0. */
  private final int[][] images;

  /** right[s][x] is x followed by generator s. */
  private final int[][] right;

  /** A spanning tree: x is parent[x] followed by generator last[x], and parent[x] < x. */
  private final int[] parent;

  private final int[] last;
  private int size = 1;

  /** The elements below this number are those that fix the first base point. */
  private int stabiliserSize = 1;

  /** Lists a group of permutations of so many points. */
  ListedGroup(AutomorphismGroup group, int points, Budget budget) {
    int order = group.order().intValueExact();
    generators = group.generators().toArray(new int[0][]);
    base = group.base();
    images = new int[base.length][];
    for (int j = 1; j < base.length; j++) {
      images[j] = new int[order];
    }
    right = new int[generators.length][];
    Arrays.setAll(right, s -> new int[order]);
    parent = new int[order];
    last = new int[order];
    for (int level = base.length - 1; level >= 0; level--) {
      stabiliserSize = size;
      addCosets(level, points, budget);
    }
    if (size != order) {
      throw notStrong();
    }
  }

  /** Returns the bytes that listing a group and finding its classes take. */
  static double bytes(AutomorphismGroup group) {
    int arrays = group.base().length + 2 * group.generators().size() + 4;
    return 4 * group.order().doubleValue() * arrays;
  }

  private static IllegalStateException notStrong() {
    return new IllegalStateException("the generators are not strong for a group of this order");
  }

  /**
   * Extends the list from the stabiliser of the base up to this level to that of the base above.
   */
  private void addCosets(int level, int points, Budget budget) {
    int m = size;
    int[] letters = generatorsFixing(level);
    int[] orbit = new int[points];
    // For each point, where its coset ends in the list; 0 outside the orbit.
    int[] cosetEnd = new int[points];
    int[][] timesK = new int[m][];
    if (level > 0) {
      Arrays.fill(images[level], 0, m, base[level]);
    }
    orbit[0] = base[level];
    cosetEnd[base[level]] = m;
    for (int c = 0, found = 1; c < found; c++) {
      for (int s : letters) {
        int point = generators[s][orbit[c]];
        if (cosetEnd[point] == 0) {
          orbit[found++] = point;
          addCoset(level, c * m, s, point);
          cosetEnd[point] = size;
        } else if (c > 0 || point != base[level]) {
          int to = cosetEnd[point] - m;
          int k = findProduct(level, c * m, s, to) - to;
          if (timesK[k] == null) {
            timesK[k] = evaluate(word(k), right, m, budget);
          }
          int[] column = timesK[k];
          int[] table = right[s];
          for (int h = 0; h < m; h++) {
            table[c * m + h] = to + column[h];
          }
        }
      }
      budget.spend((long) m * (letters.length + base.length - level));
    }
  }

  private int[] generatorsFixing(int level) {
    int[] letters = new int[generators.length];
    int count = 0;
    for (int s = 0; s < generators.length; s++) {
      int fixed = 0;
      while (fixed < level && generators[s][base[fixed]] == base[fixed]) {
        fixed++;
      }
      if (fixed == level) {
        letters[count++] = s;
      }
    }
    return Arrays.copyOf(letters, count);
  }

  /** Appends a coset followed by generator s. The products take the base point to this point. */
  private void addCoset(int level, int from, int s, int point) {
    int m = stabiliserSize;
    int[] g = generators[s];
    int[] table = right[s];
    for (int h = 0; h < m; h++) {
      parent[size + h] = from + h;
      last[size + h] = s;
      table[from + h] = size + h;
    }
    if (level > 0) {
      Arrays.fill(images[level], size, size + m, point);
    }
    for (int j = level + 1; j < base.length; j++) {
      int[] image = images[j];
      for (int h = 0; h < m; h++) {
        image[size + h] = g[image[from + h]];
      }
    }
    size += m;
  }

  /** Returns x followed by generator s, given where the coset of that product starts. */
  private int findProduct(int level, int x, int s, int coset) {
    int y = coset;
    int end = coset + stabiliserSize;
    // The elements that agree on the first few base points are consecutive.
    for (int j = level + 1; j < base.length; j++) {
      int[] image = images[j];
      int wanted = generators[s][image[x]];
      while (image[y] != wanted) {
        if (++y == end) {
          throw notStrong();
        }
      }
    }
    return y;
  }

  int size() {
    return size;
  }

  /** Returns the number of elements that fix the first base point. They come first. */
  int stabiliserSize() {
    return stabiliserSize;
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

  /** Returns the value of a word in letters that permute the points below n. */
  static int[] evaluate(int[] word, int[][] letters, int n, Budget budget) {
    int[] image = Permutations.identity(n);
    for (int i = 0; i < word.length; ) {
      int[] g = letters[word[i]];
      int run = 1;
      while (i + run < word.length && word[i + run] == word[i]) {
        run++;
      }
      if (run >= LONG_RUN) {
        g = Permutations.power(Arrays.copyOf(g, n), run);
        i += run;
      } else {
        i++;
      }
      for (int v = 0; v < n; v++) {
        image[v] = g[image[v]];
      }
      budget.spend(n);
    }
    return image;
  }

  /** Returns the least conjugate of each element. */
  int[] leastConjugates(Budget budget) {
    int letters = generators.length;
    int[] conjugates = new int[Math.multiplyExact(size, letters)];
    int[] left = new int[size + 1];
    for (int s = 0; s < letters; s++) {
      // s(yt) = (sy)t gives left multiplication from the tree; sx is conjugate to xs.
      int[] table = right[s];
      left[0] = table[0];
      for (int x = 1; x < size; x++) {
        left[x] = right[last[x]][left[parent[x]]];
      }
      for (int x = 0; x < size; x++) {
        conjugates[left[x] * letters + s] = table[x];
      }
      budget.spend(2L * size);
    }
    int[] least = new int[size];
    Arrays.fill(least, -1);
    int[] queue = left;
    for (int x = 0; x < size; x++) {
      if (least[x] < 0) {
        least[x] = x;
        queue[0] = x;
        for (int head = 0, tail = 1; head < tail; head++) {
          int at = queue[head] * letters;
          int end = at + letters;
          while (at < end) {
            // The sign bit says whether y is new, with no branch to mispredict.
            int y = conjugates[at++];
            queue[tail] = y;
            tail += least[y] >>> 31;
            least[y] = x;
          }
        }
      }
    }
    return least;
  }
}
