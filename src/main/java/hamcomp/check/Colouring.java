package hamcomp.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * A graph with a permutation g and a list of marked vertices, coloured by refinement.
 *
 * <p>An <i>isomorphism</i> from one such structure to another is an automorphism of the graph that
 * conjugates the one g to the other and takes the one list to the other. All that matters here is
 * that no colour depends on the names of the vertices, so that isomorphisms keep colours. Colours
 * are hashes; a collision could slow a search down, but cannot hide an isomorphism.
 */
final class Colouring {
  final SimpleGraph graph;
  private final int[] g;
  private final int[] marked;
  private final long[] colour;

  /** A hash table that holds 1 + the least vertex of each colour. */
  private final int[] table;

  private int colours;

  private Colouring(SimpleGraph graph, int[] g, int[] marked, long[] colour) {
    this.graph = graph;
    this.g = g;
    this.marked = marked;
    this.colour = colour;
    table = new int[4 * Integer.highestOneBit(graph.n + 1)];
    countColours();
  }

  /** Returns the structure with no vertex marked. */
  static Colouring of(SimpleGraph graph, int[] g) {
    int[] lengths = Permutations.cycleLengths(g);
    long[] colour = new long[graph.n];
    Arrays.setAll(colour, v -> mix(mix(lengths[v]) + graph.neighbours[v].length));
    Colouring root = new Colouring(graph, g, new int[0], colour);
    if (!root.isDiscrete()) {
      root.refineAround(root.cellLike(root, root.branchVertex()).stream().toArray());
    }
    return root;
  }

  /** Returns the structure with v marked as well. */
  Colouring mark(int v) {
    Refusal.stopIfInterrupted();
    long[] next = colour.clone();
    int[] cycle = Permutations.cycle(g, v);
    for (int t = 0; t < cycle.length; t++) {
      next[cycle[t]] = mix(next[cycle[t]] + t + 1);
    }
    int[] longer = Arrays.copyOf(marked, marked.length + 1);
    longer[marked.length] = v;
    Colouring child = new Colouring(graph, g, longer, next);
    child.refineAround(cycle);
    return child;
  }

  /**
   * Recolours the vertices by their neighbours, one distance from the centre at a time, outwards
   * and back until no cell splits. One sweep thus carries news across the whole graph.
   */
  private void refineAround(int[] centre) {
    int[] order = Arrays.copyOf(centre, graph.n);
    int[] layers = layers(order, centre.length);
    int[] inverse = Permutations.inverse(g);
    long[] fresh = new long[graph.n];
    int before = 0;
    for (boolean outwards = true; colours > before && !isDiscrete(); outwards = !outwards) {
      for (int step = 0; step < layers.length - 1; step++) {
        int layer = outwards ? step : layers.length - 2 - step;
        for (int i = layers[layer]; i < layers[layer + 1]; i++) {
          int v = order[i];
          long sum = 0;
          for (int w : graph.neighbours[v]) {
            sum += colour[w];
          }
          fresh[i] =
              mix(
                  ((sum * 1_000_003 + colour[g[v]]) * 1_000_003 + colour[inverse[v]]) * 1_000_003
                      + colour[v]);
        }
        for (int i = layers[layer]; i < layers[layer + 1]; i++) {
          colour[order[i]] = fresh[i];
        }
      }
      before = colours;
      countColours();
    }
  }

  /** Continues the order breadth first, then with the rest, and returns where each layer starts. */
  private int[] layers(int[] order, int centreSize) {
    boolean[] seen = new boolean[graph.n];
    for (int i = 0; i < centreSize; i++) {
      seen[order[i]] = true;
    }
    int[] starts = new int[graph.n + 2];
    int count = 0;
    int size = centreSize;
    for (int i = 0; i < size; i++) {
      if (i == starts[count]) {
        starts[++count] = size;
      }
      for (int w : graph.neighbours[order[i]]) {
        if (!seen[w]) {
          seen[w] = true;
          order[size++] = w;
        }
      }
    }
    for (int v = 0; size < graph.n; v++) {
      if (!seen[v]) {
        order[size++] = v;
      }
    }
    starts[++count] = size;
    return Arrays.copyOf(starts, count + 1);
  }

  private static long mix(long x) {
    long y = (x ^ (x >>> 32) ^ 0x632be59bd9b4e019L) * 0x9e3779b97f4a7c15L;
    y = (y ^ (y >>> 29)) * 0xbf58476d1ce4e5b9L;
    return y ^ (y >>> 32);
  }

  private void countColours() {
    Arrays.fill(table, 0);
    colours = 0;
    for (int v = 0; v < graph.n; v++) {
      int slot = slot(colour[v]);
      if (table[slot] == 0) {
        table[slot] = v + 1;
        colours++;
      }
    }
  }

  private int slot(long wanted) {
    int slot = (int) wanted & (table.length - 1);
    while (table[slot] != 0 && colour[table[slot] - 1] != wanted) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  boolean isDiscrete() {
    return colours == graph.n;
  }

  /** Returns a number that isomorphic structures share. */
  long invariant() {
    long sum = 0;
    for (long c : colour) {
      sum += c;
    }
    return sum;
  }

  /** Returns the vertices that have here the colour that v has in the other structure. */
  BitSet cellLike(Colouring other, int v) {
    BitSet cell = new BitSet();
    for (int w = 0; w < graph.n; w++) {
      if (colour[w] == other.colour[v]) {
        cell.set(w);
      }
    }
    return cell;
  }

  /** Returns a vertex of the smallest cell that has several; ties go to the lesser colour. */
  int branchVertex() {
    int[] size = new int[graph.n];
    for (long c : colour) {
      size[table[slot(c)] - 1]++;
    }
    int best = -1;
    for (int v = 0; v < graph.n; v++) {
      if (size[v] > 1
          && (best < 0
              || size[v] < size[best]
              || (size[v] == size[best] && colour[v] < colour[best]))) {
        best = v;
      }
    }
    return best;
  }

  /** Returns the isomorphism from this discrete structure to the other; the colours dictate it. */
  Optional<int[]> isomorphismTo(Colouring other) {
    int[] map = new int[graph.n];
    Arrays.setAll(map, v -> other.table[other.slot(colour[v])] - 1);
    boolean valid =
        Arrays.stream(map).allMatch(w -> w >= 0)
            && graph.preservedBy(map)
            && Arrays.equals(Permutations.product(g, map), Permutations.product(map, other.g))
            && Arrays.equals(Permutations.product(marked, map), other.marked);
    return valid ? Optional.of(map) : Optional.empty();
  }
}
