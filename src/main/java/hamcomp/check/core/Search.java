package hamcomp.check.core;

import static hamcomp.check.core.Permutations.fixing;
import static hamcomp.check.core.Permutations.orbit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Exhaustive search for the isomorphisms that start from one {@link Colouring}, the root. Entry d
 * of the <i>path</i> is the root with the base points 0 to d - 1 marked, and is made when it is
 * needed. In the last entry all colours differ, so by the invariant of Colouring its only
 * automorphism is the identity.
 */
public final class Search {
  /** A structure, and some of its automorphisms. */
  public record Target(Colouring colouring, List<int[]> known) {}

  private final List<Integer> base = new ArrayList<>();
  private final List<Colouring> path = new ArrayList<>();
  private final int[] preferred;
  private final int maxDepth;
  private int used;

  public Search(Colouring root) {
    this(root, new int[0], Integer.MAX_VALUE);
  }

  /** Starts the base with these points, leaving out those that earlier ones already fix. */
  Search(Colouring root, int[] preferred, int maxDepth) {
    path.add(root);
    this.preferred = preferred;
    this.maxDepth = maxDepth;
  }

  /** Returns whether an entry follows entry d, and makes it if need be. */
  private boolean extend(int d) {
    Colouring last = path.get(d);
    while (base.size() == d && !last.isDiscrete()) {
      int b = used < preferred.length ? preferred[used++] : last.smallestCell()[0];
      if (last.cell(last.colour[b]).length > 1) {
        Limits.requireWithin(
            d < maxDepth, "the graph needs far more base points than it has generators");
        path.add(last.mark(new int[] {b}));
        base.add(b);
      }
    }
    return base.size() > d;
  }

  /** Completes the path, and returns its base. */
  public int[] base() {
    int d = 0;
    while (extend(d)) {
      d++;
    }
    return base.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the vertices that have the colour of base point d in entry d. */
  public int[] cellOfBasePoint(int d) {
    return path.get(d).cell(path.get(d).colour[base.get(d)]);
  }

  /** Returns an automorphism of entry d that takes base point d to v, given some known ones. */
  public Optional<int[]> moveBasePoint(int d, int v, List<int[]> known) {
    return extend(d) ? findWith(d, v, path.get(d), known) : Optional.empty();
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
    if (!extend(d)) {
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
    Optional<Colouring> marked = target.mark(new int[] {v}, path.get(d + 1).trace);
    return marked.isEmpty() ? Optional.empty() : find(d + 1, marked.get(), fixing(v, known));
  }
}
