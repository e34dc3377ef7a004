package hamcomp.compression;

import hamcomp.decide.Decider;
import hamcomp.decide.frontier.FrontierProgramme;
import hamcomp.decide.obstruction.ForcedEdgeObstruction;
import hamcomp.decide.obstruction.GrinbergObstruction;
import hamcomp.decide.obstruction.ParityObstruction;
import hamcomp.decide.obstruction.SeparatorObstruction;
import hamcomp.decide.sat.SatDecider;
import hamcomp.decide.search.Enumeration;
import hamcomp.decide.search.PosaRotations;
import hamcomp.decide.search.RandomRestarts;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The methods that the options allow, cheapest first, and the work each gets. A class climbs the
 * ladder once at each level, and each level allows four times the work of the one before.
 */
final class Ladder {
  /** With no method left that could refute a class, the search for a witness ends here. */
  static final int LAST_LEVEL_FOR_LUCK = 7;

  private static final int FRONTIER_LEVEL = 3;
  private static final int SAT_LEVEL = 6;
  private static final int NARROW_WIDTH = 30;
  private static final int WIDEST_FRONTIER = 64;

  /** An engine that was asked for by name gets the work of this many levels further up. */
  private static final int HEAD_START = 2;

  /** A search, from the level at which it joins in. */
  record Rung(String method, Decider decider, int firstLevel, boolean mayRefute) {}

  private final Options options;
  private final List<Rung> searches = new ArrayList<>();

  Ladder(Options options, SplittableRandom random) {
    this.options = options;
    if (options.quickSearch()) {
      searches.add(new Rung("quick-search", new RandomRestarts(random), 0, false));
      searches.add(new Rung("quick-search", new PosaRotations(random), 1, false));
    }
    boolean auto = options.engine() == Engine.AUTO;
    if (auto || options.engine() == Engine.ENUMERATE) {
      searches.add(new Rung("enumeration", new Enumeration(options.threshold()), 0, true));
    }
    if (auto || options.engine() == Engine.FRONTIER) {
      Decider frontier = new FrontierProgramme(auto ? NARROW_WIDTH : WIDEST_FRONTIER);
      searches.add(new Rung("frontier", frontier, auto ? FRONTIER_LEVEL : 1, true));
    }
    if (auto || options.engine() == Engine.SAT) {
      // Sat4j's classes are loaded only when a class gets this far.
      Decider sat =
          options.satSolver().isPresent()
              ? sat(options)
              : (graph, budget) -> sat(options).decide(graph, budget);
      searches.add(new Rung("sat", sat, auto ? SAT_LEVEL : 2, true));
    }
  }

  static SatDecider sat(Options options) {
    return new SatDecider(
        options.satSolver(),
        options.encoding() != Encoding.COMPACT,
        options.encoding() != Encoding.LAYERED);
  }

  static long work(long size, int level) {
    return (long) Math.scalb(10_000.0 + 100.0 * (double) size, 2 * level);
  }

  long work(Rung rung, VoltageGraph graph, int level) {
    boolean chosen = rung.mayRefute() && options.engine() != Engine.AUTO;
    return work(graph.darts(), chosen ? level + HEAD_START : level);
  }

  /** Returns the obstructions that take linear time. */
  List<Decider> cheapObstructions() {
    return options.obstructions()
        ? List.of(new ParityObstruction(), new ForcedEdgeObstruction(), new SeparatorObstruction())
        : List.of();
  }

  /** Returns the obstructions that wait until the first levels have failed. */
  List<Decider> costlyObstructions() {
    return options.obstructions() ? List.of(new GrinbergObstruction()) : List.of();
  }

  boolean reduces() {
    return options.obstructions();
  }

  List<Rung> searches() {
    return searches;
  }
}
