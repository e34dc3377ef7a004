package hamcomp.decide.search;

import hamcomp.limit.Budget;
import java.util.function.IntPredicate;

/**
 * Descends straight to a known cycle, and from there on branches like {@link NarrowBranching}.
 * Backtracking then varies that cycle in a growing compact region, where other cycles are dense
 * even if a search from nothing would never reach its first.
 */
public final class GuidedBranching implements Backtracking.Branching {
  private final PathCover cover;
  private final int[] links;
  private final IntPredicate guide;
  private final NarrowBranching narrow;

  /** The links of the guide before this place in the order are in. */
  private int next;

  private int descended;

  /** The guide tells the links of a cycle that extends the cover, or holds for none. */
  public GuidedBranching(PathCover cover, int[] links, IntPredicate guide) {
    this.cover = cover;
    this.links = links;
    this.guide = guide;
    narrow = new NarrowBranching(cover, links);
  }

  @Override
  public int choose(int depth, Budget budget) {
    // The depth falls behind once the guide has been reached and left.
    while (depth == descended && next < links.length) {
      int link = links[next++];
      if (guide.test(link) && cover.isUndecided(link)) {
        descended++;
        return link;
      }
    }
    next = links.length;
    return narrow.choose(depth, budget);
  }
}
