package hamcomp.check;

import hamcomp.check.core.Quotient;
import hamcomp.check.core.Quotient.Dart;
import hamcomp.graph.Graph;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The oracles of these tests: brute force, straight from the definitions. */
public final class Definitions {
  private Definitions() {}

  public static List<int[]> automorphisms(Graph graph) {
    List<int[]> all = new ArrayList<>();
    extend(graph, new int[graph.order()], 0, all);
    return all;
  }

  private static void extend(Graph graph, int[] g, int v, List<int[]> all) {
    if (v == g.length) {
      all.add(g.clone());
      return;
    }
    for (int image = 0; image < g.length; image++) {
      boolean fits = graph.degree(image) == graph.degree(v);
      for (int u = 0; u < v && fits; u++) {
        fits = g[u] != image && graph.adjacent(u, v) == graph.adjacent(g[u], image);
      }
      if (fits) {
        g[v] = image;
        extend(graph, g, v + 1, all);
      }
    }
  }

  /** Returns the sums of all tours. */
  public static Set<Integer> tourSums(Quotient q) {
    Set<Integer> sums = new HashSet<>();
    walk(q, 0, 0, 0, sums);
    return sums;
  }

  private static void walk(Quotient q, int at, int entered, int sum, Set<Integer> sums) {
    if (at == 0 && entered != 0) {
      if (Integer.bitCount(entered) == q.m) {
        sums.add(sum % q.modulus);
      }
      return;
    }
    for (Dart d : q.darts) {
      if (d.from() == at && (entered & (1 << d.to())) == 0) {
        walk(q, d.to(), entered | (1 << d.to()), sum + d.voltage(), sums);
      }
    }
  }

  public static boolean hasUnitTour(Quotient q, int modulus) {
    return tourSums(q).stream().anyMatch(sum -> isUnit(sum, modulus));
  }

  public static boolean isUnit(int residue, int modulus) {
    return BigInteger.valueOf(residue).gcd(BigInteger.valueOf(modulus)).equals(BigInteger.ONE);
  }

  /** Returns g, g², and so on up to the identity. */
  public static List<int[]> powers(int[] g) {
    List<int[]> powers = new ArrayList<>(List.of(g));
    int[] identity = IntStream.range(0, g.length).toArray();
    for (int[] power = g; !Arrays.equals(power, identity); powers.add(power)) {
      power = IntStream.of(power).map(v -> g[v]).toArray();
    }
    return powers;
  }

  /** Returns whether no power of g but the identity fixes a vertex. */
  public static boolean isSemiregular(int[] g) {
    List<int[]> powers = powers(g);
    return powers.subList(0, powers.size() - 1).stream()
        .noneMatch(power -> IntStream.range(0, g.length).anyMatch(v -> power[v] == v));
  }

  public static List<Integer> conjugate(int[] g, int[] by) {
    Integer[] conjugate = new Integer[g.length];
    for (int v = 0; v < g.length; v++) {
      conjugate[by[v]] = by[g[v]];
    }
    return List.of(conjugate);
  }
}
