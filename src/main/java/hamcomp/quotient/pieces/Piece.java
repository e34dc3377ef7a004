package hamcomp.quotient.pieces;

import hamcomp.graph.IntList;
import hamcomp.quotient.VoltageGraph;
import java.util.HashSet;
import java.util.Set;

/**
 * One side of a cut of two or three links, which are its <em>ports</em>. A tour crosses it exactly
 * once. Whoever lists its vertices walks from one of them and stops at the ports, so an accident of
 * the random labels cannot give a set with more ports.
 */
public final class Piece {
  final int[] ports;

  /** One of its vertices. */
  final int inner;

  private final LabelledForest tree;
  private final int size;

  Piece(LabelledForest tree, int[] ports, int inner) {
    this.tree = tree;
    this.ports = ports;
    this.inner = inner;
    int beyond = tree.countBeyond(ports);
    size = tree.isBeyond(ports, inner) ? beyond : tree.size[0] - beyond;
  }

  int size() {
    return size;
  }

  boolean contains(int v) {
    return tree.isBeyond(ports, v) == tree.isBeyond(ports, inner);
  }

  boolean hasPort(int link) {
    return link == ports[0] || link == ports[1] || link == ports[ports.length - 1];
  }

  int[] members(VoltageGraph graph) {
    IntList members = new IntList();
    members.add(inner);
    Set<Integer> seen = new HashSet<>(Set.of(inner));
    for (int i = 0; i < members.size(); i++) {
      int v = members.get(i);
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        if (!hasPort(graph.link(arc)) && seen.add(graph.head(arc))) {
          members.add(graph.head(arc));
        }
      }
    }
    return members.toArray();
  }
}
