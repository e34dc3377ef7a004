package hamcomp.quotient.ordering;

import java.util.Optional;

/**
 * A decomposition, and what the frontier programme is expected to cost on it.
 *
 * @param order the vertex order that it follows, if it is a path
 * @param costs the estimate for each node, in pairs of states
 * @param cost their sum
 */
public record Plan(Decomposition tree, Optional<int[]> order, double[] costs, double cost) {}
