package hamcomp.check.covers;

import static hamcomp.check.core.Permutations.coprime;
import static hamcomp.check.core.Permutations.product;
import static hamcomp.check.core.Permutations.semiregularOrder;

import hamcomp.check.core.Limits;
import java.util.ArrayList;
import java.util.List;

/** The cyclic group that a listed class stands for. */
final class CyclicGroups {
  private CyclicGroups() {}

  /** Returns the generators of the cyclic group of a semiregular g. */
  static List<int[]> generatorsOf(int[] g) {
    int k = semiregularOrder(g);
    Limits.requireRoom((double) k * g.length, "a cyclic group of order " + k);
    List<int[]> generators = new ArrayList<>();
    int[] power = g;
    for (int j = 1; j <= k; j++, power = product(power, g)) {
      if (coprime(j, k)) {
        generators.add(power);
      }
    }
    return generators;
  }
}
