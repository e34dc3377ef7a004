package hamcomp.batch;

import hamcomp.batch.resume.Cursor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One item on its way from the input to the output. Tickets form a list in the input's order. */
final class Ticket<T> {
  /** How many tickets there are up to this one. */
  final long number;

  /** The place in the input just after the item. */
  final Cursor cursor;

  volatile @Nullable Ticket<T> next;
  volatile @Nullable Outcome outcome;
  private @Nullable T item;

  Ticket(long number, Cursor cursor, @Nullable T item) {
    this.number = number;
    this.cursor = cursor;
    this.item = item;
  }

  /** Gives up the item, so that a record that waits for its turn does not keep its graph alive. */
  T takeItem() {
    T taken = Objects.requireNonNull(item, "a ticket is claimed once");
    item = null;
    return taken;
  }
}
