package hamcomp.compression;

import hamcomp.decide.Decider;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
    for (Candidate candidate : open) {
      if (!candidate.isStuck()) {
        return true;
      }
    }
    return !drained && open.size() < MOST_OPEN_CLASSES;
  }

  int openClasses() {
    return open.size();
  }

  List<Proof.Refutation> refutations() {
    return refutations;
  }

  /** For order 1, before it advances: tests the graph itself, which needs no group. */
  boolean isObstructed(List<Decider> obstructions, Budget budget) {
    Candidate trivial = new Candidate(graph, Permutations.identity(graph.order()), ladder);
    open.add(trivial);
    drained = true;
    exhausted = true;
    return isRefuted(trivial, trivial.obstruct(obstructions, budget).orElse(null));
  }

  /** Takes the classes through all levels up to this one, and returns the first cycle found. */
  Optional<Candidate.Lifted> advance(int toLevel, Symmetries symmetries, Budget budget) {
    for (; level <= toLevel && !isExcluded(); level++) {
      Optional<Candidate.Lifted> lifted = climb(open, budget);
      lifted = lifted.isPresent() ? lifted : draw(symmetries, budget);
      if (lifted.isPresent()) {
        return lifted;
      }
    }
    return Optional.empty();
  }

  private Optional<Candidate.Lifted> draw(Symmetries symmetries, Budget budget) {
    for (double left = Math.scalb(16.0, level); left > 0 && !exhausted; left--) {
      budget.check();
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
      Optional<Candidate.Lifted> lifted = climb(List.of(candidate), budget);
      if (lifted.isPresent()) {
        return lifted;
      }
    }
    return Optional.empty();
  }

  /** Drops the state of all searches, once the order is no longer above the lower bound. */
  void close() {
    open.forEach(Candidate::close);
  }

  /** Takes some classes together up to the level of this order. */
  private Optional<Candidate.Lifted> climb(List<Candidate> candidates, Budget budget) {
    List<Candidate> climbing = new ArrayList<>(candidates);
    climbing.removeIf(candidate -> !isBehind(candidate));
    while (!climbing.isEmpty()) {
      climbing.removeIf(
          candidate -> isRefuted(candidate, candidate.enterLevel(budget).orElse(null)));
      long finish = 0;
      List<List<Attempt>> attempts = new ArrayList<>();
      for (Candidate candidate : climbing) {
        finish = Math.max(finish, candidate.finish());
        attempts.add(candidate.attempts());
      }
      Race race = new Race(attempts, finish, budget);
      boolean inTime = race.run();
      List<Candidate> undecided = new ArrayList<>();
      for (int i = 0; i < climbing.size(); i++) {
        Candidate candidate = climbing.get(i);
        Attempt winner = race.winner(i);
        Candidate.Outcome outcome = winner == null ? null : candidate.conclude(winner);
        if (outcome instanceof Candidate.Lifted lifted) {
          close();
          return Optional.of(lifted);
        }
        if (!isRefuted(candidate, outcome) && isBehind(candidate)) {
          undecided.add(candidate);
        }
      }
      if (!inTime) {
        throw new LimitException(LimitException.Resource.TIME);
      }
      climbing = undecided;
    }
    return Optional.empty();
  }

  private boolean isBehind(Candidate candidate) {
    return candidate.level() <= level && !candidate.isStuck();
  }

  private boolean isRefuted(Candidate candidate, Candidate.@Nullable Outcome outcome) {
    if (!(outcome instanceof Candidate.Refuted refuted)) {
      return false;
    }
    refutations.add(refuted.refutation());
    candidate.close();
    open.remove(candidate);
    open.forEach(other -> other.attempts().forEach(Attempt::retryIfStarved));
    return true;
  }
}
