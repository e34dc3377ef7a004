package hamcomp.input.graphs;

import hamcomp.format.BoundedInts;
import hamcomp.format.InputException;

/** Builds a graph whose file states its order, and numbers the vertices from 0 or from 1. */
public final class NumberedEdges {
  private final BoundedInts ends = new BoundedInts();
  private final int first;
  private final int order;

  public NumberedEdges(int first, int order) {
    this.first = first;
    this.order = order;
  }

  public void add(long u, long v) {
    check(u);
    check(v);
    if (u == v) {
      throw InputException.loop(Long.toString(u));
    }
    ends.add((int) u - first, (int) v - first);
  }

  /** Refuses a number that is no vertex. */
  public void check(long vertex) {
    if (vertex < first || vertex - first >= order) {
      throw new InputException(
          "vertex " + vertex + " is not in the range " + first + " to " + (first + order - 1));
    }
  }

  /** Returns how many edges were added, counting repeats. */
  public int size() {
    return ends.size() / 2;
  }

  public LabelledGraph build() {
    return new LabelledGraph(ends.toGraph(order), first == 0 ? Labels.FROM_ZERO : Labels.FROM_ONE);
  }
}
