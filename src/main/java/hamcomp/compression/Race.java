package hamcomp.compression;

import hamcomp.decide.Decision;
import hamcomp.limit.Budget;
import hamcomp.limit.Cores;
import hamcomp.limit.LimitException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the attempts on some classes of one order until their clocks reach a given time.
 *
 * <p>Each attempt runs in a <em>lane</em>, one slice of work at a time. Slices are ranked by the
 * clock at which they begin, and then by lane. One thread runs them in that order, until each class
 * has an answer or one class lifts. Idle threads run later slices ahead of time, but an answer
 * counts only once every slice before it has run. An attempt depends on nothing but its own slices,
 * so the winner is the same with any number of threads.
 */
final class Race {
  /** Work of about 5 ms. An easier class is not worth the start of a thread. */
  private static final long WORTH_A_THREAD = 1_000_000;

  /** The attempts on one class, and what to do with the one that decides it. */
  record Entrant(List<Attempt> attempts, Consumer<Attempt> onWin) {}

  /** An attempt, with its clock as it stood when its latest slice began or ended. */
  private static final class Lane {
    final Attempt attempt;
    final int entrant;
    final int number;
    long clock;
    @Nullable Budget running;
    boolean finished;

    Lane(Attempt attempt, int entrant, int number) {
      this.attempt = attempt;
      this.entrant = entrant;
      this.number = number;
      clock = attempt.clock();
    }

    boolean isBefore(@Nullable Lane other) {
      return other == null
          || clock < other.clock
          || (clock == other.clock && number < other.number);
    }
  }

  private final List<Lane> lanes = new ArrayList<>();
  private final long finish;
  private final Budget budget;

  /** For each class, the first lane that decided it. */
  private final @Nullable Lane[] winners;

  private boolean recruited;
  private @Nullable Lane firstLift;
  private @Nullable Throwable failure;

  private Race(List<Entrant> entrants, long finish, Budget budget) {
    this.finish = finish;
    this.budget = budget;
    winners = new Lane[entrants.size()];
    for (int i = 0; i < entrants.size(); i++) {
      for (Attempt attempt : entrants.get(i).attempts()) {
        if (attempt.decision() == null && attempt.clock() < finish) {
          lanes.add(new Lane(attempt, i, lanes.size()));
        }
      }
    }
  }

  /**
   * Runs a race, and gives each entrant its winner. After a lift, only that entrant has one.
   *
   * @throws LimitException if time ends before a lift; the winners so far are given out first
   */
  static void run(List<Entrant> entrants, long finish, Budget budget) {
    Race race = new Race(entrants, finish, budget);
    race.runLanes();
    for (Lane winner : race.winners) {
      if (winner != null && (race.firstLift == null || winner == race.firstLift)) {
        entrants.get(winner.entrant).onWin().accept(winner.attempt);
      }
    }
    if (race.failure != null && race.firstLift == null) {
      throw new LimitException(LimitException.Resource.TIME);
    }
  }

  /** Runs a race on one graph, and returns its winner. */
  static Optional<Attempt> winner(List<Attempt> attempts, long finish, Budget budget) {
    List<Attempt> winners = new ArrayList<>();
    run(List.of(new Entrant(attempts, winners::add)), finish, budget);
    return winners.stream().findFirst();
  }

  private void runLanes() {
    for (Lane lane = awaitLane(); lane != null; lane = awaitLane()) {
      if (lane.clock >= WORTH_A_THREAD) {
        recruit(Cores.current());
      }
      runSlice(lane);
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException e && !(e instanceof LimitException)) {
      throw e;
    }
  }

  private void recruit(Cores cores) {
    recruited = true;
    boolean more = true;
    for (int waiting = waitingLanes(); more && waiting > 0; waiting--) {
      more = cores.lend(() -> assist(cores));
    }
  }

  /** A borrowed thread leaves when it finds nothing to do, or its owner has work again. */
  private void assist(Cores cores) {
    Lane lane;
    while (cores.isWithinLimit() && (lane = takeLane()) != null) {
      runSlice(lane);
    }
  }

  private boolean matters(Lane lane) {
    return failure == null && lane.isBefore(firstLift) && lane.isBefore(winners[lane.entrant]);
  }

  private boolean isWaiting(Lane lane) {
    return lane.running == null && !lane.finished && lane.clock < finish && matters(lane);
  }

  private synchronized int waitingLanes() {
    return (int) lanes.stream().filter(this::isWaiting).count();
  }

  private synchronized @Nullable Lane takeLane() {
    Lane next = null;
    for (Lane lane : lanes) {
      next = isWaiting(lane) && lane.isBefore(next) ? lane : next;
    }
    if (next != null) {
      next.running = budget.slice(next.attempt.sliceUntil(finish));
    }
    return next;
  }

  /** Returns the next lane, or null once none is left and no other thread is in a slice. */
  private synchronized @Nullable Lane awaitLane() {
    boolean interrupted = false;
    Lane next;
    while ((next = takeLane()) == null && lanes.stream().anyMatch(lane -> lane.running != null)) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
        failure = failure == null ? new LimitException(LimitException.Resource.TIME) : failure;
        cancelLosers();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return next;
  }

  private void runSlice(Lane lane) {
    Throwable thrown = null;
    try {
      Budget slice = Objects.requireNonNull(lane.running);
      slice.check();
      lane.attempt.run(slice);
    } catch (RuntimeException | Error e) {
      thrown = e;
    }
    record(lane, thrown);
  }

  private synchronized void record(Lane lane, @Nullable Throwable thrown) {
    Decision decision = lane.attempt.decision();
    boolean counts = matters(lane);
    lane.running = null;
    lane.finished = thrown != null || decision != null;
    if (thrown != null) {
      // A loser that was cancelled throws as if its time had ended.
      failure = counts || !(thrown instanceof LimitException) ? thrown : failure;
    } else if (decision == null) {
      lane.clock = lane.attempt.clock();
    } else if (counts && !(decision instanceof Decision.Undecided)) {
      winners[lane.entrant] = lane;
      firstLift = decision instanceof Decision.Lifts ? lane : firstLift;
    }
    cancelLosers();
    if (recruited) {
      notifyAll();
    }
  }

  private void cancelLosers() {
    for (Lane lane : lanes) {
      if (lane.running != null && !matters(lane)) {
        lane.running.cancel();
      }
    }
  }
}
