package hamcomp.symmetry.chain;

import hamcomp.limit.Budget;
import hamcomp.symmetry.group.Automorphism;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A permutation group as a tower of point stabilisers. Each <i>level</i> has a base point, and
 * level 0 has the last. The stabiliser of a point shares every level that does not move the point,
 * and the {@link LevelIndex} finds the others.
 *
 * <p>Invariant: the generators of a level and of those below it generate a group, in which those
 * below generate the stabiliser of the level's base point. The generators of a level move that
 * point, and its {@link Orbit} uses only them and those below.
 */
public final class StabiliserChain {
  /** The work of one image and one look-up, with the share of multiplying words out. */
  private static final int STEP = 4;

  /** Levels are kept in pages of this many, so that a stabiliser copies only those it changes. */
  private static final int PAGE = 64;

  /** The orbit of a base point, and the generators that move it. */
  private record Level(Orbit orbit, List<Word> generators) {}

  /** The orbit and the stabiliser of one point. */
  public record Action(Orbit orbit, StabiliserChain stabiliser) {}

  private final LevelIndex index;

  /** A level whose orbit is trivial is null. */
  private final @Nullable Level[][] pages;

  /** The highest level that is not null, or -1. */
  private int top = -1;

  /** Makes the trivial group, with room for so many levels. */
  StabiliserChain(int points, int levels) {
    index = new LevelIndex(points, levels);
    pages = new Level[(levels + PAGE - 1) / PAGE][Math.min(levels, PAGE)];
  }

  private StabiliserChain(StabiliserChain original) {
    index = original.index;
    pages = original.pages.clone();
    top = original.top;
  }

  /** Returns the chain on the base of the group. */
  public static StabiliserChain of(AutomorphismGroup group, Budget budget) {
    int[] base = group.base();
    int points = group.generators().isEmpty() ? 0 : group.generators().get(0).points();
    StabiliserChain chain = new StabiliserChain(points, base.length);
    List<List<Word>> byLevel = new ArrayList<>();
    for (int level = 0; level < base.length && points > 0; level++) {
      chain.index.addBasePoint(base[base.length - 1 - level], level);
      byLevel.add(new ArrayList<>());
    }
    for (Automorphism g : group.generators()) {
      int level = -1;
      for (int i = 0; i < g.stored(); i++) {
        int v = g.storedPoint(i);
        level = g.image(v) == v ? level : Math.max(level, chain.index.levelOf(v));
      }
      byLevel.get(level).add(Word.of(g));
    }
    for (int level = 0; level < byLevel.size(); level++) {
      if (!byLevel.get(level).isEmpty()) {
        chain.setLevel(level, base[base.length - 1 - level], byLevel.get(level), points, budget);
      }
    }
    if (!chain.order().equals(group.order())) {
      throw new IllegalStateException("the generators are not strong");
    }
    return chain;
  }

  private @Nullable Level level(int level) {
    return pages[level / PAGE][level % PAGE];
  }

  private void set(int level, @Nullable Level value) {
    pages[level / PAGE] = pages[level / PAGE].clone();
    pages[level / PAGE][level % PAGE] = value;
    top = Math.max(top, level);
    while (top >= 0 && level(top) == null) {
      top--;
    }
  }

  /** Replaces a level, and returns its orbit. That is known to have at most so many points. */
  Orbit setLevel(int level, int root, List<Word> generators, int most, Budget budget) {
    Orbit orbit = new Orbit(root);
    set(level, new Level(orbit, List.copyOf(generators)));
    generators.forEach(g -> index.addGenerator(g, level));
    grow(orbit, generators, level, most, budget);
    return orbit;
  }

  /** Adds a generator to a level whose orbit no other chain shares yet. */
  private void addGenerator(int level, Orbit orbit, Word generator, int most, Budget budget) {
    List<Word> generators = new ArrayList<>(generators(level));
    generators.add(generator);
    set(level, new Level(orbit, generators));
    index.addGenerator(generator, level);
    grow(orbit, List.of(generator), level, most, budget);
  }

  private List<Word> generators(int level) {
    Level found = level(level);
    return found == null ? List.of() : found.generators;
  }

  /** Returns the number of elements. */
  public BigInteger order() {
    BigInteger order = BigInteger.ONE;
    for (int i = 0; i <= top; i++) {
      Level level = level(i);
      order = level == null ? order : order.multiply(BigInteger.valueOf(level.orbit.size()));
    }
    return order;
  }

  /** Returns whether the identity is the only element. */
  public boolean isTrivial() {
    return top < 0;
  }

  /** Returns the point whose stabiliser costs least, in a group that is not trivial. */
  public int firstBasePoint() {
    return topOrbit().point(0);
  }

  Orbit topOrbit() {
    return Objects.requireNonNull(level(top)).orbit;
  }

  boolean hasSparseTop() {
    return generators(top).stream().allMatch(Word::isSparse);
  }

  /** Returns whether every element fixes the point. */
  public boolean fixes(int point) {
    return isTrivial() || (fix(index.sparseAt(point), point) && fix(index.dense(), point));
  }

  private boolean fix(int[] levels, int point) {
    for (int i = levels.length - 1; i >= 0; i--) {
      if (!fix(generators(levels[i]), point)) {
        return false;
      }
    }
    return true;
  }

  private static boolean fix(List<Word> generators, int point) {
    for (int s = 0; s < generators.size(); s++) {
      if (generators.get(s).image(point) != point) {
        return false;
      }
    }
    return true;
  }

  /**
   * Completes an orbit under the levels up to this one, given that only the added generators can
   * lead out of it. It stops early at a size that is known to be the most.
   */
  private void grow(Orbit orbit, List<Word> added, int level, int most, Budget budget) {
    int old = orbit.size();
    for (int i = 0; i < old && orbit.size() < most; i++) {
      for (int s = added.size() - 1; s >= 0; s--) {
        orbit.addImage(i, added.get(s));
      }
    }
    budget.spend((long) STEP * old * added.size());
    close(orbit, old, level, most, budget);
  }

  private void close(Orbit orbit, int from, int level, int most, Budget budget) {
    for (int i = from; i < orbit.size() && orbit.size() < most; i++) {
      int images = addImages(orbit, i, index.dense(), level);
      images += addImages(orbit, i, index.sparseAt(orbit.point(i)), level);
      budget.spend(STEP * (1L + images));
    }
  }

  /** Applies the generators of those levels that are not too high, and returns their number. */
  private int addImages(Orbit orbit, int point, int[] levels, int highest) {
    int count = 0;
    // The highest generators of a chain move the most points.
    for (int i = levels.length - 1; i >= 0; i--) {
      Level level = levels[i] <= highest ? level(levels[i]) : null;
      for (int s = 0; level != null && s < level.generators.size(); s++, count++) {
        if (orbit.addImage(point, level.generators.get(s)) && isOrbitOf(highest, orbit)) {
          index.addUser(levels[i], highest);
        }
      }
    }
    return count;
  }

  private boolean isOrbitOf(int level, Orbit orbit) {
    Level found = level(level);
    return found != null && found.orbit == orbit;
  }

  /** Returns the orbit of a point. If it can be, its root is one whose stabiliser costs little. */
  public Orbit orbitContaining(int point, Budget budget) {
    Orbit orbit = new Orbit(point);
    if (isTrivial()) {
      return orbit;
    }
    if (topOrbit().indexOf(point) >= 0) {
      return topOrbit();
    }
    close(orbit, 0, top, Integer.MAX_VALUE, budget);
    for (int i = 0; i < orbit.size(); i++) {
      Orbit stored = storedOrbit(orbit.point(i), orbit.size());
      if (stored != null) {
        return stored;
      }
    }
    return orbit;
  }

  /** Returns the orbit of the level that has this base point, if it has this size. */
  private @Nullable Orbit storedOrbit(int point, int size) {
    Level level = index.levelOf(point) < 0 ? null : level(index.levelOf(point));
    return level != null && level.orbit.size() == size ? level.orbit : null;
  }

  /** Returns the orbit of y, with y as its root, and the stabiliser of y on the same base. */
  public Action actionOn(int y, Budget budget) {
    Orbit ofY = new Orbit(y);
    if (isTrivial()) {
      return new Action(ofY, this);
    }
    StabiliserChain result = new StabiliserChain(this);
    if (firstBasePoint() == y) {
      result.set(top, null);
      return new Action(topOrbit(), result);
    }
    // A level whose generators and tree fix y stays, and the orbit of y does not grow there.
    BitSet due = new BitSet();
    for (int level : index.dense()) {
      due.set(level);
    }
    for (int level : index.sparseAt(y)) {
      due.set(level);
    }
    for (int i = due.nextSetBit(0); i >= 0; i = due.nextSetBit(i + 1)) {
      Level level = level(i);
      if (level != null) {
        int below = ofY.size();
        grow(ofY, level.generators, i, Integer.MAX_VALUE, budget);
        if (!fix(level.generators, y)) {
          index.markUsers(i, due);
        }
        result.stabilise(i, level, ofY, below, budget);
      }
    }
    Orbit stored = storedOrbit(y, ofY.size());
    return new Action(stored == null ? ofY : stored, result);
  }

  /**
   * Cuts a level down to the elements that fix y. Let A be its group and B the one below. A coset
   * Bu holds an element that fixes y exactly when y pulled back by u lies in y^B, and that happens
   * for the share |y^B| / |y^A| of the cosets. Nothing is left to chance.
   *
   * @param ofY the orbit y^A
   * @param below how many of its first points are y^B
   */
  private void stabilise(int level, Level old, Orbit ofY, int below, Budget budget) {
    int y = ofY.point(0);
    assert (long) old.orbit.size() * below % ofY.size() == 0;
    int size = (int) ((long) old.orbit.size() * below / ofY.size());
    budget.spend(size);
    if (size == 1) {
      set(level, null);
      return;
    }
    List<Word> kept = new ArrayList<>(old.generators);
    boolean dropped = kept.removeIf(g -> g.image(y) != y);
    if (old.orbit.treeFixes(y)) {
      if (dropped) {
        set(level, new Level(old.orbit, kept));
      }
      return;
    }
    Orbit orbit = setLevel(level, old.orbit.point(0), kept, size, budget);
    for (int i = 1; orbit.size() < size; i++) {
      if (orbit.indexOf(old.orbit.point(i)) < 0) {
        int at = ofY.indexOf(old.orbit.pullBack(i, y));
        if (at >= 0 && at < below) {
          List<Word> letters = ofY.path(at);
          letters.addAll(old.orbit.path(i));
          addGenerator(level, orbit, Word.product(letters), size, budget);
        }
        budget.spend(2 * STEP);
      }
    }
  }
}
