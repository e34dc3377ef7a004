package hamcomp.quotient.ordering;

import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A graph of minimum degree 2 in which some links are forced into every tour, and what that allows
 * at the boundary of a set of links.
 *
 * <p>The <em>tally</em> of a set at a vertex is four times the number of its links there, plus the
 * number of forced ones among them; tallies add up. The <em>boundary</em> lists, in increasing
 * order, the vertices that have links both in and outside the set, each packed with its tally.
 */
public final class OpenLinks {
  private final VoltageGraph graph;
  private final boolean[] forced;
  private final int[] total;

  /** At most two links at each vertex may be forced. */
  public OpenLinks(VoltageGraph graph, IntPredicate isForced) {
    this.graph = graph;
    forced = new boolean[graph.links()];
    total = new int[graph.order()];
    for (int link = 0; link < forced.length; link++) {
      forced[link] = isForced.test(link);
      total[graph.lowEnd(link)] += tallyOf(link);
      total[graph.highEnd(link)] += tallyOf(link);
    }
  }

  /** Returns the vertex of an entry of a boundary. */
  public static int vertex(long entry) {
    return (int) (entry >>> 32);
  }

  /** Returns the tally of an entry of a boundary. */
  public static int tally(long entry) {
    return (int) entry;
  }

  static int links(int tally) {
    return tally >> 2;
  }

  static int forcedLinks(int tally) {
    return tally & 3;
  }

  /** Returns the graph. */
  public VoltageGraph graph() {
    return graph;
  }

  /** Returns whether every tour takes the link. */
  public boolean isForced(int link) {
    return forced[link];
  }

  int total(int v) {
    return total[v];
  }

  /** Returns the fewest links that a tour takes at v from a set with this tally. */
  public int fewest(int v, int tally) {
    return Math.max(forcedLinks(tally), 2 - links(total[v] - tally));
  }

  /** Returns the most links that a tour takes at v from a set with this tally. */
  public int most(int v, int tally) {
    return Math.min(links(tally), 2 - forcedLinks(total[v] - tally));
  }

  /** Returns the boundary of a single link. */
  public long[] boundary(int link) {
    return new long[] {
      (long) graph.lowEnd(link) << 32 | tallyOf(link),
      (long) graph.highEnd(link) << 32 | tallyOf(link)
    };
  }

  /** Returns the boundary of the union of two disjoint sets, from theirs. */
  public long[] boundary(long[] first, long[] second) {
    long[] union = new long[first.length + second.length];
    int size = 0;
    int j = 0;
    for (long entry : first) {
      while (j < second.length && vertex(second[j]) < vertex(entry)) {
        union[size++] = second[j++];
      }
      boolean shared = j < second.length && vertex(second[j]) == vertex(entry);
      union[size] = shared ? entry + tally(second[j++]) : entry;
      size += shared && tally(union[size]) == total[vertex(entry)] ? 0 : 1;
    }
    System.arraycopy(second, j, union, size, second.length - j);
    return Arrays.copyOf(union, size + second.length - j);
  }

  private int tallyOf(int link) {
    return forced[link] ? 5 : 4;
  }
}
