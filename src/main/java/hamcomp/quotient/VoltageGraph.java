package hamcomp.quotient;

import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * A graph whose darts carry voltages modulo some number. A <em>tour</em> lists each vertex once,
 * and it <em>lifts</em> if darts along it can be chosen whose voltages sum to a unit.
 *
 * <p>The darts from u to v form one <em>arc</em>, and two opposite arcs form one <em>link</em>. All
 * three are numbered in lexicographic order, as in docs/certificates.md. Loops are kept only when
 * there is a single vertex, since no tour of a larger graph can use one.
 */
public final class VoltageGraph {
  private final int modulus;
  private final int[] firstArc;
  private final int[] head;
  private final int[] firstDart;
  private final int[] voltage;
  private final int[] linkOfArc;
  private final int[] linkEnds;

  /**
   * Makes the graph from triples (tail, head, voltage), in which each edge appears in both
   * directions. Voltages are reduced, and equal darts count once.
   */
  public VoltageGraph(int order, int modulus, IntList darts) {
    if (order < (modulus == 1 ? 3 : 1)) {
      throw new IllegalArgumentException("a cycle needs three vertices");
    }
    this.modulus = modulus;
    int[] start = new int[order + 1];
    long[] keys = sortByTail(darts, start);
    firstArc = new int[order + 1];
    int[] heads = new int[keys.length];
    int[] firsts = new int[keys.length + 1];
    int[] voltages = new int[keys.length];
    int arcs = 0;
    int kept = 0;
    for (int u = 0; u < order; u++) {
      Arrays.sort(keys, start[u], start[u + 1]);
      for (int i = start[u]; i < start[u + 1]; i++) {
        int v = (int) (keys[i] >> 32);
        if ((v == u && order > 1) || (i > start[u] && keys[i] == keys[i - 1])) {
          continue;
        }
        if (arcs == firstArc[u] || heads[arcs - 1] != v) {
          firsts[arcs] = kept;
          heads[arcs++] = v;
        }
        voltages[kept++] = (int) keys[i];
      }
      firstArc[u + 1] = arcs;
    }
    firsts[arcs] = kept;
    head = Arrays.copyOf(heads, arcs);
    firstDart = Arrays.copyOf(firsts, arcs + 1);
    voltage = Arrays.copyOf(voltages, kept);
    linkOfArc = new int[arcs];
    linkEnds = new int[order > 1 ? arcs : 0];
    numberLinks();
  }

  /** Makes a plain graph a voltage graph modulo 1. Its neighbours are in order already. */
  VoltageGraph(Graph graph) {
    if (graph.order() < 3) {
      throw new IllegalArgumentException("a cycle needs three vertices");
    }
    int arcs = 2 * graph.size();
    modulus = 1;
    firstArc = new int[graph.order() + 1];
    head = new int[arcs];
    for (int u = 0, arc = 0; u < graph.order(); firstArc[++u] = arc) {
      for (int i = 0, degree = graph.degree(u); i < degree; i++) {
        head[arc++] = graph.neighbour(u, i);
      }
    }
    firstDart = Permutations.identity(arcs + 1);
    voltage = new int[arcs];
    linkOfArc = new int[arcs];
    linkEnds = new int[arcs];
    numberLinks();
  }

  private long[] sortByTail(IntList darts, int[] start) {
    for (int i = 0; i < darts.size(); i += 3) {
      start[darts.get(i)]++;
    }
    for (int u = 1; u < start.length; u++) {
      start[u] += start[u - 1];
    }
    long[] keys = new long[darts.size() / 3];
    for (int i = 0; i < darts.size(); i += 3) {
      keys[--start[darts.get(i)]] =
          (long) darts.get(i + 1) << 32 | Math.floorMod(darts.get(i + 2), modulus);
    }
    return keys;
  }

  private void numberLinks() {
    // The arcs from a vertex down to smaller ones come first, in the order in which they are met.
    int[] down = firstArc.clone();
    int links = 0;
    for (int u = 0; u < order(); u++) {
      for (int arc = down[u]; arc < firstArc[u + 1] && u < head[arc]; arc++) {
        int back = down[head[arc]]++;
        assert head[back] == u : "an edge lacks its reverse";
        linkOfArc[arc] = links;
        linkOfArc[back] = links;
        linkEnds[2 * links] = u;
        linkEnds[2 * links++ + 1] = head[arc];
      }
    }
  }

  /** Returns the number m of vertices. */
  public int order() {
    return firstArc.length - 1;
  }

  /** Returns the modulus of the voltages. */
  public int modulus() {
    return modulus;
  }

  /** Returns the first arc that leaves v; those of v + 1 follow, up to v = m. */
  public int firstArc(int v) {
    return firstArc[v];
  }

  /** Returns the number of neighbours of v. */
  public int degree(int v) {
    return firstArc[v + 1] - firstArc[v];
  }

  /** Returns the vertex that an arc enters. */
  public int head(int arc) {
    return head[arc];
  }

  /** Returns the arc from u to v, or a negative number if there is none. */
  public int arc(int u, int v) {
    return Arrays.binarySearch(head, firstArc[u], firstArc[u + 1], v);
  }

  /** Returns the first dart of an arc; those of the next arc follow. */
  public int firstDart(int arc) {
    return firstDart[arc];
  }

  /** Returns the number of darts. */
  public int darts() {
    return voltage.length;
  }

  /** Returns the voltage of a dart. */
  public int voltage(int dart) {
    return voltage[dart];
  }

  /** Returns the number of links. */
  public int links() {
    return linkEnds.length / 2;
  }

  /** Returns the link of an arc. */
  public int link(int arc) {
    return linkOfArc[arc];
  }

  /** Returns the smaller end of a link. */
  public int lowEnd(int link) {
    return linkEnds[2 * link];
  }

  /** Returns the larger end of a link. */
  public int highEnd(int link) {
    return linkEnds[2 * link + 1];
  }

  /** Returns the number of vertices with more than two neighbours. */
  public int branchVertices() {
    int count = 0;
    for (int v = 0; v < order(); v++) {
      count += degree(v) > 2 ? 1 : 0;
    }
    return count;
  }

  /** Returns the graph of the given links, with each vertex moved to its image. */
  public VoltageGraph image(int order, int divisor, IntUnaryOperator image, IntPredicate hasLink) {
    IntList darts = new IntList();
    for (int u = 0; u < order(); u++) {
      for (int arc = firstArc[u]; arc < firstArc[u + 1]; arc++) {
        for (int d = firstDart[arc]; d < firstDart[arc + 1] && hasLink.test(link(arc)); d++) {
          darts.add(image.applyAsInt(u));
          darts.add(image.applyAsInt(head[arc]));
          darts.add(voltage[d]);
        }
      }
    }
    return new VoltageGraph(order, divisor, darts);
  }

  /** Returns the number in this graph of a link of a subgraph with the same vertices. */
  public int sameLink(VoltageGraph subgraph, int link) {
    return link(arc(subgraph.lowEnd(link), subgraph.highEnd(link)));
  }

  /** Returns the tour from vertex 0 along links that form a Hamiltonian cycle. */
  public int[] tourAlong(IntPredicate usesLink) {
    int[] tour = new int[order()];
    for (int i = 1; i < tour.length; i++) {
      int arc = firstArc[tour[i - 1]];
      while (!usesLink.test(linkOfArc[arc]) || (i > 1 && head[arc] == tour[i - 2])) {
        arc++;
      }
      tour[i] = head[arc];
    }
    return tour;
  }
}
