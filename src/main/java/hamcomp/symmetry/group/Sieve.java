package hamcomp.symmetry.group;

import hamcomp.graph.DisjointSets;
import hamcomp.limit.Budget;

/**
 * Rules out many images of a base vertex at once. In a large regular graph without symmetry, the
 * replay of an image fails only when it meets a cycle, after some sqrt(n) vertices. But that of a
 * vertex near a short cycle fails at once. So each vertex is replayed a little way and coloured by
 * how far it got. The automorphisms that fix the earlier base vertices keep those colours, and
 * refinement spreads them over the graph.
 */
final class Sieve {
  /** So many failures at one level suggest that most of its cell will fail. */
  private static final int FIRST_FAILURES = 16;

  /** The third split of a level is the first that can show a triangle. */
  private static final int FIRST_SPLITS = 3;

  private final FirstPath path;
  private final int level;
  private final Budget budget;
  private int failures;
  private int splits = FIRST_SPLITS;

  /** The work that failed searches must still do before the next sifting, which so stays cheap. */
  private long debt;

  Sieve(FirstPath path, int level, Budget budget) {
    this.path = path;
    this.level = level;
    this.budget = budget;
    debt = (long) path.structure.order() + path.structure.targets.length;
  }

  /** Counts a failure and its work, and returns whether it is time to sift. */
  boolean isDueAfter(long work) {
    debt -= work;
    return ++failures >= FIRST_FAILURES && debt <= 0;
  }

  /** Returns a partition that the automorphisms of the level keep. Each call looks further. */
  Partition sift(DisjointSets orbits) {
    long before = budget.spent();
    Partition partition = path.partition;
    int n = path.structure.order();
    int from = path.depths[level];
    int to = path.depths[level + 1];
    partition.undo(from);
    int[] colours = new int[n];
    for (int v = 0; v < n; v++) {
      colours[v] = 1 + partition.cellOf(v);
    }
    int[] cell = partition.cell(path.cells[level]);
    for (int v : cell) {
      if (orbits.find(v) == v) {
        boolean agrees = partition.replay(v, to, Math.min(to, from + splits));
        colours[v] = n + 1 + 2 * partition.depth() + (agrees ? 1 : 0);
        partition.undo(from);
      }
    }
    for (int v : cell) {
      colours[v] = colours[orbits.find(v)];
    }
    Partition sifted = new Partition(path.structure.withColours(colours), new Splits(n), budget);
    sifted.refine(Partition.ROOT);
    // At first each split is a whole layer round the vertex, and multiplies the cost.
    splits = Math.min(n, splits + 1 + splits / 8);
    debt = budget.spent() - before;
    return sifted;
  }
}
