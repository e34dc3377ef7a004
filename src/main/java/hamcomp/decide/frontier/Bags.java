package hamcomp.decide.frontier;

import static hamcomp.quotient.ordering.OpenLinks.tally;
import static hamcomp.quotient.ordering.OpenLinks.vertex;

import hamcomp.limit.Budget;
import hamcomp.quotient.ordering.Decomposition;
import hamcomp.quotient.ordering.OpenLinks;

/**
 * Gives each vertex one of 64 slots for the whole decomposition, so that the vertices of a bag have
 * different slots. That is possible because the nodes whose bags hold a vertex form a subtree.
 */
final class Bags {
  /**
   * What a join needs to know of its bag, as sets of slots.
   *
   * @param first the boundary of the child that is made first
   * @param kept the boundary of the node
   * @param allowed for the degrees 0, 1 and 2, the shared vertices that may have it after the join
   * @param spanning whether every vertex of the graph has a link below the node
   */
  record Bag(long first, long second, long kept, long[] allowed, boolean spanning) {
    long slots() {
      return first | second;
    }

    long shared() {
      return first & second;
    }
  }

  private final OpenLinks open;
  private final Decomposition tree;
  private final long[][] boundaries;
  private final int[] interior;
  private final int[] slotOf;
  private int slots;

  Bags(OpenLinks open, Decomposition tree, int[] postorder, Budget budget) {
    this.open = open;
    this.tree = tree;
    boundaries = new long[postorder.length][];
    interior = new int[postorder.length];
    slotOf = new int[open.graph().order()];
    for (int node : postorder) {
      boundaries[node] =
          node < tree.links() ? open.boundary(node) : open.boundary(side(node, 0), side(node, 1));
      budget.spend(10L + 2L * boundaries[node].length);
    }
    boolean[] placed = new boolean[slotOf.length];
    for (int i = postorder.length - 1; i >= 0; i--) {
      int node = postorder[i];
      if (node >= tree.links()) {
        long used = slotsOf(boundaries[node]);
        // A vertex that leaves the boundary here is on those of both children.
        for (long entry : side(node, 0)) {
          if (!placed[vertex(entry)]) {
            assert used != -1 : "the bag is too large";
            placed[vertex(entry)] = true;
            slotOf[vertex(entry)] = Long.numberOfTrailingZeros(~used);
            used |= used + 1;
            interior[node]++;
          }
        }
        slots = Math.max(slots, Long.SIZE - Long.numberOfLeadingZeros(used));
      }
    }
    for (int node : postorder) {
      if (node >= tree.links()) {
        interior[node] += interior[tree.child(node, 0)] + interior[tree.child(node, 1)];
      }
    }
  }

  int slots() {
    return slots;
  }

  int slotOf(int v) {
    return slotOf[v];
  }

  /** Returns the bag of a node, given the child that is made second. */
  Bag of(int node, int secondChild) {
    int secondSide = tree.child(node, 1) == secondChild ? 1 : 0;
    long first = slotsOf(side(node, 1 - secondSide));
    long second = slotsOf(side(node, secondSide));
    long shared = first & second;
    long kept = slotsOf(boundaries[node]);
    long[] allowed = {0, 0, shared & ~kept};
    for (long entry : boundaries[node]) {
      int v = vertex(entry);
      for (int d = open.fewest(v, tally(entry)); d <= open.most(v, tally(entry)); d++) {
        allowed[d] |= shared & 1L << slotOf[v];
      }
    }
    boolean spanning = interior[node] + boundaries[node].length == slotOf.length;
    return new Bag(first, second, kept, allowed, spanning);
  }

  private long[] side(int node, int side) {
    return boundaries[tree.child(node, side)];
  }

  private long slotsOf(long[] boundary) {
    long set = 0;
    for (long entry : boundary) {
      set |= 1L << slotOf[vertex(entry)];
    }
    assert Long.bitCount(set) == boundary.length : "two vertices of a boundary share a slot";
    return set;
  }
}
