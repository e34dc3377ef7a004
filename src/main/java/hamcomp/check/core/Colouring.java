package hamcomp.check.core;

import static hamcomp.check.core.Permutations.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A graph with a permutation g and a list of marked vertices, coloured by refinement.
 *
 * <p>An <i>isomorphism</i> from one such structure to another is an automorphism of the graph that
 * conjugates the one g to the other and takes the one list to the other. All that matters here is
 * that nothing depends on the names of the vertices, so that isomorphisms keep the colours and the
 * trace. Both are hashes; a collision could slow a search down, but cannot hide an isomorphism.
 */
public final class Colouring {
  public final SimpleGraph graph;
  private final int[] g;
  private final int[] marked;
  private final long[] colour;

  /** The sum of the colours in each wave of the refinement. */
  public final List<Long> trace = new ArrayList<>();

  private int cells;

  private Colouring(SimpleGraph graph, int[] g, int[] marked, long[] colour) {
    this.graph = graph;
    this.g = g;
    this.marked = marked;
    this.colour = colour;
  }

  /** Returns the structure with no vertex marked. */
  public static Colouring of(SimpleGraph graph, int[] g) {
    Colouring root = new Colouring(graph, g, new int[0], new long[graph.n]);
    for (int[] cycle : Permutations.cycles(g)) {
      for (int v : cycle) {
        root.colour[v] = mix(mix(cycle.length) + graph.neighbours[v].length);
      }
    }
    root.trace.add(Arrays.stream(root.colour).sum());
    root.refine(root.smallestCell(), List.of());
    return root;
  }

  /** Marks v as well. Refinement stops early if the trace departs from the expected one. */
  public Colouring mark(int v, List<Long> expected) {
    Limits.checkTime();
    int[] longer = IntStream.concat(IntStream.of(marked), IntStream.of(v)).toArray();
    Colouring child = new Colouring(graph, g, longer, colour.clone());
    int[] cycle = Permutations.cycle(g, v);
    for (int t = 0; t < cycle.length; t++) {
      child.colour[cycle[t]] = mix(mix(colour[cycle[t]] + longer.length) + t);
    }
    child.refine(cycle, expected);
    return child;
  }

  /**
   * Sweeps over the graph in waves, breadth first, so that one sweep carries news all the way. The
   * next sweep starts where the last one ended, until no cell splits.
   */
  private void refine(int[] start, List<Long> expected) {
    int[] last = start;
    for (int before = -1; before < cells && !isDiscrete(); ) {
      BitSet seen = new BitSet(graph.n);
      IntStream.of(last).forEach(seen::set);
      for (int[] wave = last; wave.length > 0; wave = broadcast(wave, seen)) {
        last = wave;
        int i = trace.size();
        trace.add(IntStream.of(wave).mapToLong(v -> colour[v]).sum());
        if (i < expected.size() && !trace.get(i).equals(expected.get(i))) {
          return;
        }
      }
      before = cells;
      cells = cellSizes().size();
    }
  }

  /**
   * Adds each colour of the wave to those of the neighbours and the image; returns the next wave.
   */
  private int[] broadcast(int[] wave, BitSet seen) {
    long[] message = new long[wave.length]; // All are written first, so their order has no effect.
    Arrays.setAll(message, i -> mix(colour[wave[i]]));
    IntStream.Builder next = IntStream.builder();
    for (int i = 0; i < wave.length; i++) {
      colour[g[wave[i]]] += mix(message[i]);
      for (int w : graph.neighbours[wave[i]]) {
        colour[w] += message[i];
        if (!seen.get(w)) {
          seen.set(w);
          next.add(w);
        }
      }
    }
    return next.build().toArray();
  }

  private static long mix(long x) {
    long y = (x ^ (x >>> 32) ^ 0x632be59bd9b4e019L) * 0x9e3779b97f4a7c15L;
    y = (y ^ (y >>> 29)) * 0xbf58476d1ce4e5b9L;
    return y ^ (y >>> 32);
  }

  public boolean isDiscrete() {
    return cells == graph.n;
  }

  private Map<Long, Integer> cellSizes() {
    Map<Long, Integer> sizes = new HashMap<>(2 * graph.n);
    for (long c : colour) {
      sizes.merge(c, 1, Integer::sum);
    }
    return sizes;
  }

  private int[] cell(long wanted) {
    return IntStream.range(0, graph.n).filter(v -> colour[v] == wanted).toArray();
  }

  /** Returns the vertices that have here the colour that v has in the other structure. */
  public int[] cellLike(Colouring other, int v) {
    return cell(other.colour[v]);
  }

  /** Returns the smallest cell of several vertices, if any; ties go to the lesser colour. */
  public int[] smallestCell() {
    return cellSizes().entrySet().stream()
        .filter(size -> size.getValue() > 1)
        .min(Map.Entry.<Long, Integer>comparingByValue().thenComparing(Map.Entry::getKey))
        .map(size -> cell(size.getKey()))
        .orElse(new int[0]);
  }

  /** If all colours here differ, they leave one candidate for an isomorphism. This tests it. */
  public Optional<int[]> isomorphismTo(Colouring other) {
    Map<Long, Integer> vertex = new HashMap<>(2 * graph.n);
    IntStream.range(0, graph.n).forEach(v -> vertex.put(other.colour[v], v));
    int[] map = Arrays.stream(colour).mapToInt(c -> vertex.getOrDefault(c, -1)).toArray();
    boolean valid =
        Arrays.stream(map).allMatch(w -> w >= 0)
            && graph.preservedBy(map)
            && Arrays.equals(product(g, map), product(map, other.g))
            && Arrays.equals(product(marked, map), other.marked);
    return valid ? Optional.of(map) : Optional.empty();
  }
}
