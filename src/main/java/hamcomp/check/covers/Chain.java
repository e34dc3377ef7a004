package hamcomp.check.covers;

import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Group;
import hamcomp.check.core.Limits;
import hamcomp.check.core.Permutations;
import hamcomp.check.covers.Orbit.Generator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A group of automorphisms as a tower of point stabilisers, from the smallest up. The generators of
 * a level and of those below it generate a group. In that group, those below generate the
 * stabiliser of the root of the level's orbit.
 */
final class Chain {
  /** A level, with the points that are moved by its generators or by those that its orbit uses. */
  private record Level(List<Generator> generators, Orbit orbit, BitSet moved) {}

  private final int n;
  private final Level[] levels;

  private Chain(int n, Level[] levels) {
    this.n = n;
    this.levels = levels;
  }

  /** Returns the whole group. Orbits that were too small would give too small a product. */
  static Chain of(Group group) {
    int n = group.graph().n;
    Limits.requireRoom(2.0 * n * group.generators().size(), "the stabiliser chain");
    int[] base = group.base();
    Chain chain = new Chain(n, new Level[base.length]);
    BigInteger order = BigInteger.ONE;
    for (int i = 0; i < base.length; i++) {
      int d = base.length - 1 - i;
      chain.startLevel(i, base[d]);
      chain.add(
          i,
          group.generators().stream()
              .filter(g -> g[base[d]] != base[d] && Group.fixedPrefix(g, base) == d)
              .map(Generator::of)
              .toList());
      order = order.multiply(BigInteger.valueOf(chain.levels[i].orbit.points.size()));
    }
    require(order.equals(group.order()), "the generators are not strong for the base");
    return chain;
  }

  private void startLevel(int i, int root) {
    levels[i] = new Level(new ArrayList<>(), new Orbit(root), new BitSet());
  }

  /** Adds generators to a level that this chain has started, and so does not share. */
  private void add(int i, List<Generator> generators) {
    Level level = levels[i];
    for (Generator s : generators) {
      level.generators.add(s);
      level.moved.or(s.moved());
    }
    int old = level.orbit.points.size();
    close(level.orbit, generators, i);
    for (int v : level.orbit.points.subList(old, level.orbit.points.size())) {
      level.moved.or(level.orbit.reachedBy(v).moved());
    }
  }

  /** Closes an orbit under the levels up to the top. Only the given generators lead out of it. */
  private void close(Orbit orbit, List<Generator> added, int top) {
    for (int at = 0, old = orbit.points.size(); at < orbit.points.size(); at++) {
      Limits.checkTime();
      int v = orbit.points.get(at);
      if (at < old) {
        orbit.addImages(v, added);
      } else {
        addImages(orbit, v, top);
      }
    }
  }

  private void addImages(Orbit orbit, int v, int top) {
    for (int i = top; i >= 0; i--) {
      if (levels[i].moved.get(v)) {
        orbit.addImages(v, levels[i].generators);
      }
    }
  }

  boolean isTrivial() {
    return Arrays.stream(levels).allMatch(level -> level.generators.isEmpty());
  }

  boolean fixes(int v) {
    Orbit images = new Orbit(v);
    addImages(images, v, levels.length - 1);
    return images.points.size() == 1;
  }

  Orbit orbit(int v) {
    Orbit orbit = new Orbit(v);
    for (int at = 0; at < orbit.points.size(); at++) {
      Limits.checkTime();
      addImages(orbit, orbit.points.get(at), levels.length - 1);
    }
    return orbit;
  }

  /**
   * Returns the stabiliser of y, level by level. Let B be the group below a level, and {@code ofY}
   * the orbit of y under B. The elements that take the level's root to v are the coset B u(v). One
   * of them fixes y exactly when some element of B takes y to the point that u(v) takes to y, and
   * then it is added if it is needed.
   *
   * <p>If the generators of a level and all its u(v) fix y, the level stays as it is. The orbit of
   * y does not grow there either, since the group and its stabiliser of y grow by the same factor.
   */
  Chain stabiliser(int y) {
    Chain result = new Chain(n, levels.clone());
    Orbit ofY = new Orbit(y);
    for (int i = 0; i < levels.length; i++) {
      if (levels[i].moved.get(y)) {
        Orbit old = levels[i].orbit;
        result.startLevel(i, old.points.get(0));
        result.add(i, levels[i].generators.stream().filter(s -> s.image()[y] == y).toList());
        for (int v : old.points) {
          if (!result.levels[i].orbit.contains(v) && ofY.contains(old.pullBack(v, y))) {
            int[] u = old.transversalThen(v, Permutations.identity(n));
            result.add(i, List.of(Generator.of(ofY.transversalThen(old.pullBack(v, y), u))));
          }
        }
        close(ofY, levels[i].generators, i);
      }
    }
    return result;
  }
}
