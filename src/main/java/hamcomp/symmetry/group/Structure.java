package hamcomp.symmetry.group;

import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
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
    int n = graph.order();
    offsets = new int[n + 1];
    targets = new int[2 * graph.size()];
    boolean regular = true;
    for (int v = 0, length = 0; v < n; v++) {
      int degree = graph.degree(v);
      regular &= degree == graph.degree(0);
      for (int i = 0; i < degree; i++) {
        targets[length++] = graph.neighbour(v, i);
      }
      offsets[v + 1] = length;
    }
    forward = null;
    backward = null;
    walks = regular ? null : hashWalks(offsets, targets);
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

  /** Returns whether a permutation is an isomorphism onto a structure of the same order. */
  boolean mapsOnto(Structure other, int[] map, Budget budget) {
    for (int v = 0; forward != null && other.forward != null && v < map.length; v++) {
      if (map[forward[v]] != other.forward[map[v]]) {
        return false;
      }
    }
    // Within one graph only the edges at a moved vertex can be lost.
    boolean sameGraph = targets == other.targets;
    int[] mark = new int[map.length];
    for (int v = 0; v < map.length; v++) {
      if (map[v] != v || !sameGraph) {
        int from = other.offsets[map[v]];
        int to = other.offsets[map[v] + 1];
        int wrong = (to - from) ^ (offsets[v + 1] - offsets[v]);
        for (int e = from; e < to; e++) {
          mark[other.targets[e]] = v + 1;
        }
        for (int e = offsets[v]; e < offsets[v + 1]; e++) {
          wrong |= mark[map[targets[e]]] ^ (v + 1);
        }
        budget.spend(to - from);
        if (wrong != 0) {
          return false;
        }
      }
    }
    return true;
  }
}
