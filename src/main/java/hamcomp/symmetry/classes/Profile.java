package hamcomp.symmetry.classes;

import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;

/**
 * Hashes that conjugation keeps, for each generator g^u of a semiregular cyclic group. A cycle is
 * coloured by the kinds of the pairs (v, image of v) under the first few powers of g^u, and then by
 * the colours of the cycles next to it. The kind of a pair is its rank in the {@link Suborbits}.
 */
final class Profile {
  /** More powers or rounds cost time and seldom separate more classes. */
  private static final int POWERS = 8;

  private static final int ROUNDS = 3;

  private final Graph graph;
  private final int order;
  private final int[] cycleOf;
  private final int[] leastOfCycle;

  /** At c * order + j, the kind of the step that g^j takes on cycle c. */
  private final int[] steps;

  private final IntList units = new IntList();
  private long signature = Long.MAX_VALUE;

  Profile(TreeClasses.Shared tree, int[] g, int order, Budget budget) {
    graph = tree.graph();
    this.order = order;
    cycleOf = new int[g.length];
    leastOfCycle = new int[g.length / order];
    steps = new int[g.length];
    boolean[] seen = new boolean[g.length];
    for (int v = 0, at = 0; v < g.length; v++) {
      for (int w = v; !seen[w]; w = g[w], at++) {
        seen[w] = true;
        cycleOf[w] = at / order;
        leastOfCycle[at / order] = v;
        int rank = tree.suborbits().rank(v, w);
        // Outside the ranked orbit, the orbit of v and adjacency must do.
        int kind = 2 * tree.orbitOf()[v] + (graph.adjacent(v, w) ? 1 : 0);
        steps[at] = rank == Suborbits.LAST ? ~kind : rank;
      }
    }
    for (int unit = 1; unit < order; unit++) {
      if (Divisors.isUnit(unit, order)) {
        long sum = 0;
        for (long colour : cycleColours(unit)) {
          sum += colour;
        }
        if (sum < signature) {
          signature = sum;
          units.truncate(0);
        }
        if (sum == signature) {
          units.add(unit);
        }
      }
    }
    budget.spend(4L * POWERS * g.length + (long) ROUNDS * graph.size());
  }

  /** Returns the least hash of a generator, which conjugate groups share. */
  long signature() {
    return signature;
  }

  /** Returns the exponents of the generators that have that hash. */
  IntList units() {
    return units;
  }

  /** Returns a positive colour for each vertex under g^unit. */
  int[] colours(int unit) {
    long[] colours = cycleColours(unit);
    int[] byCycle = new int[colours.length];
    for (int cycle = 0; cycle < colours.length; cycle++) {
      byCycle[cycle] = (int) (colours[cycle] >>> 34) + 1;
    }
    return Permutations.product(cycleOf, byCycle);
  }

  private long[] cycleColours(int unit) {
    long[] colours = new long[leastOfCycle.length];
    for (int cycle = 0; cycle < colours.length; cycle++) {
      for (int j = 1; j <= POWERS && j < order; j++) {
        int step = steps[cycle * order + (int) ((long) j * unit % order)];
        colours[cycle] = mix(colours[cycle] + step);
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      long[] next = new long[colours.length];
      for (int cycle = 0; cycle < colours.length; cycle++) {
        long sum = mix(colours[cycle]);
        int v = leastOfCycle[cycle];
        for (int i = 0; i < graph.degree(v); i++) {
          sum += colours[cycleOf[graph.neighbour(v, i)]];
        }
        next[cycle] = mix(sum);
      }
      colours = next;
    }
    return colours;
  }

  private static long mix(long x) {
    long y = (x ^ x >>> 31) * 0x9E3779B97F4A7C15L + 1;
    return (y ^ y >>> 29) * 0xBF58476D1CE4E5B9L;
  }
}
