package hamcomp.decide.split;

import hamcomp.graph.DisjointSets;
import hamcomp.graph.IntList;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A 3-edge-connected component. Whatever lies beyond a cut of two links shrinks to one vertex of
 * degree 2, so tours of all the parts together make a tour of the whole graph.
 */
final class Part {
  private static final int BEYOND = -1;

  /** The vertex of the whole graph for each of its own. */
  private final IntList vertices = new IntList();

  private final IntList darts = new IntList();

  private Part() {}

  /** Returns the parts with more than one vertex, or none if a ring shows a cut vertex. */
  static List<Part> of(VoltageGraph whole, Rings rings) {
    IntList gates = rings.gates();
    DisjointSets components = new DisjointSets(whole.order());
    for (int link = 0; link < whole.links(); link++) {
      if (!rings.links().get(link)) {
        components.union(whole.lowEnd(link), whole.highEnd(link));
      }
    }
    for (int i = 0; i < gates.size(); i += 2) {
      if (gates.get(i) == gates.get(i + 1) && whole.degree(gates.get(i)) > 2) {
        return List.of();
      }
      components.union(gates.get(i), gates.get(i + 1));
    }
    List<Part> parts = new ArrayList<>();
    int[] indexOfRoot = new int[whole.order()];
    for (int v = 0; v < whole.order(); v++) {
      if (components.find(v) == v && components.size(v) > 1) {
        indexOfRoot[v] = parts.size();
        parts.add(new Part());
      }
    }
    int[] local = new int[whole.order()];
    for (int v = 0; v < whole.order(); v++) {
      if (components.size(v) > 1) {
        local[v] = parts.get(indexOfRoot[components.find(v)]).addVertex(v);
      }
    }
    for (int link = 0; link < whole.links(); link++) {
      if (!rings.links().get(link)) {
        Part part = parts.get(indexOfRoot[components.find(whole.lowEnd(link))]);
        part.addLink(local[whole.lowEnd(link)], local[whole.highEnd(link)]);
      }
    }
    for (int i = 0; i < gates.size(); i += 2) {
      if (gates.get(i) != gates.get(i + 1)) {
        Part part = parts.get(indexOfRoot[components.find(gates.get(i))]);
        int beyond = part.addVertex(BEYOND);
        part.addLink(local[gates.get(i)], beyond);
        part.addLink(local[gates.get(i + 1)], beyond);
      }
    }
    return parts;
  }

  private int addVertex(int original) {
    vertices.add(original);
    return vertices.size() - 1;
  }

  private void addLink(int u, int v) {
    for (int value : new int[] {u, v, 0, v, u, 0}) {
      darts.add(value);
    }
  }

  int order() {
    return vertices.size();
  }

  /** Returns the part as a graph without voltages. */
  VoltageGraph graph() {
    return new VoltageGraph(order(), 1, darts);
  }

  /** Adds the links of the whole graph that a tour of this part uses. */
  void addLinks(int[] tour, VoltageGraph whole, BitSet used) {
    for (int i = 0; i < tour.length; i++) {
      int u = vertices.get(tour[i]);
      int v = vertices.get(tour[(i + 1) % tour.length]);
      if (u != BEYOND && v != BEYOND) {
        used.set(whole.link(whole.arc(u, v)));
      }
    }
  }
}
