package hamcomp.symmetry.classes;

import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.symmetry.group.AutomorphismGroup;
import hamcomp.symmetry.group.FirstPath;
import hamcomp.symmetry.group.Matcher;
import hamcomp.symmetry.group.Structure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The classes of one order that have been met, each once. Invariants tell most apart, and a search
 * for a conjugating automorphism decides the rest.
 */
final class DistinctClasses {
  /** The powers whose steps colour a vertex. More cost time and seldom separate more. */
  private static final int POWERS = 8;

  /** The generator that stands for a class. */
  private final class Known {
    private final int[] generator;
    private final Structure structure;
    private @Nullable List<int[]> centraliser;

    Known(int[] generator, int[] colours) {
      this.generator = generator;
      structure = new Structure(plain, generator, colours);
    }

    /** Without it, a search that must fail can take time exponential in the base. */
    List<int[]> centraliser(Budget budget) {
      if (centraliser == null) {
        centraliser = AutomorphismGroup.of(structure, budget).generators();
      }
      return centraliser;
    }
  }

  private final Graph graph;
  private final Structure plain;
  private final Suborbits suborbits;
  private final int order;
  private final Map<Long, List<Known>> bySignature = new HashMap<>();
  private final Deque<int[]> unreturned = new ArrayDeque<>();

  DistinctClasses(Graph graph, Structure plain, Suborbits suborbits, int order) {
    this.graph = graph;
    this.plain = plain;
    this.suborbits = suborbits;
    this.order = order;
  }

  /** Returns a class that was not returned before. */
  Optional<int[]> poll() {
    return Optional.ofNullable(unreturned.poll());
  }

  boolean hasUnreturned() {
    return !unreturned.isEmpty();
  }

  /** Adds the class of g if its invariants show at once that it is new. */
  void offer(int[] g, Budget budget) {
    Profile profile = new Profile(g, budget);
    if (!bySignature.containsKey(profile.signature)) {
      add(profile, budget);
    }
  }

  /** Returns how g is conjugate to its class, which is added if it is new. */
  Branch.Leaf identify(int[] g, Budget budget) {
    Profile profile = new Profile(g, budget);
    List<Known> alike = bySignature.getOrDefault(profile.signature, List.of());
    for (int i = 0; i < profile.units.size() && !alike.isEmpty(); i++) {
      int unit = profile.units.get(i);
      Structure power = new Structure(plain, Permutations.power(g, unit), profile.colours(unit));
      FirstPath path = new FirstPath(power, budget);
      for (Known known : alike) {
        int[] map = Matcher.isomorphism(path, known.structure, known.centraliser(budget), budget);
        if (map != null) {
          return new Branch.Leaf(unit, map);
        }
      }
    }
    add(profile, budget);
    return new Branch.Leaf(profile.units.get(0), Permutations.identity(g.length));
  }

  private void add(Profile profile, Budget budget) {
    int unit = profile.units.get(0);
    Known known = new Known(Permutations.power(profile.g, unit), profile.colours(unit));
    bySignature.computeIfAbsent(profile.signature, unused -> new ArrayList<>()).add(known);
    unreturned.add(known.generator);
  }

  private static long mix(long x) {
    long y = (x ^ x >>> 31) * 0x9E3779B97F4A7C15L + 1;
    return (y ^ y >>> 29) * 0xBF58476D1CE4E5B9L;
  }

  /** Invariants of the generators of one cyclic group. They are constant along its cycles. */
  private final class Profile {
    private final int[] g;
    private final int[] cycleOf;
    private final int cycles;

    /** At c * order + j, the rank of a vertex of cycle c with its image under g^j. */
    private final int[] ranks;

    /** The least signature of a generator, and the exponents of those that have it. */
    private final long signature;

    private final IntList units = new IntList();

    Profile(int[] g, Budget budget) {
      this.g = g;
      cycles = g.length / order;
      cycleOf = new int[g.length];
      ranks = new int[g.length];
      boolean[] seen = new boolean[g.length];
      for (int v = 0, at = 0; v < g.length; v++) {
        for (int w = v; !seen[w]; w = g[w], at++) {
          seen[w] = true;
          cycleOf[w] = at / order;
          ranks[at] = suborbits.rank(v, w);
        }
      }
      long least = Long.MAX_VALUE;
      for (int unit = 1; unit < order; unit++) {
        if (Divisors.isUnit(unit, order)) {
          long sum = 0;
          for (int cycle = 0; cycle < cycles; cycle++) {
            sum += colour(cycle, unit);
          }
          if (sum < least) {
            least = sum;
            units.truncate(0);
          }
          if (sum == least) {
            units.add(unit);
          }
        }
      }
      signature = least;
      budget.spend(4L * POWERS * g.length);
    }

    private long colour(int cycle, int unit) {
      long colour = 0;
      for (int j = 1; j <= POWERS && j < order; j++) {
        colour = mix(colour + ranks[cycle * order + (int) ((long) j * unit % order)]);
      }
      return colour;
    }

    /** Returns a positive colour for each vertex under g^unit. */
    int[] colours(int unit) {
      int[] byCycle = new int[cycles];
      for (int cycle = 0; cycle < cycles; cycle++) {
        byCycle[cycle] = (int) (colour(cycle, unit) >>> 34) + 1;
      }
      return Permutations.product(cycleOf, byCycle);
    }
  }
}
