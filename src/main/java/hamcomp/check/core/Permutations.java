package hamcomp.check.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Permutations, each the array of the images of 0, 1, 2 and so on. */
public final class Permutations {
  private Permutations() {}

  public static int[] identity(int n) {
    return IntStream.range(0, n).toArray();
  }

  public static int[] inverse(int[] g) {
    int[] inverse = new int[g.length];
    IntStream.range(0, g.length).forEach(v -> inverse[g[v]] = v);
    return inverse;
  }

  /** Returns "first g, then h". For any list g of points, that is the list of their images. */
  public static int[] product(int[] g, int[] h) {
    int[] product = new int[g.length];
    for (int v = 0; v < g.length; v++) {
      product[v] = h[g[v]];
    }
    return product;
  }

  /** Returns v, g(v), g(g(v)) and so on, each once. */
  public static int[] cycle(int[] g, int v) {
    int length = 1;
    for (int w = g[v]; w != v; w = g[w]) {
      length++;
    }
    int[] cycle = new int[length];
    Arrays.setAll(cycle, t -> t == 0 ? v : g[cycle[t - 1]]);
    return cycle;
  }

  /** Returns the cycles in the order of their least points, each starting there. */
  public static List<int[]> cycles(int[] g) {
    List<int[]> cycles = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int v = 0; v < g.length; v = seen.nextClearBit(v)) {
      cycles.add(cycle(g, v));
      for (int w = v; !seen.get(w); w = g[w]) {
        seen.set(w);
      }
    }
    return cycles;
  }

  /** Returns the length that all cycles of g have, or 0 if there is no such length. */
  public static int semiregularOrder(int[] g) {
    int[] lengths = cycles(g).stream().mapToInt(cycle -> cycle.length).toArray();
    return g.length > 0 && Arrays.stream(lengths).allMatch(k -> k == lengths[0]) ? lengths[0] : 0;
  }

  public static boolean coprime(int a, int b) {
    return b == 0 ? a == 1 : coprime(b, a % b);
  }

  public static List<int[]> fixing(int v, List<int[]> permutations) {
    return permutations.stream().filter(g -> g[v] == v).toList();
  }

  public static BitSet orbit(int v, List<int[]> generators) {
    BitSet orbit = new BitSet();
    orbit.set(v);
    int[] queue = {v};
    for (int head = 0, tail = 1; head < tail; head++) {
      Limits.checkTime();
      for (int[] g : generators) {
        int w = g[queue[head]];
        if (!orbit.get(w)) {
          orbit.set(w);
          queue = tail < queue.length ? queue : Arrays.copyOf(queue, 2 * tail);
          queue[tail++] = w;
        }
      }
    }
    return orbit;
  }
}
