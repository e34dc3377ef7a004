package hamcomp.compression;

import hamcomp.decide.Search;
import hamcomp.decide.frontier.FrontierSearch;
import hamcomp.decide.pieces.ShrunkCycles;
import hamcomp.decide.pieces.SplitSearch;
import hamcomp.decide.sat.CutSearch;
import hamcomp.decide.sat.SatSearch;
import hamcomp.decide.search.Enumeration;
import hamcomp.decide.search.PosaRotations;
import hamcomp.decide.search.RandomRestarts;
import hamcomp.quotient.VoltageGraph;
import java.util.SplittableRandom;

/** The searches: when the options allow each, how fast it runs beside the others, and why. */
enum Method {
  RESTARTS("quick-search", false),
  ROTATIONS("quick-search", false),
  SHRUNK_CYCLES("quick-search", false),
  ENUMERATION("enumeration", true),
  SPLIT("split", true),
  FRONTIER("frontier", true),
  CUTS("sat", true),
  WHOLE_FORMULA("sat", true);

  /** A split must take this many links out of the root. A few chains and triangles do not pay. */
  private static final int LEAST_GAIN = 16;

  /** The name in reports. */
  final String label;

  final boolean mayRefute;

  Method(String label, boolean mayRefute) {
    this.label = label;
    this.mayRefute = mayRefute;
  }

  boolean isAllowed(Options options) {
    boolean auto = options.engine() == Engine.AUTO;
    boolean sat = auto || options.engine() == Engine.SAT;
    Encoding encoding = options.encoding();
    return switch (this) {
      case RESTARTS, ROTATIONS, SHRUNK_CYCLES -> options.quickSearch();
      case SPLIT -> options.quickSearch() && auto;
      case ENUMERATION -> auto || options.engine() == Engine.ENUMERATE;
      case FRONTIER -> auto || options.engine() == Engine.FRONTIER;
      case CUTS -> sat && (encoding == Encoding.AUTO || encoding == Encoding.CUTS);
      case WHOLE_FORMULA -> sat && encoding != Encoding.CUTS;
    };
  }

  /** Returns the pace on a graph whose level 0 ends at the time {@code unit}. */
  Pace pace(Portfolio portfolio, long unit) {
    boolean auto = portfolio.options.engine() == Engine.AUTO;
    long warmUp = portfolio.warmUp;
    // Rotations need about two units on a random sparse graph, and get them undisturbed.
    long engines = auto ? Math.max(4 * unit, warmUp) : unit;
    return switch (this) {
      // Luck comes soon or seldom, so these two fall back.
      case RESTARTS -> new Pace(0, Math.max(unit, warmUp), 16);
      case ROTATIONS -> new Pace(unit, 4 * engines, 16);
      // It succeeds soon where it suits, and starts early since a small order gets little work.
      case SHRUNK_CYCLES -> new Pace(3 * unit, 12 * unit, 16);
      case ENUMERATION -> Pace.from(0);
      // While there are parts, work on the whole is nearly wasted, and the split loads little. So
      // it starts as soon as the pieces are known. A part seldom splits again.
      case SPLIT ->
          new Pace(Math.max(portfolio.isForPart ? 4 * unit : unit, warmUp / 4), 0, 1.0 / 16);
      case FRONTIER -> Pace.from(engines);
      case CUTS -> Pace.from(2 * engines);
      // It finds few cycles that cuts miss, but its support formula refutes quickly.
      case WHOLE_FORMULA -> auto ? new Pace(16 * engines, 0, 8) : Pace.from(engines);
    };
  }

  /** Makes the search, which does no work until it is resumed. */
  Search start(VoltageGraph graph, Portfolio portfolio, long seed) {
    Options options = portfolio.options;
    return switch (this) {
      case RESTARTS -> new RandomRestarts(graph, seed);
      case ROTATIONS -> new PosaRotations(graph, seed);
      case SHRUNK_CYCLES -> new ShrunkCycles(graph, seed);
      case ENUMERATION -> new Enumeration(graph, options.threshold());
      case SPLIT -> split(graph, portfolio, new SplittableRandom(seed));
      case FRONTIER -> new FrontierSearch(graph, seed);
      case CUTS -> new CutSearch(graph, options.satSolver(), seed);
      case WHOLE_FORMULA ->
          new SatSearch(
              graph,
              options.satSolver(),
              options.encoding() != Encoding.COMPACT,
              options.encoding() != Encoding.LAYERED);
    };
  }

  private static Search split(VoltageGraph graph, Portfolio portfolio, SplittableRandom random) {
    // Without the obstructions and reductions, a second opinion must not rest on the pieces.
    return new SplitSearch(
        graph,
        LEAST_GAIN,
        portfolio.options.obstructions(),
        part -> new PartSearch(part, portfolio.forPart(part, graph, random.split())));
  }
}
