package hamcomp.compression;

import hamcomp.graph.Graph;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import java.util.SplittableRandom;

/**
 * Algorithm 1 of Conder, Potočnik and Potočnik: the orders are tried from the largest down. Work
 * grows in rounds, and while an order resists, the smaller ones get a share, so that there is a
 * good lower bound whenever time ends.
 */
final class Descent {
  /** The smaller orders stay this many levels behind the largest open one. */
  private static final int LAG = 3;

  /**
   * The work that the symmetries get before the search for any cycle has a turn: a tenth of a
   * second, in which nearly all groups and their first classes are found.
   */
  static final long FIRST_WORK = 30_000_000;

  /** The group of a large graph needs a few passes over its edges. */
  private static final long FIRST_WORK_PER_EDGE = 50;

  private final Graph graph;
  private final Options options;
  private final Budget budget;
  private final Portfolio portfolio;
  private final Bounds bounds;
  private final Symmetries symmetries;

  /** A group that is too large to write in time still leads to cycles, but excludes no order. */
  private boolean mayCiteGroup = true;

  Descent(Graph graph, Options options) {
    this.graph = graph;
    this.options = options;
    budget = Budget.of(options.timeLimit(), options.timeForCertificate());
    SplittableRandom random = new SplittableRandom(options.seed());
    portfolio = new Portfolio(options, random.split());
    bounds = new Bounds(graph, portfolio);
    symmetries = new Symmetries(graph, random);
  }

  Result run() {
    try {
      budget.setAsideForCertificate(Budget.STEPS_TO_WRITE_A_NUMBER * 2 * graph.size());
      if (SmallGraphShortcut.applies(graph)) {
        SmallGraphShortcut.run(graph, options, bounds, symmetries, budget);
      } else {
        descend();
      }
    } catch (LimitException | OutOfMemoryError e) {
      // What was proved so far stands, and every other order stays undecided.
    } finally {
      bounds.closeUpTo(graph.order());
    }
    for (OrderSearch search : bounds.excluded()) {
      search.refutations.replaceAll(refutation -> portfolio.olderSteps.replace(refutation, budget));
    }
    return ResultAssembly.of(graph, bounds, symmetries, mayCiteGroup);
  }

  private void descend() {
    if (graph.order() < 3 || bounds.isPlainlyNotHamiltonian() || !findGroup()) {
      symmetries.findGroupForReport(budget);
      return;
    }
    mayCiteGroup =
        budget.trySetAsideForCertificate(
            Budget.STEPS_TO_WRITE_A_NUMBER * symmetries.numbersToWrite());
    bounds.restrictOrders(symmetries.orderMultiple());
    if (symmetries.canFindMore()) {
      bounds.listOrders();
    }
    for (int round = 0; canProgress(); round++) {
      budget.check();
      runRound(round);
    }
  }

  /**
   * A slow group takes turns with the search for any cycle, and gets all the time once that is
   * over. Returns false if the search shows that there is no cycle.
   */
  private boolean findGroup() {
    long work = Math.max(FIRST_WORK, FIRST_WORK_PER_EDGE * graph.size());
    while (!bounds.hasNoCycle() && !symmetries.findGroup(budget.withWork(work))) {
      seekAnyCycle(work);
      work = needsAnyCycle() ? 4 * work : Long.MAX_VALUE;
    }
    return !bounds.hasNoCycle();
  }

  private boolean needsAnyCycle() {
    return bounds.kappa() == 0 && !bounds.hasNoCycle() && bounds.plain.canProgress();
  }

  /** Gives the search for any cycle about as much work as the symmetries have had. */
  private void seekAnyCycle(long work) {
    int level = 0;
    while (Portfolio.work(graph.size(), level + 1) <= work) {
      level++;
    }
    bounds.advance(bounds.plain, level, symmetries, budget);
  }

  private void runRound(int round) {
    int level = round;
    // The largest order that lacks classes gets four times the work of each smaller one.
    int classLevel = round + 1;
    for (OrderSearch search : bounds.orders()) {
      if (search.order <= bounds.kappa() || level < 0 || bounds.hasNoCycle()) {
        break;
      }
      long work = Portfolio.work(graph.size(), classLevel);
      // However slow the classes are, they must not keep an easy cycle waiting.
      symmetries.allow(needsAnyCycle() ? Math.min(work, FIRST_WORK + symmetries.spent()) : work);
      bounds.advance(search, level, symmetries, budget);
      if (symmetries.spent() >= FIRST_WORK && needsAnyCycle()) {
        seekAnyCycle(symmetries.spent());
      }
      if (search.lacksClasses()) {
        classLevel = Math.min(classLevel, round);
      }
      if (level == round && !search.isExcluded() && search.canProgress()) {
        level = round - LAG;
        classLevel = level + 1;
      }
    }
  }

  /** Returns whether more work could decide an order above the lower bound. */
  private boolean canProgress() {
    for (OrderSearch search : bounds.orders()) {
      if (search.order > bounds.kappa()
          && (search.canProgress() || (search.lacksClasses() && symmetries.canFindMore()))) {
        return !bounds.hasNoCycle();
      }
    }
    return false;
  }
}
