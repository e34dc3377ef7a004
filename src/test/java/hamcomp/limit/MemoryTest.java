package hamcomp.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Leases on a pool of 100 MiB. Nothing is allocated. */
class MemoryTest {
  private static final double MIB = 1 << 20;

  private final Memory memory = new Memory(100 << 20);
  private final Semaphore olderHolds = new Semaphore(0);
  private final Semaphore youngerHolds = new Semaphore(0);
  private final AtomicInteger runsOfYounger = new AtomicInteger();

  private Lease lease() {
    return new Lease(memory.account());
  }

  private <T> CompletableFuture<T> start(Supplier<T> job) {
    return CompletableFuture.supplyAsync(() -> memory.run(job), work -> new Thread(work).start());
  }

  private static String outcomeOf(Runnable job) {
    try {
      job.run();
      return "fits";
    } catch (LimitException e) {
      return e.resource().name();
    }
  }

  @Test
  void theLeasesOfOneJobAddUpAndAreGivenBack() {
    memory.run(
        () -> {
          Lease first = lease();
          first.hold(60 * MIB);
          assertThatThrownBy(() -> lease().hold(60 * MIB)).hasMessage("MEMORY");
          first.close();
          lease().hold(100 * MIB);
          return first;
        });
    assertThat(memory.run(() -> outcomeOf(() -> lease().hold(100 * MIB)))).isEqualTo("fits");
  }

  @Test
  void jobsThatFitTogetherDoNotWait() {
    CompletableFuture<String> older = start(() -> holdUntilYoungerHas(50, 50));
    olderHolds.acquireUninterruptibly();
    assertThat(memory.run(() -> outcomeOf(() -> lease().hold(50 * MIB)))).isEqualTo("fits");
    youngerHolds.release();
    assertThat(older.join()).isEqualTo("fits");
  }

  @Test
  void aYoungerJobThatDoesNotFitStartsAgainLater() {
    CompletableFuture<String> older = start(() -> holdUntilYoungerHas(70, 70));
    olderHolds.acquireUninterruptibly();
    String younger =
        memory.run(
            () -> {
              runsOfYounger.incrementAndGet();
              String outcome = outcomeOf(() -> lease().hold(70 * MIB));
              youngerHolds.release();
              return outcome;
            });
    assertThat(older.join()).isEqualTo("fits");
    assertThat(younger).isEqualTo("fits");
    assertThat(runsOfYounger).hasValue(2);
  }

  @Test
  void anOlderJobThatGrowsEvictsAYoungerOne() {
    CompletableFuture<String> older = start(() -> holdUntilYoungerHas(10, 90));
    olderHolds.acquireUninterruptibly();
    boolean evicted =
        memory.run(
            () -> {
              lease().hold(80 * MIB);
              youngerHolds.release();
              boolean first = runsOfYounger.incrementAndGet() == 1;
              while (first && !memory.account().isEvicted()) {
                Thread.onSpinWait();
              }
              return memory.account().isEvicted();
            });
    assertThat(older.join()).isEqualTo("fits");
    assertThat(evicted).isFalse();
    assertThat(runsOfYounger).hasValue(2);
  }

  private String holdUntilYoungerHas(int before, int after) {
    Lease lease = lease();
    lease.hold(before * MIB);
    olderHolds.release();
    youngerHolds.acquireUninterruptibly();
    return outcomeOf(() -> lease.hold(after * MIB));
  }
}
