package hamcomp.check.core;

import static hamcomp.check.core.Refusal.require;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Reads the words and numbers of a text file, possibly gzipped, in constant space. */
public class Tokens implements AutoCloseable {
  /** Proofs compress less than 20-fold, and a gzip bomb 1,000-fold. */
  private static final int MAX_EXPANSION = 200;

  private static final int FREE_EXPANSION = 1 << 24;

  private final FileChannel channel;
  private final InputStream stream;
  private final char comment;
  private final byte[] buffer = new byte[1 << 15];
  private int position;
  private int limit;
  private long expanded;
  private long line = 1;

  /** Opens a regular file, in which lines that start with the comment sign mean nothing. */
  public Tokens(Path file, char comment) throws IOException {
    Path name = file.getFileName();
    require(Files.exists(file, NOFOLLOW_LINKS), "there is no file " + name);
    require(Files.isRegularFile(file, NOFOLLOW_LINKS), name + " is not a regular file");
    this.comment = comment;
    channel = FileChannel.open(file, NOFOLLOW_LINKS);
    try {
      InputStream raw = Channels.newInputStream(channel);
      stream = file.toString().endsWith(".gz") ? new GZIPInputStream(raw, 1 << 13) : raw;
    } catch (IOException e) {
      channel.close();
      throw new Refusal(name + " is cut short or not in gzip format");
    }
  }

  public long line() {
    return line;
  }

  /** Returns the next byte without taking it, or -1 at the end of the file. */
  public int peek() {
    return position < limit || fill() ? buffer[position] & 0xff : -1;
  }

  private boolean fill() {
    Limits.checkTime();
    try {
      limit = Math.max(0, stream.read(buffer));
      boolean byteOrderMark = expanded == 0 && new String(buffer, 0, 3, UTF_8).equals("\uFEFF");
      position = byteOrderMark ? 3 : 0;
      expanded += limit;
      Limits.requireWithin(
          expanded <= FREE_EXPANSION + MAX_EXPANSION * channel.position(),
          "the file expands more than " + MAX_EXPANSION + "-fold; gunzip it if you trust it");
      return position < limit;
    } catch (IOException e) {
      throw new Refusal("the file is cut short or damaged: " + e.getMessage());
    }
  }

  /** Returns whether this line has another token. */
  public boolean more() {
    int c = peek();
    for (; c == ' ' || c == '\t' || c == '\r'; c = peek()) {
      position++;
    }
    return c != '\n' && c != -1;
  }

  /** Moves to the next token, past line ends and comments, and returns whether there is one. */
  public boolean advance() {
    while (!more() || peek() == comment) {
      while (peek() != '\n') {
        if (peek() == -1) {
          return false;
        }
        position++;
      }
      position++;
      line++;
    }
    return true;
  }

  public String word() {
    require(more(), "the line ends too soon");
    StringBuilder word = new StringBuilder();
    for (int c = peek(); c > ' ' && c <= '~' && word.length() < 255; c = peek()) {
      word.append((char) c);
      position++;
    }
    require(word.length() > 0 && peek() <= ' ', "expected a short word of ASCII text");
    return word.toString();
  }

  public long number() {
    require(more(), "the line ends too soon");
    boolean negative = peek() == '-';
    position += negative ? 1 : 0;
    long value = 0;
    int digits = 0;
    int c = peek();
    for (; c >= '0' && c <= '9' && digits < 18; c = peek()) {
      value = 10 * value + (c - '0');
      digits++;
      position++;
    }
    require(digits > 0 && c <= ' ', "expected a number of at most 18 digits");
    return negative ? -value : value;
  }

  public int number(int least, int most) {
    long value = number();
    if (value < least || value > most) {
      throw new Refusal("expected a number from " + least + " to " + most + ", not " + value);
    }
    return (int) value;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
