package hamcomp.graph;

import java.util.Arrays;

/** A growing array of ints, for loops that cannot afford boxing. */
public final class IntList {
  private int[] values = new int[8];
  private int size;

  /** Appends a value. */
  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Math.addExact(size, size >> 1));
    }
    values[size++] = value;
  }

  /** Returns the value at an index below the size. */
  public int get(int index) {
    return values[index];
  }

  /** Replaces the value at an index below the size. */
  public void set(int index, int value) {
    values[index] = value;
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Removes the last value and returns it. */
  public int pop() {
    return values[--size];
  }

  /** Keeps only the first values. */
  public void truncate(int newSize) {
    size = newSize;
  }

  /** Returns a copy of the values. */
  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
