package hamcomp.input.graphs;

import hamcomp.graph.Graph;
import hamcomp.input.text.Field;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Phrases;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Gives each label an int. By rule 1 a label is its text, and {@link #numbering} is the one
 * exception. A natural number up to the largest order is its own code, so that a large file of
 * numbers keeps no strings; any other label gets a negative one.
 */
public final class LabelCodes {
  private static final int MAX_DIGITS = Integer.toString(Graph.MAX_ORDER).length();

  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> texts = new ArrayList<>();

  private final BitSet quoted = new BitSet();

  /** Returns the code of a label, and notes if it is in quotes. */
  public int code(Field label) {
    int code = code(label.text());
    if (label.quoted()) {
      quoted.set(slot(code));
    }
    return code;
  }

  public int code(String text) {
    if (text.length() <= MAX_DIGITS && Numerals.isInteger(text)) {
      int value = Integer.parseInt(text);
      if (value >= 0 && value <= Graph.MAX_ORDER) {
        return value;
      }
    }
    // An accented letter has two encodings, which look the same.
    String label = Normalizer.normalize(text, Normalizer.Form.NFC);
    Integer known = codes.putIfAbsent(label, ~texts.size());
    if (known != null) {
      return known;
    }
    texts.add(label);
    return -texts.size();
  }

  public String text(int code) {
    return code >= 0 ? Integer.toString(code) : texts.get(~code);
  }

  public String quoted(int code) {
    return Phrases.quote(text(code));
  }

  public boolean isInteger(int code) {
    return code >= 0 || Numerals.isInteger(text(code));
  }

  /** Returns whether the label was in quotes anywhere. */
  public boolean isQuoted(int code) {
    return quoted.get(slot(code));
  }

  /** Returns whether the label is a whole number, perhaps written {@code 2.0} or {@code 2e+00}. */
  public boolean isWhole(int code) {
    if (code >= 0) {
      return true;
    }
    String number = Numerals.withoutFraction(text(code));
    return Numerals.isDigits(number) || Numerals.isInteger(number);
  }

  /**
   * Returns the map from each label to its vertex. If all the given labels are whole numbers
   * without quotes, it takes {@code 2.0} to {@code 2}, and otherwise it changes nothing.
   */
  public IntUnaryOperator numbering(IntStream labels) {
    IntPredicate whole = setOf(IntStream.range(-texts.size(), 0).filter(this::isWhole));
    if (texts.isEmpty() || !labels.allMatch(v -> !isQuoted(v) && (v >= 0 || whole.test(v)))) {
      return IntUnaryOperator.identity();
    }
    int[] numbers = new int[texts.size()];
    Arrays.setAll(numbers, i -> code(Numerals.withoutFraction(text(~i))));
    return v -> v >= 0 ? v : numbers[~v];
  }

  /** Returns a test for being one of these codes. */
  public static IntPredicate setOf(IntStream codes) {
    BitSet members = new BitSet();
    codes.forEach(code -> members.set(slot(code)));
    return code -> members.get(slot(code));
  }

  /** Returns a number that is not negative and differs from code to code, for a bit set. */
  public static int slot(int code) {
    return code >= 0 ? 2 * code : -2 * code - 1;
  }
}
