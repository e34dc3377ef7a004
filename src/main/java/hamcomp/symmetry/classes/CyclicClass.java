package hamcomp.symmetry.classes;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * A conjugacy class of cyclic subgroups of a listed group. A power of a word generates one of them.
 *
 * @param word a word in the generators of the group
 * @param exponent the power to take
 * @param order the order of that power
 */
record CyclicClass(int[] word, int exponent, int order) {
  /**
   * Returns once each class other than the trivial one whose order divides the number of points and
   * that is semiregular on the orbit of the first base point. One walk round a cyclic subgroup
   * deals with all its subgroups.
   */
  static List<CyclicClass> candidates(ListedGroup group, int points, Budget budget) {
    int[] least = group.leastConjugates(budget);
    List<CyclicClass> classes = new ArrayList<>();
    boolean[] done = new boolean[group.size()];
    IntList powers = new IntList();
    // An element fixes a point of that orbit just if it has a conjugate in the stabiliser.
    int firstFree = group.stabiliserSize();
    for (int x = firstFree; x < group.size(); x++) {
      if (least[x] != x || done[x]) {
        continue;
      }
      int[] word = group.word(x);
      powers.truncate(0);
      powers.add(0);
      for (int y = x; y != 0; y = group.times(y, word)) {
        powers.add(least[y]);
        budget.spend(word.length);
      }
      int length = powers.size();
      // Small subgroups first, so that what is unmarked in a larger one generates it.
      for (int order = 2; order <= length; order++) {
        int step = length / order;
        if (step * order == length && !done[powers.get(step)]) {
          boolean free = true;
          for (int j = step; j < length; j += step) {
            done[powers.get(j)] = true;
            free &= powers.get(j) >= firstFree;
          }
          if (free && points % order == 0) {
            classes.add(new CyclicClass(word, step, order));
          }
        }
      }
    }
    return classes;
  }
}
