package hamcomp.graph;

/** The edges of a graph whose size is announced, and so can be refused, before it is built. */
final class AnnouncedEdges {
  final int order;
  private final int[] ends;
  private int length;

  /** Counts are doubles so that they cannot wrap around; within the limits they are exact. */
  AnnouncedEdges(double order, double size) {
    if (order > Graph.MAX_ORDER) {
      throw new IllegalArgumentException("it has more than " + Graph.MAX_ORDER + " vertices");
    }
    if (size > Graph.MAX_SIZE) {
      throw new IllegalArgumentException("it has more than " + Graph.MAX_SIZE + " edges");
    }
    this.order = (int) order;
    this.ends = new int[2 * (int) size];
  }

  void add(int u, int v) {
    ends[length++] = u;
    ends[length++] = v;
  }

  Graph toGraph() {
    assert length == ends.length : "fewer edges than announced";
    return Graph.of(order, ends);
  }
}
