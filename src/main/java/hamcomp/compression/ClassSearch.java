package hamcomp.compression;

import hamcomp.decide.Decision;
import hamcomp.decide.Evidence;
import hamcomp.decide.obstruction.Obstruction;
import hamcomp.graph.Graph;
import hamcomp.graph.SymmetricCycle;
import hamcomp.limit.Budget;
import hamcomp.quotient.Quotient;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.pieces.Contraction;
import hamcomp.quotient.pieces.Piece;
import hamcomp.quotient.pieces.SmallCuts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether one class rotates a Hamiltonian cycle. It is public for the command {@code
 * cycles}, and is not part of the supported API.
 */
public final class ClassSearch implements AutoCloseable {
  /** Level 0 settles nearly every class in less time than a contraction takes. */
  private static final int REDUCTION_LEVEL = 1;

  /** After this many rounds of contraction, a round must gain a hundredth to earn another. */
  private static final int FREE_ROUNDS = 4;

  /** A cycle that a class rotates, and the method that found it. */
  record Lifted(SymmetricCycle cycle, String method) {}

  private final Quotient quotient;
  private final Portfolio portfolio;
  private final List<Contraction> contractions = new ArrayList<>();
  private List<Attempt> attempts = new ArrayList<>();
  private VoltageGraph reduced;
  private int level;
  private @Nullable Lifted lifted;
  private Proof.@Nullable Refutation refutation;

  /** Whether the cheap obstructions were tried before level 0. */
  private boolean screened;

  /** False once the reduced graph is known to have no piece. */
  private boolean maySplit = true;

  ClassSearch(Graph graph, int[] generator, Portfolio portfolio) {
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
    return refutation != null;
  }

  /** Returns a cycle that the class rotates, if one was found. */
  public Optional<SymmetricCycle> cycle() {
    return lifted().map(Lifted::cycle);
  }

  /** Returns the quotient by the class. */
  public Quotient quotient() {
    return quotient;
  }

  /** Drops the state of its searches. */
  @Override
  public void close() {
    attempts.forEach(Attempt::close);
  }

  Optional<Lifted> lifted() {
    return Optional.ofNullable(lifted);
  }

  Proof.@Nullable Refutation refutation() {
    return refutation;
  }

  private boolean isOpen() {
    return lifted == null && refutation == null;
  }

  /** Returns whether it is open, can go on, and has yet to enter the given level. */
  boolean isBelow(int other) {
    return isOpen() && level <= other && !isStuck();
  }

  /** Returns whether further levels are pointless. */
  boolean isStuck() {
    return level > Portfolio.LAST_LEVEL_FOR_LUCK
        && attempts.stream().noneMatch(a -> a.method.mayRefute && a.decision() == null);
  }

  /** Starts again the searches that ran out of memory. */
  void retryStarved() {
    attempts.forEach(Attempt::retryIfStarved);
  }

  /** Enters the next level, with the obstructions that belong to it. */
  void enterLevel(Budget budget) {
    VoltageGraph before = reduced;
    if (level == 0 && !screened) {
      portfolio.obstructCheaply(reduced).ifPresent(this::refute);
    } else if (level == REDUCTION_LEVEL && portfolio.options.obstructions()) {
      reduce(budget);
    } else if (level == Portfolio.COSTLY_OBSTRUCTION_LEVEL) {
      portfolio
          .obstructAtLength(quotient.voltages())
          .ifPresent(evidence -> refutation = new Proof.Refutation(quotient.generator(), evidence));
      if (isOpen() && !contractions.isEmpty()) {
        portfolio.obstructAtLength(reduced).ifPresent(this::refute);
      }
    }
    level++;
    if (!isOpen()) {
      close();
    } else if (level == 1 || reduced != before) {
      close();
      attempts = portfolio.attempts(reduced);
    }
    attempts.removeIf(attempt -> !maySplit && attempt.method == Method.SPLIT);
  }

  /** Races the classes that are still open to the end of the level that they have entered. */
  static void finishLevel(List<ClassSearch> searches, Budget budget) {
    long finish = 0;
    List<Race.Entrant> entrants = new ArrayList<>();
    for (ClassSearch search : searches) {
      if (search.isOpen()) {
        finish = Math.max(finish, work(search.quotient.voltages().darts(), search.level - 1));
        entrants.add(new Race.Entrant(search.attempts, winner -> search.conclude(winner, budget)));
      }
    }
    Race.run(entrants, finish, budget);
  }

  /** Tries an obstruction before level 0, in place of the cheap ones. */
  void screen(Obstruction obstruction) {
    screened = true;
    obstruction.refute(reduced).ifPresent(this::refute);
  }

  /** A contraction can reveal an obstruction and the next can hide it, so each round is tested. */
  private void reduce(Budget budget) {
    while (isOpen()) {
      List<Piece> pieces = SmallCuts.pieces(reduced, budget);
      maySplit = !pieces.isEmpty();
      Contraction round = Contraction.of(reduced, pieces, budget).orElse(null);
      if (round == null) {
        return;
      }
      contractions.add(round);
      int removed = reduced.order() - round.result().order();
      reduced = round.result();
      portfolio.obstructCheaply(reduced).ifPresent(this::refute);
      // Peeling a long strip a few vertices at a time would take quadratic time and space, so
      // that is left to the split.
      if (contractions.size() >= FREE_ROUNDS && removed < reduced.order() / 100) {
        return;
      }
    }
  }

  private void conclude(Attempt winner, Budget budget) {
    close();
    if (winner.decision() instanceof Decision.Refuted refuted) {
      Proof.Refutation made = refute(refuted.evidence());
      if (winner.method == Method.SPLIT) {
        portfolio.olderSteps.note(
            made, winner.work(), portfolio.attempts(reduced), contractions, budget);
      }
    } else if (winner.decision() instanceof Decision.Lifts lifts) {
      int[] tour = lifts.tour();
      for (int i = contractions.size() - 1; i >= 0; i--) {
        tour = contractions.get(i).expand(tour);
      }
      lifted = new Lifted(quotient.lift(tour), winner.method.label);
    }
  }

  /** Takes evidence about the reduced graph. */
  private Proof.Refutation refute(Evidence evidence) {
    refutation = new Proof.Refutation(quotient.generator(), evidence.after(contractions));
    return refutation;
  }
}
