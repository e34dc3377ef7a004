package hamcomp.quotient.pieces;

import hamcomp.graph.DisjointSets;
import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the cuts of two or three links in nearly linear time, as sets whose labels cancel.
 *
 * <p>Links with one label form a <em>ring</em>: without them the graph falls into as many
 * components, which they join in a circle. For each component, the rest of the ring is then
 * replaced by one <em>bypass</em> edge. That leaves 3-edge-connected graphs, whose cuts of three
 * edges do not cross.
 */
public final class SmallCuts {
  private static final int STEPS_PER_END = 30;

  private final VoltageGraph graph;
  private final Budget budget;
  private final LabelledForest tree;
  private final List<Piece> pieces = new ArrayList<>();

  /** For each end of each edge that is left or new: its vertex, and the link that leaves there. */
  private final IntList vertexAt = new IntList();

  private final IntList linkAt = new IntList();

  private SmallCuts(VoltageGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    int[] ends = new int[2 * graph.links()];
    Arrays.setAll(ends, end -> end % 2 == 0 ? graph.lowEnd(end / 2) : graph.highEnd(end / 2));
    budget.spend((long) STEPS_PER_END * ends.length);
    tree = new LabelledForest(graph.order(), ends);
  }

  /**
   * Returns the pieces on both sides of the cuts, smallest first; some may be listed twice. A graph
   * that is disconnected or has a bridge gets none, since an obstruction refutes it.
   */
  public static List<Piece> pieces(VoltageGraph graph, Budget budget) {
    SmallCuts cuts = new SmallCuts(graph, budget);
    if (cuts.tree.size[0] == graph.order()
        && Arrays.stream(cuts.tree.label).allMatch(x -> x != 0)) {
      cuts.findRings();
      cuts.findTriples();
    }
    cuts.pieces.sort(Comparator.comparingInt(Piece::size));
    return cuts.pieces;
  }

  /** A ring runs down one path of the tree, and perhaps up again by one back edge. */
  private void findRings() {
    List<IntList> rings = new ArrayList<>();
    IntList[] ringFrom = new IntList[graph.links()];
    for (int i = 1; i < graph.order(); i++) {
      int link = tree.up[tree.preorder[i]];
      int first = tree.firstWith(tree.label[link]);
      if (first == link) {
        ringFrom[first] = new IntList();
        rings.add(ringFrom[first]);
      }
      ringFrom[first].add(link);
    }
    for (int link : tree.backByLower.toArray()) {
      int first = tree.firstWith(tree.label[link]);
      if (first < 0) {
        addBypass(link, link);
      } else {
        ringFrom[first].add(link);
      }
    }
    for (IntList ring : rings) {
      int length = ring.size();
      for (int i = 0; i < length; i++) {
        addBypass(ring.get(i), ring.get((i + 1) % length));
        if (length > 1) {
          addBothSides(ring.get(i), ring.get((i + 1) % length));
        }
        // Neighbours pair up, so that a few rounds of contraction shrink a long chain.
        if (length > 3 && i % 2 == 1) {
          addBothSides(ring.get(i - 1), ring.get((i + 1) % length));
        }
      }
    }
  }

  /** Joins the vertices at which a ring enters and leaves a component. A lone link stays itself. */
  private void addBypass(int entering, int leaving) {
    vertexAt.add(tree.isBack(entering) ? tree.upper(entering) : tree.lower(entering));
    vertexAt.add(tree.isBack(leaving) ? tree.lower(leaving) : tree.upper(leaving));
    linkAt.add(entering);
    linkAt.add(leaving);
  }

  private void addBothSides(int first, int second) {
    add(graph.lowEnd(first), first, second);
    add(graph.highEnd(first), first, second);
  }

  private void add(int inner, int... ports) {
    Piece piece = new Piece(tree, ports, inner);
    if (piece.size() >= 2 && piece.size() <= graph.order() - 2) {
      pieces.add(piece);
    }
  }

  /**
   * Cuts with a back edge are found directly. The others survive the contraction of all back edges,
   * which are at least a third of the edges, and are found in a later pass.
   */
  private void findTriples() {
    DisjointSets merged = new DisjointSets(graph.order());
    while (true) {
      int[] name = merged.labels();
      IntList edges = new IntList();
      IntList ends = new IntList();
      for (int end = 0; end < vertexAt.size(); end += 2) {
        if (name[vertexAt.get(end)] != name[vertexAt.get(end + 1)]) {
          edges.add(end / 2);
          ends.add(name[vertexAt.get(end)]);
          ends.add(name[vertexAt.get(end + 1)]);
        }
      }
      budget.spend((long) STEPS_PER_END * ends.size() + vertexAt.size());
      int order = Arrays.stream(name).max().orElseThrow() + 1;
      LabelledForest forest = new LabelledForest(order, ends.toArray());
      if (forest.backByLower.size() == 0) {
        return;
      }
      findTriplesWithBackEdge(forest, edges);
      for (int i = 0; i < forest.backByLower.size(); i++) {
        int edge = edges.get(forest.backByLower.get(i));
        merged.union(vertexAt.get(2 * edge), vertexAt.get(2 * edge + 1));
      }
    }
  }

  /**
   * Either two back edges are all that cover a third edge, or one back edge covers just one of two
   * others, and all else covers both. Then among those that cover its edge, it ends lowest, or it
   * starts first or last in the preorder.
   */
  private void findTriplesWithBackEdge(LabelledForest forest, IntList edges) {
    int[] first = forest.covering(forest.backByLower, false);
    int[] last = forest.covering(forest.backByLower, true);
    int[] lowest = forest.covering(forest.backByUpper, true);
    for (int v = 0; v < first.length; v++) {
      int edge = forest.up[v];
      if (edge >= 0 && forest.label[edge] == (forest.label[first[v]] ^ forest.label[last[v]])) {
        addTriple(edges.get(edge), edges.get(first[v]), edges.get(last[v]));
      }
      int[] backs = {first[v], last[v], lowest[v]};
      for (int i = 0; i < 3 && edge >= 0; i++) {
        int other = forest.firstWith(forest.label[edge] ^ forest.label[backs[i]]);
        if (other >= 0 && (i < 2 || (backs[2] != backs[0] && backs[2] != backs[1]))) {
          addTriple(edges.get(edge), edges.get(backs[i]), edges.get(other));
        }
      }
    }
  }

  /** Each side takes the links at its own ends of the bypasses, so it holds no needless part. */
  private void addTriple(int a, int b, int c) {
    for (int end = 2 * a; end <= 2 * a + 1; end++) {
      if (meets(b, vertexAt.get(end)) && meets(c, vertexAt.get(end))) {
        return;
      }
    }
    int[] cut = {linkAt.get(2 * a), linkAt.get(2 * b), linkAt.get(2 * c)};
    for (int end = 2 * a; end <= 2 * a + 1; end++) {
      boolean side = tree.isBeyond(cut, vertexAt.get(end));
      int endOfB = tree.isBeyond(cut, vertexAt.get(2 * b)) == side ? 2 * b : 2 * b + 1;
      int endOfC = tree.isBeyond(cut, vertexAt.get(2 * c)) == side ? 2 * c : 2 * c + 1;
      add(vertexAt.get(end), linkAt.get(end), linkAt.get(endOfB), linkAt.get(endOfC));
    }
  }

  private boolean meets(int edge, int v) {
    return vertexAt.get(2 * edge) == v || vertexAt.get(2 * edge + 1) == v;
  }
}
