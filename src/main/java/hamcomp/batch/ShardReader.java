package hamcomp.batch;

import hamcomp.batch.resume.Cursor;
import hamcomp.batch.resume.Shard;
import hamcomp.input.Entry;
import hamcomp.input.EntryReader;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the items of one shard, and knows its place in the whole input. Not thread-safe. */
final class ShardReader<T> implements Closeable {
  private final EntryReader<T> reader;
  private final Shard shard;
  private Cursor cursor = Cursor.START;

  ShardReader(EntryReader<T> reader, Shard shard) {
    this.reader = reader;
    this.shard = shard;
  }

  /** Passes over what an earlier run has done, and returns whether that was the same input. */
  boolean skipTo(Cursor target) throws IOException {
    for (Entry<T> item; cursor.items() < target.items() && (item = reader.next()) != null; ) {
      cursor = cursor.after(item.place());
    }
    return cursor.items() == target.items() && cursor.digest() == target.digest();
  }

  @Nullable Entry<T> next() throws IOException {
    for (Entry<T> item; (item = reader.next()) != null; ) {
      cursor = cursor.after(item.place());
      if (shard.has(cursor.items() - 1)) {
        return item;
      }
    }
    return null;
  }

  /** Returns the place just after what was read. */
  Cursor cursor() {
    return cursor;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
