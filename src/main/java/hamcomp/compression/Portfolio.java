package hamcomp.compression;

import hamcomp.decide.Evidence;
import hamcomp.decide.obstruction.GrinbergObstruction;
import hamcomp.decide.obstruction.Obstruction;
import hamcomp.decide.obstruction.ParityObstruction;
import hamcomp.decide.obstruction.SeparatorObstruction;
import hamcomp.decide.sat.SatProgram;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The methods that the options allow. A class goes through levels, and at each its searches go on
 * until their clocks show four times as much as at the one before.
 */
final class Portfolio {
  /** With no method left that could refute a class, the search for a witness ends here. */
  static final int LAST_LEVEL_FOR_LUCK = 7;

  /** The test for planarity loads JGraphT, and costs about as much as the levels below. */
  static final int COSTLY_OBSTRUCTION_LEVEL = 3;

  private static final Obstruction CHEAP_OBSTRUCTIONS =
      new ParityObstruction().or(Obstruction.FORCED_EDGES).or(new SeparatorObstruction());

  private static final List<Method> METHODS = List.of(Method.values());

  /** About 50 ms. Loading and compiling an engine takes that long, so it waits as long. */
  private static final long WARM_UP = 10_000_000;

  final Options options;
  final OlderSteps olderSteps;
  final boolean isForPart;
  final long warmUp;
  private final SplittableRandom random;

  Portfolio(Options options, SplittableRandom random) {
    this(options, random, false, WARM_UP);
    // A missing solver is reported at once, not when some class first needs it.
    options.satSolver().ifPresent(SatProgram::locate);
  }

  private Portfolio(Options options, SplittableRandom random, boolean isForPart, long warmUp) {
    this.options = options;
    this.random = random;
    this.isForPart = isForPart;
    this.warmUp = warmUp;
    olderSteps = new OlderSteps(options);
  }

  /** Returns the portfolio for a part of a graph. The parts share one wait for the engines. */
  Portfolio forPart(VoltageGraph part, VoltageGraph whole, SplittableRandom seeds) {
    return new Portfolio(options, seeds, true, warmUp * part.darts() / whole.darts());
  }

  /** Returns the time on the clocks at which a level ends, for a graph of this size. */
  static long work(long size, int level) {
    return (long) Math.scalb(10_000.0 + 100.0 * (double) size, 2 * level);
  }

  /** Returns an attempt for each search that the options allow. */
  List<Attempt> attempts(VoltageGraph graph) {
    List<Attempt> attempts = new ArrayList<>();
    long unit = work(graph.darts(), 0);
    for (Method method : METHODS) {
      if (method.isAllowed(options)) {
        long seed = random.nextLong();
        attempts.add(
            new Attempt(method, method.pace(this, unit), () -> method.start(graph, this, seed)));
      }
    }
    return attempts;
  }

  /** Tries the obstructions that take linear time. */
  Optional<Evidence> obstructCheaply(VoltageGraph graph) {
    return options.obstructions() ? CHEAP_OBSTRUCTIONS.refute(graph) : Optional.empty();
  }

  /** Tries the obstruction that waits until the first levels have failed. */
  Optional<Evidence> obstructAtLength(VoltageGraph graph) {
    return options.obstructions() ? new GrinbergObstruction().refute(graph) : Optional.empty();
  }
}
