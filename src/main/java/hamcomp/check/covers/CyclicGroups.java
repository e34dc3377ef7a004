package hamcomp.check.covers;

import static hamcomp.check.core.Permutations.coprime;

import hamcomp.check.core.Limits;
import hamcomp.check.core.Permutations;
import java.util.List;
import java.util.stream.IntStream;

/** The powers of an automorphism. */
final class CyclicGroups {
  private CyclicGroups() {}

  /** Returns the generators of the cyclic group of a semiregular g. */
  static List<int[]> generatorsOf(int[] g) {
    int k = Permutations.semiregularOrder(g);
    Limits.requireRoom((double) k * g.length, "a cyclic group of order " + k);
    return IntStream.rangeClosed(1, k)
        .filter(j -> coprime(j, k))
        .mapToObj(j -> power(g, j))
        .toList();
  }

  static int[] power(int[] g, int exponent) {
    int[] power = new int[g.length];
    for (int[] cycle : Permutations.cycles(g)) {
      for (int i = 0; i < cycle.length; i++) {
        power[cycle[i]] = cycle[(i + exponent) % cycle.length];
      }
    }
    return power;
  }
}
