package hamcomp.symmetry.group;

import hamcomp.graph.Adjacency;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an isomorphism must preserve: a graph, and perhaps the arcs of one of its automorphisms g.
 * With the arcs, automorphisms are the centraliser of g and isomorphisms are conjugations.
 */
public final class Structure {
  final int[] offsets;
  final int[] targets;
  final int @Nullable [] forward;
  final int @Nullable [] backward;

  /** The degree of each vertex, or null in a regular graph. */
  final int @Nullable [] degrees;

  /** Positive colours that every isomorphism of such structures keeps anyway. */
  final int @Nullable [] colours;

  public Structure(Graph graph) {
    Adjacency adjacency = Adjacency.of(graph);
    offsets = adjacency.offsets();
    targets = adjacency.targets();
    forward = null;
    backward = null;
    degrees =
        adjacency.isRegular()
            ? null
            : IntStream.range(0, graph.order()).map(graph::degree).toArray();
    colours = null;
  }

  /** Adds the arcs of g to a plain structure. */
  public Structure(Structure plain, int[] g, int[] colours) {
    this(plain, g, Permutations.inverse(g), colours);
  }

  private Structure(
      Structure plain, int @Nullable [] forward, int @Nullable [] backward, int[] colours) {
    offsets = plain.offsets;
    targets = plain.targets;
    degrees = plain.degrees;
    this.forward = forward;
    this.backward = backward;
    this.colours = colours;
  }

  Structure withColours(int[] newColours) {
    return new Structure(this, forward, backward, newColours);
  }

  public int order() {
    return offsets.length - 1;
  }
}
