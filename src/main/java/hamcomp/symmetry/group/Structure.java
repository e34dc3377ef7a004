package hamcomp.symmetry.group;

import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What an isomorphism must preserve: a graph, and perhaps the arcs of one of its automorphisms g.
 * With the arcs, automorphisms are the centraliser of g and isomorphisms are conjugations.
 */
public final class Structure {
  final Graph graph;
  final int[] offsets;
  final int[] targets;
  final int @Nullable [] forward;
  final int @Nullable [] backward;

  /** Positive colours that every isomorphism of such structures keeps anyway. */
  final int @Nullable [] colours;

  public Structure(Graph graph) {
    this.graph = graph;
    offsets = new int[graph.order() + 1];
    targets = new int[2 * graph.size()];
    int length = 0;
    for (int v = 0; v < graph.order(); v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        targets[length++] = graph.neighbour(v, i);
      }
      offsets[v + 1] = length;
    }
    forward = null;
    backward = null;
    colours = null;
  }

  /** Adds the arcs of g to a plain structure. */
  public Structure(Structure plain, int[] g, int[] colours) {
    graph = plain.graph;
    offsets = plain.offsets;
    targets = plain.targets;
    forward = g;
    backward = Permutations.inverse(g);
    this.colours = colours;
  }

  public int order() {
    return graph.order();
  }

  boolean mapsOnto(Structure other, int[] map) {
    if (forward != null
        && other.forward != null
        && !Arrays.equals(
            Permutations.product(forward, map), Permutations.product(map, other.forward))) {
      return false;
    }
    return Permutations.isIsomorphism(graph, other.graph, map);
  }
}
