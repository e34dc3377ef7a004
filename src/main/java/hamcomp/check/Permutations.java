package hamcomp.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Permutations, each the array of the images of 0, 1, 2 and so on. */
final class Permutations {
  private Permutations() {}

  static int[] identity(int n) {
    return IntStream.range(0, n).toArray();
  }

  static int[] inverse(int[] g) {
    int[] inverse = new int[g.length];
    for (int v = 0; v < g.length; v++) {
      inverse[g[v]] = v;
    }
    return inverse;
  }

  /** Returns "first g, then h". For any list g of points, that is the list of their images. */
  static int[] product(int[] g, int[] h) {
    int[] product = new int[g.length];
    for (int v = 0; v < g.length; v++) {
      product[v] = h[g[v]];
    }
    return product;
  }

  /** Returns the length of the cycle through each point. */
  static int[] cycleLengths(int[] g) {
    int[] lengths = new int[g.length];
    for (int v = 0; v < g.length; v++) {
      if (lengths[v] == 0) {
        int[] cycle = cycle(g, v);
        for (int w : cycle) {
          lengths[w] = cycle.length;
        }
      }
    }
    return lengths;
  }

  /** Returns v, g(v), g(g(v)) and so on, each once. */
  static int[] cycle(int[] g, int v) {
    int length = 1;
    for (int w = g[v]; w != v; w = g[w]) {
      length++;
    }
    int[] cycle = new int[length];
    for (int t = 0; t < length; t++) {
      cycle[t] = t == 0 ? v : g[cycle[t - 1]];
    }
    return cycle;
  }

  /** Returns the length that all cycles of g have, or 0 if there is no such length. */
  static int semiregularOrder(int[] g) {
    int[] lengths = cycleLengths(g);
    return g.length > 0 && Arrays.stream(lengths).allMatch(k -> k == lengths[0]) ? lengths[0] : 0;
  }

  /** Returns the generators of the cyclic group of a semiregular g. */
  static List<int[]> generatorsOf(int[] g) {
    int k = semiregularOrder(g);
    Refusal.requireRoom((double) k * g.length, "a cyclic group of order " + k);
    List<int[]> generators = new ArrayList<>();
    int[] power = g;
    for (int j = 1; j <= k; j++) {
      if (coprime(j, k)) {
        generators.add(power);
      }
      power = product(power, g);
    }
    return generators;
  }

  static boolean coprime(int a, int b) {
    return b == 0 ? a == 1 : coprime(b, a % b);
  }

  static List<int[]> fixing(int v, List<int[]> permutations) {
    return permutations.stream().filter(g -> g[v] == v).toList();
  }

  static BitSet orbit(int v, List<int[]> generators) {
    BitSet orbit = new BitSet();
    orbit.set(v);
    int[] queue = {v};
    int size = 1;
    for (int i = 0; i < size; i++) {
      for (int[] g : generators) {
        int w = g[queue[i]];
        if (!orbit.get(w)) {
          orbit.set(w);
          queue = size < queue.length ? queue : Arrays.copyOf(queue, 2 * size);
          queue[size++] = w;
        }
      }
    }
    return orbit;
  }
}
