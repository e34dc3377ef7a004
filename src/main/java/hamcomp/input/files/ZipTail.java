package hamcomp.input.files;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Keeps the last bytes of a zip file. The libraries take a cut between two members for the end, and
 * the directory of an inner zip file for that of the whole. Only the closing record shows these.
 */
final class ZipTail extends OutputStream {
  /** Room for the closing record, the longest comment after it, and padding to a block of tape. */
  static final int KEPT = 1 << 17;

  private static final String CLOSING = "PK\005\006";
  private static final String CLOSING_64 = "PK\006\007";
  private static final int RECORD = 22;

  private final byte[] ring = new byte[KEPT];
  private long length;

  /** Will be given the file from this position on. */
  ZipTail(long position) {
    length = position;
  }

  @Override
  public void write(int value) {
    ring[(int) (length++ % KEPT)] = (byte) value;
  }

  /** Returns whether the file closes with its own directory, which has so many members. */
  boolean closes(int members) {
    byte[] tail = new byte[(int) Math.min(length, KEPT)];
    long start = length - tail.length;
    for (int i = 0; i < tail.length; i++) {
      tail[i] = ring[(int) ((start + i) % KEPT)];
    }
    String text = new String(tail, StandardCharsets.ISO_8859_1);
    ByteBuffer fields = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
    int at = text.lastIndexOf(CLOSING, tail.length - RECORD);
    // The record states the number of members, and the length and the place of the directory.
    return at >= 0
        && (fields.getShort(at + 10) == (short) members || fields.getShort(at + 10) == -1)
        && (fields.getInt(at + 12) + fields.getInt(at + 16) == (int) (start + at)
            || text.startsWith(CLOSING_64, at - 20));
  }
}
