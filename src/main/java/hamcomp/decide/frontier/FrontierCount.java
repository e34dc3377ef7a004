package hamcomp.decide.frontier;

import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.OpenLinks;
import java.math.BigInteger;
import java.util.Optional;

/** Counts Hamiltonian cycles without visiting them, by carrying a count with each state. */
public final class FrontierCount {
  private FrontierCount() {}

  /**
   * Counts the cycles of a graph with modulus 1, unless it is too wide for the heap or the slice is
   * spent first.
   */
  public static Optional<BigInteger> of(VoltageGraph graph, Budget slice) {
    Optional<OpenLinks> open = Propagation.openLinks(graph, slice);
    if (open.isEmpty()) {
      return Optional.of(BigInteger.ZERO);
    }
    try (Schedule<Counts> schedule = new Schedule<>(open.get(), Counts::new, 0)) {
      schedule.aimAt(1, false);
      return schedule
          .resume(slice)
          .filter(stop -> stop == Pass.Stop.EXHAUSTED)
          .map(stop -> schedule.pass().weights().total());
    }
  }
}
