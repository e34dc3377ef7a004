package hamcomp.check;

import static hamcomp.check.Refusal.require;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** The lines of a certificate, each a keyword and its arguments, and the step now being checked. */
final class Lines extends Tokens {
  private final Path file;

  /** A keyword that has been read but not yet accepted, or the empty string. */
  private String ahead = "";

  private String step = "line 1";

  Lines(Path file) throws IOException {
    super(file, '#');
    this.file = file;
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
      require(step.equals("line 1") || !more(), "the line has too many arguments");
      require(advance(), "the file is cut: it stops before 'end'");
      ahead = word();
    }
    if (!ahead.equals(keyword)) {
      return false;
    }
    step = "line " + line() + " (" + keyword + ")";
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
    step = "line " + line();
    throw new Refusal("expected '" + String.join("' or '", keywords) + "', not '" + ahead + "'");
  }

  void expectNothingMore() {
    require(!advance(), "there is text after 'end'");
  }

  /** Reads the rest of the line: at most this many numbers, each in the given range. */
  int[] numbers(long most, int least, int greatest) {
    IntStream.Builder values = IntStream.builder();
    for (int count = 0; more(); count++) {
      require(count < most, "the line has too many arguments");
      if (Integer.bitCount(count) == 1) { // The list is about to double.
        Refusal.requireRoom(3.0 * count, "the line");
      }
      values.add(number(least, greatest));
    }
    return values.build().toArray();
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
    String name = word();
    require(
        name.matches("[A-Za-z0-9._-]+"),
        "'" + name + "' is not the name of a file beside the certificate");
    boolean zipped =
        !Files.exists(file.resolveSibling(name), NOFOLLOW_LINKS)
            && Files.exists(file.resolveSibling(name + ".gz"), NOFOLLOW_LINKS);
    return file.resolveSibling(zipped ? name + ".gz" : name);
  }
}
