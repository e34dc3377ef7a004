package hamcomp.graph;

import static hamcomp.graph.Families.require;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.Combinations;

/** The named graphs on subsets, permutations and triangulations, joined by a small change. */
final class FlipGraphs {
  private FlipGraphs() {}

  /** Subsets are numbered in colexicographic order. */
  static Graph johnson(int n, int k) {
    require(0 < k && k < n, "k must be 1 to n - 1");
    AnnouncedEdges edges = new AnnouncedEdges(binomial(n, k), binomial(n, k) * k * (n - k) / 2);
    // Complements give the same graph in reverse order, and the smaller sets are cheaper.
    int small = Math.min(k, n - k);
    int last = edges.order - 1;
    for (int[] set : new Combinations(n, small)) {
      int u = rank(set);
      for (int added : complement(n, set)) {
        for (int i = 0; i < small && set[i] < added; i++) {
          int[] other = set.clone();
          other[i] = added;
          Arrays.sort(other);
          int v = rank(other);
          edges.add(small == k ? u : last - u, small == k ? v : last - v);
        }
      }
    }
    return edges.toGraph();
  }

  /** Subsets are numbered in colexicographic order. */
  static Graph kneser(int n, int k) {
    require(0 < k && k <= n / 2, "k must be 1 to n / 2");
    AnnouncedEdges edges =
        new AnnouncedEdges(binomial(n, k), binomial(n, k) * binomial(n - k, k) / 2);
    for (int[] set : new Combinations(n, k)) {
      int u = rank(set);
      int[] rest = complement(n, set);
      for (int[] chosen : new Combinations(n - k, k)) {
        int v = rank(Permutations.product(chosen, rest));
        if (u < v) {
          edges.add(u, v);
        }
      }
    }
    return edges.toGraph();
  }

  /** The k-subsets come first and then the (k + 1)-subsets, each in colexicographic order. */
  static Graph middleLevels(int k) {
    require(k >= 1, "k must be at least 1");
    double level = binomial(2.0 * k + 1, k);
    AnnouncedEdges edges = new AnnouncedEdges(2 * level, level * (k + 1.0));
    for (int[] set : new Combinations(2 * k + 1, k)) {
      for (int added : complement(2 * k + 1, set)) {
        int[] larger = Arrays.copyOf(set, k + 1);
        larger[k] = added;
        Arrays.sort(larger);
        edges.add(rank(set), edges.order / 2 + rank(larger));
      }
    }
    return edges.toGraph();
  }

  private static int[] complement(int n, int[] set) {
    return IntStream.range(0, n).filter(x -> Arrays.binarySearch(set, x) < 0).toArray();
  }

  private static int rank(int[] set) {
    int rank = 0;
    for (int i = 0; i < set.length; i++) {
      rank += (int) binomial(set[i], i + 1);
    }
    return rank;
  }

  /** Stops at infinity, so that absurd arguments cost no time. */
  private static double binomial(double n, int k) {
    double value = k > n ? 0 : 1;
    for (int i = 0; i < Math.min(k, n - k) && Double.isFinite(value); i++) {
      value = value * (n - i) / (i + 1);
    }
    return value;
  }

  static Graph permutahedron(int n) {
    return cayley(n, (word, i) -> swap(word, i - 1, i));
  }

  static Graph star(int n) {
    return cayley(n, (word, i) -> swap(word, 0, i));
  }

  static Graph pancake(int n) {
    return cayley(
        n,
        (word, i) -> {
          for (int j = 0; j < i - j; j++) {
            swap(word, j, i - j);
          }
        });
  }

  /** Permutations are numbered in lexicographic order. The moves 1 to n - 1 are involutions. */
  private static Graph cayley(int n, BiConsumer<int[], Integer> move) {
    require(n >= 1, "n must be at least 1");
    double order = 1;
    for (int i = 2; i <= n && Double.isFinite(order); i++) {
      order *= i;
    }
    AnnouncedEdges edges = new AnnouncedEdges(order, order * (n - 1) / 2);
    for (int v = 0; v < edges.order; v++) {
      int[] word = permutationOfRank(n, v);
      for (int i = 1; i < n; i++) {
        int[] moved = word.clone();
        move.accept(moved, i);
        if (Arrays.compare(word, moved) < 0) {
          edges.add(v, rankOfPermutation(moved));
        }
      }
    }
    return edges.toGraph();
  }

  private static void swap(int[] word, int i, int j) {
    int symbol = word[i];
    word[i] = word[j];
    word[j] = symbol;
  }

  /** Digit i of the rank, in the factorial base, counts the smaller symbols after place i. */
  private static int rankOfPermutation(int[] word) {
    int rank = 0;
    for (int i = 0; i < word.length; i++) {
      rank *= word.length - i;
      for (int j = i + 1; j < word.length; j++) {
        rank += word[j] < word[i] ? 1 : 0;
      }
    }
    return rank;
  }

  private static int[] permutationOfRank(int n, int rank) {
    int[] word = new int[n];
    for (int i = n - 1, rest = rank; i >= 0; rest /= n - i, i--) {
      word[i] = rest % (n - i);
      for (int j = i + 1; j < n; j++) {
        word[j] += word[j] >= word[i] ? 1 : 0;
      }
    }
    return word;
  }

  /**
   * A triangulation of the n-gon is a binary tree with n - 2 nodes, and a flip is a rotation. The
   * trees are numbered by their Dyck words, read from the lowest bit, with 1 for a step up.
   */
  static Graph associahedron(int n) {
    require(n >= 3, "n must be at least 3");
    int nodes = n - 2;
    double order = binomial(2.0 * nodes, nodes) / (nodes + 1);
    AnnouncedEdges edges = new AnnouncedEdges(order, order * (n - 3) / 2);
    LongStream.Builder found = LongStream.builder();
    addDyckWords(0, 0, 0, nodes, found);
    long[] words = found.build().sorted().toArray();
    for (int v = 0; v < words.length; v++) {
      long word = words[v];
      for (int down = 0; down + 1 < 2 * nodes; down++) {
        if ((word >> down & 3) == 2) {
          // A rotation moves a step down past the excursion that follows it.
          int end = down + 1;
          for (int height = 1; height > 0; height += (word >> end & 1) == 1 ? 1 : -1) {
            end++;
          }
          long span = (2L << end) - (1L << down);
          edges.add(v, Arrays.binarySearch(words, (word & ~span) | (word & span) >> 1));
        }
      }
    }
    return edges.toGraph();
  }

  private static void addDyckWords(
      long prefix, int ups, int downs, int nodes, LongStream.Builder words) {
    if (ups == nodes) {
      words.add(prefix);
      return;
    }
    addDyckWords(prefix | 1L << (ups + downs), ups + 1, downs, nodes, words);
    if (downs < ups) {
      addDyckWords(prefix, ups, downs + 1, nodes, words);
    }
  }
}
