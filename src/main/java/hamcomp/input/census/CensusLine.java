package hamcomp.input.census;

import hamcomp.input.text.Line;
import hamcomp.input.text.Phrases;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line of the census authors' two formats, {@code ! 24 1: CODE} or {@code 24 1:4 !}, split at its
 * colon.
 *
 * @param mark {@code !}, {@code ?}, {@code #} or {@code error}; empty in the second format
 * @param order -1 if an error line does not know it
 */
public record CensusLine(String mark, int order, long index, String rest) {
  private static final Pattern START =
      Pattern.compile("([!?#]|error|)\\s*+(\\d{1,9}+|-)\\s++(\\d{1,18}+|-)\\s*+:");

  /** Returns the parts of the line, or null if it does not start as a census line does. */
  public static @Nullable CensusLine of(Line line) {
    if (!mayBegin(line)) {
      return null;
    }
    Matcher start = START.matcher(line.head());
    if (!start.lookingAt()) {
      return null;
    }
    String mark = start.group(1);
    String rest = Phrases.withoutComment(line.text().substring(start.end())).strip();
    if (start.group(2).equals("-") || start.group(3).equals("-")) {
      return mark.equals("error") ? new CensusLine(mark, -1, 0, rest) : null;
    }
    return new CensusLine(
        mark, Integer.parseInt(start.group(2)), Long.parseLong(start.group(3)), rest);
  }

  private static boolean mayBegin(Line line) {
    byte first = line.bytes()[0];
    return "!?#".indexOf(first) >= 0 || (first >= '0' && first <= '9') || line.startsWith("error ");
  }
}
