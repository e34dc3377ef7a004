package hamcomp.symmetry.classes;

import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.symmetry.group.Automorphism;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The table of each element of a group times each strong generator. An element is a number, and is
 * expanded to a permutation only on request. Element 0 is the identity.
 *
 * <p>The list grows from the stabiliser of the whole base, one base point at a time. Let H have m
 * elements, and let t(c) take the next base point to point c of its orbit. Then element cm + h is h
 * t(c). For a generator s, t(c) s = k t(d) with k in H, and so h t(c) s = (hk) t(d). One search for
 * k thus multiplies a whole coset, and no element is ever hashed.
 */
final class ListedGroup {
  /** From this length on, a run of one letter costs less by repeated squaring. */
  private static final int LONG_RUN = 8;

  /** Consecutive elements whose words end in one generator. */
  private record Run(int from, int to, int letter) {}

  private final int[][] generators;
  private final int[] base;

  /** images[j][x] is the image of base point j under x, for j > 0. */
  private final int[][] images;

  /** right[s][x] is x followed by generator s. */
  private final int[][] right;

  /** A spanning tree: x is parent[x] < x followed by the generator of the run that holds x. */
  private final int[] parent;

  private final List<Run> runs = new ArrayList<>();
  private int size = 1;

  /** The elements below this number are those that fix the first base point. */
  private int stabiliserSize = 1;

  /** Lists a group of permutations of so many points. */
  ListedGroup(AutomorphismGroup group, int points, Budget budget) {
    int order = group.order().intValueExact();
    generators = group.generators().stream().map(Automorphism::toArray).toArray(int[][]::new);
    base = group.base();
    images = new int[base.length][];
    for (int j = 1; j < base.length; j++) {
      images[j] = new int[order];
      images[j][0] = base[j];
    }
    right = new int[generators.length][];
    Arrays.setAll(right, s -> new int[order]);
    parent = new int[order];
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
    int[] orbit = new int[points + 1];
    int[] origin = new int[points + 1];
    // For each point the number of its coset, and -1 outside the orbit.
    int[] cosetOf = new int[points];
    Arrays.fill(cosetOf, -1);
    orbit[0] = base[level];
    cosetOf[base[level]] = 0;
    int found = 1;
    for (int from = 0, to = 1; from < to; from = to, to = found) {
      for (int s : letters) {
        int first = found;
        found = addImages(generators[s], from, to, found, orbit, origin, cosetOf);
        addRun(new Run(first * m, found * m, s), origin);
      }
    }
    for (int s : letters) {
      int[] target = new int[found];
      for (int c = 0; c < found; c++) {
        target[c] = m * cosetOf[generators[s][orbit[c]]];
      }
      multiply(s, target, findFactors(level, s, target), budget);
      budget.spend((long) size * (base.length - level));
    }
  }

  /** Appends the new images of a stretch of the orbit, and returns its new length. */
  private static int addImages(
      int[] g, int from, int to, int length, int[] orbit, int[] origin, int[] cosetOf) {
    int found = length;
    for (int c = from; c < to; c++) {
      int point = g[orbit[c]];
      int known = cosetOf[point];
      orbit[found] = point;
      origin[found] = c;
      // The sign bit says whether the point is new, with no branch to mispredict.
      cosetOf[point] = known + ((known >> 31) & (found + 1));
      found += known >>> 31;
    }
    return found;
  }

  private int[] generatorsFixing(int level) {
    int[] fixed = Arrays.copyOf(base, level);
    return IntStream.range(0, generators.length)
        .filter(s -> Arrays.equals(Permutations.product(fixed, generators[s]), fixed))
        .toArray();
  }

  /** Appends cosets, each of which is its origin followed by the letter. */
  private void addRun(Run run, int[] origin) {
    if (run.to > parent.length) {
      throw notStrong();
    }
    int m = stabiliserSize;
    for (int h = 0; h < m; h++) {
      for (int c = run.from / m, end = run.to / m; c < end; c++) {
        parent[c * m + h] = origin[c] * m + h;
      }
    }
    for (int j = 1; j < base.length; j++) {
      extend(images[j], run, generators[run.letter]);
    }
    if (run.from < run.to) {
      runs.add(run);
      size = run.to;
    }
  }

  /** Sets the value of each element of a run to the image of the value of its parent. */
  private void extend(int[] values, Run run, int[] map) {
    for (int x = run.from; x < run.to; x++) {
      values[x] = map[values[parent[x]]];
    }
  }

  /** Returns for each coset c the k with t(c) s = k t(d), given where each coset d starts. */
  private int[] findFactors(int level, int s, int[] target) {
    int m = stabiliserSize;
    int[] g = generators[s];
    int[] factor = new int[target.length];
    // The elements that agree on the first few base points are consecutive, in blocks of one size.
    for (int j = level + 1, span = m; j < base.length; j++) {
      int[] image = images[j];
      int block = 1;
      while (block < span && image[block] == base[j]) {
        block++;
      }
      for (int c = 0; c < target.length; c++) {
        int wanted = g[image[c * m]];
        int first = target[c] + factor[c];
        int offset = 0;
        for (int y = block; y < span; y += block) {
          offset += y & (((image[first + y] ^ wanted) - 1) >> 31);
        }
        factor[c] += offset;
      }
      span = block;
    }
    return factor;
  }

  /** Fills in h t(c) s = (hk) t(d). */
  private void multiply(int s, int[] target, int[] factor, Budget budget) {
    int m = stabiliserSize;
    int[][] timesK = new int[m][];
    int[] table = right[s];
    // The stabiliser has its products with its own generators already.
    for (int c = target[0] == 0 ? 1 : 0; c < target.length; c++) {
      int k = factor[c];
      if (timesK[k] == null) {
        timesK[k] = evaluate(word(k), right, m, budget);
      }
      int[] column = timesK[k];
      for (int h = 0; h < m; h++) {
        table[c * m + h] = target[c] + column[h];
      }
    }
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
    IntList backwards = new IntList();
    for (int y = x, run = runs.size() - 1; y != 0; y = parent[y]) {
      while (runs.get(run).from > y) {
        run--;
      }
      backwards.add(runs.get(run).letter);
    }
    int[] word = new int[backwards.size()];
    Arrays.setAll(word, i -> backwards.get(word.length - 1 - i));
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
    int[][] conjugations = new int[generators.length][];
    int[] left = new int[size + 1];
    for (int s = 0; s < generators.length; s++) {
      conjugations[s] = conjugation(s, left);
      budget.spend(2L * size);
    }
    int[] least = new int[size];
    Arrays.fill(least, -1);
    for (int x = 0; x < size; x++) {
      if (least[x] < 0) {
        Permutations.labelOrbit(x, conjugations, least, left);
      }
    }
    return least;
  }

  /** Returns conjugation by s, which takes sx to xs. Each sx follows from s(yt) = (sy)t. */
  private int[] conjugation(int s, int[] left) {
    int[] table = right[s];
    left[0] = table[0];
    for (Run run : runs) {
      extend(left, run, right[run.letter]);
    }
    int[] conjugate = new int[size];
    for (int x = 0; x < conjugate.length; x++) {
      conjugate[left[x]] = table[x];
    }
    return conjugate;
  }
}
