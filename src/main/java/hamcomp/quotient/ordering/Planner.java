package hamcomp.quotient.ordering;

import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks for ever cheaper decompositions, in short steps. A round takes a tree and anneals it: in
 * turn the best of some runs of minimum fill, a narrow path, and the best tree so far. Each turn of
 * the three is twice as long as the last.
 */
public final class Planner {
  /** A set of the vertices of a bag is one word. */
  public static final int LARGEST_BAG = Long.SIZE;

  /** Annealing rarely takes a third off the width of a tree, so a wider start is of no use. */
  private static final int WIDEST_START = 3 * LARGEST_BAG / 2;

  /** A path has a certificate that every checker reads, which is worth this factor in time. */
  private static final double PATH_BONUS = 1.5;

  /** And it is worth this many pairs of states, about a millisecond. */
  private static final double NEGLIGIBLE = 20_000;

  /**
   * A move that doubles its two costs is first taken one time in 300, and at last never. A hotter
   * start loses more of the first tree than the sweeps win back.
   */
  private static final double HOTTEST = 0.12;

  private static final double COLDEST = 0.03;

  /** So many sweeps take about as long as one run of minimum fill. */
  private static final int SWEEPS_PER_FILL = 8;

  /** The steps of a sweep for each link, which the search for a path gets as well. */
  private static final long STEPS_PER_LINK = 50;

  /** The search for a path cannot pause, so it is kept to a tenth of a second. */
  private static final long MOST_STEPS_ON_PATH = 20_000_000;

  private enum Start {
    FILL,
    PATH,
    BEST
  }

  private final CostModel model;
  private final VoltageGraph graph;
  private final SplittableRandom random;
  private @Nullable Plan best;
  private double toBeat = Double.POSITIVE_INFINITY;
  private @Nullable WeighedTree cheapest;
  private @Nullable WeighedTree current;
  private @Nullable MinimumFill fill;
  private int rounds;
  private int startsDone;
  private int sweepsDone;

  /** Does no work yet. */
  public Planner(CostModel model, long seed) {
    this.model = model;
    graph = model.open.graph();
    random = new SplittableRandom(seed);
  }

  /** Returns the best plan whose bags are small enough, once a tree and a path have been tried. */
  public Optional<Plan> best() {
    return rounds + startsDone >= 2 ? Optional.ofNullable(best) : Optional.empty();
  }

  /** Returns whether the graph is dense, or its first tree and path are not worth annealing. */
  public boolean isTooWide() {
    // A graph of treewidth w has fewer than w links for each vertex.
    return graph.links() > (long) LARGEST_BAG * graph.order() || (rounds >= 2 && cheapest == null);
  }

  /** Removes a vertex for minimum fill, or finds a start, or makes one sweep of the annealing. */
  public void step(Budget budget) {
    Start start = Start.values()[rounds % 3];
    int sweeps = 2 << Math.min(rounds / 3, 24);
    if (startsDone <= (start == Start.FILL ? sweeps / SWEEPS_PER_FILL : 0)) {
      if (start == Start.FILL) {
        stepFill(budget);
      } else if (start == Start.PATH) {
        long work = Math.min(STEPS_PER_LINK * (sweeps - 2) * graph.links(), MOST_STEPS_ON_PATH);
        NarrowOrder order = NarrowOrder.of(graph, work, random, budget);
        begin(Decomposition.path(order.links()), Optional.of(order.vertices()), budget);
        startsDone++;
      } else {
        current = cheapest == null ? null : cheapest.copy();
        startsDone++;
      }
    } else if (current != null && sweepsDone < sweeps) {
      double progress = ++sweepsDone / (double) sweeps;
      current.sweep(HOTTEST * Math.pow(COLDEST / HOTTEST, progress), random, budget);
    } else {
      if (current != null) {
        offer(current, Optional.empty());
      }
      current = null;
      rounds++;
      startsDone = 0;
      sweepsDone = 0;
    }
  }

  private void stepFill(Budget budget) {
    if (fill == null) {
      fill = new MinimumFill(graph, WIDEST_START, random, budget);
    }
    if (!fill.step(budget)) {
      fill.tree().ifPresent(tree -> begin(tree, Optional.empty(), budget));
      fill = null;
      startsDone++;
    }
  }

  private void begin(Decomposition tree, Optional<int[]> order, Budget budget) {
    WeighedTree weighed = WeighedTree.of(model, tree, WIDEST_START, budget).orElse(null);
    if (weighed != null) {
      offer(weighed, order);
      current = current == null || weighed.cost() < current.cost() ? weighed.copy() : current;
    }
  }

  /** The tree must not change afterwards. */
  private void offer(WeighedTree tree, Optional<int[]> order) {
    double cost = tree.cost();
    if (cheapest == null || cost < cheapest.cost()) {
      cheapest = tree;
    }
    double rank = order.isPresent() ? cost / PATH_BONUS - NEGLIGIBLE : cost;
    if (rank < toBeat && tree.largestBag() <= LARGEST_BAG) {
      toBeat = rank;
      double[] costs = new double[tree.tree.root() + 1];
      Arrays.setAll(costs, tree::cost);
      best = new Plan(tree.tree, order, costs, cost);
    }
  }
}
