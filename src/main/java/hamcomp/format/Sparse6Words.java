package hamcomp.format;

import java.nio.ByteBuffer;

/** Handles the characters of sparse6 eight at a time, since a census has a hundred million. */
public final class Sparse6Words {
  private static final long ONES = 0x0101010101010101L;

  private Sparse6Words() {}

  /** Skips whole words of the characters 63 to 126, and returns where it stopped. */
  public static int skipSextets(byte[] bytes, int from, int to) {
    ByteBuffer words = ByteBuffer.wrap(bytes);
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      // Adding 1 takes exactly these characters to the bytes 01xxxxxx.
      if (((words.getLong(at) + ONES) & 0xc0c0c0c0c0c0c0c0L) != 0x40 * ONES) {
        break;
      }
    }
    return at;
  }

  /** Returns the 36 bits in the first six of eight characters, all of them 63 to 126. */
  static long sixSextets(ByteBuffer words, int at) {
    long bits = (words.getLong(at) + ONES) & (0x3f * ONES);
    bits = ((bits & 0x3f003f003f003f00L) >>> 2) | (bits & 0x003f003f003f003fL);
    bits = ((bits & 0x0fff00000fff0000L) >>> 4) | (bits & 0x00000fff00000fffL);
    return ((bits >>> 32) << 12) | ((bits & 0xffffffL) >>> 12);
  }
}
