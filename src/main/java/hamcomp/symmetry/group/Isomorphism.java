package hamcomp.symmetry.group;

import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import java.util.Optional;

/** The graph isomorphism test. */
public final class Isomorphism {
  private Isomorphism() {}

  /**
   * Returns the vertex of the second graph for each vertex of the first, if they are isomorphic.
   */
  public static Optional<int[]> find(Graph first, Graph second, Budget budget) {
    if (first.order() != second.order() || first.size() != second.size()) {
      return Optional.empty();
    }
    if (first.equals(second)) {
      return Optional.of(Permutations.identity(first.order()));
    }
    Structure target = new Structure(second);
    return Optional.ofNullable(
        Matcher.isomorphism(
            new FirstPath(new Structure(first), budget),
            target,
            AutomorphismGroup.of(target, budget).generators(),
            budget));
  }
}
