package hamcomp.input.census;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import hamcomp.input.text.Phrases;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads LCF codes as people write them. {@link LcfCode#toString()} writes them. */
public final class Lcf {
  private static final String DIGITS = "0123456789";
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String MINUS_SIGNS = "-−–—‐‑";
  private static final Pattern START =
      Pattern.compile(
          "(LCF:?(?=\\[)|\\$|\\((?=\\[))?+(\\[["
              + MINUS_SIGNS
              + "+]?\\d|["
              + MINUS_SIGNS
              + "+]?\\d++["
              + SUPERSCRIPTS
              + "^])");

  private final String text;
  private final int[] shifts;
  private final int exponent;
  private int at;

  /** Reads the syntax only, so that a code whose chords are wrong still has an order. */
  public Lcf(String text) {
    this.text = text;
    if (accept("LCF")) {
      accept(":");
    }
    boolean math = accept("$");
    boolean pair = accept("(");
    boolean list = accept("[");
    shifts = list ? shifts() : new int[] {signed()};
    if (!list && !comesNext("^" + SUPERSCRIPTS)) {
      throw expected("'^'");
    }
    expectIf(pair, ",");
    exponent = pair ? unsigned() : exponent();
    expectIf(pair, ")");
    expectIf(math, "$");
    if (skipBlanks() < text.length()) {
      throw expected("the end of the code");
    }
    if ((long) shifts.length * exponent > Graph.MAX_ORDER) {
      throw tooLarge();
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
    return START.matcher(text.replace(" ", "")).lookingAt();
  }

  /** Returns the number of vertices that the code states. */
  public int order() {
    return shifts.length * exponent;
  }

  /** Refuses the code unless it has the order that is stated beside it. */
  public void requireOrder(long stated) {
    if (order() != stated) {
      throw new InputException("the code has " + order() + " vertices, not " + stated);
    }
  }

  /** Returns the code, or throws InputException if its chords do not pair up. */
  public LcfCode toCode() {
    try {
      return LcfCode.of(shifts, exponent);
    } catch (IllegalArgumentException noCode) {
      throw new InputException(String.valueOf(noCode.getMessage()));
    }
  }

  private int[] shifts() {
    IntStream.Builder list = IntStream.builder();
    do {
      list.add(signed());
    } while (accept(","));
    int[] half = list.build().toArray();
    boolean mirrored = accept(";");
    if (mirrored && !acceptMinus()) {
      throw expected("'-'");
    }
    expectIf(true, "]");
    int[] all = Arrays.copyOf(half, mirrored ? 2 * half.length : half.length);
    for (int i = half.length; i < all.length; i++) {
      all[i] = -half[all.length - 1 - i];
    }
    return all;
  }

  private int exponent() {
    if (!accept("^") && !accept("**")) {
      return comesNext(DIGITS + SUPERSCRIPTS) ? unsigned() : 1;
    }
    boolean braces = accept("{");
    int value = unsigned();
    expectIf(braces, "}");
    return value;
  }

  private int signed() {
    if (acceptMinus()) {
      return -unsigned();
    }
    accept("+");
    return unsigned();
  }

  private int unsigned() {
    String digits = comesNext(DIGITS) ? DIGITS : SUPERSCRIPTS;
    if (!comesNext(digits)) {
      throw expected("a number");
    }
    long value = 0;
    for (; at < text.length() && digits.indexOf(text.charAt(at)) >= 0; at++) {
      value = 10 * value + digits.indexOf(text.charAt(at));
      if (value > Integer.MAX_VALUE) {
        throw tooLarge();
      }
    }
    return (int) value;
  }

  private boolean comesNext(String characters) {
    return skipBlanks() < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }

  private boolean acceptMinus() {
    return comesNext(MINUS_SIGNS) && accept(text.substring(at, at + 1));
  }

  private boolean accept(String token) {
    boolean found = text.startsWith(token, skipBlanks());
    at += found ? token.length() : 0;
    return found;
  }

  private void expectIf(boolean needed, String token) {
    if (needed && !accept(token)) {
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

  private static InputException tooLarge() {
    return new InputException("the LCF code is over the limit of " + Graph.MAX_ORDER + " vertices");
  }
}
