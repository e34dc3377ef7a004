package hamcomp.check.core;

import static hamcomp.check.core.Permutations.fixing;
import static hamcomp.check.core.Permutations.orbit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Exhaustive search for the isomorphisms that start from one {@link Colouring}, the root. Entry d
 * of the <i>path</i> is the root with the base points 0 to d - 1 marked. In the last entry all
 * colours differ, so by the invariant of Colouring its only automorphism is the identity.
 */
public final class Search {
  /** A structure, and some of its automorphisms. */
  public record Target(Colouring colouring, List<int[]> known) {}

  private final List<Integer> base = new ArrayList<>();
  private final List<Colouring> path = new ArrayList<>();

  public Search(Colouring root) {
    this(root, new int[0], Integer.MAX_VALUE);
  }

  /** Starts the base with these points, leaving out those that earlier ones already fix. */
  Search(Colouring root, int[] points, int maxDepth) {
    path.add(root);
    for (int i = 0; !path.get(base.size()).isDiscrete(); i++) {
      Colouring last = path.get(base.size());
      int b = i < points.length ? points[i] : last.smallestCell()[0];
      if (last.cell(last.colour[b]).length > 1) {
        Limits.requireWithin(
            base.size() < maxDepth, "the graph needs far more base points than it has generators");
        path.add(last.mark(b, List.of()).orElseThrow());
        base.add(b);
      }
    }
  }

  /** Returns all automorphisms of the root. Its generators are the known ones, then new ones. */
  public Group automorphisms(List<int[]> known) {
    return automorphisms(known, false);
  }

  /**
   * The same, but a new generator is a refusal if the known ones are said to be complete.
   *
   * <p><b>Invariant.</b> After round d, {@code level} generates the group A(d) of entry d, and
   * {@code order} is its order. <b>Proof.</b> A(d+1) is the stabiliser in A(d) of base point b, and
   * {@code level} generates it from the start of the round. Each possible image of b has its
   * colour, and is either searched for or in the orbit of a point that was. So {@code level} ends
   * with the whole orbit of b and its whole stabiliser, and |A(d)| = |orbit| |A(d+1)|.
   */
  Group automorphisms(List<int[]> known, boolean complete) {
    List<List<int[]>> knownAt = new ArrayList<>(List.of(known));
    for (int d = 0; d < base.size(); d++) {
      knownAt.add(fixing(base.get(d), knownAt.get(d)));
    }
    int[] points = base.stream().mapToInt(Integer::intValue).toArray();
    List<int[]> level = new ArrayList<>(known);
    List<int[]> found = new ArrayList<>();
    BigInteger order = BigInteger.ONE;
    for (int d = points.length - 1; d >= 0; d--) {
      level = new ArrayList<>(knownAt.get(d));
      level.addAll(found);
      BitSet tried = orbit(points[d], level);
      for (int v : path.get(d).cell(path.get(d).colour[points[d]])) {
        if (!tried.get(v)) {
          Optional<int[]> f = findWith(d, v, path.get(d), level);
          if (f.isPresent()) {
            Refusal.require(
                !complete, "the generators miss an automorphism from " + points[d] + " to " + v);
            found.add(f.get());
            level.add(f.get());
          }
          tried.or(orbit(v, level));
        }
      }
      order = order.multiply(BigInteger.valueOf(orbit(points[d], level).cardinality()));
    }
    return new Group(path.get(0).graph, level, points, order);
  }

  /** Returns whether the root is isomorphic to the target. */
  public boolean reaches(Target target) {
    return find(0, target.colouring, target.known).isPresent();
  }

  /**
   * Returns an isomorphism from entry d to the target if there is one, given automorphisms of the
   * target. <b>Proof,</b> from the last entry back. Let f be one. It takes base point d to a vertex
   * w of the same colour. The loop tries w, or a v to which a product h of known automorphisms
   * takes w. Then "f, then h" is an isomorphism from entry d + 1 to the target with v marked.
   */
  private Optional<int[]> find(int d, Colouring target, List<int[]> known) {
    if (!target.trace.equals(path.get(d).trace)) {
      return Optional.empty();
    }
    if (d == base.size()) {
      return path.get(d).isomorphismTo(target);
    }
    Optional<int[]> f = Optional.empty();
    BitSet tried = new BitSet();
    for (int v : target.cell(path.get(d).colour[base.get(d)])) {
      if (f.isEmpty() && !tried.get(v)) {
        f = findWith(d, v, target, known);
        tried.or(orbit(v, known));
      }
    }
    return f;
  }

  /** The same for an isomorphism that takes base point d to v. */
  private Optional<int[]> findWith(int d, int v, Colouring target, List<int[]> known) {
    Optional<Colouring> marked = target.mark(v, path.get(d + 1).trace);
    return marked.isEmpty() ? Optional.empty() : find(d + 1, marked.get(), fixing(v, known));
  }
}
