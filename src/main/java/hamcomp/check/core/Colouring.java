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
 * The graph with a permutation g and a list of marked vertices, coloured by hashes. An
 * <i>isomorphism</i> to another such structure is an automorphism of the graph that conjugates the
 * one g to the other and takes the one list to the other. The <i>trace</i> lists the sum of the
 * colours in each wave of the refinement.
 *
 * <p><b>Invariant.</b> If f is an isomorphism, the traces are equal and f(v) has the colour of v.
 *
 * <p><b>Proof,</b> by induction on the changes of colour. The first colours come from degrees and
 * cycle lengths, and a mark adds positions on the cycle of the marked vertex; f keeps all three. A
 * wave is a cell, such cycles, an earlier wave, or the unseen neighbours of a wave, so f takes it
 * to its counterpart. It adds sums along edges and g, which f keeps, and no sum depends on the
 * order of its terms. The number of colours decides when to stop, so both stop together. The
 * converse is never used: a collision of hashes can cost time, but hides no isomorphism.
 */
public final class Colouring {
  final SimpleGraph graph;
  final long[] colour;
  final List<Long> trace = new ArrayList<>();
  private final int[] g;
  private final int[] marked;
  private final BitSet changed = new BitSet();
  private int cells;

  /** Empty, or a copy of the colours. With it a mark that fails near its vertex costs little. */
  private long[] spare = {};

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
        root.add(v, mix(mix(cycle.length) + graph.neighbours[v].length));
      }
    }
    int[] cell = root.smallestCell();
    root.refine(cell.length < graph.n ? cell : new int[0], List.of()); // A lone cell never splits.
    return root;
  }

  /** Returns the structure with these vertices marked too, all at once. */
  Colouring mark(int[] more) {
    return more.length == 0 ? this : mark(more, List.of()).orElseThrow();
  }

  /** The same, unless the trace departs from the expected one. */
  Optional<Colouring> mark(int[] more, List<Long> expected) {
    int[] longer = IntStream.concat(IntStream.of(marked), IntStream.of(more)).toArray();
    Colouring child = new Colouring(graph, g, longer, spare.length > 0 ? spare : colour.clone());
    assert Arrays.equals(child.colour, colour);
    IntStream.Builder wave = IntStream.builder();
    for (int i = marked.length; i < longer.length; i++) {
      int[] cycle = Permutations.cycle(g, longer[i]);
      for (int t = 0; t < cycle.length; t++) {
        child.add(cycle[t], mix(mix(colour[cycle[t]] + i + 1) + t));
        wave.add(cycle[t]);
      }
    }
    spare = new long[0];
    if (child.refine(wave.build().toArray(), expected)) {
      return Optional.of(child);
    }
    spare = child.colour;
    child.changed.stream().forEach(w -> spare[w] = colour[w]);
    return Optional.empty();
  }

  /** Sweeps breadth first, each time from where the last sweep ended, until no cell splits. */
  private boolean refine(int[] start, List<Long> expected) {
    int[] last = start;
    for (int before = -1; before < cells && !isDiscrete(); ) {
      BitSet seen = new BitSet();
      IntStream.of(last).forEach(seen::set);
      for (int[] wave = last; wave.length > 0; wave = broadcast(wave, seen)) {
        last = wave;
        int i = trace.size();
        trace.add(IntStream.of(wave).mapToLong(v -> colour[v]).sum());
        if (i < expected.size() && !trace.get(i).equals(expected.get(i))) {
          return false;
        }
      }
      before = cells;
      cells = cellSizes().size();
    }
    return true;
  }

  /** Adds each colour of the wave to the neighbours and the image, and returns the next wave. */
  private int[] broadcast(int[] wave, BitSet seen) {
    long[] message = new long[wave.length]; // All are written first, so their order has no effect.
    Arrays.setAll(message, i -> mix(colour[wave[i]]));
    IntStream.Builder next = IntStream.builder();
    for (int i = 0; i < wave.length; i++) {
      Limits.checkTime();
      add(g[wave[i]], mix(message[i]));
      for (int w : graph.neighbours[wave[i]]) {
        add(w, message[i]);
        if (!seen.get(w)) {
          seen.set(w);
          next.add(w);
        }
      }
    }
    return next.build().toArray();
  }

  private void add(int v, long amount) {
    colour[v] += amount;
    changed.set(v);
  }

  private static long mix(long x) {
    long y = (x ^ (x >>> 32) ^ 0x632be59bd9b4e019L) * 0x9e3779b97f4a7c15L;
    y = (y ^ (y >>> 29)) * 0xbf58476d1ce4e5b9L;
    return y ^ (y >>> 32);
  }

  boolean isDiscrete() {
    return cells == graph.n;
  }

  private Map<Long, Integer> cellSizes() {
    Map<Long, Integer> sizes = new HashMap<>(2 * graph.n);
    for (long c : colour) {
      sizes.merge(c, 1, Integer::sum);
    }
    return sizes;
  }

  /** Returns the vertices of this colour. */
  int[] cell(long wanted) {
    Limits.checkTime();
    return IntStream.range(0, graph.n).filter(v -> colour[v] == wanted).toArray();
  }

  /** Returns the smallest cell of several vertices, if any; ties go to the lesser colour. */
  int[] smallestCell() {
    return cellSizes().entrySet().stream()
        .filter(size -> size.getValue() > 1)
        .min(Map.Entry.<Long, Integer>comparingByValue().thenComparing(Map.Entry::getKey))
        .map(size -> cell(size.getKey()))
        .orElse(new int[0]);
  }

  /** All colours here differ, so the invariant leaves one candidate. This tests it. */
  Optional<int[]> isomorphismTo(Colouring other) {
    Map<Long, Integer> vertex = new HashMap<>(2 * graph.n);
    IntStream.range(0, graph.n).forEach(v -> vertex.put(other.colour[v], v));
    int[] f = Arrays.stream(colour).mapToInt(c -> vertex.getOrDefault(c, -1)).toArray();
    boolean valid =
        Arrays.stream(f).allMatch(w -> w >= 0)
            && graph.preservedBy(f)
            && Arrays.equals(product(g, f), product(f, other.g))
            && Arrays.equals(product(marked, f), other.marked);
    return valid ? Optional.of(f) : Optional.empty();
  }
}
