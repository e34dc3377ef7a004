package hamcomp.compression;

import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.graph.Graph;
import hamcomp.graph.SymmetricCycle;
import hamcomp.limit.Budget;
import hamcomp.quotient.Quotient;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.pieces.Contraction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Decides whether one class rotates a Hamiltonian cycle. It is public for the command {@code
 * cycles}, and is not part of the supported API.
 */
public final class ClassSearch implements AutoCloseable {
  /** Level 0 settles nearly every class in less time than a contraction takes. */
  private static final int REDUCTION_LEVEL = 1;

  /** After this many rounds of contraction, a round must gain a hundredth to earn another. */
  private static final int FREE_ROUNDS = 4;

  /** How a class ended. */
  sealed interface Outcome {}

  record Lifted(SymmetricCycle cycle, String method) implements Outcome {}

  record Refuted(Proof.Refutation refutation) implements Outcome {}

  private final int[] generator;
  private final Quotient quotient;
  private final Portfolio portfolio;
  private final List<Contraction> contractions = new ArrayList<>();
  private List<Attempt> attempts = List.of();
  private VoltageGraph reduced;
  private int level;
  private Optional<Outcome> outcome = Optional.empty();

  /** Whether the cheap obstructions were tried before level 0. */
  private boolean screened;

  ClassSearch(Graph graph, int[] generator, Portfolio portfolio) {
    this.generator = generator;
    this.portfolio = portfolio;
    quotient = new Quotient(graph, generator);
    reduced = quotient.voltages();
  }

  /** Prepares the search for the class of a semiregular automorphism, with the default options. */
  public ClassSearch(Graph graph, int[] generator, SplittableRandom random) {
    this(graph, generator, new Portfolio(Options.defaults(), random));
  }

  /** Returns the work of a level, for a graph with this many darts. Each has four times more. */
  public static long work(long darts, int level) {
    return Portfolio.work(darts, level);
  }

  /** Goes through all levels up to this one, unless there is an answer first. */
  public void advance(int toLevel, Budget budget) {
    while (isBelow(toLevel)) {
      enterLevel(budget);
      finishLevel(List.of(this), budget);
    }
  }

  /** Returns whether it is proved that the class rotates no Hamiltonian cycle. */
  public boolean isRefuted() {
    return outcome.orElse(null) instanceof Refuted;
  }

  /** Returns a cycle that the class rotates, if one was found. */
  public Optional<SymmetricCycle> cycle() {
    return outcome.orElse(null) instanceof Lifted lifted
        ? Optional.of(lifted.cycle())
        : Optional.empty();
  }

  /** Drops the state of its searches. */
  @Override
  public void close() {
    attempts.forEach(Attempt::close);
  }

  Optional<Outcome> outcome() {
    return outcome;
  }

  /** Returns whether it is open, can go on, and has yet to enter the given level. */
  boolean isBelow(int other) {
    return outcome.isEmpty() && level <= other && !isStuck();
  }

  /** Returns whether further levels are pointless. */
  boolean isStuck() {
    return level > Portfolio.LAST_LEVEL_FOR_LUCK
        && attempts.stream().noneMatch(a -> a.method().mayRefute && a.decision() == null);
  }

  /** Starts again the searches that ran out of memory. */
  void retryStarved() {
    attempts.forEach(Attempt::retryIfStarved);
  }

  /** Enters the next level, with the obstructions that belong to it. */
  void enterLevel(Budget budget) {
    VoltageGraph before = reduced;
    outcome =
        switch (level++) {
          case 0 -> screened ? Optional.empty() : obstruct(portfolio.cheapObstructions(), budget);
          case REDUCTION_LEVEL -> reduce(budget);
          case Portfolio.COSTLY_OBSTRUCTION_LEVEL -> obstructAtLength(budget);
          default -> Optional.empty();
        };
    if (outcome.isPresent()) {
      close();
    } else if (level == 1 || reduced != before) {
      close();
      attempts = portfolio.attempts(reduced);
    }
  }

  /** Races the classes that are still open to the end of the level that they have entered. */
  static void finishLevel(List<ClassSearch> searches, Budget budget) {
    long finish = 0;
    List<Race.Entrant> entrants = new ArrayList<>();
    for (ClassSearch search : searches) {
      if (search.outcome.isEmpty()) {
        finish = Math.max(finish, work(search.quotient.voltages().darts(), search.level - 1));
        entrants.add(new Race.Entrant(search.attempts, winner -> search.conclude(winner, budget)));
      }
    }
    Race.run(entrants, finish, budget);
  }

  /** Tries some obstructions before level 0. */
  void screen(List<Decider> obstructions, Budget budget) {
    screened = obstructions.equals(portfolio.cheapObstructions());
    outcome = obstruct(obstructions, budget);
  }

  private Optional<Outcome> obstruct(List<Decider> obstructions, Budget budget) {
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
    Optional<Outcome> outcome = obstruct(portfolio.costlyObstructions(), 0, budget);
    return outcome.isPresent() || contractions.isEmpty()
        ? outcome
        : obstruct(portfolio.costlyObstructions(), budget);
  }

  /** A contraction can reveal an obstruction and the next can hide it, so each round is tested. */
  private Optional<Outcome> reduce(Budget budget) {
    Optional<Outcome> outcome = Optional.empty();
    while (portfolio.reduces() && outcome.isEmpty()) {
      Optional<Contraction> round = Contraction.of(reduced, budget);
      if (round.isEmpty()) {
        break;
      }
      contractions.add(round.get());
      int removed = reduced.order() - round.get().result().order();
      reduced = round.get().result();
      outcome = obstruct(portfolio.cheapObstructions(), budget);
      // Peeling a long strip a few vertices at a time would take quadratic time and space, so
      // that is left to the split.
      if (contractions.size() >= FREE_ROUNDS && removed < reduced.order() / 100) {
        break;
      }
    }
    return outcome;
  }

  private void conclude(Attempt winner, Budget budget) {
    close();
    Attempt best = winner;
    if (winner.method() == Method.SPLIT && winner.decision() instanceof Decision.Refuted) {
      int orbits = quotient.voltages().order();
      best = portfolio.olderSteps().replace(winner, reduced, orbits, portfolio, budget);
    }
    outcome = Optional.of(meaning(best));
  }

  /** Returns what the answer of an attempt means for the class. */
  private Outcome meaning(Attempt winner) {
    if (winner.decision() instanceof Decision.Refuted refuted) {
      return refutation(contractions.size(), refuted);
    }
    int[] tour = ((Decision.Lifts) Objects.requireNonNull(winner.decision())).tour();
    for (int i = contractions.size() - 1; i >= 0; i--) {
      // This takes linear time, and a cycle found at the last moment should not be lost.
      tour = contractions.get(i).expand(tour, Budget.unlimited());
    }
    return new Lifted(quotient.lift(tour), winner.method().label);
  }

  private Refuted refutation(int rounds, Decision.Refuted refuted) {
    List<int[]> groups = new ArrayList<>();
    contractions.subList(0, rounds).forEach(round -> groups.add(round.groups()));
    return new Refuted(new Proof.Refutation(generator, groups, refuted.evidence()));
  }
}
