package hamcomp.check.covers;

import static hamcomp.check.core.Permutations.inverse;
import static hamcomp.check.core.Permutations.product;
import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Group;
import hamcomp.check.core.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A group of automorphisms as a tower of point stabilisers, from the smallest up. The generators of
 * a level and of those below it generate a group. In that group, those below generate the
 * stabiliser of the root of the level's orbit.
 */
final class Chain {
  /** A permutation with its inverse. */
  record Generator(int[] image, int[] preimage) {
    Generator(int[] image) {
      this(image, inverse(image));
    }
  }

  /** The orbit of a point. Each point was reached from an earlier one by a generator. */
  static final class Orbit {
    final List<Integer> points = new ArrayList<>();
    private final Map<Integer, Generator> reachedBy = new HashMap<>();
    private final int root;
    private int closedUnder;

    Orbit(int root, List<Generator> generators) {
      this.root = root;
      points.add(root);
      close(generators);
    }

    /** Closes the orbit under a list of generators that continues the last one. */
    void close(List<Generator> generators) {
      for (int i = 0, old = points.size(); i < points.size(); i++) {
        Limits.checkTime();
        int v = points.get(i);
        for (int s = generators.size() - 1; s >= (i < old ? closedUnder : 0); s--) {
          int w = generators.get(s).image[v];
          if (w != v && !contains(w)) {
            points.add(w);
            reachedBy.put(w, generators.get(s));
          }
        }
      }
      closedUnder = generators.size();
    }

    boolean contains(int v) {
      return v == root || reachedBy.containsKey(v);
    }

    /** Returns generators whose product, from the last to the first, takes the root to v. */
    private List<Generator> pathBack(int v) {
      List<Generator> path = new ArrayList<>();
      int w = v;
      for (Generator s = reachedBy.get(w); s != null; s = reachedBy.get(w)) {
        path.add(s);
        w = s.preimage[w];
      }
      return path;
    }

    /** Returns u(v) followed by g, where u(v) is that product. */
    int[] transversalThen(int v, int[] g) {
      int[] result = g;
      for (Generator s : pathBack(v)) {
        result = product(s.image, result);
      }
      return result;
    }

    /** Returns the point that u(v) takes to y. */
    int pullBack(int v, int y) {
      int z = y;
      for (Generator s : pathBack(v)) {
        z = s.preimage[z];
      }
      return z;
    }
  }

  private record Level(List<Generator> generators, Orbit orbit) {}

  private final int[] identity;
  private final List<Level> levels = new ArrayList<>();
  private final List<Generator> generators = new ArrayList<>();

  private Chain(int[] identity) {
    this.identity = identity;
  }

  /** Returns the whole group. Orbits that were too small would give too small a product. */
  static Chain of(Group group, int[] identity) {
    Limits.requireRoom(2.0 * identity.length * group.generators().size(), "the stabiliser chain");
    int[] base = group.base();
    Chain chain = new Chain(identity);
    BigInteger order = BigInteger.ONE;
    for (int i = base.length - 1; i >= 0; i--) {
      List<Generator> own = new ArrayList<>();
      for (int[] g : group.generators()) {
        if (g[base[i]] != base[i] && firstMoved(g, base) == i) {
          own.add(new Generator(g));
        }
      }
      chain.generators.addAll(own);
      Orbit orbit = chain.orbit(base[i]);
      chain.levels.add(new Level(own, orbit));
      order = order.multiply(BigInteger.valueOf(orbit.points.size()));
    }
    require(order.equals(group.order()), "the generators are not strong for the base");
    return chain;
  }

  private static int firstMoved(int[] g, int[] base) {
    int i = 0;
    while (g[base[i]] == base[i]) {
      i++;
    }
    return i;
  }

  boolean isTrivial() {
    return generators.isEmpty();
  }

  boolean fixes(int v) {
    return generators.stream().allMatch(s -> s.image[v] == v);
  }

  Orbit orbit(int v) {
    return new Orbit(v, generators);
  }

  /**
   * Returns the stabiliser of y, level by level. Let B be the group below a level. The elements
   * that take the level's root to v are the coset B u(v). One of them fixes y exactly when some
   * element of B takes y to the point that u(v) takes to y, and then it is added if it is needed.
   */
  Chain stabiliser(int y) {
    Chain result = new Chain(identity);
    List<Generator> below = new ArrayList<>();
    Orbit ofY = new Orbit(y, below);
    for (Level level : levels) {
      List<Generator> own = new ArrayList<>(level.generators);
      own.removeIf(s -> s.image[y] != y);
      result.generators.addAll(own);
      Orbit orbit = level.orbit;
      if (!orbit.reachedBy.values().stream().allMatch(s -> s.image[y] == y)) {
        orbit = result.orbit(level.orbit.root);
        for (int v : level.orbit.points) {
          if (!orbit.contains(v) && ofY.contains(level.orbit.pullBack(v, y))) {
            int[] u = level.orbit.transversalThen(v, identity);
            Generator s = new Generator(ofY.transversalThen(level.orbit.pullBack(v, y), u));
            own.add(s);
            result.generators.add(s);
            orbit.close(result.generators);
          }
        }
      }
      if (!own.isEmpty()) {
        result.levels.add(new Level(own, orbit));
      }
      below.addAll(level.generators);
      ofY.close(below);
    }
    return result;
  }
}
