package hamcomp.input.files;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Watches the end of a zip file that is read from the front. The JDK's stream takes a cut between
 * two members for the end, and only the closing record shows that the file is whole.
 */
final class ZipTail extends FilterInputStream {
  private static final String CLOSING = "PK\005\006";
  private static final String CLOSING_64 = "PK\006\007";
  private static final int RECORD = 22;

  /** Room for the closing record, the longest comment after it, and padding to a block of tape. */
  private static final int KEPT = 1 << 17;

  private final byte[] ring = new byte[KEPT];
  private long length;

  ZipTail(InputStream in) {
    super(in);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int at, int wanted) throws IOException {
    int count = in.read(into, at, wanted);
    for (int i = 0; i < count; i++) {
      ring[(int) (length++ % KEPT)] = into[at + i];
    }
    return count;
  }

  /** Reads to the end, and checks that the file closes with a directory of so many members. */
  void requireEnd(int members) throws IOException {
    transferTo(OutputStream.nullOutputStream());
    byte[] tail = new byte[(int) Math.min(length, KEPT)];
    long start = length - tail.length;
    for (int i = 0; i < tail.length; i++) {
      tail[i] = ring[(int) ((start + i) % KEPT)];
    }
    String text = new String(tail, StandardCharsets.ISO_8859_1);
    ByteBuffer fields = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
    int at = text.lastIndexOf(CLOSING, tail.length - RECORD);
    // The record states the number of members, and the length and the place of the directory.
    boolean whole =
        at >= 0
            && (fields.getShort(at + 10) == (short) members || fields.getShort(at + 10) == -1)
            && (fields.getInt(at + 12) + fields.getInt(at + 16) == (int) (start + at)
                || text.startsWith(CLOSING_64, at - 20));
    if (!whole) {
      throw new IOException("the zip file is cut or damaged");
    }
  }
}
