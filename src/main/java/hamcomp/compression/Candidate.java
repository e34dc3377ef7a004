package hamcomp.compression;

import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.graph.Graph;
import hamcomp.graph.SymmetricCycle;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.quotient.Quotient;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.contraction.Contraction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One rotation class on its way up the ladder. */
final class Candidate {
  private static final int REDUCTION_LEVEL = 1;
  private static final int COSTLY_OBSTRUCTION_LEVEL = 3;

  /** How a class ended. */
  sealed interface Outcome {}

  record Lifted(SymmetricCycle cycle, String method) implements Outcome {}

  record Refuted(Proof.Refutation refutation) implements Outcome {}

  private final int[] generator;
  private final Quotient quotient;
  private final Ladder ladder;
  private final List<Ladder.Rung> rungs;
  private final List<Contraction> contractions = new ArrayList<>();
  private VoltageGraph reduced;
  private int level;

  Candidate(Graph graph, int[] generator, Ladder ladder) {
    this.generator = generator;
    this.ladder = ladder;
    quotient = new Quotient(graph, generator);
    reduced = quotient.voltages();
    rungs = new ArrayList<>(ladder.searches());
  }

  int level() {
    return level;
  }

  /** Returns whether climbing further is pointless. */
  boolean isStuck() {
    return level > Ladder.LAST_LEVEL_FOR_LUCK && rungs.stream().noneMatch(Ladder.Rung::mayRefute);
  }

  /** Climbs the ladder at the next level. Only running out of time is thrown. */
  Optional<Outcome> climb(Budget budget) {
    int current = level++;
    Optional<Outcome> outcome =
        switch (current) {
          case 0 -> obstruct(ladder.cheapObstructions(), budget);
          case REDUCTION_LEVEL -> reduce(budget);
          case COSTLY_OBSTRUCTION_LEVEL -> obstructAtLength(budget);
          default -> Optional.empty();
        };
    for (Ladder.Rung rung : List.copyOf(rungs)) {
      if (outcome.isEmpty() && rung.firstLevel() <= current) {
        outcome = attempt(rung, budget.withWork(ladder.work(rung, quotient.voltages(), current)));
      }
    }
    return outcome;
  }

  Optional<Outcome> obstruct(List<Decider> obstructions, Budget budget) {
    return obstruct(obstructions, contractions.size(), budget);
  }

  /** Tests the graph that the given number of contractions leaves. */
  private Optional<Outcome> obstruct(List<Decider> obstructions, int rounds, Budget budget) {
    VoltageGraph graph = rounds == 0 ? quotient.voltages() : contractions.get(rounds - 1).result();
    for (Decider obstruction : obstructions) {
      if (obstruction.decide(graph, budget) instanceof Decision.Refuted refuted) {
        return Optional.of(refutation(rounds, refuted));
      }
    }
    return Optional.empty();
  }

  private Optional<Outcome> obstructAtLength(Budget budget) {
    Optional<Outcome> outcome = obstruct(ladder.costlyObstructions(), 0, budget);
    return outcome.isPresent() || contractions.isEmpty()
        ? outcome
        : obstruct(ladder.costlyObstructions(), budget);
  }

  /** A contraction can reveal an obstruction and the next can hide it, so each round is tested. */
  private Optional<Outcome> reduce(Budget budget) {
    Optional<Outcome> outcome = Optional.empty();
    while (ladder.reduces() && outcome.isEmpty()) {
      Optional<Contraction> round = Contraction.of(reduced, budget);
      if (round.isEmpty()) {
        break;
      }
      contractions.add(round.get());
      int removed = reduced.order() - round.get().result().order();
      reduced = round.get().result();
      outcome = obstruct(ladder.cheapObstructions(), budget);
      // Peeling a long strip a few vertices at a time would take quadratic time and space.
      if (removed < reduced.order() / 100) {
        break;
      }
    }
    return outcome;
  }

  private Optional<Outcome> attempt(Ladder.Rung rung, Budget budget) {
    Decision verdict;
    try {
      verdict = rung.decider().decide(reduced, budget);
    } catch (LimitException e) {
      if (e.resource() == LimitException.Resource.TIME) {
        throw e;
      }
      if (e.resource() == LimitException.Resource.WORK) {
        return Optional.empty();
      }
      verdict = new Decision.Undecided();
    } catch (OutOfMemoryError e) {
      verdict = new Decision.Undecided();
    }
    if (verdict instanceof Decision.Lifts lifts) {
      int[] tour = lifts.tour();
      for (int i = contractions.size() - 1; i >= 0; i--) {
        tour = contractions.get(i).expand(tour, budget.withWork(Long.MAX_VALUE));
      }
      return Optional.of(new Lifted(quotient.lift(tour), rung.method()));
    }
    if (verdict instanceof Decision.Refuted refuted) {
      return Optional.of(refutation(contractions.size(), refuted));
    }
    rungs.remove(rung);
    return Optional.empty();
  }

  private Refuted refutation(int rounds, Decision.Refuted refuted) {
    List<int[]> groups = contractions.stream().limit(rounds).map(Contraction::groups).toList();
    return new Refuted(new Proof.Refutation(generator, groups, refuted.evidence()));
  }
}
