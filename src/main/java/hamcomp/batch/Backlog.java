package hamcomp.batch;

import hamcomp.batch.resume.Cursor;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The items between one reader, many workers and one writer. The lock is taken once for a {@link
 * Parcel} and not for each item, which matters when a graph takes a few microseconds.
 *
 * <p>A worker has a parcel to itself for one beat of the writer at most, and only while there are
 * other parcels. So quick items are done in private runs, slow ones in the order of the input, and
 * no worker waits while an item is unclaimed. Only the reader is held back to keep memory flat.
 */
@SuppressWarnings("NonAtomicVolatileUpdate") // Such fields change only under the lock.
final class Backlog<T> {
  /** About 160 graphs on ten vertices, or a millisecond of work. A large graph travels alone. */
  static final long PARCEL_BYTES = 1 << 16;

  /** Enough read ahead that no worker runs dry while the reader waits for a core. */
  static final int PARCELS_FOR_A_WORKER = 8;

  /** What a ticket, an outcome and an empty string take. */
  private static final long RECORD_OVERHEAD_BYTES = 200;

  private final long readAheadBytes;
  private final long recordBudget;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition hasRoom = lock.newCondition();
  private final Condition hasWork = lock.newCondition();
  private final Condition mustWrite = lock.newCondition();

  /** The parcel that is being filled, last, and every other with an unclaimed ticket. */
  private final ArrayDeque<Parcel<T>> parcels = new ArrayDeque<>();

  private long parcelBytes;
  private long recordBytes;
  private long claimedOfFormerParcels;
  private boolean ended;
  private volatile int busy;
  private volatile int idle;
  private volatile long beat;
  private volatile boolean stopped;

  // The reader's own.
  private Parcel<T> filling;
  private long fillingBytes;

  // Only the writer changes it.
  private Ticket<T> collected = new Ticket<>(0, Cursor.START, null);

  /** Makes a backlog whose reader waits while finished records take more than the budget. */
  Backlog(int workers, long recordBudget) {
    this.readAheadBytes = PARCEL_BYTES * PARCELS_FOR_A_WORKER * workers;
    this.recordBudget = recordBudget;
    filling = new Parcel<>(collected);
    parcels.add(filling);
  }

  /** Offers an item to the workers at once. */
  void add(T item, Cursor after, long bytes) {
    filling.add(new Ticket<>(filling.last().number + 1, after, item));
    fillingBytes += bytes;
    // A worker counts itself idle before its last look, so it sees the ticket or is seen here.
    if (idle > 0) {
      signal(hasWork);
    }
  }

  /** Waits until another item may be read, and returns false if the work was stopped instead. */
  boolean awaitRoom() throws InterruptedException {
    if (fillingBytes >= PARCEL_BYTES) {
      lock.lock();
      try {
        filling.bytes = fillingBytes;
        parcelBytes += fillingBytes;
        fillingBytes = 0;
        filling = new Parcel<>(filling.last());
        parcels.add(filling);
        dropClaimedParcels();
        while (!stopped && (parcelBytes >= readAheadBytes || recordBytes > recordBudget)) {
          hasRoom.await();
        }
      } finally {
        lock.unlock();
      }
    }
    return !stopped;
  }

  /** Says that no item will follow. */
  void end() {
    lock.lock();
    try {
      ended = true;
      hasWork.signalAll();
      wakeWriter();
    } finally {
      lock.unlock();
    }
  }

  /** Ends all waiting and claiming. What was finished before can still be collected. */
  void stop() {
    stopped = true;
    signal(hasRoom);
    signal(hasWork);
    signal(mustWrite);
  }

  boolean isStopped() {
    return stopped;
  }

  /** Waits for an unclaimed ticket, and returns false if there will be none. */
  boolean awaitWork() throws InterruptedException {
    lock.lock();
    try {
      idle++;
      while (!stopped && !ended && choose() == null) {
        // A busy worker may have emptied a parcel without the lock, and so without telling anyone.
        dropClaimedParcels();
        wakeReader();
        hasWork.await();
      }
      return !stopped && choose() != null;
    } finally {
      idle--;
      lock.unlock();
    }
  }

  /** One worker's access to the backlog. */
  final class Hand {
    private @Nullable Parcel<T> parcel;
    private long chosenAt;
    private long unreportedBytes;

    /** Returns the next ticket to work on, or null if there is none now. It does not wait. */
    @Nullable Ticket<T> claim() {
      if (stopped) {
        return null;
      }
      Ticket<T> ticket = parcel != null && chosenAt == beat ? parcel.claim() : null;
      return ticket != null ? ticket : changeParcel();
    }

    /** What ends after a stop may have been cut short, so it is dropped. */
    void deliver(Ticket<T> ticket, Outcome outcome) {
      if (!stopped) {
        ticket.outcome = outcome;
        unreportedBytes += bytesOf(outcome);
      }
    }

    private @Nullable Ticket<T> changeParcel() {
      lock.lock();
      try {
        recordBytes += unreportedBytes;
        unreportedBytes = 0;
        int others = busy - (parcel == null ? 0 : 1);
        chosenAt = beat;
        Ticket<T> ticket = null;
        while (ticket == null && (parcel = choose()) != null) {
          parcel.chosenAt = chosenAt;
          ticket = parcel.claim();
        }
        busy = others + (parcel == null ? 0 : 1);
        dropClaimedParcels();
        wakeReader();
        wakeWriter();
        return ticket;
      } finally {
        lock.unlock();
      }
    }
  }

  /** Returns the oldest parcel with work that nobody chose in this beat, or else any with work. */
  private @Nullable Parcel<T> choose() {
    Parcel<T> shared = null;
    for (Parcel<T> parcel : parcels) {
      if (parcel.hasUnclaimed()) {
        if (parcel.chosenAt != beat) {
          return parcel;
        }
        shared = shared == null ? parcel : shared;
      }
    }
    return shared;
  }

  private void dropClaimedParcels() {
    for (Iterator<Parcel<T>> each = parcels.iterator(); each.hasNext(); ) {
      Parcel<T> parcel = each.next();
      if (each.hasNext() && !parcel.hasUnclaimed()) {
        each.remove();
        parcelBytes -= parcel.bytes;
        claimedOfFormerParcels += parcel.claimed();
      }
    }
  }

  private void wakeReader() {
    // Waiting for half to be free lets the reader fill several parcels each time that it wakes.
    if (parcelBytes <= readAheadBytes / 2 && recordBytes <= recordBudget) {
      hasRoom.signal();
    }
  }

  private void wakeWriter() {
    if (isUrgent()) {
      mustWrite.signal();
    }
  }

  private boolean isUrgent() {
    return stopped || isAllDone() || (recordBytes > recordBudget && nextFinished() != null);
  }

  private boolean isAllDone() {
    return ended && busy == 0 && choose() == null;
  }

  /** Waits for one beat, or less if there is reason to write at once. */
  void awaitBeat(long millis) throws InterruptedException {
    lock.lock();
    try {
      long nanos = TimeUnit.MILLISECONDS.toNanos(millis);
      while (nanos > 0 && !isUrgent()) {
        nanos = mustWrite.awaitNanos(nanos);
      }
      beat++;
    } finally {
      lock.unlock();
    }
  }

  private @Nullable Ticket<T> nextFinished() {
    Ticket<T> next = collected.next;
    return next == null || next.outcome == null ? null : next;
  }

  /** Takes the outcomes that are next in order, as many as a block holds, or none if it throws. */
  Block collect() {
    Block block = new Block(collected.cursor);
    Ticket<T> last = collected;
    long bytes = 0;
    for (Ticket<T> next; !block.isFull() && (next = last.next) != null; last = next) {
      Outcome outcome = next.outcome;
      // Ctrl-C also kills the programs that feed or help us, and their death is no error to keep.
      if (outcome == null || (stopped && outcome.status() == ExitStatus.BAD_INPUT)) {
        break;
      }
      block.add(outcome, next.cursor);
      bytes += bytesOf(outcome);
    }
    lock.lock();
    try {
      for (Ticket<T> next; collected != last && (next = collected.next) != null; collected = next) {
        // A dead ticket in the old generation would keep all later ones from being freed young.
        collected.next = null;
      }
      recordBytes -= bytes;
      wakeReader();
    } finally {
      lock.unlock();
    }
    return block;
  }

  /** Returns whether the input has ended and every outcome is collected. */
  boolean isDrained() {
    lock.lock();
    try {
      return ended && collected.next == null;
    } finally {
      lock.unlock();
    }
  }

  /** Returns whether some item is in work. It needs no memory. */
  boolean isBusy() {
    return busy > 0;
  }

  /** Returns how many items are done, whether collected or not. */
  long finished() {
    lock.lock();
    try {
      long claimed = claimedOfFormerParcels;
      for (Parcel<T> parcel : parcels) {
        claimed += parcel.claimed();
      }
      return claimed - busy;
    } finally {
      lock.unlock();
    }
  }

  private static long bytesOf(Outcome outcome) {
    return RECORD_OVERHEAD_BYTES + outcome.text().length();
  }

  private void signal(Condition condition) {
    lock.lock();
    try {
      condition.signalAll();
    } finally {
      lock.unlock();
    }
  }
}
