package hamcomp.symmetry.classes;

import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import java.util.List;
import java.util.SplittableRandom;

/** Nearly uniform elements of a group, by product replacement. No proof relies on uniformity. */
final class RandomElements {
  private final int[][] pool;
  private final SplittableRandom random;
  private int[] accumulator;

  RandomElements(List<int[]> generators, int points, SplittableRandom random, Budget budget) {
    this.random = random;
    accumulator = Permutations.identity(points);
    pool = new int[generators.size() + 4][];
    for (int i = 0; i < pool.length; i++) {
      pool[i] = i < generators.size() ? generators.get(i) : accumulator;
    }
    for (int i = 0; i < 12 * pool.length; i++) {
      step(budget);
    }
  }

  int[] next(Budget budget) {
    step(budget);
    return accumulator;
  }

  private void step(Budget budget) {
    budget.spend(accumulator.length);
    int i = random.nextInt(pool.length);
    int j = (i + 1 + random.nextInt(pool.length - 1)) % pool.length;
    pool[i] = Permutations.product(pool[i], pool[j]);
    accumulator = Permutations.product(accumulator, pool[i]);
  }
}
