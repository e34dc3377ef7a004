package hamcomp.decide.frontier;

import java.util.Arrays;

/**
 * How a state lies in a few words. It has a field for each slot: no link yet, two links, or the end
 * of a path, with the slot of the other end and the sum towards it modulo the odd part of the
 * modulus. Sums mod 2 have no direction, so the lowest bit of the first word holds their total.
 */
final class Packing {
  static final int BARE = 0;
  static final int FULL = 1;

  /** The code of an end is this plus the slot of its mate. */
  static final int END = 2;

  final int words;
  final int odd;
  final boolean even;
  private final int codeBits;
  private final long fieldMask;
  private final int[] wordOf;
  private final int[] shiftOf;

  Packing(int slots, int modulus) {
    if (modulus % 4 == 0) {
      throw new IllegalArgumentException("the modulus is divisible by 4");
    }
    even = modulus % 2 == 0;
    odd = even ? modulus / 2 : modulus;
    codeBits = 32 - Integer.numberOfLeadingZeros(END + slots - 1);
    int fieldBits = codeBits + 32 - Integer.numberOfLeadingZeros(odd - 1);
    fieldMask = (1L << fieldBits) - 1;
    int perWord = 63 / fieldBits;
    wordOf = new int[slots];
    shiftOf = new int[slots];
    Arrays.setAll(wordOf, slot -> slot / perWord);
    Arrays.setAll(shiftOf, slot -> 1 + slot % perWord * fieldBits);
    words = wordOf[slots - 1] + 1;
  }

  /** Reads a field of the state that starts at this index. */
  long field(long[] array, int start, int slot) {
    return array[start + wordOf[slot]] >>> shiftOf[slot] & fieldMask;
  }

  int code(long field) {
    return (int) field & ((1 << codeBits) - 1);
  }

  int sum(long field) {
    return (int) (field >>> codeBits);
  }

  void set(long[] state, int slot, long field) {
    int word = wordOf[slot];
    state[word] = (state[word] & ~(fieldMask << shiftOf[slot])) | field << shiftOf[slot];
  }

  /** Makes two slots the ends of a path with this sum from the first to the second. */
  void setPath(long[] state, int from, int to, int sum) {
    assert from != to && sum >= 0 && sum < odd;
    set(state, from, (long) sum << codeBits | (END + to));
    set(state, to, (long) (sum == 0 ? 0 : odd - sum) << codeBits | (END + from));
  }

  /** Returns the state in which just these slots are full. */
  long[] full(long slots) {
    long[] state = new long[words];
    for (long rest = slots; rest != 0; rest &= rest - 1) {
      set(state, Long.numberOfTrailingZeros(rest), FULL);
    }
    return state;
  }

  /** Returns those of the slots whose code in the state is at least this one. */
  long atLeast(int code, long[] array, int start, long slots) {
    long found = 0;
    for (long rest = slots; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      found |= (long) ((code - 1 - code(field(array, start, slot))) >>> 31) << slot;
    }
    return found;
  }
}
