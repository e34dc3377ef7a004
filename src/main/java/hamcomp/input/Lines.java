package hamcomp.input;

import hamcomp.format.Printable;
import hamcomp.format.Sparse6Words;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The lines of one file that are not blank, whatever its encoding and line ends, with lookahead.
 */
final class Lines implements Closeable {
  /** Room for the sparse6 line of the largest graph within the limits. */
  private static final int MAX_LENGTH = 1 << 29;

  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};
  private static final byte[] NO_BREAK_SPACE = {(byte) 0xc2, (byte) 0xa0};

  private final InputFile file;
  private final Consumer<String> notices;
  private final List<Line> ahead = new ArrayList<>();
  private final CRC32C checksum = new CRC32C();
  private @Nullable InputStream in;
  private byte[] buffer = new byte[1 << 14];
  private int start;
  private int end;
  private long number;
  private boolean afterReturn;
  private boolean ended;
  private long unterminated;

  Lines(InputFile file, Consumer<String> notices) {
    this.file = file;
    this.notices = notices;
  }

  /** Returns the line that is {@code distance} after the next one, or null past the end. */
  @Nullable Line peek(int distance) {
    try {
      while (ahead.size() <= distance && (start < end || !ended)) {
        scan();
      }
    } catch (IOException e) {
      number++;
      throw new UnreadableException(
          e instanceof EOFException ? "the gzip data is cut short" : InputException.describe(e), e);
    }
    return distance < ahead.size() ? ahead.get(distance) : null;
  }

  @Nullable Line next() {
    Line line = peek(0);
    if (line != null) {
      ahead.remove(0);
      checksum.update(line.bytes());
      checksum.update('\n');
    }
    return line;
  }

  /** Skips comments and returns the next line without taking it. */
  @Nullable Line peekContent() {
    Line line = peek(0);
    for (; line != null && line.isComment(); line = peek(0)) {
      next();
    }
    return line;
  }

  @Nullable Line nextContent() {
    return peekContent() == null ? null : next();
  }

  boolean isUnterminated(Line line) {
    return line.number() == unterminated;
  }

  /** Returns a checksum of the lines taken so far. */
  long checksum() {
    return checksum.getValue();
  }

  /** Returns the number of the last line that was looked at. */
  long number() {
    return number;
  }

  /** Tells the user of a guess or of something left out. */
  void notice(long line, String message) {
    notices.accept(Printable.of(file.name() + ":" + line + ": " + message));
  }

  void noticeTitle(Line line) {
    notice(line.number(), "took " + Excerpts.quote(line.head()) + " for a title");
  }

  /** Reads one line, blank or not. */
  private void scan() throws IOException {
    int length = 0;
    do {
      int at = start + length;
      while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
        at = Sparse6Words.skipSextets(buffer, at + 1, end);
      }
      length = at - start;
    } while (start + length == end && fill());
    int stop = start + length;
    boolean terminated = stop < end;
    if (length > 0 || (terminated && !(afterReturn && buffer[stop] == '\n'))) {
      number++;
      unterminated = terminated ? 0 : number;
      keep(start, stop);
    }
    afterReturn = terminated && buffer[stop] == '\r';
    start = terminated ? stop + 1 : stop;
  }

  private void keep(int first, int last) {
    int text = has(first, last, BYTE_ORDER_MARK) ? first + BYTE_ORDER_MARK.length : first;
    int from = text;
    int to = last;
    while (from < to && (isBlank(buffer[from]) || has(from, to, NO_BREAK_SPACE))) {
      from += isBlank(buffer[from]) ? 1 : 2;
    }
    while (from < to
        && (isBlank(buffer[to - 1]) || (to - from > 1 && has(to - 2, to, NO_BREAK_SPACE)))) {
      to -= isBlank(buffer[to - 1]) ? 1 : 2;
    }
    if (from < to) {
      ahead.add(new Line(number, Arrays.copyOfRange(buffer, from, to), from > text));
    }
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || b == '\t' || b == '\f' || b == 0x1a;
  }

  private boolean has(int from, int to, byte[] mark) {
    return to - from >= mark.length
        && Arrays.equals(buffer, from, from + mark.length, mark, 0, mark.length);
  }

  private boolean fill() throws IOException {
    if (ended) {
      return false;
    }
    if (in == null) {
      in = file.open();
      in = Decoder.utf8(in);
    }
    if (end == buffer.length) {
      makeRoom();
    }
    int count = in.read(buffer, end, buffer.length - end);
    ended = count < 0;
    end += Math.max(count, 0);
    return !ended;
  }

  private void makeRoom() throws IOException {
    int length = end - start;
    if (length >= MAX_LENGTH) {
      throw new IOException("the line is over the limit of " + MAX_LENGTH + " bytes");
    }
    boolean grow = length > buffer.length / 2 && buffer.length < MAX_LENGTH;
    byte[] room = grow ? new byte[2 * buffer.length] : buffer;
    System.arraycopy(buffer, start, room, 0, length);
    buffer = room;
    start = 0;
    end = length;
  }

  @Override
  public void close() throws IOException {
    if (in != null) {
      in.close();
    }
  }
}
