package hamcomp.check.core;

import static hamcomp.check.core.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** All automorphisms of the graph, or of a {@link Colouring}. Only 1 fixes the base. */
public record Group(SimpleGraph graph, List<int[]> generators, int[] base, BigInteger order) {
  /** Reads the rest of the base line and the generators, and searches for what they might miss. */
  public static Group read(Lines in, SimpleGraph graph) {
    String baseStep = in.step();
    int[] base = in.numbers(graph.n, 0, graph.n - 1);
    int[] identity = Permutations.identity(graph.n);
    List<int[]> generators = new ArrayList<>();
    while (in.accept("generator")) {
      int[] g = graph.readAutomorphism(in);
      boolean movesBase = !Arrays.equals(Permutations.product(base, g), base);
      require(movesBase || Arrays.equals(g, identity), "this fixes the whole base, yet is not 1");
      generators.add(g);
    }
    in.returnTo(baseStep);
    // Each point that moves has a generator of its own. The limit keeps a short file from
    // filling the heap with the colourings of a large graph.
    int maxDepth = generators.size() + 4 + 10_000_000 / (graph.n + 1);
    // Should the search need more base points, no generator is left to move them. So it also
    // refuses any automorphism but the identity that fixes the stated base.
    Search search = new Search(Colouring.of(graph, identity), base, maxDepth);
    return search.automorphisms(generators, true);
  }
}
