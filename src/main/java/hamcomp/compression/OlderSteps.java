package hamcomp.compression;

import hamcomp.decide.Decision;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Only the Java checker knows the step {@code split}. So when it refutes a class, the engines get
 * another turn to refute that class with steps that every checker knows.
 */
final class OlderSteps {
  /** The engines get the work that the split took, up to about a second each. */
  private static final long MOST_WORK = 100_000_000;

  /**
   * If a certificate is to be written, they get more until they first fail: about a fifth of the
   * time limit, counted as work so that a run repeats, and at most some seconds.
   */
  private static final long WORK_PER_SECOND_OF_LIMIT = 5_000_000;

  private static final long MOST_SECONDS_OF_LIMIT = 80;

  /**
   * The orders, by their numbers of orbits, at which that has failed. A certificate has all classes
   * of an order or none, so the other classes gain nothing by it.
   */
  private final Set<Integer> failed = new HashSet<>();

  /** Returns an attempt that refutes the graph with older steps, or else the split itself. */
  Attempt replace(
      Attempt split, VoltageGraph graph, int orbits, Portfolio portfolio, Budget budget) {
    if (failed.contains(orbits)) {
      return split;
    }
    List<Attempt> engines = portfolio.attempts(graph);
    engines.removeIf(attempt -> !attempt.method().mayRefute || attempt.method() == Method.SPLIT);
    // SAT starts at twice the time of the frontier programme, and gets a turn too.
    long finish = Math.min(split.work(), MOST_WORK);
    for (Attempt engine : engines) {
      finish += engine.method() == Method.FRONTIER ? 3 * engine.start() : 0;
    }
    Options options = portfolio.options();
    if (options.timeForCertificate() && failed.isEmpty()) {
      long seconds = Math.min(options.timeLimit().toSeconds(), MOST_SECONDS_OF_LIMIT);
      finish += seconds * WORK_PER_SECOND_OF_LIMIT;
    }
    List<Attempt> winners = new ArrayList<>();
    try {
      Race.run(List.of(new Race.Entrant(engines, winners::add)), finish, budget);
    } catch (LimitException e) {
      // The refutation stands, and the caller meets the limit at its next step.
    } finally {
      engines.forEach(Attempt::close);
    }
    if (winners.isEmpty()) {
      failed.add(orbits);
      return split;
    }
    if (winners.get(0).decision() instanceof Decision.Lifts) {
      throw new IllegalStateException("a tour lifts in a class that the split refuted");
    }
    return winners.get(0);
  }
}
