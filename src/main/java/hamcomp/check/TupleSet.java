package hamcomp.check;

import java.util.Arrays;

/** A set of int tuples of one length, numbered from 0 in the order of their arrival. */
final class TupleSet {
  private final int width;
  private int[] tuples = new int[0];

  /** A hash table that holds 1 + the number of each tuple. It is at most half full. */
  private int[] table = new int[0];

  private int capacity;
  private int size;

  TupleSet(int width, int expectedSize) {
    this.width = width;
    resize(Math.max(expectedSize, 1));
  }

  int size() {
    return size;
  }

  /** Copies the tuple with this number into the array. */
  void get(int number, int[] tuple) {
    for (int i = 0; i < width; i++) {
      tuple[i] = tuples[number * width + i];
    }
  }

  /** Returns the number of the tuple, or -1 if it is absent. */
  int find(int[] tuple) {
    return table[slot(tuple, 0)] - 1;
  }

  /** Returns the number of the tuple, and stores a copy if it is new. */
  int add(int[] tuple) {
    int slot = slot(tuple, 0);
    if (table[slot] == 0) {
      if (size == capacity) {
        resize(2 * size);
        slot = slot(tuple, 0);
      }
      System.arraycopy(tuple, 0, tuples, size * width, width);
      table[slot] = ++size;
    }
    return table[slot] - 1;
  }

  private void resize(int newCapacity) {
    Refusal.requireRoom(newCapacity * (width + 4.0), "a table of " + newCapacity + " entries");
    capacity = newCapacity;
    tuples = Arrays.copyOf(tuples, capacity * width);
    table = new int[2 * Integer.highestOneBit(2 * capacity - 1)];
    for (int number = 0; number < size; number++) {
      table[slot(tuples, number * width)] = number + 1;
    }
  }

  private int slot(int[] array, int from) {
    long hash = 0;
    for (int i = 0; i < width; i++) {
      hash = (Long.rotateLeft(hash, 23) + array[from + i]) * 0x9e3779b97f4a7c15L;
    }
    int slot = (int) (hash >>> 33) & (table.length - 1);
    while (table[slot] != 0 && !matches(table[slot] - 1, array, from)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private boolean matches(int number, int[] array, int from) {
    for (int i = 0; i < width; i++) {
      if (tuples[number * width + i] != array[from + i]) {
        return false;
      }
    }
    return true;
  }
}
