package hamcomp.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.limit.Cores;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The timeout only turns a deadlock into a failure. */
@Timeout(120)
class OrderedPoolTest {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private final CountDownLatch firstMayEnd = new CountDownLatch(1);
  private final AtomicInteger submitted = new AtomicInteger();

  /** Submits the numbers below the count, of which the first is slow. Returns the reader. */
  private Thread start(OrderedPool<Integer> pool, int count, long bytes) {
    CompletableFuture<Thread> reader = new CompletableFuture<>();
    pool.start(
        () -> {
          reader.complete(Thread.currentThread());
          for (int i = 0; i < count; i++) {
            int number = submitted.getAndIncrement();
            pool.submit(
                () -> {
                  if (number == 0) {
                    firstMayEnd.await();
                  }
                  return number;
                },
                bytes);
          }
        });
    return reader.join();
  }

  private static void await(Thread thread, Thread.State state) throws InterruptedException {
    while (thread.getState() != state) {
      assertThat(thread.isAlive()).as("the reader has run to the end").isTrue();
      Thread.sleep(1);
    }
  }

  private static <R> List<R> takeAll(OrderedPool<R> pool) throws IOException {
    List<R> all = new ArrayList<>();
    for (List<R> taken; !(taken = pool.take(() -> {})).isEmpty(); ) {
      all.addAll(taken);
    }
    return all;
  }

  @Test
  void onlyOneLargeItemIsReadAhead() throws Exception {
    try (OrderedPool<Integer> pool = new OrderedPool<>(1, number -> 0)) {
      await(start(pool, 9, 1L << 30), Thread.State.WAITING);
      assertThat(submitted).hasValueLessThanOrEqualTo(2);
      firstMayEnd.countDown();
      assertThat(takeAll(pool)).isEqualTo(IntStream.range(0, 9).boxed().toList());
    }
  }

  @Test
  void resultsBehindASlowOneHoldTheReaderBackAtAnEighthOfTheHeap() throws Exception {
    try (OrderedPool<Integer> pool = new OrderedPool<>(2, number -> HEAP / 80)) {
      await(start(pool, 40, 1L << 30), Thread.State.TIMED_WAITING);
      assertThat(submitted).hasValueBetween(10, 14);
      firstMayEnd.countDown();
      assertThat(takeAll(pool)).isEqualTo(IntStream.range(0, 40).boxed().toList());
    }
  }

  @Test
  void aTaskMayBorrowTheCoresOfIdleWorkersAndNoMore() throws IOException {
    CompletableFuture<Boolean> end = new CompletableFuture<>();
    try (OrderedPool<Long> pool = new OrderedPool<>(3, number -> 0)) {
      pool.start(
          () ->
              pool.submit(
                  () -> IntStream.range(0, 9).filter(i -> Cores.current().lend(end::join)).count(),
                  0));
      assertThat(takeAll(pool)).containsExactly(2L);
    } finally {
      end.complete(true);
    }
  }

  @Test
  void whatWasSubmittedIsFinishedBeforeAFailureOfTheReaderShows() throws IOException {
    try (OrderedPool<String> pool = new OrderedPool<>(2, String::length)) {
      pool.start(
          () -> {
            pool.submit(() -> "sound", 0);
            throw new IOException("cut short");
          });
      assertThat(pool.take(() -> {})).containsExactly("sound");
      assertThatThrownBy(() -> pool.take(() -> {})).hasMessage("cut short");
    }
  }
}
