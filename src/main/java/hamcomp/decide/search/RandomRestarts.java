package hamcomp.decide.search;

import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.decide.SingleTour;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.Optional;
import java.util.SplittableRandom;

/** Short runs of backtracking with random choices. It can only say yes. */
public final class RandomRestarts implements Decider {
  private final SplittableRandom random;

  /** Draws every choice from the given source. */
  public RandomRestarts(SplittableRandom random) {
    this.random = random;
  }

  @Override
  public Decision decide(VoltageGraph graph, Budget budget) {
    if (SingleTour.applies(graph)) {
      Decision verdict = SingleTour.decide(graph);
      return verdict instanceof Decision.Lifts ? verdict : new Decision.Undecided();
    }
    PathCover cover = new PathCover(graph);
    if (!cover.start()) {
      return new Decision.Undecided();
    }
    int m = graph.order();
    int root = cover.decided();
    for (long run = 1; ; run++) {
      cover.undo(root);
      Backtracking search =
          new Backtracking(cover, m, (state, depth) -> choose(graph, state, budget), node -> {});
      // Mostly short runs, and now and then a longer one.
      long nodeLimit = (2L * m + 50) * (Long.numberOfTrailingZeros(run) + 1);
      Backtracking.Stop stop;
      while ((stop = search.advance(nodeLimit, budget)) == Backtracking.Stop.CYCLE) {
        Optional<int[]> tour = cover.liftingTour(budget);
        if (tour.isPresent()) {
          return new Decision.Lifts(tour.get());
        }
      }
      if (stop == Backtracking.Stop.EXHAUSTED) {
        return new Decision.Undecided();
      }
    }
  }

  /** Continues from the latest decision that left a vertex unfinished. */
  private int choose(VoltageGraph graph, PathCover cover, Budget budget) {
    for (int i = cover.decided() - 1; i >= 0; i--) {
      budget.spend(1);
      int link = cover.decidedAt(i);
      for (int end = 0; end < 2; end++) {
        int v = end == 0 ? graph.lowEnd(link) : graph.highEnd(link);
        if (cover.linksIn(v) == 1) {
          return tightestLink(graph, cover, v, budget);
        }
      }
    }
    return tightestLink(graph, cover, random.nextInt(graph.order()), budget);
  }

  /** Warnsdorff's rule: go to a neighbour with few ways left, and break ties at random. */
  private int tightestLink(VoltageGraph graph, PathCover cover, int v, Budget budget) {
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
    budget.spend(graph.degree(v));
    return best;
  }
}
