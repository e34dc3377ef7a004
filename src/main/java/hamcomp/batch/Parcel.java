package hamcomp.batch;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive tickets, of which some first ones are claimed. One thread adds to it while any number
 * claim from it, without a lock, so no ticket waits for the parcel to fill or for another ticket.
 */
final class Parcel<T> {
  /** The bytes that its items may hold, once it is full, and 0 until then. */
  long bytes;

  /** The beat in which a worker last chose it. */
  long chosenAt = -1;

  private final long before;
  private final AtomicReference<Ticket<T>> lastClaimed;
  private volatile Ticket<T> last;

  /** Makes an empty parcel for the tickets that will follow this one. */
  Parcel(Ticket<T> predecessor) {
    before = predecessor.number;
    lastClaimed = new AtomicReference<>(predecessor);
    last = predecessor;
  }

  Ticket<T> last() {
    return last;
  }

  void add(Ticket<T> ticket) {
    assert ticket.number == last.number + 1;
    last.next = ticket;
    last = ticket;
  }

  /** Returns the first unclaimed ticket, to one caller only, or null if there is none now. */
  @Nullable Ticket<T> claim() {
    for (Ticket<T> claimed; (claimed = lastClaimed()) != last; ) {
      Ticket<T> next = claimed.next;
      if (next != null && lastClaimed.compareAndSet(claimed, next)) {
        return next;
      }
    }
    return null;
  }

  boolean hasUnclaimed() {
    return lastClaimed() != last;
  }

  private Ticket<T> lastClaimed() {
    return Objects.requireNonNull(lastClaimed.get());
  }

  long claimed() {
    return lastClaimed().number - before;
  }
}
