package hamcomp.decide.search;

import hamcomp.limit.Budget;

/**
 * Branches on the first undecided link of a fixed order that keeps the decided region compact, so
 * that a mistake shows soon after it is made.
 */
public final class NarrowBranching implements Backtracking.Branching {
  private final PathCover cover;
  private final int[] links;

  /** Every link before resume[d] is decided at the nodes of depth d that are still to come. */
  private final int[] resume;

  public NarrowBranching(PathCover cover, int[] links) {
    this.cover = cover;
    this.links = links;
    resume = new int[cover.order + 1];
  }

  @Override
  public int choose(int depth, Budget budget) {
    int index = resume[depth];
    while (!cover.isUndecided(links[index])) {
      index++;
    }
    resume[depth] = index;
    resume[depth + 1] = index;
    return links[index];
  }
}
