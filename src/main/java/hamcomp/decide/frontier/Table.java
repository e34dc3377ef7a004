package hamcomp.decide.frontier;

import hamcomp.limit.LimitException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;

/**
 * A set of states in the order of their insertion. A row is the words of a state and its weight.
 */
final class Table {
  private static final int[] SEALED = {};

  /** Keeps every index of a row or a place within an int. */
  private static final int MOST_WORDS = 1 << 30;

  private final int words;
  private final LongConsumer claim;
  private long[] rows;

  /**
   * Open addressing, at most half full. A place holds one more than the number of a state in the
   * bits that index the places, and a part of its hash in the others, which saves reading its row.
   */
  private int[] places;

  private int size;

  /** Tells the claim of each change in its bytes, before it allocates them. */
  Table(int words, int expected, LongConsumer claim) {
    this.words = words;
    this.claim = claim;
    rows = new long[0];
    places = SEALED;
    resize(Integer.highestOneBit(2 * Math.max(2, expected) - 1));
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

  /** Adds the state if it is new, and returns its number. */
  int add(long[] state) {
    long hash = hash(state, 0);
    int mask = places.length - 1;
    int tag = (int) hash & ~mask;
    int place = (int) (hash >>> 32) & mask;
    for (; places[place] != 0; place = (place + 1) & mask) {
      if ((places[place] & ~mask) == tag && holds((places[place] & mask) - 1, state)) {
        return (places[place] & mask) - 1;
      }
    }
    if (2 * size == places.length) {
      resize(2 * size);
      return add(state);
    }
    for (int i = 0; i < words; i++) {
      rows[start(size) + i] = state[i];
    }
    places[place] = tag | ++size;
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
    places = SEALED;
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

  private void resize(int capacity) {
    if ((long) capacity * (words + 1) > MOST_WORDS) {
      throw new LimitException(LimitException.Resource.MEMORY);
    }
    long before = bytes();
    claim.accept(8L * capacity * (words + 2));
    rows = Arrays.copyOf(rows, start(capacity));
    places = new int[2 * capacity];
    claim.accept(-before);
    int mask = places.length - 1;
    for (int index = 0; index < size; index++) {
      long hash = hash(rows, start(index));
      int place = (int) (hash >>> 32) & mask;
      while (places[place] != 0) {
        place = (place + 1) & mask;
      }
      places[place] = ((int) hash & ~mask) | (index + 1);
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
