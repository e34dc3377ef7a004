package hamcomp.decide.search;

import hamcomp.limit.Budget;
import java.util.function.IntConsumer;

/**
 * Visits, one at a time, every Hamiltonian cycle that extends a path cover. Each node tries a link
 * in and then out, so no cycle is missed or seen twice, whichever links the branching chooses.
 */
public final class Backtracking {
  static final int LEAF = -1;

  /** Chooses an undecided link of a cover that is not yet a cycle. */
  interface Branching {
    /** The depth counts the branchings above whose second case is still to come. */
    int choose(int depth, Budget budget);
  }

  /** How a call of {@link #advance} ended. */
  public enum Stop {
    CYCLE,
    EXHAUSTED,
    NODE_LIMIT,
    SLICE_SPENT
  }

  private final PathCover cover;
  private final Branching branching;
  private final IntConsumer tree;
  private final int[] links;
  private final int[] marks;
  private int depth;
  private boolean alive = true;
  private long nodes;

  /** The cover must be consistent. The tree receives each node in preorder. */
  public Backtracking(PathCover cover, Branching branching, IntConsumer tree) {
    this.cover = cover;
    this.branching = branching;
    this.tree = tree;
    links = new int[cover.order];
    marks = new int[cover.order];
  }

  long nodes() {
    return nodes;
  }

  /** Runs until the cover is the next cycle, the tree ends, or nodes or slice run out. */
  public Stop advance(long nodeLimit, Budget budget) {
    while (nodes < nodeLimit) {
      if (budget.isSpent()) {
        return Stop.SLICE_SPENT;
      }
      int before;
      if (!alive) {
        if (depth == 0) {
          return Stop.EXHAUSTED;
        }
        before = marks[--depth];
        cover.undo(before);
        alive = cover.decide(links[depth], false);
      } else if (cover.isCycle()) {
        visit(LEAF);
        alive = false;
        return Stop.CYCLE;
      } else {
        before = cover.decided();
        int link = branching.choose(depth, budget);
        visit(link);
        links[depth] = link;
        marks[depth++] = before;
        alive = cover.decide(link, true);
      }
      if (!alive) {
        visit(LEAF);
      }
      budget.spend(4L * (cover.decided() - before) + 4);
    }
    return Stop.NODE_LIMIT;
  }

  private void visit(int node) {
    nodes++;
    tree.accept(node);
  }
}
