package hamcomp.graph;

import java.util.Arrays;
import java.util.List;

/** The constructions behind {@link NamedGraphs}. Each comment says how vertices are numbered. */
final class Families {
  private Families() {}

  static void require(boolean condition, String complaint) {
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
    AnnouncedEdges edges = new AnnouncedEdges(n, n * (n - 1.0) / 2);
    for (int v = 0; v < n; v++) {
      for (int u = 0; u < v; u++) {
        edges.add(u, v);
      }
    }
    return edges.toGraph();
  }

  static Graph circulant(int n, int... jumps) {
    require(Arrays.stream(jumps).allMatch(j -> 0 < j && j < n), "each jump must be 1 to n - 1");
    int[] distinct = Arrays.stream(jumps).map(j -> Math.min(j, n - j)).distinct().toArray();
    double size = Arrays.stream(distinct).mapToDouble(j -> 2 * j == n ? j : n).sum();
    AnnouncedEdges edges = new AnnouncedEdges(n, size);
    for (int jump : distinct) {
      for (int v = 0; v < (2 * jump == n ? jump : n); v++) {
        edges.add(v, (v + jump) % n);
      }
    }
    return edges.toGraph();
  }

  /** The side of size a comes first. */
  static Graph bipartite(int a, int b) {
    require(a >= 1 && b >= 1, "a and b must be at least 1");
    return multipartite(a, b);
  }

  /** The parts come in the order given. */
  static Graph multipartite(int... parts) {
    double order = 0;
    double size = 0;
    for (int part : parts) {
      require(part >= 1, "each part must have at least 1 vertex");
      size += order * part;
      order += part;
    }
    AnnouncedEdges edges = new AnnouncedEdges(order, size);
    int earlier = 0;
    for (int part : parts) {
      for (int v = earlier; v < earlier + part; v++) {
        for (int u = 0; u < earlier; u++) {
          edges.add(u, v);
        }
      }
      earlier += part;
    }
    return edges.toGraph();
  }

  /** The outer cycle is 0 to n - 1, and the spoke from i goes to n + i. */
  static Graph petersen(int n, int k) {
    require(n >= 3, "n must be at least 3");
    require(0 < k && k < n && k != n - k, "k must be 1 to n - 1, and not n / 2");
    AnnouncedEdges edges = new AnnouncedEdges(2.0 * n, 3.0 * n);
    for (int i = 0; i < n; i++) {
      edges.add(i, (i + 1) % n);
      edges.add(i, n + i);
      edges.add(n + i, n + (i + k) % n);
    }
    return edges.toGraph();
  }

  /** Seven centres, then three heptagons with steps 1, 2 and 3. */
  static Graph coxeter() {
    AnnouncedEdges edges = new AnnouncedEdges(28, 42);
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
    AnnouncedEdges edges = new AnnouncedEdges(2.0 * a * b, 3.0 * a * b);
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

  /** A vertex is its word, read as a number in base q. */
  static Graph hamming(int d, int q) {
    require(q >= 2, "q must be at least 2");
    double order = Math.pow(q, d);
    AnnouncedEdges edges = new AnnouncedEdges(order, order * d * (q - 1) / 2);
    for (int v = 0; v < edges.order; v++) {
      for (int weight = 1; weight < edges.order; weight *= q) {
        for (int step = q - 1 - v / weight % q; step > 0; step--) {
          edges.add(v, v + step * weight);
        }
      }
    }
    return edges.toGraph();
  }

  /** The square (x, y) is the vertex xb + y. */
  static Graph grid(int a, int b) {
    return leaper(a, b, new int[][] {{0, 1}, {1, 0}});
  }

  /** The square (x, y) is the vertex xb + y. */
  static Graph knight(int a, int b) {
    return leaper(a, b, new int[][] {{1, 2}, {1, -2}, {2, 1}, {2, -1}});
  }

  /** Takes one of each pair of opposite moves, which must not lower x. */
  private static Graph leaper(int a, int b, int[][] moves) {
    require(a >= 1 && b >= 1, "a and b must be at least 1");
    double size = 0;
    for (int[] move : moves) {
      size += (double) Math.max(0, a - move[0]) * Math.max(0, b - Math.abs(move[1]));
    }
    AnnouncedEdges edges = new AnnouncedEdges((double) a * b, size);
    for (int v = 0; v < edges.order; v++) {
      for (int[] move : moves) {
        int x = v / b + move[0];
        int y = v % b + move[1];
        if (x < a && 0 <= y && y < b) {
          edges.add(v, x * b + y);
        }
      }
    }
    return edges.toGraph();
  }

  /** An element of the field of order p^e is its polynomial, read as a number in base p. */
  static Graph paley(int q) {
    List<Integer> primes = Divisors.primes(q);
    require(primes.size() == 1 && q % 4 == 1, "q must be a prime power that is 1 modulo 4");
    AnnouncedEdges edges = new AnnouncedEdges(q, q * (q - 1.0) / 4);
    int p = primes.get(0);
    int[] powers = powersOfPrimitiveElement(p, q);
    // Since -1 is the power (q - 1) / 2, the squares before it give each edge once.
    for (int i = 0; i < (q - 1) / 2; i += 2) {
      for (int v = 0; v < q; v++) {
        edges.add(v, addMultiple(v, 1, powers[i], p));
      }
    }
    return edges.toGraph();
  }

  /** Tries each polynomial of degree below e as the value of x^e, until x has order q - 1. */
  private static int[] powersOfPrimitiveElement(int p, int q) {
    int top = q / p;
    int[] powers = new int[q - 1];
    for (int reduction = 1; ; reduction++) {
      int power = 1;
      int length = 0;
      do {
        powers[length++] = power;
        power = addMultiple(power % top * p, power / top, reduction, p);
      } while (power != 1 && length < q - 1);
      if (power == 1 && length == q - 1) {
        return powers;
      }
    }
  }

  /** Returns u + cv, digit by digit modulo p. */
  private static int addMultiple(int u, int c, int v, int p) {
    return u == 0 && v == 0 ? 0 : (u + c * (v % p)) % p + p * addMultiple(u / p, c, v / p, p);
  }

  /** Vertex i of the cycle becomes it to it + t - 1. */
  static Graph wreath(int r, int t) {
    require(r >= 3 && t >= 1, "r must be at least 3 and t at least 1");
    AnnouncedEdges edges = new AnnouncedEdges((double) r * t, (double) r * t * t);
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
    AnnouncedEdges edges = new AnnouncedEdges(order, 2 * order);
    for (int v = 0; v < edges.order; v++) {
      edges.add(v, shift(r, s, v));
      edges.add(v, shift(r, s, v) + 1);
    }
    return edges.toGraph();
  }

  /** Vertex v splits into 2v, joined to the level before, and 2v + 1, joined to the next. */
  static Graph splitPraegerXu(int r, int s) {
    double order = praegerXuOrder(r, s);
    AnnouncedEdges edges = new AnnouncedEdges(2 * order, 3 * order);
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
