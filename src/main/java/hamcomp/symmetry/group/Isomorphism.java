package hamcomp.symmetry.group;

import hamcomp.graph.Graph;
import hamcomp.limit.Budget;

/** The graph isomorphism test. */
public final class Isomorphism {
  private Isomorphism() {}

  /** Returns whether the graphs are isomorphic, at about the cost of one automorphism group. */
  public static boolean exists(Graph first, Graph second) {
    if (first.order() != second.order() || first.size() != second.size()) {
      return false;
    }
    if (first.equals(second)) {
      return true;
    }
    Budget budget = Budget.unlimited();
    Structure target = new Structure(second);
    return Matcher.isomorphic(
        new FirstPath(new Structure(first), budget),
        target,
        AutomorphismGroup.of(target, budget).generators(),
        budget);
  }
}
