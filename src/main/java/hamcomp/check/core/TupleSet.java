package hamcomp.check.core;

import java.util.Arrays;

/**
 * A set of int tuples of one length, numbered from 0 in the order of their arrival. It holds the
 * millions of group elements or states that a {@code HashMap} has no room for.
 */
public final class TupleSet {
  private final int width;
  private int[] tuples = new int[0];

  /** A hash table that holds 1 + the number of each tuple. It is at most half full. */
  private int[] table = new int[0];

  private int size;

  public TupleSet(int width, int expectedSize) {
    this.width = width;
    resize(Math.max(expectedSize, 1));
  }

  public int size() {
    return size;
  }

  public int[] get(int number) {
    return Arrays.copyOfRange(tuples, number * width, (number + 1) * width);
  }

  /** Returns the number of the tuple, or -1 if it is absent. */
  public int find(int[] tuple) {
    return table[slot(tuple)] - 1;
  }

  /** Returns the number of the tuple, and stores a copy if it is new. */
  public int add(int[] tuple) {
    int slot = slot(tuple);
    if (table[slot] == 0) {
      if ((size + 1) * width > tuples.length) {
        resize(2 * size);
        return add(tuple);
      }
      System.arraycopy(tuple, 0, tuples, size * width, width);
      table[slot] = ++size;
    }
    return table[slot] - 1;
  }

  private void resize(int capacity) {
    Limits.requireRoom(capacity * (width + 4.0), "a table of " + capacity + " entries");
    tuples = Arrays.copyOf(tuples, capacity * width);
    table = new int[2 * Integer.highestOneBit(2 * capacity - 1)];
    for (int number = 0; number < size; number++) {
      table[slot(get(number))] = number + 1;
    }
  }

  /** Returns the place in the table that holds the tuple, or else the free one that would. */
  private int slot(int[] tuple) {
    long hash = 0;
    for (int entry : tuple) {
      hash = (Long.rotateLeft(hash, 23) + entry) * 0x9e3779b97f4a7c15L;
    }
    for (int slot = (int) (hash >>> 33); ; slot++) {
      slot &= table.length - 1;
      int end = table[slot] * width;
      if (table[slot] == 0 || Arrays.equals(tuples, end - width, end, tuple, 0, width)) {
        return slot;
      }
    }
  }
}
