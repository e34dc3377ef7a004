package hamcomp.batch;

import hamcomp.input.EntryReader;
import hamcomp.input.InputEntry;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Hands the items of one shard to the workers, in order. */
final class Feed<T extends InputEntry> {
  /** An item, its number among those handed out, and the place just after it. */
  record Ticket<T>(T item, long number, Cursor cursor) {}

  private final EntryReader<T> reader;
  private final Shard shard;
  private Cursor cursor = Cursor.START;
  private long issued;
  private @Nullable Ticket<T> ahead;

  Feed(EntryReader<T> reader, Shard shard) {
    this.reader = reader;
    this.shard = shard;
  }

  /** Passes over what an earlier run has done, and returns whether that was the same input. */
  synchronized boolean skipTo(Cursor target) throws IOException {
    for (T item; cursor.items() < target.items() && (item = reader.next()) != null; ) {
      cursor = cursor.after(item.place());
    }
    return cursor.items() == target.items() && cursor.digest() == target.digest();
  }

  synchronized boolean hasNext() throws IOException {
    for (T item; ahead == null && (item = reader.next()) != null; ) {
      cursor = cursor.after(item.place());
      if (shard.has(cursor.items() - 1)) {
        ahead = new Ticket<>(item, issued++, cursor);
      }
    }
    return ahead != null;
  }

  synchronized @Nullable Ticket<T> next() throws IOException {
    Ticket<T> ticket = hasNext() ? ahead : null;
    ahead = null;
    return ticket;
  }

  synchronized long issued() {
    return issued;
  }

  synchronized Cursor cursor() {
    return cursor;
  }
}
