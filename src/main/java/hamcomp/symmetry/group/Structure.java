package hamcomp.symmetry.group;

import hamcomp.graph.Adjacency;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * What an isomorphism must preserve: a graph, and perhaps the arcs of one of its automorphisms g.
 * With the arcs, automorphisms are the centraliser of g and isomorphisms are conjugations.
 */
public final class Structure {
  /** Two rounds tell all vertices apart in nearly every small graph that has no symmetry. */
  private static final int ROUNDS = 2;

  final int[] offsets;
  final int[] targets;
  final int @Nullable [] forward;
  final int @Nullable [] backward;

  /** A hash of the degrees along short walks from each vertex; null in a regular graph. */
  final int @Nullable [] walks;

  /** Positive colours that every isomorphism of such structures keeps anyway. */
  final int @Nullable [] colours;

  public Structure(Graph graph) {
    Adjacency adjacency = Adjacency.of(graph);
    offsets = adjacency.offsets();
    targets = adjacency.targets();
    forward = null;
    backward = null;
    walks = adjacency.isRegular() ? null : hashWalks(offsets, targets);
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
    walks = plain.walks;
    this.forward = forward;
    this.backward = backward;
    this.colours = colours;
  }

  private static int[] hashWalks(int[] offsets, int[] targets) {
    int n = offsets.length - 1;
    int[] hash = new int[n];
    for (int v = 0; v < n; v++) {
      hash[v] = mix(offsets[v + 1] - offsets[v]);
    }
    // Sums over neighbours are differences of one running sum, which has no short loops to leave.
    int[] sums = new int[targets.length + 1];
    for (int round = 0; round < ROUNDS; round++) {
      for (int e = 0, sum = 0; e < targets.length; e++) {
        sum += hash[targets[e]];
        sums[e + 1] = sum;
      }
      for (int v = 0; v < n; v++) {
        hash[v] = mix(3 * hash[v] + sums[offsets[v + 1]] - sums[offsets[v]]);
      }
    }
    return hash;
  }

  /** Scrambles a number into a non-negative one. */
  static int mix(int x) {
    long y = (x + 1L) * 0x9E3779B97F4A7C15L;
    return (int) (((y ^ (y >>> 32)) * 0xBF58476D1CE4E5B9L) >>> 33);
  }

  Structure withColours(int[] newColours) {
    return new Structure(this, forward, backward, newColours);
  }

  public int order() {
    return offsets.length - 1;
  }
}
