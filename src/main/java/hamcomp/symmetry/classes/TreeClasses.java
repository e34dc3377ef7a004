package hamcomp.symmetry.classes;

import hamcomp.graph.DisjointSets;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.symmetry.chain.LocalBase;
import hamcomp.symmetry.chain.StabiliserChain;
import hamcomp.symmetry.group.AutomorphismGroup;
import hamcomp.symmetry.group.Structure;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The classes of a group that is not trivial. Random elements give some early, and the tree all.
 */
final class TreeClasses implements RotationClasses {
  /** So many random elements are drawn first. They cost about as much as the stabiliser chain. */
  private static final int FIRST_DRAWS = 32;

  /** Later the tree gets this many times the work of the random elements, which prove nothing. */
  private static final int TREE_SHARE = 8;

  /**
   * What the walks of all orders share.
   *
   * @param orbitOf the number of the orbit of each vertex
   * @param orbitDivisor the greatest common divisor of the lengths of the orbits
   */
  record Shared(
      Graph graph,
      Branch root,
      StabiliserChain chain,
      Suborbits suborbits,
      int[] orbitOf,
      int orbitDivisor) {}

  /** The search for the classes of one order. */
  private final class Progress {
    private final int order;
    private final DistinctClasses classes;
    private final TreeWalk walk;
    private int rotationsSeen;

    Progress(int order, Budget budget) {
      this.order = order;
      classes = new DistinctClasses(tree, plain, order);
      walk = new TreeWalk(tree, classes, order, budget);
    }

    void step(Budget budget) {
      long before = budget.spent();
      if (rotationsSeen < rotations.found().size()) {
        RandomRotations.Rotation rotation = rotations.found().get(rotationsSeen++);
        if (rotation.order() % order == 0) {
          classes.offer(Permutations.power(rotation.generator(), rotation.order() / order), budget);
        }
      } else if (workOwedToTree <= 0) {
        rotations.draw(budget);
        workOwedToTree += TREE_SHARE * (budget.spent() - before);
      } else {
        walk.step(budget);
        workOwedToTree -= budget.spent() - before;
      }
    }
  }

  private final AutomorphismGroup group;
  private final AutomorphismGroup local;
  private final Structure plain;
  private final Shared tree;
  private final RandomRotations rotations;
  private final Map<Integer, Progress> byOrder = new HashMap<>();
  private long workOwedToTree;

  TreeClasses(Graph graph, AutomorphismGroup group, SplittableRandom random, Budget budget) {
    this.group = group;
    local = LocalBase.of(graph, group, budget);
    int n = graph.order();
    plain = new Structure(graph);
    StabiliserChain chain = StabiliserChain.of(local, budget);
    Suborbits suborbits = new Suborbits(chain, n, budget);
    DisjointSets orbits = new DisjointSets(n);
    group.generators().forEach(g -> g.joinCycles(orbits));
    tree =
        new Shared(graph, new Branch(-1), chain, suborbits, orbits.labels(), group.orbitDivisor());
    rotations = new RandomRotations(group.generators(), random, budget);
    for (int i = 0; i < FIRST_DRAWS; i++) {
      rotations.draw(budget);
    }
  }

  @Override
  public Optional<int[]> next(int order, Budget budget) {
    if (!isPossible(order)) {
      return Optional.empty();
    }
    Progress progress = byOrder.computeIfAbsent(order, unused -> new Progress(order, budget));
    while (!progress.classes.hasUnreturned() && !progress.walk.isOver() && !budget.isSpent()) {
      progress.step(budget);
    }
    return progress.classes.poll();
  }

  private boolean isPossible(int order) {
    return order > 1 && tree.orbitDivisor % order == 0;
  }

  @Override
  public boolean isExhausted(int order) {
    Progress progress = byOrder.get(order);
    return !isPossible(order)
        || (progress != null && progress.walk.isOver() && !progress.classes.hasUnreturned());
  }

  @Override
  public Cover cover() {
    return new Cover.Tree(group, local, tree.root);
  }
}
