package hamcomp.quotient.pieces;

import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A graph cut into parts along nested pieces. There is a part for each piece, and a last one, the
 * root, for what is left. The pieces are balanced, so only the root has voltages. Everything is
 * numbered as in the step {@code split} of docs/pieces.md.
 *
 * @param modulus the divisor of the graph's modulus in which sums are kept
 * @param parents for each part but the root, the later part that holds it
 * @param partOf the part of each vertex
 * @param heights the heights that take the voltages out of the pieces
 */
public record PartTree(int modulus, int[] parents, int[] partOf, int[] heights, List<Part> parts) {
  /** Cuts the graph along those of its pieces that are balanced modulo the given number. */
  public static PartTree of(VoltageGraph graph, int modulus, List<Piece> pieces, Budget budget) {
    Nesting nesting = new Nesting(graph, modulus, pieces, budget);
    int m = graph.order();
    int[] number = new int[nesting.nodes()];
    int root = 0;
    for (int node = m; node < number.length; node++) {
      number[node] = nesting.isBalancedPiece(node) ? root++ : -1;
    }
    int[] partOf = new int[m];
    int[] parents = new int[root];
    for (int node = 0; node < number.length; node++) {
      int holder = nesting.holder(node);
      int part = nesting.isBalancedPiece(holder) ? number[holder] : root;
      if (node < m) {
        partOf[node] = part;
      } else if (number[node] >= 0) {
        parents[number[node]] = part;
      }
    }
    int[] heights = new int[m];
    Arrays.setAll(heights, nesting::height);
    PartTree tree = new PartTree(modulus, parents, partOf, heights, new ArrayList<>());
    tree.fillParts(graph);
    return tree;
  }

  /** Returns the number of the last part. */
  public int root() {
    return parents.length;
  }

  private void fillParts(VoltageGraph graph) {
    for (int p = 0; p <= root(); p++) {
      parts.add(new Part(graph, heights, p == root() ? modulus : 1));
    }
    int[] place = Arrays.stream(partOf).map(p -> parts.get(p).addVertex()).toArray();
    int[] placeInParent = Arrays.stream(parents).map(p -> parts.get(p).addVertex()).toArray();
    parts.subList(0, root()).forEach(Part::addVertex);
    // Both ends of a link climb the tree until they meet, and it is a port of each part on the way.
    for (int link = 0; link < graph.links(); link++) {
      int[] part = {partOf[graph.lowEnd(link)], partOf[graph.highEnd(link)]};
      int[] end = {place[graph.lowEnd(link)], place[graph.highEnd(link)]};
      while (part[0] != part[1]) {
        int i = part[0] < part[1] ? 0 : 1;
        parts.get(part[i]).addPort(link, end[i]);
        end[i] = placeInParent[part[i]];
        part[i] = parents[part[i]];
      }
      parts.get(part[0]).addLink(link, end[0], end[1]);
    }
  }
}
