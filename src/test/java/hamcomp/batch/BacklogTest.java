package hamcomp.batch;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.batch.resume.Cursor;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** One thread plays the reader, the workers and the writer. The timeout only ends a deadlock. */
@Timeout(120)
class BacklogTest {
  private static final Outcome RECORD = new Outcome("record\n", "exact", ExitStatus.OK, null);

  private final Backlog<String> backlog = new Backlog<>(2, 1_000);
  private final Backlog<String>.Hand first = backlog.new Hand();
  private final Backlog<String>.Hand second = backlog.new Hand();

  private void addParcel(int items) throws InterruptedException {
    for (int i = 0; i < items; i++) {
      backlog.add("item", Cursor.START, Backlog.PARCEL_BYTES / items);
      assertThat(backlog.awaitRoom()).isTrue();
    }
  }

  /** Starts the call on a thread of its own, and returns once it is seen to wait. */
  private static FutureTask<Boolean> blocked(Callable<Boolean> call) throws InterruptedException {
    FutureTask<Boolean> task = new FutureTask<>(call);
    Thread thread = new Thread(task);
    thread.start();
    while (thread.getState() != Thread.State.WAITING) {
      assertThat(task).isNotDone();
      Thread.sleep(1);
    }
    return task;
  }

  @Test
  void workersKeepToTheirOwnParcelsUntilThereIsNoOther() throws InterruptedException {
    addParcel(4);
    addParcel(2);
    assertThat(first.claim().number).isEqualTo(1);
    assertThat(second.claim().number).isEqualTo(5);
    assertThat(first.claim().number).isEqualTo(2);
    assertThat(second.claim().number).isEqualTo(6);
    assertThat(second.claim().number).isEqualTo(3);
    assertThat(second.claim().number).isEqualTo(4);
    assertThat(second.claim()).isNull();
    assertThat(backlog.finished()).as("all but the item of the first worker").isEqualTo(5);
  }

  @Test
  void itemsThatOutlastABeatAreTakenInOrder() throws InterruptedException {
    addParcel(4);
    addParcel(4);
    assertThat(first.claim().number).isEqualTo(1);
    assertThat(second.claim().number).isEqualTo(5);
    backlog.awaitBeat(0);
    assertThat(second.claim().number).isEqualTo(2);
    backlog.awaitBeat(0);
    assertThat(first.claim().number).isEqualTo(3);
  }

  @Test
  void onlyOneLargeItemIsReadAhead() throws Exception {
    backlog.add("large", Cursor.START, 1L << 30);
    FutureTask<Boolean> room = blocked(backlog::awaitRoom);
    first.claim();
    assertThat(room.get()).isTrue();
  }

  @Test
  void anIdleWorkerLetsTheReaderGoOnBehindALargeItem() throws Exception {
    backlog.add("small", Cursor.START, 1);
    backlog.add("large", Cursor.START, 1L << 30);
    FutureTask<Boolean> room = blocked(backlog::awaitRoom);
    first.claim();
    assertThat(first.claim().takeItem()).isEqualTo("large");
    FutureTask<Boolean> work = blocked(backlog::awaitWork);
    assertThat(room.get()).isTrue();
    backlog.add("small", Cursor.START, 1);
    assertThat(work.get()).isTrue();
  }

  @Test
  void recordsBehindASlowItemHoldTheReaderBack() throws Exception {
    addParcel(8);
    Ticket<String> slow = first.claim();
    for (Ticket<String> ticket; (ticket = second.claim()) != null; ) {
      second.deliver(ticket, RECORD);
    }
    assertThat(backlog.collect().isEmpty()).isTrue();
    backlog.add("item", Cursor.START, Backlog.PARCEL_BYTES);
    FutureTask<Boolean> room = blocked(backlog::awaitRoom);
    first.deliver(slow, RECORD);
    assertThat(backlog.collect().text()).isEqualTo("record\n".repeat(8));
    assertThat(room.get()).isTrue();
  }
}
