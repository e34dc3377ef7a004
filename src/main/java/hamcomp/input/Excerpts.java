package hamcomp.input;

import hamcomp.graph.Graph;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** Small judgements about text that several parsers share. */
final class Excerpts {
  private static final int EXCERPT = 40;

  private Excerpts() {}

  /** Returns the start of the text in quotes, for a message. */
  static String quote(String text) {
    return "'" + (text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text) + "'";
  }

  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Returns whether the text is how Java would print some integer that JSON readers keep exact. */
  static boolean isInteger(String text) {
    String digits = text.startsWith("-") ? text.substring(1) : text;
    return isDigits(digits)
        && digits.length() <= 15
        && (digits.charAt(0) != '0' || text.equals("0"));
  }

  /** Returns {@code 12} for {@code 12.0} or {@code 1.2e+01}, and what is no decimal as it is. */
  static String withoutFraction(String text) {
    boolean decimal = !isDigits(text) && Patterns.DECIMAL.matcher(text).matches();
    return decimal ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
  }

  /** Reads a whole number from 0 to the limit; {@code what} names it in a complaint. */
  static long number(String text, String what, long limit) {
    if (!isDigits(text)) {
      throw new IllegalArgumentException(what + " must be a whole number, not " + quote(text));
    }
    if (text.length() > EXCERPT || new BigInteger(text).compareTo(BigInteger.valueOf(limit)) > 0) {
      throw new IllegalArgumentException(
          what + " " + quote(text) + " is over the limit of " + limit);
    }
    return Long.parseLong(text);
  }

  static int order(String text) {
    return (int) number(text, "the number of vertices", Graph.MAX_ORDER);
  }

  /** Returns the words between blanks. */
  static String[] words(String text) {
    return Patterns.BLANKS.split(text);
  }

  /** Returns the text before a comment that follows a blank. */
  static String withoutComment(String text) {
    for (int i = 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (text.charAt(i - 1) <= ' ' && (c == '#' || c == '%' || text.startsWith("//", i))) {
        return text.substring(0, i).strip();
      }
    }
    return text;
  }

  /** Returns whether the text reads as a title or a row of column names. */
  static boolean isProse(String text) {
    return Patterns.PROSE.matcher(text).find();
  }

  /** Compiled on first use, since a run on graph6 needs none. */
  private static final class Patterns {
    static final Pattern DECIMAL =
        Pattern.compile("-?\\d{1,15}(\\.\\d{1,30}([eE][-+]?\\d\\d?)?|[eE]\\+\\d\\d?)");
    static final Pattern BLANKS = Pattern.compile("\\s+");
    static final Pattern PROSE =
        Pattern.compile(
            "^[\"=*\\s-]*+(\\p{L}\\p{Ll}{3,}+\\d?[\":]?$|sep=.$|[=*-]{3}|$)"
                + "|^(?![:;&\\[({]).*?(\\p{L}{2}[\\d\":.)]*+[\\s,;]|[\\s,;]\"?\\p{L}{3})");
  }
}
