package hamcomp.check.core;

import static hamcomp.check.core.Refusal.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The lines of a certificate, each a keyword and its arguments, and the step now being checked. */
public final class Lines extends Tokens {
  public final Path file;
  private String step = "line 1";
  private int version;

  /** A keyword that has been read but not yet accepted, or the empty string. */
  private String ahead = "";

  public Lines(Path file) throws IOException {
    super(file, '#');
    this.file = file;
  }

  public void readHeader() {
    expect("hamcomp-certificate");
    version = List.of("1", "2", "3").indexOf(word()) + 1;
    require(version > 0, "this checker knows only versions 1 to 3 of the format");
  }

  /** Refuses the current step in a file of an earlier version of the format. */
  public void requireVersion(int least) {
    require(version >= least, "this step needs version " + least + " of the format");
  }

  /** Names the step that a refusal is charged to. */
  public String step() {
    return step;
  }

  public void returnTo(String earlierStep) {
    step = earlierStep;
  }

  /** Moves to the next line if it has this keyword. The current line must be used up. */
  public boolean accept(String keyword) {
    if (ahead.isEmpty()) {
      require(step.equals("line 1") || !more(), "the line has too many arguments");
      require(advance(), "the file is cut short: it stops before 'end'");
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
  public String expect(String... keywords) {
    for (String keyword : keywords) {
      if (accept(keyword)) {
        return keyword;
      }
    }
    step = "line " + line();
    throw new Refusal("expected '" + String.join("' or '", keywords) + "', not '" + ahead + "'");
  }

  /** Reads the rest of the line: at most this many numbers, each in the given range. */
  public int[] numbers(long most, int least, int greatest) {
    IntStream.Builder values = IntStream.builder();
    for (int count = 0; more(); count++) {
      require(count < most, "the line has too many arguments");
      values.add(number(least, greatest));
    }
    return values.build().toArray();
  }

  /** Reads the rest of the line: exactly this many numbers, each in the given range. */
  public int[] exactly(int count, int least, int greatest) {
    int[] values = numbers(count, least, greatest);
    require(values.length == count, "expected " + count + " numbers, not " + values.length);
    return values;
  }

  /** Reads the rest of the line: each number from least to greatest, once. */
  public int[] arrangement(int least, int greatest) {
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
}
