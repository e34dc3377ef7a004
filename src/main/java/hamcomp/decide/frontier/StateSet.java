package hamcomp.decide.frontier;

import hamcomp.limit.LimitException;
import java.util.Arrays;

/** A set of states of a fixed number of words, numbered in the order of insertion. */
final class StateSet {
  private final int words;
  private final int mostStates;
  private long[] states;

  /** An open-addressed table of state numbers plus one. */
  private int[] slots = new int[16];

  private int size;

  StateSet(int words, int mostStates) {
    this.words = words;
    this.mostStates = mostStates;
    states = new long[8 * words];
  }

  /** Returns an upper bound on the bytes that a set takes for each state, while it grows. */
  static int bytesPerState(int words) {
    return 16 * words + 16;
  }

  int size() {
    return size;
  }

  /** Empties the set, and sizes its table for about this many states. */
  void clear(int expected) {
    size = 0;
    int length = 4 * Integer.highestOneBit(Math.max(4, expected));
    if (slots.length == length) {
      Arrays.fill(slots, 0);
    } else {
      slots = new int[length];
    }
  }

  void read(int index, long[] state) {
    for (int i = 0; i < words; i++) {
      state[i] = states[index * words + i];
    }
  }

  /** Adds the state if it is new, and returns its number. */
  int add(long[] state) {
    int mask = slots.length - 1;
    int slot = hash(state, 0) & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int row = (slots[slot] - 1) * words;
      int same = 0;
      while (same < words && states[row + same] == state[same]) {
        same++;
      }
      if (same == words) {
        return slots[slot] - 1;
      }
    }
    if (size == mostStates) {
      throw new LimitException(LimitException.Resource.MEMORY);
    }
    if (size * words == states.length) {
      states = Arrays.copyOf(states, (int) Math.min(2L * size, mostStates) * words);
    }
    for (int i = 0; i < words; i++) {
      states[size * words + i] = state[i];
    }
    slots[slot] = ++size;
    if (size > slots.length / 8 * 5) {
      rehash();
    }
    return size - 1;
  }

  private void rehash() {
    slots = new int[2 * slots.length];
    int mask = slots.length - 1;
    for (int index = 0; index < size; index++) {
      int slot = hash(states, index * words) & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = index + 1;
    }
  }

  private int hash(long[] array, int from) {
    long hash = 0;
    for (int i = 0; i < words; i++) {
      hash = (hash + array[from + i]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * 0xD6E8FEB86659FD93L) >>> 32);
  }
}
