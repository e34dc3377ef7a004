package hamcomp.input.text;

import hamcomp.format.InputException;
import hamcomp.format.Printable;
import hamcomp.format.Sparse6Words;
import hamcomp.input.files.Decoder;
import hamcomp.input.files.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /**
   * So many bytes of blank lines and comments may follow each other. A small file can unpack to
   * more.
   */
  private static final long MAX_IDLE = 1 << 28;

  private static final long MAX_COMMENTS = 5_000_000;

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
  private @Nullable InputException damage;
  private long idle;
  private long comments;
  private boolean remarked;
  private long unterminated;

  public Lines(InputFile file, InputStream in, Consumer<String> notices) {
    this.in = in;
    this.file = file;
    this.notices = notices;
  }

  /**
   * Returns the line that is {@code distance} after the next one, or null past the end. Damage to
   * the file looks like its end until all lines before it are taken, so that their graphs come
   * first.
   */
  public @Nullable Line peek(int distance) {
    try {
      while (damage == null && ahead.size() - taken <= distance && (start < end || !ended)) {
        scan();
      }
    } catch (IOException e) {
      damage = unreadable(e);
    }
    if (damage != null && taken == ahead.size()) {
      throw damage;
    }
    return taken + distance < ahead.size() ? ahead.get(taken + distance) : null;
  }

  /** As {@link #peek}, for a line that is known to be there. */
  public Line at(int distance) {
    return Objects.requireNonNull(peek(distance));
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

  /** Takes the next line that is no comment, unless there is none or it fails the test. */
  public @Nullable Line nextIf(Predicate<Line> test) {
    Line line = peekContent();
    return line != null && test.test(line) ? next() : null;
  }

  /** Takes the lines up to the first that fails the test, and returns all but the comments. */
  public Deque<Line> takeWhile(Predicate<Line> test) {
    Deque<Line> body = new ArrayDeque<>();
    for (Line line; (line = nextIf(test)) != null; ) {
      body.add(line);
    }
    return body;
  }

  /** Returns the next lines that are no comments, as far as one may look, without taking them. */
  public Stream<Line> upcoming() {
    return IntStream.range(0, MAX_LOOKAHEAD)
        .mapToObj(this::peek)
        .takeWhile(Objects::nonNull)
        .filter(line -> !line.isComment());
  }

  /** Skips comments, and returns at most so many of the {@link #upcoming} lines. */
  public List<Line> sample(int count) {
    peekContent();
    return upcoming().limit(count).toList();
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

  /** Tells of the first remark in a file; one with many graphs may have a remark below each. */
  public void noticeRemark(long line) {
    if (!remarked) {
      notice(line, "took the text from here on for a remark, since the graph is complete");
    }
    remarked = true;
  }

  /** Reads one line, blank or not. */
  private void scan() throws IOException {
    for (; !afterReturn && start + 1 < end && buffer[start] == '\n'; start++) {
      number++;
      idle++;
    }
    if (idle > MAX_IDLE || comments > MAX_COMMENTS) {
      throw new IOException(
          "blank lines and comments go on for over "
              + (MAX_IDLE >> 20)
              + " MiB or "
              + MAX_COMMENTS
              + " comments, which is the limit");
    }
    int length = 0;
    do {
      int at = start + length;
      while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
        // Only graph6 and sparse6 have lines long enough to pay for skipping eight bytes at once.
        at = buffer[at] < '?' ? at + 1 : Sparse6Words.skipSextets(buffer, at + 1, end);
      }
      length = at - start;
    } while (start + length == end && fill());
    int stop = start + length;
    boolean terminated = stop < end;
    idle += length + 1;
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
      Line line = new Line(number, Arrays.copyOfRange(buffer, from, to), from > text);
      ahead.add(line);
      // The result "# 10 1:" looks like a comment, and a file may hold any number of them.
      boolean comment = buffer[from] < '?' && buffer[to - 1] != ':' && line.isComment();
      idle = comment ? idle : 0;
      comments = comment ? comments + 1 : 0;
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
