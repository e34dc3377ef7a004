package hamcomp.check;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Exhaustive search for the isomorphisms that start from one {@link Colouring}. It marks base
 * points until all colours differ, and then tries every image of each point that has its colour.
 * Images that a known automorphism exchanges succeed or fail together, so one of them is enough.
 */
final class Search {
  private final List<Integer> base = new ArrayList<>();

  /** Entry d has the first d base points marked. */
  private final List<Colouring> path = new ArrayList<>();

  private final int maxDepth;

  /** A target with some images marked, its known automorphisms, and the images left to try. */
  private record Node(Colouring target, List<int[]> known, BitSet untried) {}

  Search(Colouring root) {
    this(root, new int[0], Integer.MAX_VALUE);
  }

  /** Starts the base with these points, leaving out those that earlier ones already fix. */
  Search(Colouring root, int[] points, int maxDepth) {
    this.maxDepth = maxDepth;
    path.add(root);
    for (int v : points) {
      if (!leaf().isDiscrete() && leaf().cellLike(leaf(), v).cardinality() > 1) {
        extendBase(v);
      }
    }
    while (!leaf().isDiscrete()) {
      extendBase(leaf().branchVertex());
    }
  }

  private Colouring leaf() {
    return path.get(base.size());
  }

  private void extendBase(int v) {
    Refusal.require(
        base.size() < maxDepth, "the graph needs far more base points than there are generators");
    path.add(leaf().mark(v));
    base.add(v);
  }

  int[] base() {
    return base.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Returns the number of automorphisms of the root: the product over d of the size of the orbit of
   * point d under those that fix the earlier points. It reports an automorphism whenever those that
   * are known, or were reported before, do not give the whole of such an orbit.
   */
  BigInteger countAutomorphisms(List<int[]> known, Consumer<int[]> report) {
    List<List<int[]>> fixingFirst = new ArrayList<>(List.of(known));
    for (int d = 0; d < base.size(); d++) {
      fixingFirst.add(Permutations.fixing(base.get(d), fixingFirst.get(d)));
    }
    List<int[]> found = new ArrayList<>();
    BigInteger count = BigInteger.ONE;
    for (int d = base.size() - 1; d >= 0; d--) {
      List<int[]> stabiliser = new ArrayList<>(fixingFirst.get(d));
      stabiliser.addAll(found);
      Colouring here = path.get(d);
      BitSet untried = here.cellLike(here, base.get(d));
      untried.andNot(Permutations.orbit(base.get(d), stabiliser));
      List<Integer> balls =
          untried.isEmpty() ? List.of() : here.graph.ballSizes(base.get(d), List.of());
      while (!untried.isEmpty()) {
        int v = untried.nextSetBit(0);
        if (here.graph.ballSizes(v, balls).equals(balls)) { // Far cheaper than refinement.
          find(d + 1, here.mark(v), Permutations.fixing(v, stabiliser))
              .ifPresent(report.andThen(found::add).andThen(stabiliser::add));
        }
        untried.andNot(Permutations.orbit(v, stabiliser));
      }
      int orbit = Permutations.orbit(base.get(d), stabiliser).cardinality();
      count = count.multiply(BigInteger.valueOf(orbit));
    }
    return count;
  }

  /** Returns whether the root is isomorphic to the target, which has the known automorphisms. */
  boolean reaches(Colouring target, List<int[]> known) {
    return find(0, target, known).isPresent();
  }

  /** Returns an isomorphism from this entry of the path to the target, if there is one. */
  private Optional<int[]> find(int depth, Colouring start, List<int[]> knownAtStart) {
    Deque<Node> stack = new ArrayDeque<>();
    Colouring target = start;
    List<int[]> known = knownAtStart;
    while (true) {
      int d = depth + stack.size();
      if (target.invariant() == path.get(d).invariant()) {
        if (d < base.size()) {
          stack.push(new Node(target, known, target.cellLike(path.get(d), base.get(d))));
        } else {
          Optional<int[]> isomorphism = leaf().isomorphismTo(target);
          if (isomorphism.isPresent()) {
            return isomorphism;
          }
        }
      }
      while (!stack.isEmpty() && stack.element().untried.isEmpty()) {
        stack.pop();
      }
      if (stack.isEmpty()) {
        return Optional.empty();
      }
      Node node = stack.element();
      int v = node.untried.nextSetBit(0);
      node.untried.andNot(Permutations.orbit(v, node.known));
      target = node.target.mark(v);
      known = Permutations.fixing(v, node.known);
    }
  }
}
