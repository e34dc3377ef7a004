package hamcomp.input.graphs;

import hamcomp.graph.Graph;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Phrases;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each label an int. A natural number up to the largest order is its own code, so that a
 * large file of numbers keeps no strings; any other label gets a negative one.
 */
public final class LabelCodes {
  private static final int MAX_DIGITS = Integer.toString(Graph.MAX_ORDER).length();

  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> texts = new ArrayList<>();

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

  /** Returns a number that is not negative and differs from code to code, for a bit set. */
  public static int slot(int code) {
    return code >= 0 ? 2 * code : -2 * code - 1;
  }
}
