package hamcomp.decide.search;

import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.decide.SingleTour;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Short runs of backtracking with random choices. It can only say yes. */
public final class RandomRestarts implements Search {
  private final VoltageGraph graph;
  private final SplittableRandom random;
  private @Nullable Runs runs;

  /** Draws every choice from the seed. */
  public RandomRestarts(VoltageGraph graph, long seed) {
    this.graph = graph;
    random = new SplittableRandom(seed);
  }

  @Override
  public Decision resume(Budget slice) {
    if (SingleTour.applies(graph)) {
      Decision decision = SingleTour.decide(graph);
      return decision instanceof Decision.Lifts ? decision : new Decision.Undecided();
    }
    if (runs == null) {
      PathCover cover = new PathCover(graph);
      if (!cover.start()) {
        return new Decision.Undecided();
      }
      runs = new Runs(cover, slice);
    }
    return runs.resume(slice);
  }

  /** The run in progress, and how many came before. */
  private final class Runs implements Backtracking.Branching {
    private final PathCover cover;
    private final int root;
    private Backtracking search;
    private Budget slice;
    private long run = 1;

    Runs(PathCover cover, Budget slice) {
      this.cover = cover;
      this.slice = slice;
      root = cover.decided();
      search = new Backtracking(cover, graph.order(), this, node -> {});
    }

    Decision resume(Budget next) {
      slice = next;
      while (true) {
        // Mostly short runs, and now and then a longer one.
        long nodeLimit = (2L * graph.order() + 50) * (Long.numberOfTrailingZeros(run) + 1);
        switch (search.advance(nodeLimit, slice)) {
          case SLICE_SPENT -> {
            return new Decision.NotYet();
          }
          case EXHAUSTED -> {
            return new Decision.Undecided();
          }
          case CYCLE -> {
            Optional<int[]> tour = cover.liftingTour(slice);
            if (tour.isPresent()) {
              return new Decision.Lifts(tour.get());
            }
          }
          case NODE_LIMIT -> {
            run++;
            cover.undo(root);
            search = new Backtracking(cover, graph.order(), this, node -> {});
          }
        }
      }
    }

    /** Continues from the latest decision that left a vertex unfinished. */
    @Override
    public int choose(PathCover cover, int depth) {
      for (int i = cover.decided() - 1; i >= 0; i--) {
        slice.spend(1);
        int link = cover.decidedAt(i);
        for (int end = 0; end < 2; end++) {
          int v = end == 0 ? graph.lowEnd(link) : graph.highEnd(link);
          if (cover.linksIn(v) == 1) {
            return tightestLink(v);
          }
        }
      }
      return tightestLink(random.nextInt(graph.order()));
    }

    /** Warnsdorff's rule: go to a neighbour with few ways left, and break ties at random. */
    private int tightestLink(int v) {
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
}
