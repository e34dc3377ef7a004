package hamcomp.decide.frontier;

import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.decide.SingleTour;
import hamcomp.graph.Divisors;
import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.limit.Memory;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.NarrowOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Decides a narrow quotient by dynamic programming, however many cycles it has. A sum that is no
 * unit modulo a divisor of the modulus is no unit, so the cheap divisors are tried first.
 */
public final class FrontierProgramme implements Decider {
  private static final int BYTES_PER_STEP_OF_WORK = 4;

  private final int widest;

  /** Takes on graphs for which it finds an order of at most this width. */
  public FrontierProgramme(int widest) {
    this.widest = widest;
  }

  @Override
  public Decision decide(VoltageGraph graph, Budget budget) {
    if (SingleTour.applies(graph)) {
      return SingleTour.decide(graph);
    }
    NarrowOrder order = NarrowOrder.within(graph, budget);
    if (order.width() > 2L * widest) {
      return new Decision.Undecided();
    }
    if (order.width() > widest) {
      // A larger budget buys a better order.
      throw new LimitException(LimitException.Resource.WORK);
    }
    double wanted = 1e6 + BYTES_PER_STEP_OF_WORK * (double) budget.remaining();
    return Memory.reserveUpTo(wanted, budget, bytes -> decide(graph, order, bytes, budget));
  }

  private static Decision decide(VoltageGraph graph, NarrowOrder order, long bytes, Budget budget) {
    Set<Integer> moduli = new LinkedHashSet<>();
    moduli.add(graph.modulus() % 2 == 0 ? 2 : 1);
    moduli.addAll(Divisors.primes(graph.modulus()));
    moduli.add(graph.modulus());
    for (int modulus : moduli) {
      Sweep sweep = new Sweep(graph, order, modulus);
      History history = new History(bytes / 3);
      if (!sweep.run(history, bytes - bytes / 3, budget)) {
        return new Decision.Refuted(new FrontierEvidence(modulus, order.vertices(), sweep.peak()));
      }
      Optional<int[]> tour =
          history.linksTaken(order.links()).map(taken -> graph.tourAlong(taken::get));
      if (tour.isPresent() && PartialSums.lifts(graph, tour.get())) {
        return new Decision.Lifts(tour.get());
      }
    }
    // A tour lifts, but the way back to it did not fit.
    throw new LimitException(LimitException.Resource.MEMORY);
  }

  /** One predecessor of each state, while they fit. A refutation does not need them. */
  private static final class History implements Sweep.Observer {
    private final List<int[]> layers = new ArrayList<>();
    private final IntList current = new IntList();
    private long bytesLeft;
    private int last;

    History(long bytes) {
      bytesLeft = bytes;
    }

    @Override
    public void step(int from, int to, boolean taken) {
      if (to == current.size()) {
        current.add(2 * from + (taken ? 1 : 0));
      }
    }

    @Override
    public boolean closes(int from) {
      last = from;
      return true;
    }

    @Override
    public void nextLayer() {
      bytesLeft -= 4L * current.size();
      if (bytesLeft >= 0) {
        layers.add(current.toArray());
      } else {
        layers.clear();
      }
      current.truncate(0);
    }

    Optional<BitSet> linksTaken(int[] links) {
      if (bytesLeft < 0) {
        return Optional.empty();
      }
      BitSet taken = new BitSet();
      taken.set(links[layers.size()]);
      for (int layer = layers.size() - 1, state = last; layer >= 0; layer--) {
        int entry = layers.get(layer)[state];
        taken.set(links[layer], entry % 2 == 1);
        state = entry / 2;
      }
      return Optional.of(taken);
    }
  }
}
