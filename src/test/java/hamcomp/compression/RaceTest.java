package hamcomp.compression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.decide.Decision;
import hamcomp.decide.Evidence;
import hamcomp.decide.Search;
import hamcomp.limit.Budget;
import hamcomp.limit.Cores;
import hamcomp.limit.LimitException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Races of scripted searches. The timeout only ends a hang. */
@Timeout(120)
class RaceTest {
  private static final Pace LATE = Pace.from(10_000_000);
  private static final long FINISH = 100_000_000;
  private static final Decision YES = new Decision.Lifts(new int[0]);
  private static final Decision NO = new Decision.Refuted(Evidence.FORCED_EDGES);

  private static Attempt attempt(Method method, Pace pace, Search search) {
    return new Attempt(method, pace, () -> search);
  }

  private static Search answering(Decision answer, int slices) {
    int[] left = {slices};
    return slice -> {
      Thread.yield();
      return --left[0] > 0 ? new Decision.NotYet() : answer;
    };
  }

  private static List<String> winners(List<List<Attempt>> classes, int threads) {
    List<String> winners = new ArrayList<>(Collections.nCopies(classes.size(), "none"));
    List<Race.Entrant> entrants =
        IntStream.range(0, classes.size())
            .mapToObj(i -> new Race.Entrant(classes.get(i), w -> winners.set(i, w.method.name())))
            .toList();
    return new Cores(threads)
        .occupy(
            () -> {
              Race.run(entrants, FINISH, Budget.unlimited());
              return winners;
            });
  }

  private static List<List<Attempt>> randomClasses(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<List<Attempt>> classes = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Decision truth = random.nextInt(4) == 0 ? YES : NO;
      List<Attempt> attempts = new ArrayList<>();
      for (int j = 0; j < 3; j++) {
        Decision answer = random.nextInt(4) == 0 ? new Decision.Undecided() : truth;
        Pace pace = new Pace(random.nextInt(20_000_000), 8_000_000, 1 + random.nextInt(3));
        attempts.add(attempt(Method.values()[j], pace, answering(answer, 1 + random.nextInt(20))));
      }
      classes.add(attempts);
    }
    return classes;
  }

  @Test
  void theWinnersDoNotDependOnTheThreads() {
    for (int seed = 0; seed < 300; seed++) {
      assertThat(winners(randomClasses(seed), 4))
          .as("seed %d", seed)
          .isEqualTo(winners(randomClasses(seed), 1));
    }
  }

  @Test
  void lessWorkBeatsAnEarlierArrival() {
    Semaphore arrived = new Semaphore(0);
    Search thrifty =
        slice -> {
          arrived.acquireUninterruptibly();
          return YES;
        };
    Search inner = answering(YES, 3);
    Search quick =
        slice -> {
          Decision decision = inner.resume(slice);
          arrived.release(decision == YES ? 1 : 0);
          return decision;
        };
    List<Attempt> attempts =
        List.of(attempt(Method.FRONTIER, LATE, thrifty), attempt(Method.CUTS, LATE, quick));
    assertThat(winners(List.of(attempts), 2)).containsExactly("FRONTIER");
  }

  @Test
  void aLoserIsCancelledInMidSlice() {
    Semaphore started = new Semaphore(0);
    Search winner =
        slice -> {
          started.acquireUninterruptibly();
          return NO;
        };
    Search endless =
        slice -> {
          started.release();
          while (true) {
            slice.spend(1);
          }
        };
    List<Attempt> attempts =
        List.of(attempt(Method.FRONTIER, LATE, winner), attempt(Method.CUTS, LATE, endless));
    assertThat(winners(List.of(attempts), 2)).containsExactly("FRONTIER");
  }

  @Test
  void runningOutOfMemoryEndsOneSearchAndRefutesNothing() {
    Search greedy =
        slice -> {
          throw new OutOfMemoryError();
        };
    Search refused =
        slice -> {
          throw new LimitException(LimitException.Resource.MEMORY);
        };
    List<List<Attempt>> classes =
        List.of(
            List.of(
                attempt(Method.CUTS, LATE, greedy),
                attempt(Method.FRONTIER, LATE, answering(NO, 5))),
            List.of(attempt(Method.CUTS, LATE, refused)));
    assertThat(winners(classes, 1)).containsExactly("FRONTIER", "none");
  }

  @Test
  void aBugOnAnyThreadReachesTheCaller() {
    Search broken =
        slice -> {
          throw new IllegalStateException("bug");
        };
    List<Attempt> attempts =
        List.of(
            attempt(Method.FRONTIER, LATE, answering(NO, 9)), attempt(Method.CUTS, LATE, broken));
    assertThatThrownBy(() -> winners(List.of(attempts), 2)).hasMessage("bug");
  }

  @Test
  void aSearchThatRanOutOfMemoryMayStartAgain() {
    Deque<Search> starts = new ArrayDeque<>();
    starts.add(
        slice -> {
          throw new LimitException(LimitException.Resource.MEMORY);
        });
    starts.add(answering(NO, 2));
    List<List<Attempt>> classes = List.of(List.of(new Attempt(Method.CUTS, LATE, starts::remove)));
    assertThat(winners(classes, 1)).containsExactly("none");
    classes.get(0).get(0).retryIfStarved();
    assertThat(winners(classes, 1)).containsExactly("CUTS");
  }
}
