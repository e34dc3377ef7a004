package hamcomp.check.core;

import static hamcomp.check.core.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All automorphisms of the graph. Only 1 fixes the base. A(d) is the group of those that fix the
 * first d base points, and O(d) is the orbit of the next under the generators that lie in A(d).
 */
public record Group(SimpleGraph graph, List<int[]> generators, int[] base, BigInteger order) {
  /** Reads the rest of the base line and the generators, and searches for what they might miss. */
  public static Group read(Lines in, SimpleGraph graph) {
    String baseStep = in.step();
    int[] base = IntStream.of(in.numbers(graph.n, 0, graph.n - 1)).distinct().toArray();
    List<int[]> generators = new ArrayList<>();
    while (in.accept("generator")) {
      int[] g = graph.readAutomorphism(in);
      require(
          fixedPrefix(g, base) < base.length || Arrays.equals(g, Permutations.identity(graph.n)),
          "this fixes the whole base, yet is not 1");
      generators.add(g);
    }
    in.returnTo(baseStep);
    int[] lengths = orbitLengths(graph.n, base, generators);
    requireComplete(graph, base, generators, lengths);
    int[] moved = IntStream.range(0, base.length).filter(d -> lengths[d] > 1).toArray();
    BigInteger order = BigInteger.ONE;
    for (int length : lengths) {
      order = order.multiply(BigInteger.valueOf(length));
    }
    return new Group(graph, generators, Permutations.product(moved, base), order);
  }

  /** Returns how many base points g fixes before it moves one. */
  public static int fixedPrefix(int[] g, int[] base) {
    int d = 0;
    while (d < base.length && g[base[d]] == base[d]) {
      d++;
    }
    return d;
  }

  /** Returns each |O(d)|. As d falls, more generators count, so their orbits only merge. */
  private static int[] orbitLengths(int n, int[] base, List<int[]> generators) {
    int[] prefixes = generators.stream().mapToInt(g -> fixedPrefix(g, base)).toArray();
    int[][] byPrefix = Partition.parts(prefixes, base.length + 1);
    Partition orbits = new Partition(n);
    int[] lengths = new int[base.length];
    for (int d = base.length - 1; d >= 0; d--) {
      IntStream.of(byPrefix[d]).forEach(s -> orbits.joinCycles(generators.get(s)));
      lengths[d] = orbits.sizeOfPart(base[d]);
    }
    return lengths;
  }

  /**
   * Confirms that each O(d) is the whole orbit under A(d), and that only 1 fixes the base.
   *
   * <p><b>Proof.</b> In round d the colouring marks only earlier base points, so A(d) keeps its
   * colours. Thus A(d) takes b to a <i>rival</i>: a vertex of its colour that is no earlier base
   * point. O(d) consists of rivals, so if there are no more, the round is done. Otherwise all the
   * earlier points are marked, and a search rules out the other rivals. Once all colours differ,
   * A(d) is trivial. If the base ends before that, the rounds go on with points that must stay.
   */
  private static void requireComplete(
      SimpleGraph graph, int[] base, List<int[]> generators, int[] lengths) {
    // Each point that moves has a generator of its own. The limit keeps a short file from
    // filling the heap with the colourings of a large graph.
    int maxDepth = generators.size() + 4 + 10_000_000 / (graph.n + 1);
    Colouring colouring = Colouring.of(graph, Permutations.identity(graph.n));
    BitSet earlier = new BitSet();
    int marked = 0;
    for (int d = 0; d < base.length && !colouring.isDiscrete(); d++) {
      int[] cell = colouring.cell(colouring.colour[base[d]]);
      if (IntStream.of(cell).filter(v -> !earlier.get(v)).count() > lengths[d]) {
        colouring = colouring.mark(Arrays.copyOfRange(base, marked, d));
        marked = d;
        int[] prefix = Arrays.copyOf(base, d);
        List<int[]> known =
            generators.stream().filter(g -> fixedPrefix(g, prefix) == prefix.length).toList();
        requireOrbit(colouring, Arrays.copyOfRange(base, d, base.length), known, maxDepth);
      }
      earlier.set(base[d]);
    }
    colouring = colouring.mark(Arrays.copyOfRange(base, marked, base.length));
    while (!colouring.isDiscrete()) {
      int[] extra = {colouring.smallestCell()[0]};
      requireOrbit(colouring, extra, List.of(), maxDepth);
      colouring = colouring.mark(extra);
    }
  }

  /** Confirms that the known automorphisms of a colouring give the first point all its images. */
  private static void requireOrbit(Colouring root, int[] points, List<int[]> known, int maxDepth) {
    Search search = new Search(root, points, maxDepth);
    BitSet tried = Permutations.orbit(points[0], known);
    for (int v : root.cell(root.colour[points[0]])) {
      if (!tried.get(v)) {
        if (search.moveBasePoint(0, v, known).isPresent()) {
          throw new Refusal("the generators miss an automorphism from " + points[0] + " to " + v);
        }
        tried.or(Permutations.orbit(v, known));
      }
    }
  }
}
