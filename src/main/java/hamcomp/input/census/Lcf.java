package hamcomp.input.census;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import hamcomp.input.text.Phrases;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Reads LCF codes as people write them. {@link LcfCode#toString()} writes them. */
public final class Lcf {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String MINUS_SIGNS = "-−–—‐‑";

  private final String text;
  private int at;
  private int[] shifts = {};
  private int exponent = 1;

  /** Reads the syntax only, so that a code whose chords are wrong still has an order. */
  public Lcf(String text) {
    this.text = text;
    if (accept("LCF")) {
      accept(":");
    }
    boolean math = accept("$");
    boolean pair = accept("(");
    if (accept("[")) {
      readShifts();
    } else {
      shifts = new int[] {signed()};
      if (!text.startsWith("^", skipBlanks()) && !isSuperscript()) {
        throw expected("'^'");
      }
    }
    if (pair) {
      expect(",");
      exponent = unsigned();
      expect(")");
    } else {
      readExponent();
    }
    if (math) {
      expect("$");
    }
    if (skipBlanks() < text.length()) {
      throw expected("the end of the code");
    }
    if ((long) shifts.length * exponent > Graph.MAX_ORDER) {
      throw new InputException(
          "the LCF code has "
              + (long) shifts.length * exponent
              + " vertices, over the limit of "
              + Graph.MAX_ORDER);
    }
  }

  /**
   * Reads {@code [5,-5]^7}, {@code [5,-5]7}, {@code [5,-5]^{7}}, {@code [5,−5]⁷}, {@code [5;-]^7},
   * {@code ([5,-5],7)} or {@code 4^8}.
   *
   * @throws InputException if the text is no code of a simple cubic graph within the limits
   */
  public static LcfCode parse(String text) {
    return new Lcf(text).toCode();
  }

  /** Returns whether the text starts as a code does, and as no graph6 line or edge can. */
  public static boolean begins(String text) {
    String rest = text.replace(" ", "");
    if (rest.startsWith("LCF[") || rest.startsWith("LCF:[")) {
      rest = rest.substring(rest.indexOf('['));
    }
    int at = rest.startsWith("$") || rest.startsWith("([") ? 1 : 0;
    boolean bracket = rest.startsWith("[", at);
    at += bracket ? 1 : 0;
    at += at < rest.length() && (MINUS_SIGNS + "+").indexOf(rest.charAt(at)) >= 0 ? 1 : 0;
    int digits = at;
    while (at < rest.length() && isDigit(rest.charAt(at))) {
      at++;
    }
    return at > digits
        && (bracket || (at < rest.length() && ("^" + SUPERSCRIPTS).indexOf(rest.charAt(at)) >= 0));
  }

  /** Returns the number of vertices that the code states. */
  public int order() {
    return shifts.length * exponent;
  }

  /** Returns the code, or throws InputException if its chords do not pair up. */
  public LcfCode toCode() {
    try {
      return LcfCode.of(shifts, exponent);
    } catch (IllegalArgumentException noCode) {
      throw new InputException(String.valueOf(noCode.getMessage()));
    }
  }

  private void readShifts() {
    IntStream.Builder list = IntStream.builder();
    do {
      list.add(signed());
    } while (accept(","));
    shifts = list.build().toArray();
    if (accept(";")) {
      if (!acceptMinus()) {
        throw expected("'-'");
      }
      int half = shifts.length;
      shifts = Arrays.copyOf(shifts, 2 * half);
      for (int i = 0; i < half; i++) {
        shifts[half + i] = -shifts[half - 1 - i];
      }
    }
    expect("]");
  }

  private void readExponent() {
    if (accept("^") || accept("**")) {
      boolean braces = accept("{");
      exponent = unsigned();
      if (braces) {
        expect("}");
      }
    } else if (isSuperscript() || (at < text.length() && isDigit(text.charAt(at)))) {
      exponent = unsigned();
    }
  }

  private int signed() {
    if (acceptMinus()) {
      return -unsigned();
    }
    accept("+");
    return unsigned();
  }

  private int unsigned() {
    String digits = isSuperscript() ? SUPERSCRIPTS : "0123456789";
    int start = at;
    long value = 0;
    for (; at < text.length() && digits.indexOf(text.charAt(at)) >= 0; at++) {
      value = 10 * value + digits.indexOf(text.charAt(at));
      if (value > Integer.MAX_VALUE) {
        throw new InputException(
            "a number in the LCF code is over the limit of " + Graph.MAX_ORDER + " vertices");
      }
    }
    if (at == start) {
      throw expected("a number");
    }
    return (int) value;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private boolean isSuperscript() {
    return skipBlanks() < text.length() && SUPERSCRIPTS.indexOf(text.charAt(at)) >= 0;
  }

  private boolean acceptMinus() {
    boolean found = skipBlanks() < text.length() && MINUS_SIGNS.indexOf(text.charAt(at)) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private boolean accept(String token) {
    boolean found = text.startsWith(token, skipBlanks());
    at += found ? token.length() : 0;
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw expected("'" + token + "'");
    }
  }

  private int skipBlanks() {
    while (at < text.length()
        && (text.charAt(at) <= ' ' || Character.isSpaceChar(text.charAt(at)))) {
      at++;
    }
    return at;
  }

  private InputException expected(String what) {
    String found = at < text.length() ? "has " + Phrases.quote(text.substring(at)) : "ends";
    return new InputException("the LCF code " + found + " where " + what + " should be");
  }
}
