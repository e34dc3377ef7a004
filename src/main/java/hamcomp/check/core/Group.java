package hamcomp.check.core;

import static hamcomp.check.core.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The whole automorphism group. Only the identity fixes every point of the base. */
public record Group(SimpleGraph graph, List<int[]> generators, int[] base, BigInteger order) {
  /** Reads the rest of the base line and the generators, and searches for what they might miss. */
  public static Group read(Lines in, SimpleGraph graph) {
    String baseStep = in.step();
    int[] base = in.numbers(graph.n, 0, graph.n - 1);
    int[] identity = Permutations.identity(graph.n);
    List<int[]> generators = new ArrayList<>();
    while (in.accept("generator")) {
      int[] g = graph.readAutomorphism(in);
      require(
          Arrays.equals(g, identity) || !Arrays.equals(Permutations.product(base, g), base),
          "this is not the identity, yet it fixes the whole base");
      generators.add(g);
    }
    in.returnTo(baseStep);
    // Each point that moves has a generator of its own. The limit keeps a short file from
    // filling the heap with the colourings of a large graph.
    int maxDepth = generators.size() + 4 + 10_000_000 / (graph.n + 1);
    // Should the search need more base points, no generator is left to move them. So it also
    // reports any automorphism but the identity that fixes the stated base.
    Search search = new Search(Colouring.of(graph, identity), base, maxDepth);
    BigInteger order =
        search.countAutomorphisms(
            generators,
            missed -> {
              throw new Refusal(
                  "the generators miss an automorphism that takes the base to "
                      + Arrays.toString(Permutations.product(base, missed)));
            });
    int[] fullBase = search.base.stream().mapToInt(Integer::intValue).toArray();
    return new Group(graph, generators, fullBase, order);
  }
}
