package hamcomp.quotient.pieces;

import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A piece in which each smaller piece is one vertex, and so is everything outside it. Its links
 * keep their numbers from the whole graph.
 */
public final class Part {
  /** Stands for no link. */
  public static final int NONE = -1;

  private final VoltageGraph whole;
  private final int[] heights;
  private final int modulus;
  private final IntList ports = new IntList();

  /** Its links in increasing order, and the vertices that stand for their low and high ends. */
  private final IntList links = new IntList();

  private final IntList ends = new IntList();
  private int order;

  Part(VoltageGraph whole, int[] heights, int modulus) {
    this.whole = whole;
    this.heights = heights;
    this.modulus = modulus;
  }

  int addVertex() {
    return order++;
  }

  void addLink(int link, int low, int high) {
    links.add(link);
    ends.add(low);
    ends.add(high);
  }

  /** The outside is the last vertex. A part with ports has no voltages, so no direction matters. */
  void addPort(int link, int inner) {
    ports.add(link);
    addLink(link, inner, order - 1);
  }

  /** Returns the number of its links, ports included. */
  public int size() {
    return links.size();
  }

  /** Returns its links, ports included, in increasing order. */
  public IntStream links() {
    return IntStream.range(0, links.size()).map(links::get);
  }

  /** Returns the links that leave the piece. The root has none. */
  public int[] ports() {
    return ports.toArray();
  }

  /**
   * Returns the part as a graph, without one link or {@link #NONE}. Each of the forced links, given
   * in increasing order, gets a new vertex in its middle, so that every tour must use it.
   */
  public VoltageGraph graph(int without, int[] forced) {
    IntList darts = new IntList();
    for (int i = 0; i < links.size(); i++) {
      int low = ends.get(2 * i);
      int high = ends.get(2 * i + 1);
      int middle = Arrays.binarySearch(forced, links.get(i));
      if (middle >= 0) {
        addEdge(darts, order + middle, high, 0);
        high = order + middle;
      }
      if (links.get(i) != without) {
        for (int voltage : voltages(links.get(i))) {
          addEdge(darts, low, high, voltage);
        }
      }
    }
    return new VoltageGraph(order + forced.length, modulus, darts);
  }

  private static void addEdge(IntList darts, int u, int v, int voltage) {
    for (int value : new int[] {u, v, voltage, v, u, -voltage}) {
      darts.add(value);
    }
  }

  /** Returns the voltages from the low end of a link to its high end, less the rise in height. */
  private int[] voltages(int link) {
    int arc = whole.arc(whole.lowEnd(link), whole.highEnd(link));
    int rise = heights[whole.highEnd(link)] - heights[whole.lowEnd(link)];
    int[] voltages = new int[whole.firstDart(arc + 1) - whole.firstDart(arc)];
    for (int i = 0; i < voltages.length; i++) {
      voltages[i] = Math.floorMod(whole.voltage(whole.firstDart(arc) + i) - rise, modulus);
    }
    return voltages;
  }

  /** Returns the links, in increasing order, under a tour that lifts in {@link #graph}. */
  public int[] linksOf(int[] tour, int without, int[] forced) {
    int[] chosen = PartialSums.choose(graph(without, forced), tour).orElseThrow();
    int[] place = Permutations.inverse(tour);
    IntList used = new IntList();
    for (int i = 0; i < links.size(); i++) {
      int link = links.get(i);
      int low = place[ends.get(2 * i)];
      int high = place[ends.get(2 * i + 1)];
      if (Arrays.binarySearch(forced, link) >= 0) {
        used.add(link);
      } else if (link != without
          && (takeStep(chosen, low, high, link, 1) || takeStep(chosen, high, low, link, -1))) {
        used.add(link);
      }
    }
    return used.toArray();
  }

  /** Several links may lie under one step of a tour. The first with the chosen voltage takes it. */
  private boolean takeStep(int[] chosen, int from, int to, int link, int sign) {
    if (to == (from + 1) % chosen.length) {
      for (int voltage : voltages(link)) {
        if (chosen[from] == Math.floorMod(sign * voltage, modulus)) {
          chosen[from] = -1;
          return true;
        }
      }
    }
    return false;
  }
}
