package hamcomp.symmetry.classes;

import hamcomp.graph.Divisors;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.symmetry.group.Automorphism;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Semiregular powers of random elements. Rotations of large order have small centralisers and so
 * large classes, which chance finds long before the tree does. No proof relies on them.
 */
final class RandomRotations {
  /** Enough to meet the large classes of an order; the tree finds the others. */
  private static final int MOST_OF_ONE_ORDER = 16;

  /** So many elements are kept, and each draw multiplies one of them by another. */
  private static final int POOL = 12;

  /** A semiregular element. */
  record Rotation(int[] generator, int order) {}

  private final List<Rotation> found = new ArrayList<>();
  private final Map<Integer, Integer> countByOrder = new HashMap<>();
  private final int[][] pool;
  private final SplittableRandom random;
  private int[] accumulator;

  RandomRotations(List<Automorphism> generators, SplittableRandom random, Budget budget) {
    this.random = random;
    accumulator = Permutations.identity(generators.get(0).points());
    // Products of random halves of the generators are well mixed from the start.
    pool = new int[POOL][];
    for (int i = 0; i < POOL; i++) {
      for (Automorphism g : generators) {
        if (random.nextBoolean()) {
          accumulator = g.then(accumulator);
          budget.spend(g.stored());
        }
      }
      pool[i] = accumulator.clone();
    }
  }

  /** Returns those found so far; the list only grows. */
  List<Rotation> found() {
    return found;
  }

  /** Draws a nearly random element, and keeps its largest semiregular power. */
  void draw(Budget budget) {
    budget.spend(6L * accumulator.length);
    int i = random.nextInt(POOL);
    pool[i] = Permutations.product(pool[i], pool[(i + 1 + random.nextInt(POOL - 1)) % POOL]);
    accumulator = Permutations.product(accumulator, pool[i]);
    int[] lengths = Permutations.cycleLengths(accumulator);
    int order = semiregularPart(lengths);
    if (order > 1 && countByOrder.merge(order, 1, Integer::sum) <= MOST_OF_ONE_ORDER) {
      found.add(new Rotation(power(accumulator, lengths, order), order));
    }
  }

  /** Returns the product of the prime powers that divide all the lengths exactly. */
  private static int semiregularPart(int[] lengths) {
    int order = lengths[0];
    for (int v = 1; v < lengths.length && order > 1; v++) {
      if (lengths[v] != lengths[v - 1]) {
        for (int p : Divisors.primes(order)) {
          int part = 1;
          while (order / part % p == 0) {
            part *= p;
          }
          if (lengths[v] % part != 0 || lengths[v] / part % p == 0) {
            order /= part;
          }
        }
      }
    }
    return order;
  }

  /** Returns g^e for an e that is 1 modulo the order and 0 modulo the rest of each length. */
  private static int[] power(int[] g, int[] lengths, int order) {
    int[] power = new int[g.length];
    boolean[] seen = new boolean[g.length];
    for (int v = 0; v < g.length; v++) {
      if (!seen[v]) {
        int ahead = g[v];
        for (int e = 1; e % order != 1 || e % (lengths[v] / order) != 0; e++) {
          ahead = g[ahead];
        }
        for (int w = v; !seen[w]; w = g[w], ahead = g[ahead]) {
          seen[w] = true;
          power[w] = ahead;
        }
      }
    }
    return power;
  }
}
