package hamcomp.input.text;

import java.io.Reader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lines as characters, each at its own line number, for the parser of a library. One call never
 * returns more than one line, so that the parser takes no line that it does not need.
 */
public final class LineReader extends Reader {
  private final Supplier<@Nullable Line> more;
  private String text;
  private int at;
  private long number;
  private long target;
  private boolean ended;

  /** Starts at a position in a line that was already taken. */
  public LineReader(String text, int at, long number, Supplier<@Nullable Line> more) {
    this.text = text;
    this.at = at;
    this.number = number;
    this.target = number;
    this.more = more;
  }

  @Override
  public int read(char[] into, int from, int length) {
    if (at == text.length()) {
      Line line = more.get();
      if (line == null) {
        ended = true;
        return -1;
      }
      text = line.text();
      target = line.number();
      at = 0;
    }
    if (number < target) {
      number++;
      into[from] = '\n';
      return 1;
    }
    int count = Math.min(length, text.length() - at);
    text.getChars(at, at + count, into, from);
    at += count;
    return count;
  }

  /** Returns the current line. */
  public String text() {
    return text;
  }

  /** Returns how much of the current line was read. */
  public int position() {
    return at;
  }

  public long number() {
    return target;
  }

  /** Returns whether more was asked for than there is. */
  public boolean hasEnded() {
    return ended;
  }

  @Override
  public void close() {}
}
