package hamcomp.decide.frontier;

import java.util.Arrays;

/**
 * How a state lies in a few words. First come two sets of slots: the ends of paths, and the full
 * vertices, which have two links. Then each end has a field with the slot of its mate and the sum
 * towards it, modulo the odd part of the modulus; other fields are zero. Sums mod 2 have no
 * direction, so one bit holds their total. No two parts overlap, so states add up by XOR.
 */
final class Packing {
  final int words;
  final int odd;
  final boolean even;
  private final long allSlots;
  private final int fullsWord;
  private final int fullsShift;
  private final int mateBits;
  private final long fieldMask;

  /** The bit at which the field of each slot starts. None crosses the end of a word. */
  private final int[] bitOf;

  Packing(int slots, int modulus) {
    if (modulus % 4 == 0) {
      throw new IllegalArgumentException("the modulus is divisible by 4");
    }
    even = modulus % 2 == 0;
    odd = oddPart(modulus);
    allSlots = -1L >>> (Long.SIZE - slots);
    fullsWord = 2 * slots <= Long.SIZE ? 0 : 1;
    fullsShift = fullsWord == 0 ? slots : 0;
    mateBits = Integer.SIZE - Integer.numberOfLeadingZeros(slots - 1);
    int fieldBits = mateBits + Integer.SIZE - Integer.numberOfLeadingZeros(odd - 1);
    fieldMask = (1L << fieldBits) - 1;
    bitOf = new int[slots];
    int bit = Long.SIZE * fullsWord + fullsShift + slots;
    for (int slot = 0; slot < slots; slot++) {
      bitOf[slot] = bit % Long.SIZE + fieldBits > Long.SIZE ? (bit | (Long.SIZE - 1)) + 1 : bit;
      bit = bitOf[slot] + fieldBits;
    }
    // The parity is the sign bit of the last word.
    words = bit / Long.SIZE + 1;
  }

  static int oddPart(int modulus) {
    return modulus % 2 == 0 ? modulus / 2 : modulus;
  }

  /** Returns the ends in the state that starts at this index. */
  long ends(long[] array, int start) {
    return array[start] & allSlots;
  }

  long fulls(long[] array, int start) {
    return array[start + fullsWord] >>> fullsShift & allSlots;
  }

  long parity(long[] array, int start) {
    return array[start + words - 1] >>> (Long.SIZE - 1);
  }

  long field(long[] array, int start, int slot) {
    return array[start + (bitOf[slot] >> 6)] >>> bitOf[slot] & fieldMask;
  }

  int mate(long field) {
    return (int) field & ((1 << mateBits) - 1);
  }

  int sum(long field) {
    return (int) (field >>> mateBits);
  }

  void addFulls(long[] state, long slots) {
    state[fullsWord] |= slots << fullsShift;
  }

  void setField(long[] state, int slot, long field) {
    int word = bitOf[slot] >> 6;
    state[word] = (state[word] & ~(fieldMask << bitOf[slot])) | field << bitOf[slot];
  }

  /** Makes two ends mates, with this sum from the first to the second. */
  void setMates(long[] state, int from, int to, int sum) {
    assert from != to && sum >= 0 && sum < odd;
    setField(state, from, (long) sum << mateBits | to);
    setField(state, to, (long) (sum == 0 ? 0 : odd - sum) << mateBits | from);
  }

  /** Returns the state of a single dart. */
  long[] dart(int from, int to, int voltage) {
    long[] state = new long[words];
    state[0] = 1L << from | 1L << to;
    setMates(state, from, to, voltage % odd);
    state[words - 1] |= even && voltage % 2 == 1 ? Long.MIN_VALUE : 0;
    return state;
  }

  /** Returns the bits of a state that do not belong to these slots. */
  long[] without(long slots) {
    long[] mask = new long[words];
    mask[0] = slots;
    addFulls(mask, slots);
    for (long rest = slots; rest != 0; rest &= rest - 1) {
      setField(mask, Long.numberOfTrailingZeros(rest), fieldMask);
    }
    Arrays.setAll(mask, word -> ~mask[word]);
    return mask;
  }
}
