package hamcomp.decide.search;

/**
 * Branches on the first undecided link of a fixed order that keeps the decided region compact, so
 * that a mistake shows soon after it is made.
 */
public final class NarrowBranching implements Backtracking.Branching {
  private final int[] links;

  /** Every link before resume[d] is decided at the nodes of depth d that are still to come. */
  private final int[] resume;

  public NarrowBranching(int[] links, int vertices) {
    this.links = links;
    resume = new int[vertices + 1];
  }

  @Override
  public int choose(PathCover cover, int depth) {
    int index = resume[depth];
    while (!cover.isUndecided(links[index])) {
      index++;
    }
    resume[depth] = index;
    resume[depth + 1] = index;
    return links[index];
  }
}
