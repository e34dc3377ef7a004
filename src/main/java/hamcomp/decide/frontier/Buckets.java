package hamcomp.decide.frontier;

import java.util.function.LongConsumer;

/** The rows of a table, sorted by a hash of their degrees at some slots. */
final class Buckets {
  final long[] rows;
  private final int[] starts;
  private final long slots;

  /** Copies the table into at most this many buckets, and at least one. */
  Buckets(StateTable table, Packing packing, long slots, int most, LongConsumer claim) {
    this.slots = slots;
    int count = Integer.highestOneBit(Math.max(1, most));
    int length = table.start(table.size());
    claim.accept(4L * (count + 1) + 8L * length);
    starts = new int[count + 1];
    rows = new long[length];
    long[] source = table.rows();
    int stride = table.start(1);
    for (int row = 0; row < length; row += stride) {
      starts[of(packing.ends(source, row), packing.fulls(source, row))] += stride;
    }
    for (int bucket = 1; bucket <= count; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    for (int row = 0; row < length; row += stride) {
      int bucket = of(packing.ends(source, row), packing.fulls(source, row));
      starts[bucket] -= stride;
      System.arraycopy(source, row, rows, starts[bucket], stride);
    }
  }

  /** Returns the bucket of the states with these degrees. */
  int of(long ends, long fulls) {
    long hash = (ends & slots) * 0x9E3779B97F4A7C15L + (fulls & slots) * 0xC2B2AE3D27D4EB4FL;
    hash = (hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L;
    return (int) (hash >>> 32) & (starts.length - 2);
  }

  /** Returns where a bucket starts in the rows; the next one starts where it ends. */
  int start(int bucket) {
    return starts[bucket];
  }

  long bytes() {
    return 4L * starts.length + 8L * rows.length;
  }
}
