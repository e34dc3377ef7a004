package hamcomp.symmetry.chain;

import hamcomp.limit.Budget;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A permutation group as a tower of point stabilisers, built upwards from the trivial group.
 *
 * <p>Invariant: the generators of a level and of those below it generate a group, in which those
 * below generate the stabiliser of the level's base point. No orbit of a level is trivial.
 */
public final class StabiliserChain {
  /** The orbit of a base point, and how many of the generators it takes. */
  private record Level(Orbit orbit, int generators) {}

  /** The orbit and the stabiliser of one point. */
  public record Action(Orbit orbit, StabiliserChain stabiliser) {}

  private final List<Level> levels = new ArrayList<>();
  private final List<Word> generators = new ArrayList<>();

  private StabiliserChain() {}

  /** Returns the chain on the base of the group. */
  public static StabiliserChain of(AutomorphismGroup group, Budget budget) {
    int[] base = group.base();
    List<List<Word>> byLevel = new ArrayList<>();
    for (int i = 0; i <= base.length; i++) {
      byLevel.add(new ArrayList<>());
    }
    for (int[] g : group.generators()) {
      int fixed = 0;
      while (fixed < base.length && g[base[fixed]] == base[fixed]) {
        fixed++;
      }
      byLevel.get(fixed).add(Word.of(g));
    }
    StabiliserChain chain = new StabiliserChain();
    for (int i = base.length - 1; i >= 0; i--) {
      chain.generators.addAll(byLevel.get(i));
      chain.addLevel(chain.orbit(base[i], budget));
    }
    if (!chain.order().equals(group.order())) {
      throw new IllegalStateException("the generators are not strong");
    }
    return chain;
  }

  private void addLevel(Orbit orbit) {
    if (orbit.size() > 1) {
      levels.add(new Level(orbit, generators.size()));
    }
  }

  /** Returns the number of elements. */
  public BigInteger order() {
    BigInteger order = BigInteger.ONE;
    for (Level level : levels) {
      order = order.multiply(BigInteger.valueOf(level.orbit.size()));
    }
    return order;
  }

  /** Returns whether the identity is the only element. */
  public boolean isTrivial() {
    return levels.isEmpty();
  }

  /** Returns the point whose stabiliser costs least, in a group that is not trivial. */
  public int firstBasePoint() {
    return top().point(0);
  }

  private Orbit top() {
    return levels.get(levels.size() - 1).orbit;
  }

  /** Returns whether every element fixes the point. */
  public boolean fixes(int point) {
    for (int s = generators.size() - 1; s >= 0; s--) {
      if (generators.get(s).image(point) != point) {
        return false;
      }
    }
    return true;
  }

  private Orbit orbit(int point, Budget budget) {
    Orbit orbit = new Orbit(point);
    orbit.close(generators, generators.size(), Integer.MAX_VALUE, budget);
    return orbit;
  }

  /** Returns the orbit of a point, in a tree that may have another root. */
  public Orbit orbitContaining(int point, Budget budget) {
    return !isTrivial() && top().indexOf(point) >= 0 ? top() : orbit(point, budget);
  }

  /**
   * Returns the orbit of y, and its stabiliser on the same base. Let A be the group of a level and
   * B the one below. A coset Bu holds an element that fixes y exactly when y pulled back by u lies
   * in y^B, and that happens for the share |y^B| / |y^A| of the cosets. Nothing is left to chance.
   */
  public Action actionOn(int y, Budget budget) {
    StabiliserChain result = new StabiliserChain();
    if (!isTrivial() && firstBasePoint() == y) {
      result.levels.addAll(levels.subList(0, levels.size() - 1));
      int kept = result.isTrivial() ? 0 : levels.get(levels.size() - 2).generators;
      result.generators.addAll(generators.subList(0, kept));
      return new Action(top(), result);
    }
    Orbit ofY = new Orbit(y);
    int from = 0;
    for (Level level : levels) {
      int below = ofY.size();
      ofY.close(generators, level.generators, Integer.MAX_VALUE, budget);
      assert (long) level.orbit.size() * below % ofY.size() == 0;
      int size = (int) ((long) level.orbit.size() * below / ofY.size());
      if (size > 1) {
        for (int s = from; s < level.generators; s++) {
          if (generators.get(s).image(y) == y) {
            result.generators.add(generators.get(s));
          }
        }
        boolean kept = below == ofY.size() && level.orbit.treeFixes(y);
        result.addLevel(kept ? level.orbit : result.rebuild(level.orbit, size, ofY, below, budget));
        budget.spend(size);
      }
      from = level.generators;
    }
    return new Action(ofY, result);
  }

  /** Adds generators that fix y until the base point has an orbit of the size that it must. */
  private Orbit rebuild(Orbit old, int size, Orbit ofY, int below, Budget budget) {
    Orbit orbit = new Orbit(old.point(0));
    orbit.close(generators, generators.size(), size, budget);
    for (int i = 1; orbit.size() < size; i++) {
      if (orbit.indexOf(old.point(i)) < 0) {
        int index = ofY.indexOf(old.pullBack(i, ofY.point(0)));
        if (index >= 0 && index < below) {
          List<Word> letters = ofY.path(index);
          letters.addAll(old.path(i));
          generators.add(Word.product(letters));
          orbit.close(generators, generators.size(), size, budget);
        }
        budget.spend(8);
      }
    }
    return orbit;
  }
}
