package hamcomp.decide;

import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;

/** A method that may decide whether some tour of a voltage graph lifts. */
public interface Decider {
  /**
   * Returns what the method can say of the graph.
   *
   * @throws hamcomp.limit.LimitException if the budget or the heap runs out first
   */
  Decision decide(VoltageGraph graph, Budget budget);
}
