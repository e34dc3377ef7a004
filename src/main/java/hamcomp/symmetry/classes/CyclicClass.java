package hamcomp.symmetry.classes;

import hamcomp.graph.Divisors;
import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A conjugacy class of cyclic subgroups of a listed group.
 *
 * @param word a generator x of one of them, as a word in the generators of the group
 * @param order the order of x
 * @param fixesPoint true only if a power of x other than the identity is known to fix a point
 */
record CyclicClass(int[] word, int order, boolean fixesPoint) {
  /** Returns every class once. One walk round a cyclic subgroup deals with all its subgroups. */
  static List<CyclicClass> allOf(ListedGroup group, int[] leastConjugates, Budget budget) {
    boolean[] fixes = new boolean[group.size()];
    for (int x = 0; x < group.size(); x++) {
      if (group.fixesFirstBasePoint(x)) {
        fixes[leastConjugates[x]] = true;
      }
    }
    List<CyclicClass> classes = new ArrayList<>();
    classes.add(new CyclicClass(new int[0], 1, false));
    boolean[] done = new boolean[group.size()];
    done[0] = true;
    Map<Integer, List<Integer>> divisors = new HashMap<>();
    for (int x = 1; x < group.size(); x++) {
      if (leastConjugates[x] != x || done[x]) {
        continue;
      }
      int[] word = group.word(x);
      IntList powers = new IntList();
      powers.add(0);
      for (int y = x; y != 0; y = group.times(y, word)) {
        powers.add(leastConjugates[y]);
        budget.spend(word.length);
      }
      int order = powers.size();
      // Small subgroups first, so that what is unmarked in a larger one generates it.
      for (int step : divisors.computeIfAbsent(order, Divisors::descending)) {
        if (step < order && !done[powers.get(step)]) {
          boolean fixesPoint = false;
          for (int j = step; j < order; j += step) {
            done[powers.get(j)] = true;
            fixesPoint |= fixes[powers.get(j)];
          }
          classes.add(new CyclicClass(group.word(powers.get(step)), order / step, fixesPoint));
        }
      }
    }
    return classes;
  }
}
