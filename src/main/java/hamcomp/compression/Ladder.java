package hamcomp.compression;

import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.decide.frontier.FrontierProgramme;
import hamcomp.decide.obstruction.ForcedEdgeObstruction;
import hamcomp.decide.obstruction.GrinbergObstruction;
import hamcomp.decide.obstruction.ParityObstruction;
import hamcomp.decide.obstruction.SeparatorObstruction;
import hamcomp.decide.sat.SatDecider;
import hamcomp.decide.search.Enumeration;
import hamcomp.decide.search.PosaRotations;
import hamcomp.decide.search.RandomRestarts;
import hamcomp.limit.LimitException;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The methods that the options allow, and the pace of each. A class climbs through levels, and at
 * each its searches go on until their clocks show four times as much as at the one before.
 */
final class Ladder {
  /** With no method left that could refute a class, the search for a witness ends here. */
  static final int LAST_LEVEL_FOR_LUCK = 7;

  private static final List<Decider> CHEAP_OBSTRUCTIONS =
      List.of(new ParityObstruction(), new ForcedEdgeObstruction(), new SeparatorObstruction());

  /** Makes a search, which does no work until it is resumed. */
  interface Starter {
    Search start(VoltageGraph graph, long seed);
  }

  /** A search, under the name that reports give to it. */
  record Rung(String method, boolean mayRefute, Starter starter) {}

  private final Options options;
  private final SplittableRandom random;

  Ladder(Options options, SplittableRandom random) {
    this.options = options;
    this.random = random;
    if (options.satSolver().isPresent()) {
      // A missing solver is reported at once, not when some class first needs it.
      sat(options);
    }
  }

  /** Returns the time on the clocks at which a level ends, for a graph of this size. */
  static long work(long size, int level) {
    return (long) Math.scalb(10_000.0 + 100.0 * (double) size, 2 * level);
  }

  /** Returns an attempt for each search that the options allow. */
  List<Attempt> attempts(VoltageGraph graph) {
    List<Attempt> attempts = new ArrayList<>();
    Engine engine = options.engine();
    boolean auto = engine == Engine.AUTO;
    long level = work(graph.darts(), 0);
    if (options.quickSearch()) {
      add(
          attempts,
          graph,
          new Pace(0, 16 * level, 16),
          new Rung("quick-search", false, RandomRestarts::new));
      add(
          attempts,
          graph,
          new Pace(level, 64 * level, 8),
          new Rung("quick-search", false, PosaRotations::new));
    }
    if (auto || engine == Engine.ENUMERATE) {
      add(
          attempts,
          graph,
          Pace.from(0),
          new Rung("enumeration", true, (g, seed) -> new Enumeration(g, options.threshold())));
    }
    if (auto || engine == Engine.FRONTIER) {
      add(
          attempts,
          graph,
          Pace.from(auto ? 16 * level : level),
          new Rung(
              "frontier", true, (g, seed) -> restarting(new FrontierProgramme(auto ? 30 : 64), g)));
    }
    if (auto || engine == Engine.SAT) {
      add(
          attempts,
          graph,
          Pace.from(auto ? 1024 * level : 4 * level),
          new Rung("sat", true, (g, seed) -> restarting(sat(options), g)));
    }
    return attempts;
  }

  private void add(List<Attempt> attempts, VoltageGraph graph, Pace pace, Rung rung) {
    attempts.add(new Attempt(rung, pace, graph, random.nextLong()));
  }

  private static Search restarting(Decider decider, VoltageGraph graph) {
    long[] work = {work(graph.darts(), 2)};
    return slice -> {
      work[0] *= 4;
      try {
        return decider.decide(graph, slice.withWork(work[0]));
      } catch (LimitException e) {
        if (e.resource() != LimitException.Resource.WORK) {
          throw e;
        }
        slice.spend(work[0]);
        return new Decision.NotYet();
      }
    };
  }

  static SatDecider sat(Options options) {
    return new SatDecider(
        options.satSolver(),
        options.encoding() != Encoding.COMPACT,
        options.encoding() != Encoding.LAYERED);
  }

  /** Returns the obstructions that take linear time. */
  List<Decider> cheapObstructions() {
    return options.obstructions() ? CHEAP_OBSTRUCTIONS : List.of();
  }

  /** Returns the obstructions that wait until the first levels have failed. */
  List<Decider> costlyObstructions() {
    return options.obstructions() ? List.of(new GrinbergObstruction()) : List.of();
  }

  boolean reduces() {
    return options.obstructions();
  }
}
