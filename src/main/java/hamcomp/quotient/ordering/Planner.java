package hamcomp.quotient.ordering;

import hamcomp.limit.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks for ever cheaper decompositions, in short steps. A round starts from a narrow vertex order,
 * from minimum fill or from the best tree so far, and anneals it; rounds get longer.
 */
public final class Planner {
  /** A set of the vertices of a bag is one word. */
  public static final int LARGEST_BAG = Long.SIZE;

  /** Annealing rarely halves the width of a tree, so a wider start is of no use. */
  private static final int WIDEST_START = 2 * LARGEST_BAG;

  /** A path has a certificate that every checker reads, which is worth this factor in time. */
  private static final double PATH_BONUS = 1.5;

  /** Pairs of states that take too little time to matter, about a millisecond. */
  private static final double NEGLIGIBLE = 20_000;

  /** A move that doubles its two costs is first taken one time in ten, and at last never. */
  private static final double HOTTEST = 0.3;

  private static final double COLDEST = 0.03;

  private final CostModel model;
  private final SplittableRandom random;
  private @Nullable Plan best;
  private double toBeat = Double.POSITIVE_INFINITY;
  private @Nullable WeighedTree cheapest;
  private @Nullable WeighedTree current;
  private int rounds;
  private int sweeps;
  private int sweepsDone;

  /** Does no work yet. */
  public Planner(CostModel model, long seed) {
    this.model = model;
    random = new SplittableRandom(seed);
  }

  /** Returns the best plan so far, if any has bags that are small enough. */
  public Optional<Plan> best() {
    return Optional.ofNullable(best);
  }

  /** Returns the cost of the cheapest tree so far, whatever its bags. */
  public double leastCost() {
    return cheapest == null ? Double.POSITIVE_INFINITY : cheapest.cost();
  }

  /** Returns the number of rounds that have ended. */
  public int rounds() {
    return current == null ? rounds : rounds - 1;
  }

  /** Starts a round, or makes one sweep of the annealing. */
  public void step(Budget budget) {
    if (current == null) {
      sweeps = 4 << Math.min(rounds / 3, 20);
      sweepsDone = 0;
      current = start(rounds++ % 3, budget).orElse(null);
      return;
    }
    double progress = ++sweepsDone / (double) sweeps;
    current.sweep(HOTTEST * Math.pow(COLDEST / HOTTEST, progress), random, budget);
    if (sweepsDone == sweeps) {
      offer(current, Optional.empty());
      current = null;
    }
  }

  private Optional<WeighedTree> start(int kind, Budget budget) {
    var graph = model.open().graph();
    if (kind == 2) {
      return Optional.ofNullable(cheapest).map(WeighedTree::copy);
    }
    Optional<NarrowOrder> order =
        kind == 0
            ? Optional.of(
                NarrowOrder.of(
                    graph,
                    Math.min(50L * (sweeps - 4) * graph.links(), 50_000_000),
                    random,
                    budget))
            : Optional.empty();
    Optional<WeighedTree> tree =
        order
            .map(narrow -> Decomposition.path(narrow.links()))
            .or(() -> MinimumFill.of(graph, WIDEST_START, random, budget))
            .flatMap(start -> WeighedTree.of(model, start, WIDEST_START, budget));
    tree.ifPresent(weighed -> offer(weighed, order.map(NarrowOrder::vertices)));
    return tree.map(WeighedTree::copy);
  }

  private void offer(WeighedTree tree, Optional<int[]> order) {
    double cost = tree.cost();
    if (cost < leastCost()) {
      cheapest = tree;
    }
    double rank = order.isPresent() ? cost / PATH_BONUS - NEGLIGIBLE : cost;
    if (rank < toBeat && tree.largestBag() <= LARGEST_BAG) {
      toBeat = rank;
      double[] costs = new double[tree.tree().root() + 1];
      Arrays.setAll(costs, tree::cost);
      best = new Plan(tree.tree(), order, costs);
    }
  }
}
