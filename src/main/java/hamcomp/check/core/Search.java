package hamcomp.check.core;

import static hamcomp.check.core.Permutations.fixing;
import static hamcomp.check.core.Permutations.orbit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Exhaustive search for the isomorphisms that start from one {@link Colouring}. It marks base
 * points until all colours differ, and then tries every image of each point that has its colour.
 * Images that a known automorphism exchanges succeed or fail together, so one of them is enough.
 */
public final class Search {
  /** A structure, and some of its automorphisms. */
  public record Target(Colouring colouring, List<int[]> known) {}

  public final List<Integer> base = new ArrayList<>();

  /** Entry d has the first d base points marked. */
  private final List<Colouring> path = new ArrayList<>();

  public Search(Colouring root) {
    this(root, new int[0], Integer.MAX_VALUE);
  }

  /** Starts the base with these points, leaving out those that earlier ones already fix. */
  public Search(Colouring root, int[] points, int maxDepth) {
    path.add(root);
    for (int v : points) {
      if (!leaf().isDiscrete() && leaf().cellLike(leaf(), v).length > 1) {
        extendBase(v, maxDepth);
      }
    }
    while (!leaf().isDiscrete()) {
      extendBase(leaf().smallestCell()[0], maxDepth);
    }
  }

  private Colouring leaf() {
    return path.get(base.size());
  }

  private void extendBase(int v, int maxDepth) {
    Refusal.require(
        base.size() < maxDepth, "the graph needs far more base points than there are generators");
    path.add(leaf().mark(v, List.of()));
    base.add(v);
  }

  /**
   * Returns the number of automorphisms of the root: the product over d of the size of the orbit of
   * point d under those that fix the earlier points. It reports an automorphism whenever those that
   * are known, or were reported before, do not give the whole of such an orbit.
   */
  public BigInteger countAutomorphisms(List<int[]> known, Consumer<int[]> report) {
    return count(0, known, new ArrayList<>(), report);
  }

  /** Returns all automorphisms of the root. Its generators are the known ones, then new ones. */
  public Group automorphisms(List<int[]> known) {
    List<int[]> generators = new ArrayList<>(known);
    BigInteger order = countAutomorphisms(known, generators::add);
    int[] points = base.stream().mapToInt(Integer::intValue).toArray();
    return new Group(path.get(0).graph, generators, points, order);
  }

  /** The same for entry d of the path, from the last point back. It adds to what was found. */
  private BigInteger count(int d, List<int[]> known, List<int[]> found, Consumer<int[]> report) {
    if (d == base.size()) {
      return BigInteger.ONE;
    }
    int b = base.get(d);
    BigInteger stabiliser = count(d + 1, fixing(b, known), found, report);
    List<int[]> all = new ArrayList<>(known);
    all.addAll(found);
    BitSet tried = orbit(b, all);
    for (int v : path.get(d).cellLike(path.get(d), b)) {
      if (!tried.get(v)) {
        findWith(d, v, new Target(path.get(d), all))
            .ifPresent(report.andThen(found::add).andThen(all::add));
        tried.or(orbit(v, all));
      }
    }
    return stabiliser.multiply(BigInteger.valueOf(orbit(b, all).cardinality()));
  }

  /** Returns whether the root is isomorphic to the target. */
  public boolean reaches(Target target) {
    return find(0, target).isPresent();
  }

  /** Returns an isomorphism from entry d of the path to the target, if there is one. */
  private Optional<int[]> find(int d, Target target) {
    if (!target.colouring.trace.equals(path.get(d).trace)) {
      return Optional.empty();
    }
    if (d == base.size()) {
      return leaf().isomorphismTo(target.colouring);
    }
    Optional<int[]> found = Optional.empty();
    BitSet tried = new BitSet();
    for (int v : target.colouring.cellLike(path.get(d), base.get(d))) {
      if (found.isEmpty() && !tried.get(v)) {
        found = findWith(d, v, target);
        tried.or(orbit(v, target.known));
      }
    }
    return found;
  }

  /** The same for an isomorphism that takes base point d to v. */
  private Optional<int[]> findWith(int d, int v, Target target) {
    Colouring marked = target.colouring.mark(v, path.get(d + 1).trace);
    return find(d + 1, new Target(marked, fixing(v, target.known)));
  }
}
