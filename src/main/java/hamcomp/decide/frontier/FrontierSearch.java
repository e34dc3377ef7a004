package hamcomp.decide.frontier;

import hamcomp.decide.Decision;
import hamcomp.decide.Evidence;
import hamcomp.decide.Search;
import hamcomp.decide.SingleTour;
import hamcomp.decide.search.PathCover;
import hamcomp.graph.Divisors;
import hamcomp.limit.Budget;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.NarrowOrder;
import hamcomp.quotient.ordering.Plan;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides a quotient of small treewidth by dynamic programming, however many cycles it has. A sum
 * that is no unit modulo a divisor of the modulus is no unit, so the cheap divisors come first.
 */
public final class FrontierSearch implements Search {
  private final VoltageGraph graph;
  private final long seed;
  private final Deque<Integer> moduli = new ArrayDeque<>();
  private @Nullable Schedule<Witnesses> schedule;

  /** Does no work yet. */
  public FrontierSearch(VoltageGraph graph, long seed) {
    this.graph = graph;
    this.seed = seed;
  }

  @Override
  public Decision resume(Budget slice) {
    if (SingleTour.applies(graph)) {
      return SingleTour.decide(graph);
    }
    if (schedule == null) {
      PathCover cover = new PathCover(graph);
      if (!cover.start()) {
        // Any order will do, but a checker that does not propagate needs a narrow one.
        int[] order = NarrowOrder.of(graph, 0, slice).vertices();
        return new Decision.Refuted(Evidence.ofLine("frontier", reason(1, 1), "frontier 1", order));
      }
      Set<Integer> divisors = new LinkedHashSet<>();
      divisors.add(graph.modulus() % 2 == 0 ? 2 : 1);
      divisors.addAll(Divisors.primes(graph.modulus()));
      divisors.add(graph.modulus());
      moduli.addAll(divisors);
      schedule = new Schedule<>(cover.openLinks(slice), Witnesses::new, seed);
      schedule.aimAt(moduli.element(), true);
    }
    while (true) {
      Optional<Pass.Stop> stop = schedule.resume(slice);
      if (stop.isEmpty()) {
        return new Decision.Undecided();
      }
      if (stop.get() == Pass.Stop.SLICE_SPENT) {
        return new Decision.NotYet();
      }
      Pass<Witnesses> pass = schedule.pass();
      if (stop.get() == Pass.Stop.TOUR) {
        int[] tour = pass.open.graph().tourAlong(pass.weights.tour()::get);
        if (PartialSums.lifts(graph, tour)) {
          return new Decision.Lifts(tour);
        }
        moduli.remove();
        schedule.aimAt(moduli.element(), true);
      } else if (pass.isComplete()) {
        return new Decision.Refuted(evidence(graph, moduli.element(), pass));
      } else {
        // The checker does not thin, so only a whole pass shows that it can follow.
        schedule.aimAt(moduli.element(), false);
      }
    }
  }

  /** A path is written as its order of vertices, and a tree in postorder with -1 for a join. */
  static Evidence evidence(VoltageGraph graph, int modulus, Pass<?> pass) {
    String reason = reason(modulus, pass.peak());
    Plan plan = pass.plan;
    if (plan.order().isPresent()) {
      return Evidence.ofLine("frontier", reason, "frontier " + modulus, plan.order().get());
    }
    VoltageGraph left = pass.open.graph();
    int[] nodes =
        Arrays.stream(plan.tree().postorder())
            .map(node -> node < left.links() ? graph.sameLink(left, node) : -1)
            .toArray();
    return new Evidence("frontier", reason, 2, out -> out.line("decomposition " + modulus, nodes));
  }

  private static String reason(int modulus, int states) {
    return "the quotient has no Hamiltonian cycle"
        + (modulus == 1 ? "" : " whose sum is a unit mod " + modulus)
        + (" (at most " + states + " states at a time)");
  }

  @Override
  public void close() {
    if (schedule != null) {
      schedule.close();
    }
  }
}
