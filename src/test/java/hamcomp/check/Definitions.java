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
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The oracles of these tests: brute force, straight from the definitions. */
public final class Definitions {
  private Definitions() {}

  /** Returns the largest k for which a shift of a Hamiltonian cycle by n/k keeps all edges. */
  public static int kappa(Graph graph) {
    int n = graph.order();
    int[] best = {0};
    if (n >= 3) {
      arrangements(
          new int[n],
          0,
          (cycle, i) -> i == 0 ? cycle[0] == 0 : graph.adjacent(cycle[i - 1], cycle[i]),
          cycle -> {
            for (int k = best[0] + 1; k <= n && graph.adjacent(cycle[n - 1], 0); k++) {
              if (n % k == 0 && shiftKeepsEdges(graph, cycle, n / k)) {
                best[0] = k;
              }
            }
          });
    }
    return best[0];
  }

  private static boolean shiftKeepsEdges(Graph graph, int[] cycle, int steps) {
    int n = cycle.length;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        if (graph.adjacent(cycle[i], cycle[j])
            && !graph.adjacent(cycle[(i + steps) % n], cycle[(j + steps) % n])) {
          return false;
        }
      }
    }
    return true;
  }

  public static List<int[]> automorphisms(Graph graph) {
    List<int[]> all = new ArrayList<>();
    arrangements(
        new int[graph.order()],
        0,
        (g, v) ->
            IntStream.range(0, v).allMatch(u -> graph.adjacent(u, v) == graph.adjacent(g[u], g[v])),
        g -> all.add(g.clone()));
    return all;
  }

  private static void arrangements(
      int[] list, int length, BiPredicate<int[], Integer> fits, Consumer<int[]> action) {
    if (length == list.length) {
      action.accept(list);
      return;
    }
    boolean[] used = new boolean[list.length];
    for (int i = 0; i < length; i++) {
      used[list[i]] = true;
    }
    for (int v = 0; v < list.length; v++) {
      list[length] = v;
      if (!used[v] && fits.test(list, length)) {
        arrangements(list, length + 1, fits, action);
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
