package hamcomp.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Combinations;

/** The constructions behind {@link NamedGraphs}. Each comment says how vertices are numbered. */
final class Families {
  private Families() {}

  /** The edges of a graph whose size is announced, and so can be refused, before it is built. */
  private static final class Edges {
    private final int order;
    private final int[] ends;
    private int length;

    /** Counts are doubles so that they cannot wrap around; within the limits they are exact. */
    Edges(double order, double size) {
      require(order <= Graph.MAX_ORDER, "it has more than " + Graph.MAX_ORDER + " vertices");
      require(size <= Graph.MAX_SIZE, "it has more than " + Graph.MAX_SIZE + " edges");
      this.order = (int) order;
      this.ends = new int[2 * (int) size];
    }

    void add(int u, int v) {
      ends[length++] = u;
      ends[length++] = v;
    }

    Graph toGraph() {
      return Graph.of(order, ends);
    }
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new IllegalArgumentException(complaint);
    }
  }

  static Graph cycle(int n) {
    require(n >= 3, "n must be at least 3");
    return circulant(n, 1);
  }

  static Graph complete(int n) {
    require(n >= 1, "n must be at least 1");
    return circulant(n, new Edges(n, n * (n - 1.0) / 2), IntStream.rangeClosed(1, n / 2).toArray());
  }

  static Graph circulant(int n, int... jumps) {
    require(Arrays.stream(jumps).allMatch(j -> 0 < j && j < n), "each jump must be 1 to n - 1");
    int[] distinct = Arrays.stream(jumps).map(j -> Math.min(j, n - j)).distinct().toArray();
    double size = Arrays.stream(distinct).mapToDouble(j -> 2 * j == n ? j : n).sum();
    return circulant(n, new Edges(n, size), distinct);
  }

  private static Graph circulant(int n, Edges edges, int[] jumps) {
    for (int jump : jumps) {
      for (int v = 0; v < (2 * jump == n ? jump : n); v++) {
        edges.add(v, (v + jump) % n);
      }
    }
    return edges.toGraph();
  }

  /** The side of size a comes first. */
  static Graph bipartite(int a, int b) {
    require(a >= 1 && b >= 1, "a and b must be at least 1");
    Edges edges = new Edges((double) a + b, (double) a * b);
    for (int u = 0; u < a; u++) {
      for (int v = 0; v < b; v++) {
        edges.add(u, a + v);
      }
    }
    return edges.toGraph();
  }

  /** The outer cycle is 0 to n - 1, and the spoke from i goes to n + i. */
  static Graph petersen(int n, int k) {
    require(n >= 3, "n must be at least 3");
    require(0 < k && k < n && k != n - k, "k must be 1 to n - 1, and not n / 2");
    Edges edges = new Edges(2.0 * n, 3.0 * n);
    for (int i = 0; i < n; i++) {
      edges.add(i, (i + 1) % n);
      edges.add(i, n + i);
      edges.add(n + i, n + (i + k) % n);
    }
    return edges.toGraph();
  }

  /** Seven centres, then three heptagons with steps 1, 2 and 3. */
  static Graph coxeter() {
    Edges edges = new Edges(28, 42);
    for (int step = 1; step <= 3; step++) {
      for (int i = 0; i < 7; i++) {
        edges.add(i, 7 * step + i);
        edges.add(7 * step + i, 7 * step + (i + step) % 7);
      }
    }
    return edges.toGraph();
  }

  /** The cell (x, y) of Z_a x Z_b holds the vertices 2(xb + y) and 2(xb + y) + 1. */
  static Graph hexTorus(int a, int b) {
    require(a >= 2 && b >= 2, "a and b must be at least 2");
    Edges edges = new Edges(2.0 * a * b, 3.0 * a * b);
    for (int x = 0; x < a; x++) {
      for (int y = 0; y < b; y++) {
        int v = 2 * (x * b + y);
        edges.add(v, v + 1);
        edges.add(v, 2 * ((x + 1) % a * b + y) + 1);
        edges.add(v, 2 * (x * b + (y + 1) % b) + 1);
      }
    }
    return edges.toGraph();
  }

  /** A vertex is its binary word. */
  static Graph hypercube(int d) {
    Edges edges = new Edges(Math.scalb(1.0, d), Math.scalb(d / 2.0, d));
    for (int v = 0; v < edges.order; v++) {
      for (int bit = 1; bit < edges.order; bit <<= 1) {
        if ((v & bit) == 0) {
          edges.add(v, v | bit);
        }
      }
    }
    return edges.toGraph();
  }

  /** Subsets are numbered in colexicographic order. */
  static Graph johnson(int n, int k) {
    require(0 < k && k < n, "k must be 1 to n - 1");
    Edges edges = new Edges(binomial(n, k), binomial(n, k) * k * (n - k) / 2);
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
    Edges edges = new Edges(binomial(n, k), binomial(n, k) * binomial(n - k, k) / 2);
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
  private static double binomial(int n, int k) {
    double value = k > n ? 0 : 1;
    for (int i = 0; i < Math.min(k, n - k) && Double.isFinite(value); i++) {
      value = value * (n - i) / (i + 1);
    }
    return value;
  }

  /** Permutations are numbered in lexicographic order, which is by their Lehmer codes. */
  static Graph permutahedron(int n) {
    require(n >= 1, "n must be at least 1");
    double order = 1;
    for (int i = 2; i <= n && Double.isFinite(order); i++) {
      order *= i;
    }
    Edges edges = new Edges(order, order * (n - 1) / 2);
    for (int v = 0; v < edges.order; v++) {
      // Swapping an ascent turns its two digits (a, b), where a <= b, into (b + 1, a).
      for (int radix = 1, weight = 1; radix < n; weight *= radix, radix++) {
        int b = v / weight % radix;
        int a = v / weight / radix % (radix + 1);
        if (a <= b) {
          edges.add(v, v + ((b + 1 - a) * radix + a - b) * weight);
        }
      }
    }
    return edges.toGraph();
  }

  /** Vertex i of the cycle becomes it to it + t - 1. */
  static Graph wreath(int r, int t) {
    require(r >= 3 && t >= 1, "r must be at least 3 and t at least 1");
    Edges edges = new Edges((double) r * t, (double) r * t * t);
    for (int v = 0; v < edges.order; v++) {
      for (int j = 0; j < t; j++) {
        edges.add(v, (v / t + 1) % r * t + j);
      }
    }
    return edges.toGraph();
  }

  /** The word x of s bits on level i of Z_r is the vertex i 2^s + x. */
  static Graph praegerXu(int r, int s) {
    double order = praegerXuOrder(r, s);
    Edges edges = new Edges(order, 2 * order);
    for (int v = 0; v < edges.order; v++) {
      edges.add(v, shift(r, s, v));
      edges.add(v, shift(r, s, v) + 1);
    }
    return edges.toGraph();
  }

  /** Vertex v splits into 2v, joined to the level before, and 2v + 1, joined to the next. */
  static Graph splitPraegerXu(int r, int s) {
    double order = praegerXuOrder(r, s);
    Edges edges = new Edges(2 * order, 3 * order);
    for (int v = 0; 2 * v < edges.order; v++) {
      edges.add(2 * v, 2 * v + 1);
      edges.add(2 * v + 1, 2 * shift(r, s, v));
      edges.add(2 * v + 1, 2 * shift(r, s, v) + 2);
    }
    return edges.toGraph();
  }

  private static double praegerXuOrder(int r, int s) {
    require(r >= 3 && 0 < s && s < r, "r must be at least 3 and s must be 1 to r - 1");
    return Math.scalb((double) r, s);
  }

  /** Returns the vertex on the next level whose word is that of v with a 0 shifted in. */
  private static int shift(int r, int s, int v) {
    int words = 1 << s;
    return (v / words + 1) % r * words + 2 * v % words;
  }
}
