package hamcomp.symmetry.group;

import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.Lease;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * Finds the group of a connected cubic graph that has few orbits and a base of two points, in a few
 * passes over the graph. It gives up on any other graph.
 *
 * <p>The first base point, the <i>root</i>, gives every vertex a colour, as {@link Layers}
 * explains. The second is the <i>start</i> of a {@link Route} in those colours. An automorphism
 * that takes the root to r takes the start to a vertex of the same colour as seen from r, and the
 * route then gives all other images. So trying each such vertex is an exhaustive search. The
 * colours need not tell all vertices apart, which is why this costs less than refinement.
 */
final class CubicSearch {
  /** The arrays of length n in the layers, the route and the search. */
  private static final int ARRAYS = 20;

  private static final int ROOT = 0;

  /** One or two sweeps give nearly every graph of the census a route. */
  private static final int MOST_SWEEPS = 6;

  /** A semisymmetric graph has one other orbit. A graph with many is left to the {@link Sieve}. */
  private static final int MOST_FAILURES = 2;

  /**
   * In an arc-transitive graph, one automorphism from the root to a neighbour completes the
   * generators. But other elements are then products of as many generators as there are layers. So
   * with more layers than this, the root is sent to random vertices.
   */
  private static final int SHALLOW = 48;

  /** The steps of work in one pass over the graph, for each vertex. */
  private static final int PASS = 3;

  private final int[] targets;
  private final int n;
  private final Budget budget;
  private final SplittableRandom random;
  private final Layers home;
  private final List<int[]> generators = new ArrayList<>();

  /** For each vertex, a vertex of its orbit if that has been marked, and else -1. */
  private final int[] orbitOf;

  private final int[] queue;
  private int sweeps;
  private int start;

  private CubicSearch(int[] targets, Budget budget) {
    this.targets = targets;
    this.budget = budget;
    n = targets.length / 3;
    random = new SplittableRandom(n);
    home = new Layers(targets);
    orbitOf = new int[n];
    queue = new int[n + 1];
  }

  /** Returns the group of a cubic graph, unless this method gives up. */
  static @Nullable AutomorphismGroup group(Structure cubic, Budget budget) {
    try (Lease lease = budget.lease()) {
      lease.hold(4.0 * ARRAYS * cubic.order());
      CubicSearch search = new CubicSearch(cubic.targets, budget);
      Route route = search.home.start(ROOT) ? search.findRoute() : null;
      return route == null ? null : search.findGroup(route);
    }
  }

  private @Nullable Route findRoute() {
    Route route = null;
    while (route == null && sweeps < MOST_SWEEPS) {
      home.sweep();
      sweeps++;
      // The middle layers are the largest, and few of their vertices have a stabiliser.
      start = home.order[n / 4 + random.nextInt(n / 2)];
      route = Route.from(start, targets, home.colour);
      budget.spend(3L * PASS * n);
    }
    return route;
  }

  private @Nullable AutomorphismGroup findGroup(Route route) {
    int stabiliser = findStabiliser(route);
    Layers away = new Layers(targets);
    IntList failures = new IntList();
    while (failures.size() <= MOST_FAILURES) {
      Arrays.fill(orbitOf, -1);
      int length = markOrbit(ROOT);
      int divisor = length;
      int covered = length;
      for (int i = 0; i < failures.size(); i++) {
        int more = markOrbit(failures.get(i));
        divisor = ArithmeticUtils.gcd(divisor, more);
        covered += more;
      }
      if (covered == n) {
        return result(length, stabiliser, divisor);
      }
      int root = firstUnmarked(home.depth() <= SHALLOW ? 0 : random.nextInt(n));
      if (!addGeneratorTo(root, route, away)) {
        failures.add(root);
      }
    }
    return null;
  }

  /** Finds the generators that fix the root, and returns the order of their group. */
  private int findStabiliser(Route route) {
    Arrays.fill(orbitOf, -1);
    int order = markOrbit(start);
    int wanted = home.colour[start];
    for (int v = 0; v < n; v++) {
      if (home.colour[v] == wanted && orbitOf[v] < 0 && add(route, v, home, ROOT)) {
        Arrays.fill(orbitOf, -1);
        order = markOrbit(start);
      }
    }
    return order;
  }

  private boolean addGeneratorTo(int root, Route route, Layers away) {
    away.start(root);
    for (int i = 0; i < sweeps; i++) {
      away.sweep();
      budget.spend(2L * PASS * n);
    }
    int wanted = home.colour[start];
    for (int v = 0; v < n; v++) {
      if (away.colour[v] == wanted && add(route, v, away, root)) {
        return true;
      }
    }
    return false;
  }

  /** Adds the automorphism that takes the root and the start to these vertices, if there is one. */
  private boolean add(Route route, int image, Layers seen, int root) {
    int[] g = route.follow(image, seen.colour);
    budget.spend(2L * PASS * n);
    return g != null && g[ROOT] == root && generators.add(g);
  }

  /** Marks the orbit of v under the generators so far, and returns how many vertices were new. */
  private int markOrbit(int v) {
    int[][] letters = generators.toArray(new int[0][]);
    int size = orbitOf[v] < 0 ? Permutations.labelOrbit(v, letters, orbitOf, queue) : 0;
    budget.spend((long) size * letters.length);
    return size;
  }

  private int firstUnmarked(int from) {
    int i = from;
    while (orbitOf[home.order[i]] >= 0) {
      i = i + 1 == n ? 0 : i + 1;
    }
    return home.order[i];
  }

  private AutomorphismGroup result(int orbit, int stabiliser, int divisor) {
    return new AutomorphismGroup(
        stabiliser == 1 ? new int[] {ROOT} : new int[] {ROOT, start},
        generators.stream().map(Automorphism::dense).toList(),
        BigInteger.valueOf((long) orbit * stabiliser),
        divisor);
  }
}
