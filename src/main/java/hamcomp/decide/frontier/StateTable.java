package hamcomp.decide.frontier;

import hamcomp.limit.LimitException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;

/**
 * A set of states in the order of their insertion. A row is the words of a state and its weight.
 * States come in batches that have none in common, so only the last batch needs a hash table.
 */
final class StateTable {
  /** Keeps every index of a row or a place within an int. */
  private static final int MOST_WORDS = 1 << 30;

  /** From this part of the batches, the final size is guessed well enough to allocate it. */
  private static final double SAMPLE = 1.0 / 16;

  /** Room to spare for that guess, as a second copy would cost more. */
  private static final double MARGIN = 1.25;

  /** The usual size of a batch; the hash table grows from here. */
  private static final int FIRST_BATCH = 128;

  private final int words;
  private final LongConsumer claim;
  private long[] rows = {};

  /**
   * Open addressing, at most half full. A place holds one more than the number of a state within
   * its batch in the bits that index the places, and a part of its hash in the others.
   */
  private int[] places = {};

  private int batchStart;
  private int size;

  /** Tells the claim of each change in its bytes, before it allocates them. */
  StateTable(int words, int expected, LongConsumer claim) {
    this.words = words;
    this.claim = claim;
    reserve(Math.max(2, expected));
    rehash(Math.min(expected, FIRST_BATCH));
  }

  int size() {
    return size;
  }

  long[] rows() {
    return rows;
  }

  /** Returns where a state starts in the rows. */
  int start(int index) {
    return index * (words + 1);
  }

  long weight(int index) {
    return rows[start(index) + words];
  }

  void setWeight(int index, long weight) {
    rows[start(index) + words] = weight;
  }

  void replaceWeights(LongUnaryOperator replacement) {
    for (int index = 0; index < size; index++) {
      setWeight(index, replacement.applyAsLong(weight(index)));
    }
  }

  /** Promises that no earlier state will come again. This part of the work is done. */
  void startBatch(double progress) {
    if (progress >= SAMPLE && size / progress * (words + 1) > rows.length) {
      reserve(MARGIN * size / progress);
    }
    int last = size - batchStart;
    batchStart = size;
    rehash(last);
  }

  /** Adds the state if it is new, and returns its number. */
  int add(long[] state) {
    long hash = hash(state, 0);
    int mask = places.length - 1;
    int tag = (int) hash & ~mask;
    int place = (int) (hash >>> 32) & mask;
    for (; places[place] != 0; place = (place + 1) & mask) {
      int index = batchStart + (places[place] & mask) - 1;
      if ((places[place] & ~mask) == tag && holds(index, state)) {
        return index;
      }
    }
    if (start(size) == rows.length) {
      reserve(2.0 * size);
    }
    for (int i = 0; i < words; i++) {
      rows[start(size) + i] = state[i];
    }
    places[place] = tag | (++size - batchStart);
    if (2 * (size - batchStart) == places.length) {
      rehash(size - batchStart);
    }
    return size - 1;
  }

  private boolean holds(int index, long[] state) {
    long difference = 0;
    for (int i = 0; i < words; i++) {
      difference |= rows[start(index) + i] ^ state[i];
    }
    return difference == 0;
  }

  /** Ends the insertions, and gives back the room that they needed. */
  void seal() {
    claim.accept(-4L * places.length);
    places = new int[0];
  }

  /** Removes these states from a sealed table. */
  void remove(BitSet dropped) {
    assert places.length == 0;
    int kept = 0;
    for (int index = dropped.nextClearBit(0);
        index < size;
        index = dropped.nextClearBit(index + 1)) {
      System.arraycopy(rows, start(index), rows, start(kept++), words + 1);
    }
    size = kept;
  }

  long bytes() {
    return 8L * rows.length + 4L * places.length;
  }

  private void reserve(double states) {
    if (states * (words + 1) > MOST_WORDS) {
      throw new LimitException(LimitException.Resource.MEMORY);
    }
    long before = 8L * rows.length;
    claim.accept(8L * start((int) states));
    rows = Arrays.copyOf(rows, start((int) states));
    claim.accept(-before);
  }

  /** Makes places for more than this many states, and enters those of the batch. */
  private void rehash(int states) {
    int length = 4 * Integer.highestOneBit(Math.max(2, states));
    claim.accept(4L * (length - places.length));
    places = new int[length];
    int mask = length - 1;
    for (int index = batchStart; index < size; index++) {
      long hash = hash(rows, start(index));
      int place = (int) (hash >>> 32) & mask;
      while (places[place] != 0) {
        place = (place + 1) & mask;
      }
      places[place] = ((int) hash & ~mask) | (index + 1 - batchStart);
    }
  }

  private long hash(long[] array, int from) {
    long hash = 0;
    for (int i = 0; i < words; i++) {
      hash = (hash + array[from + i]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash * 0xD6E8FEB86659FD93L;
  }
}
