package hamcomp.symmetry.chain;

import hamcomp.symmetry.group.Automorphism;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Says which levels of a chain may move a point, so that the others can be skipped. A chain and all
 * its stabilisers have one base and share one index. It only grows, so it may name too many levels,
 * and never names too few.
 */
final class LevelIndex {
  private static final int[] NONE = {};

  /** The levels that have had a generator which is not sparse, in increasing order. */
  private int[] dense = NONE;

  /** For each point, the levels that have had a sparse generator which moves it. */
  private final int[][] sparse;

  /** For each level, the higher ones whose Schreier trees have used a generator of it. */
  private final BitSet[] users;

  /** For each base point its level, and -1 for any other point. */
  private final int[] levelOf;

  LevelIndex(int points, int levels) {
    sparse = new int[points][];
    Arrays.fill(sparse, NONE);
    users = new BitSet[levels];
    Arrays.setAll(users, level -> new BitSet(0));
    levelOf = new int[points];
    Arrays.fill(levelOf, -1);
  }

  void addBasePoint(int point, int level) {
    levelOf[point] = level;
  }

  void addGenerator(Word generator, int level) {
    if (!generator.isSparse()) {
      dense = with(dense, level);
      return;
    }
    Automorphism g = generator.value();
    for (int i = 0; i < g.stored(); i++) {
      sparse[g.storedPoint(i)] = with(sparse[g.storedPoint(i)], level);
    }
  }

  private static int[] with(int[] levels, int level) {
    if (Arrays.binarySearch(levels, level) >= 0) {
      return levels;
    }
    int[] more = Arrays.copyOf(levels, levels.length + 1);
    more[levels.length] = level;
    Arrays.sort(more);
    return more;
  }

  void addUser(int level, int user) {
    users[level].set(user);
  }

  int[] dense() {
    return dense;
  }

  int[] sparseAt(int point) {
    return sparse[point];
  }

  void markUsers(int level, BitSet marked) {
    marked.or(users[level]);
  }

  int levelOf(int point) {
    return levelOf[point];
  }
}
