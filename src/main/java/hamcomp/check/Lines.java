package hamcomp.check;

import static hamcomp.check.Refusal.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;

/** The lines of a certificate, each a keyword and its arguments, and the step now being checked. */
final class Lines implements AutoCloseable {
  private final Path file;
  private final Tokens tokens;

  /** A keyword that has been read but not yet accepted, or the empty string. */
  private String ahead = "";

  private String step = "line 1";

  Lines(Path file) throws IOException {
    this.file = file;
    tokens = new Tokens(file, '#');
  }

  /** Names the step that a refusal is charged to. */
  String step() {
    return step;
  }

  void returnTo(String earlierStep) {
    step = earlierStep;
  }

  /** Moves to the next line if it has this keyword. The current line must be used up. */
  boolean accept(String keyword) {
    if (ahead.isEmpty()) {
      require(step.equals("line 1") || !tokens.more(), "the line has too many arguments");
      require(tokens.advance(), "the file is cut: it stops before 'end'");
      ahead = tokens.word();
    }
    if (!ahead.equals(keyword)) {
      return false;
    }
    step = "line " + tokens.line() + " (" + keyword + ")";
    ahead = "";
    return true;
  }

  /** Moves to the next line, which must have one of these keywords, and returns its keyword. */
  String expect(String... keywords) {
    for (String keyword : keywords) {
      if (accept(keyword)) {
        return keyword;
      }
    }
    step = "line " + tokens.line();
    throw new Refusal("expected '" + String.join("' or '", keywords) + "', not '" + ahead + "'");
  }

  void expectNothingMore() {
    require(!tokens.advance(), "there is text after 'end'");
  }

  /** Returns whether the line has another argument. */
  boolean more() {
    return ahead.isEmpty() && tokens.more();
  }

  String word() {
    return tokens.word();
  }

  int number(int least, int most) {
    return tokens.number(least, most);
  }

  /** Reads the rest of the line: at most this many numbers, each in the given range. */
  int[] numbers(long most, int least, int greatest) {
    int[] values = new int[(int) Math.min(most, 1 << 14)];
    int count = 0;
    while (tokens.more()) {
      require(count < most, "the line has too many arguments");
      if (count == values.length) {
        Refusal.requireRoom(3.0 * count, "the line");
        values = Arrays.copyOf(values, (int) Math.min(most, 2L * count));
      }
      values[count++] = tokens.number(least, greatest);
    }
    return count == values.length ? values : Arrays.copyOf(values, count);
  }

  /** Reads the rest of the line: exactly this many numbers, each in the given range. */
  int[] exactly(int count, int least, int greatest) {
    int[] values = numbers(count, least, greatest);
    require(values.length == count, "expected " + count + " numbers, not " + values.length);
    return values;
  }

  /** Reads the rest of the line: each number from least to greatest, once. */
  int[] arrangement(int least, int greatest) {
    int[] values = exactly(greatest - least + 1, least, greatest);
    boolean[] seen = new boolean[greatest + 1];
    for (int value : values) {
      if (seen[value]) {
        throw new Refusal("vertex " + value + " is listed twice");
      }
      seen[value] = true;
    }
    return values;
  }

  /** Reads the name of a file beside the certificate. {@link Tokens} refuses links and folders. */
  Path proofFile() {
    String name = tokens.word();
    require(
        name.matches("[A-Za-z0-9._-]+"),
        "'" + name + "' is not the name of a file beside the certificate");
    Path plain = file.resolveSibling(name);
    Path zipped = file.resolveSibling(name + ".gz");
    return !Files.exists(plain, LinkOption.NOFOLLOW_LINKS)
            && Files.exists(zipped, LinkOption.NOFOLLOW_LINKS)
        ? zipped
        : plain;
  }

  @Override
  public void close() throws IOException {
    tokens.close();
  }
}
