package hamcomp.input.text;

import hamcomp.format.InputException;
import hamcomp.format.Printable;
import hamcomp.format.Sparse6Words;
import hamcomp.input.files.Decoder;
import hamcomp.input.files.InputFile;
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
public final class Lines {
  /** Room for the sparse6 line of the largest graph within the limits. */
  private static final int MAX_LENGTH = 1 << 29;

  /** How many lines a decision may look at, so that endless comments cannot fill the heap. */
  public static final int MAX_LOOKAHEAD = 50_000;

  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};
  private static final byte[] NO_BREAK_SPACE = {(byte) 0xc2, (byte) 0xa0};

  private final InputFile file;
  private final Consumer<String> notices;
  private final List<Line> ahead = new ArrayList<>();
  private final CRC32C checksum = new CRC32C();
  private final InputStream in;
  private int taken;
  private byte[] buffer = new byte[1 << 14];
  private int start;
  private int end;
  private long number;
  private boolean afterReturn;
  private boolean ended;
  private long unterminated;

  public Lines(InputFile file, InputStream in, Consumer<String> notices) {
    this.in = in;
    this.file = file;
    this.notices = notices;
  }

  /** Returns the line that is {@code distance} after the next one, or null past the end. */
  public @Nullable Line peek(int distance) {
    try {
      while (ahead.size() - taken <= distance && (start < end || !ended)) {
        scan();
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
    return taken + distance < ahead.size() ? ahead.get(taken + distance) : null;
  }

  public @Nullable Line next() {
    Line line = peek(0);
    if (line != null) {
      if (++taken == ahead.size()) {
        ahead.clear();
        taken = 0;
      } else if (2 * taken > ahead.size()) {
        ahead.subList(0, taken).clear();
        taken = 0;
      }
      checksum.update(line.bytes());
      checksum.update('\n');
    }
    return line;
  }

  /** Skips comments and returns the next line without taking it. */
  public @Nullable Line peekContent() {
    Line line = peek(0);
    for (; line != null && line.isComment(); line = peek(0)) {
      next();
    }
    return line;
  }

  public @Nullable Line nextContent() {
    return peekContent() == null ? null : next();
  }

  /** Returns the next lines that are no comments, at most so many, without taking them. */
  public List<Line> sample(int count) {
    List<Line> sample = new ArrayList<>();
    Line line = peekContent();
    for (int i = 1; line != null && i <= MAX_LOOKAHEAD; line = peek(i++)) {
      if (!line.isComment() && sample.add(line) && sample.size() == count) {
        break;
      }
    }
    return sample;
  }

  /** As {@link #peek}, but null too if a pipe has not yet brought any of that line. */
  public @Nullable Line peekIfThere(int distance) {
    try {
      boolean there =
          taken + distance < ahead.size()
              || end - start > 1
              || file.isRepeatable()
              || file.isListed()
              || in.available() > 0;
      return there ? peek(distance) : null;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Takes these bytes if they come next. For a binary format, where no line is ever peeked. */
  public boolean acceptBytes(String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      if (peekByte(i) != ascii.charAt(i)) {
        return false;
      }
    }
    start += ascii.length();
    return true;
  }

  /** Takes one byte of a binary format, or returns -1 at the end. */
  public int nextByte() {
    int value = peekByte(0);
    if (value >= 0) {
      start++;
      checksum.update(value);
    }
    return value;
  }

  private int peekByte(int distance) {
    try {
      while (start + distance >= end) {
        if (!fill()) {
          return -1;
        }
      }
      return buffer[start + distance] & 0xff;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private InputException unreadable(IOException failure) {
    return InputException.fatal(++number, Decoder.describe(failure));
  }

  /** Returns whether the file was found in a directory or an archive, and not named. */
  public boolean isListed() {
    return file.isListed();
  }

  /** Returns whether this is the last line, and has no line end. */
  public boolean isUnterminated(Line line) {
    return line.number() == unterminated;
  }

  /** Returns a checksum of the lines taken so far. */
  public long checksum() {
    return checksum.getValue();
  }

  /** Returns the number of the last line that was looked at. */
  public long number() {
    return number;
  }

  /** Tells the user of a guess or of something left out. */
  public void notice(long line, String message) {
    notices.accept(Printable.of(file.name() + ":" + line + ": " + message));
  }

  public void noticeTitle(Line line) {
    notice(line.number(), "took " + line.quoted() + " for a title");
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
}
