package hamcomp.symmetry.chain;

import hamcomp.graph.Adjacency;
import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.symmetry.group.Automorphism;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a group a base and strong generators on which point stabilisers cost little.
 *
 * <p>The search for the group prefers large orbits, which make the base short. But to find a point
 * stabiliser, the orbits of the base must be built again. So here each base point after the first
 * is the vertex nearest to it that can still move. That has a fixed neighbour, so its orbit is no
 * larger than a degree. A level whose generators move few points is cheap already, and keeps its
 * point.
 */
public final class LocalBase {
  /** How far back along its cycle {@link #shorten} looks for a point. */
  private static final int STEPS_BACK = 4;

  private final StabiliserChain chain;
  private final List<Orbit> levels = new ArrayList<>();
  private final List<Automorphism> generators = new ArrayList<>();
  private final Budget budget;

  private LocalBase(int points, int length, Budget budget) {
    chain = new StabiliserChain(points, length);
    this.budget = budget;
  }

  /** Returns the same group, which must not be trivial, with the same first base point. */
  public static AutomorphismGroup of(Graph graph, AutomorphismGroup group, Budget budget) {
    List<Orbit> wanted = orbits(graph, StabiliserChain.of(group, budget), budget);
    LocalBase tower = new LocalBase(graph.order(), wanted.size(), budget);
    for (int i = wanted.size() - 1; i >= 0; i--) {
      tower.addLevel(wanted.get(i));
    }
    int[] base = wanted.stream().mapToInt(orbit -> orbit.point(0)).toArray();
    return new AutomorphismGroup(
        base, List.copyOf(tower.generators), group.order(), group.orbitDivisor());
  }

  /** Returns the orbit of each new base point under the stabiliser of the earlier ones. */
  private static List<Orbit> orbits(Graph graph, StabiliserChain whole, Budget budget) {
    int[] byDistance = Adjacency.of(graph).breadthFirst(whole.firstBasePoint());
    List<Orbit> orbits = new ArrayList<>();
    StabiliserChain chain = whole;
    int nearest = 0;
    while (!chain.isTrivial()) {
      Orbit chosen = chain.topOrbit();
      if (chain != whole && !chain.hasSparseTop()) {
        while (nearest + 1 < byDistance.length && chain.fixes(byDistance[nearest])) {
          nearest++;
        }
        Orbit near = chain.orbitContaining(byDistance[nearest], budget);
        chosen = near.size() > 1 ? near : chosen;
      }
      StabiliserChain.Action action = chain.actionOn(chosen.point(0), budget);
      orbits.add(action.orbit());
      chain = action.stabiliser();
    }
    return orbits;
  }

  /** Puts a level with this orbit on top of the chain. */
  private void addLevel(Orbit wanted) {
    int level = levels.size();
    int root = wanted.point(0);
    int size = wanted.size();
    List<Word> own = new ArrayList<>();
    Orbit orbit = chain.setLevel(level, root, own, size, budget);
    for (int i = 1; orbit.size() < size; i++) {
      if (orbit.indexOf(wanted.point(i)) < 0) {
        own.add(shorten(wanted.path(i)));
        orbit = chain.setLevel(level, root, own, size, budget);
      }
    }
    // A generator with a long cycle makes paths in the tree long. Their start becomes a shortcut.
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    while (orbit.path(size - 1).size() > 2 * bits && own.size() < 2 * bits) {
      own.add(shorten(orbit.path(size - 1).subList(0, 2 * bits)));
      orbit = chain.setLevel(level, root, own, size, budget);
    }
    levels.add(orbit);
    own.forEach(g -> generators.add(g.value()));
  }

  /**
   * Multiplies a product by the levels so far, from the top down, so that each base point is fixed
   * or closes a short cycle. In a symmetric group that gives a transposition. The fewer points a
   * generator moves, the more point stabilisers can keep it.
   */
  private Word shorten(List<Word> letters) {
    Word g = Word.product(letters);
    if (g.isSparse()) {
      return g;
    }
    for (int level = levels.size() - 1; level >= 0; level--) {
      Orbit orbit = levels.get(level);
      int index = -1;
      for (int step = 0, v = orbit.point(0); step < STEPS_BACK && index < 0; step++) {
        v = g.preimage(v);
        index = orbit.indexOf(v);
      }
      g = orbit.transversalThen(Math.max(index, 0), g);
      budget.spend(index > 0 ? orbit.size() : 1);
    }
    Automorphism value = g.value();
    IntList moved = new IntList();
    for (int v = 0; v < value.points(); v++) {
      if (value.image(v) != v) {
        moved.add(v);
      }
    }
    budget.spend((long) letters.size() * value.points());
    return Word.of(Automorphism.of(value.points(), moved, value::image));
  }
}
