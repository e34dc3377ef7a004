package hamcomp.decide.search;

import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.decide.SingleTour;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.Optional;
import java.util.SplittableRandom;

/** Short runs of backtracking with random choices. It can only say yes. */
public final class RandomRestarts implements Search {
  private final VoltageGraph graph;
  private final SplittableRandom random;
  private final PathCover cover;

  /** How many links propagation decides before any choice, or -1 if it refutes the graph. */
  private final int root;

  private Backtracking search;
  private long run = 1;

  /** Draws every choice from the seed. */
  public RandomRestarts(VoltageGraph graph, long seed) {
    this.graph = graph;
    random = new SplittableRandom(seed);
    cover = new PathCover(graph);
    root = cover.start() ? cover.decided() : -1;
    search = new Backtracking(cover, this::choose, node -> {});
  }

  @Override
  public Decision resume(Budget slice) {
    if (SingleTour.applies(graph) && SingleTour.decide(graph) instanceof Decision.Lifts lifts) {
      return lifts;
    }
    while (root >= 0) {
      // Mostly short runs, and now and then a longer one.
      long nodeLimit = (2L * graph.order() + 50) * (Long.numberOfTrailingZeros(run) + 1);
      Backtracking.Stop stop = search.advance(nodeLimit, slice);
      if (stop == Backtracking.Stop.CYCLE) {
        Optional<int[]> tour = cover.liftingTour(slice);
        if (tour.isPresent()) {
          return new Decision.Lifts(tour.get());
        }
      } else if (stop == Backtracking.Stop.NODE_LIMIT) {
        run++;
        cover.undo(root);
        search = new Backtracking(cover, this::choose, node -> {});
      } else {
        return stop == Backtracking.Stop.EXHAUSTED
            ? new Decision.Undecided()
            : new Decision.NotYet();
      }
    }
    return new Decision.Undecided();
  }

  /** Continues from the latest decision that left a vertex unfinished. */
  private int choose(int depth, Budget slice) {
    for (int i = cover.decided() - 1; i >= 0; i--) {
      slice.spend(1);
      int link = cover.decidedAt(i);
      for (int end = 0; end < 2; end++) {
        int v = end == 0 ? graph.lowEnd(link) : graph.highEnd(link);
        if (cover.linksIn(v) == 1) {
          return tightestLink(v, slice);
        }
      }
    }
    return tightestLink(random.nextInt(graph.order()), slice);
  }

  /** Warnsdorff's rule: go to a neighbour with few ways left, and break ties at random. */
  private int tightestLink(int v, Budget slice) {
    int best = -1;
    int bestScore = Integer.MAX_VALUE;
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
      if (cover.isUndecided(graph.link(arc))) {
        int score = 8 * cover.undecidedLinks(graph.head(arc)) + random.nextInt(16);
        if (score < bestScore) {
          best = graph.link(arc);
          bestScore = score;
        }
      }
    }
    slice.spend(graph.degree(v));
    return best;
  }
}
