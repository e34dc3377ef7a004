package hamcomp.input.text;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Numbers as files write them. */
public final class Numerals {
  /** So many digits always fit a long. */
  private static final int MAX_DIGITS = 18;

  private Numerals() {}

  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Returns whether the text is how Java would print some integer that JSON readers keep exact. */
  public static boolean isInteger(String text) {
    String digits = text.startsWith("-") ? text.substring(1) : text;
    return isDigits(digits)
        && digits.length() <= 15
        && (digits.charAt(0) != '0' || text.equals("0"));
  }

  /** Returns {@code 12} for {@code 12.0} or {@code 1.2e+01}, and any other text as it is. */
  public static String withoutFraction(String text) {
    if (isDigits(text) || !Patterns.DECIMAL.matcher(text).matches()) {
      return text;
    }
    BigDecimal value = new BigDecimal(text).stripTrailingZeros();
    return value.scale() <= 0 ? value.toPlainString() : text;
  }

  /** Returns whether the text is a decimal that is not whole. */
  public static boolean isFraction(String text) {
    return isNumber(text) && withoutFraction(text).indexOf('.') >= 0;
  }

  /** Reads a whole number from 0 to the limit; {@code what} names it in a complaint. */
  public static long number(String text, String what, long limit) {
    if (!isDigits(text)) {
      throw new InputException(what + " must be a whole number, not " + Phrases.quote(text));
    }
    if (text.length() > MAX_DIGITS || Long.parseLong(text) > limit) {
      throw new InputException(what + " " + Phrases.quote(text) + " is over the limit of " + limit);
    }
    return Long.parseLong(text);
  }

  public static int order(String text) {
    return (int) number(text, "the number of vertices", Graph.MAX_ORDER);
  }

  /** Returns whether the text is a number of any kind, such as a weight. */
  public static boolean isNumber(String text) {
    return isDigits(text) || Patterns.NUMBER.matcher(text).matches();
  }

  /** Compiled on first use, since a run on graph6 needs none. */
  private static final class Patterns {
    static final Pattern DECIMAL =
        Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{0,30}([eE][-+]?\\d\\d?)?|[eE]\\+\\d\\d?)");
    static final Pattern NUMBER =
        Pattern.compile("[-+−]?(\\d++([.,/]\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");
  }
}
