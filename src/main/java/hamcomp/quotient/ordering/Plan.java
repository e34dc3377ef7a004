package hamcomp.quotient.ordering;

import java.util.Arrays;
import java.util.Optional;

/**
 * A decomposition, and what the frontier programme is expected to cost on it.
 *
 * @param order the vertex order that it follows, if it is a path
 * @param costs the estimate for each node, in pairs of states
 */
public record Plan(Decomposition tree, Optional<int[]> order, double[] costs) {
  /** Returns the estimate for the whole tree. */
  public double cost() {
    return Arrays.stream(costs).sum();
  }
}
