package hamcomp.compression;

import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The classes of one order. They climb level by level together, so that a hard "no" does not hide
 * an easy "yes".
 */
final class OrderSearch {
  /** Each open class holds a quotient, so only this many are open at once. */
  private static final int MOST_OPEN_CLASSES = 256;

  private final Graph graph;
  private final int order;
  private final Ladder ladder;
  private final List<Candidate> open = new ArrayList<>();
  private final List<Proof.Refutation> refutations = new ArrayList<>();
  private int level;

  /** Whether it is proved that every class of this order has been drawn. */
  private boolean exhausted;

  /** Whether the last attempt to draw a class found none. */
  private boolean drained;

  OrderSearch(Graph graph, int order, Ladder ladder) {
    this.graph = graph;
    this.order = order;
    this.ladder = ladder;
  }

  int order() {
    return order;
  }

  /** Returns whether no automorphism of this order rotates a Hamiltonian cycle. */
  boolean isExcluded() {
    return exhausted && open.isEmpty();
  }

  boolean lacksClasses() {
    return drained && !exhausted;
  }

  /** Returns whether more work on the classes at hand could change anything. */
  boolean canProgress() {
    return (!drained && open.size() < MOST_OPEN_CLASSES)
        || open.stream().anyMatch(candidate -> !candidate.isStuck());
  }

  int openClasses() {
    return open.size();
  }

  List<Proof.Refutation> refutations() {
    return refutations;
  }

  /** Takes the classes through all levels up to this one, and returns the first cycle found. */
  Optional<Candidate.Lifted> advance(int toLevel, Symmetries symmetries, Budget budget) {
    for (; level <= toLevel && !isExcluded(); level++) {
      for (Candidate candidate : List.copyOf(open)) {
        Optional<Candidate.Lifted> lifted = climb(candidate, budget);
        if (lifted.isPresent()) {
          return lifted;
        }
      }
      Optional<Candidate.Lifted> lifted = draw(symmetries, budget);
      if (lifted.isPresent()) {
        return lifted;
      }
    }
    return Optional.empty();
  }

  private Optional<Candidate.Lifted> draw(Symmetries symmetries, Budget budget) {
    for (double left = Math.scalb(16.0, level); left > 0 && !exhausted; left--) {
      if (open.size() == MOST_OPEN_CLASSES) {
        break;
      }
      Optional<int[]> generator =
          order > 1
              ? symmetries.next(order, budget)
              : Optional.of(Permutations.identity(graph.order()));
      drained = order == 1 || generator.isEmpty();
      if (generator.isEmpty()) {
        exhausted = symmetries.isExhausted(order);
        break;
      }
      Candidate candidate = new Candidate(graph, generator.get(), ladder);
      open.add(candidate);
      exhausted = order == 1;
      Optional<Candidate.Lifted> lifted = climb(candidate, budget);
      if (lifted.isPresent()) {
        return lifted;
      }
    }
    return Optional.empty();
  }

  private Optional<Candidate.Lifted> climb(Candidate candidate, Budget budget) {
    while (candidate.level() <= level && !candidate.isStuck()) {
      budget.check();
      Candidate.Outcome outcome = candidate.climb(budget).orElse(null);
      if (outcome instanceof Candidate.Lifted lifted) {
        return Optional.of(lifted);
      }
      if (outcome instanceof Candidate.Refuted refuted) {
        refutations.add(refuted.refutation());
        open.remove(candidate);
        break;
      }
    }
    return Optional.empty();
  }
}
