package hamcomp.compression;

import hamcomp.decide.Decision;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.quotient.pieces.Contraction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Only the Java checker knows the step {@code split}. So when it has refuted a class, the engines
 * get another turn to refute that class with steps that every checker knows. The turn comes after
 * the descent, so that it never delays the value, and only if the certificate needs the class.
 */
final class OlderSteps {
  /** The engines get the work that the split took, up to about a second each. */
  private static final long MOST_WORK = 100_000_000;

  /**
   * If a certificate is to be written, they get more: about a fifth of the time limit, counted as
   * work so that a run repeats, and at most some seconds.
   */
  private static final long WORK_PER_SECOND_OF_LIMIT = 5_000_000;

  private static final long MOST_SECONDS_OF_LIMIT = 80;

  /** The engines for the graph that the contractions leave, and when their clocks must stop. */
  private record Turn(List<Attempt> engines, List<Contraction> contractions, long finish) {}

  private final Map<Proof.Refutation, Turn> turns = new HashMap<>();
  private final long extraWork;

  /** Time is kept for one turn, in case the descent uses all the rest. */
  private long setAside;

  OlderSteps(Options options) {
    long seconds = Math.min(options.timeLimit().toSeconds(), MOST_SECONDS_OF_LIMIT);
    extraWork = options.timeForCertificate() ? seconds * WORK_PER_SECOND_OF_LIMIT : 0;
  }

  /** Notes a refutation that the split found with this work, and fresh attempts on its graph. */
  void note(
      Proof.Refutation split,
      long work,
      List<Attempt> attempts,
      List<Contraction> contractions,
      Budget budget) {
    attempts.removeIf(attempt -> !attempt.method.mayRefute || attempt.method == Method.SPLIT);
    // SAT starts at twice the time of the frontier programme, and gets a turn too.
    long finish = Math.min(work, MOST_WORK);
    for (Attempt engine : attempts) {
      finish += engine.method == Method.FRONTIER ? 3 * engine.clock() : 0;
    }
    turns.put(split, new Turn(attempts, contractions, finish + extraWork));
    if (setAside == 0 && budget.trySetAsideForCertificate(finish)) {
      setAside = finish;
    }
  }

  /** Returns a refutation of the same class with older steps, or else the one given. */
  Proof.Refutation replace(Proof.Refutation refutation, Budget budget) {
    Turn turn = turns.remove(refutation);
    if (turn == null) {
      return refutation;
    }
    budget.setAsideForCertificate(-setAside);
    setAside = 0;
    Optional<Attempt> winner = Optional.empty();
    try {
      winner = Race.winner(turn.engines(), turn.finish(), budget);
    } catch (LimitException e) {
      // The refutation by the split stands.
    } finally {
      turn.engines().forEach(Attempt::close);
    }
    if (winner.isEmpty()) {
      // One split makes the certificate version 3, so the other classes would gain nothing.
      turns.clear();
      return refutation;
    }
    if (winner.get().decision() instanceof Decision.Refuted older) {
      return new Proof.Refutation(
          refutation.generator(), older.evidence().after(turn.contractions()));
    }
    throw new IllegalStateException("a tour lifts in a class that the split refuted");
  }
}
