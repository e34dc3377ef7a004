package hamcomp.compression;

import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.graph.Graph;
import hamcomp.graph.SymmetricCycle;
import hamcomp.limit.Budget;
import hamcomp.quotient.Quotient;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.contraction.Contraction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** One rotation class on its way up the ladder. */
final class Candidate {
  /** Level 0 settles nearly every class in less time than a contraction takes. */
  private static final int REDUCTION_LEVEL = 1;

  /** The test for planarity loads JGraphT, and costs about as much as the levels below. */
  private static final int COSTLY_OBSTRUCTION_LEVEL = 3;

  /** How a class ended. */
  sealed interface Outcome {}

  record Lifted(SymmetricCycle cycle, String method) implements Outcome {}

  record Refuted(Proof.Refutation refutation) implements Outcome {}

  private final int[] generator;
  private final Quotient quotient;
  private final Ladder ladder;
  private final List<Contraction> contractions = new ArrayList<>();
  private List<Attempt> attempts = List.of();
  private VoltageGraph reduced;
  private int level;

  /** Whether the cheap obstructions were tried before level 0. */
  private boolean screened;

  Candidate(Graph graph, int[] generator, Ladder ladder) {
    this.generator = generator;
    this.ladder = ladder;
    quotient = new Quotient(graph, generator);
    reduced = quotient.voltages();
  }

  /** Returns the level that it enters next. */
  int level() {
    return level;
  }

  /** Returns the time on the clocks at which the level that it entered last ends. */
  long finish() {
    return Ladder.work(quotient.voltages().darts(), level - 1);
  }

  List<Attempt> attempts() {
    return attempts;
  }

  /** Returns whether climbing further is pointless. */
  boolean isStuck() {
    return level > Ladder.LAST_LEVEL_FOR_LUCK
        && attempts.stream().noneMatch(a -> a.rung().mayRefute && a.decision() == null);
  }

  /** Enters the next level, with the obstructions that belong to it. A {@link Race} follows. */
  Optional<Outcome> enterLevel(Budget budget) {
    VoltageGraph before = reduced;
    Optional<Outcome> outcome =
        switch (level++) {
          case 0 -> screened ? Optional.empty() : obstruct(ladder.cheapObstructions(), budget);
          case REDUCTION_LEVEL -> reduce(budget);
          case COSTLY_OBSTRUCTION_LEVEL -> obstructAtLength(budget);
          default -> Optional.empty();
        };
    if (outcome.isEmpty() && (level == 1 || reduced != before)) {
      close();
      attempts = ladder.attempts(reduced);
    }
    return outcome;
  }

  /** Drops the state of its searches. */
  void close() {
    attempts.forEach(Attempt::close);
  }

  Optional<Outcome> obstruct(List<Decider> obstructions, Budget budget) {
    screened |= obstructions.equals(ladder.cheapObstructions());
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

  /** Returns what the answer of an attempt means for the class. */
  Outcome conclude(Attempt winner) {
    if (winner.decision() instanceof Decision.Refuted refuted) {
      return refutation(contractions.size(), refuted);
    }
    int[] tour = ((Decision.Lifts) Objects.requireNonNull(winner.decision())).tour();
    for (int i = contractions.size() - 1; i >= 0; i--) {
      // This takes linear time, and a cycle found at the last moment should not be lost.
      tour = contractions.get(i).expand(tour, Budget.unlimited());
    }
    return new Lifted(quotient.lift(tour), winner.rung().method);
  }

  private Refuted refutation(int rounds, Decision.Refuted refuted) {
    List<int[]> groups = new ArrayList<>();
    contractions.subList(0, rounds).forEach(round -> groups.add(round.groups()));
    return new Refuted(new Proof.Refutation(generator, groups, refuted.evidence()));
  }
}
