package hamcomp.input.text;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Lines above or below a graph that are no part of it. */
public final class Titles {
  /** How many lines may stand above the data. */
  public static final int MAX = 6;

  private static final String KEYS = "order|size|vertices|nodes|edges|graph|no\\.|number|total";
  private static final Pattern KEY = Pattern.compile("(?i)(" + KEYS + ")[:=]?");
  private static final Pattern COUNT =
      Pattern.compile(
          "(?i)(((n|m|no|\\|[ve]\\||%s)[\\s:=]++\\d++:?|\\d++ (vertices|nodes|edges)),? ?){1,2}"
              .formatted(KEYS));
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)((adjacency|edge|neighbou?r) lists?|(vertex|node)[\\s,:;]++neighbou?rs):?");
  private static final Pattern RULE_OR_DATE =
      Pattern.compile("[-=+|:*\\s]{3,}+|\\d{4}-\\d\\d-\\d\\d");

  private Titles() {}

  /** Returns whether the line has a word, and does not begin as data or open a piece of code. */
  public static boolean mayBeOne(Line line) {
    String text = line.head();
    return RULE_OR_DATE.matcher(text).matches()
        || (hasLetter(text)
            && "[{(<:;&".indexOf(text.charAt(0)) < 0
            && text.chars().filter(c -> c == '(' || c == '[').count()
                <= text.chars().filter(c -> c == ')' || c == ']').count());
  }

  public static boolean hasLetter(String text) {
    return text.chars().anyMatch(Character::isLetter);
  }

  /**
   * Returns whether at least half of the text is words, as in a remark and in no row of numbers.
   */
  public static boolean isText(String text) {
    String[] words = Phrases.runs(text);
    long numbers = Arrays.stream(words).filter(Numerals::isDigits).count();
    return Arrays.stream(words).filter(word -> word.length() > 1 && hasLetter(word)).count()
        >= Math.max(1, numbers);
  }

  /** Returns whether the word names a count, as {@code order} and {@code Total:} do. */
  public static boolean isKey(String word) {
    return KEY.matcher(word).matches();
  }

  /** Returns whether the text is one or two such names with their numbers, and so no edge. */
  public static boolean isCount(String text) {
    return COUNT.matcher(text).matches();
  }

  /** Returns whether the text is a known name for the rows below it, such as "Edge list". */
  public static boolean isHeading(String text) {
    return HEADING.matcher(text).matches();
  }

  /** Takes the lines of text that follow a graph whose announced counts are met. */
  public static void skipRemarks(Lines lines, Predicate<Line> isData) {
    for (Line line; (line = lines.nextIf(l -> isText(l.head()) && !isData.test(l))) != null; ) {
      lines.noticeRemark(line.number());
    }
  }
}
