package hamcomp.compression;

import hamcomp.graph.Graph;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.symmetry.group.AutomorphismGroup;

/**
 * The group of a small graph whose value did not depend on it. In a stream of such graphs it would
 * cost as much as all the rest, so it is found only for a report or a certificate that shows it.
 */
final class DeferredGroup {
  /** Up to here no group takes more than milliseconds, so it needs no time limit. */
  static final int MOST_VERTICES = 32;

  private DeferredGroup() {}

  /** Finds the group. A result stays readable on an interrupted thread, so this ignores that. */
  static AutomorphismGroup of(Graph graph) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return AutomorphismGroup.of(graph, Budget.unlimited());
        } catch (LimitException e) {
          if (!Thread.interrupted()) {
            throw e;
          }
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
