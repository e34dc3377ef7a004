package hamcomp.input.text;

import hamcomp.graph.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One field of a row. Quotes and brackets keep a field whole, so {@code "a, b"} and {@code (0, 1)}
 * are one field each. Brackets are part of its text, and quotes are not.
 */
public record Field(String text, boolean quoted) {
  private static final String CLOSING = ")]}";

  /** Returns the field that is written so. */
  public static Field of(String written) {
    String text = written.strip();
    if (text.isEmpty() || afterQuotes(text, 0) != text.length()) {
      return new Field(text, false);
    }
    String quote = text.substring(0, 1);
    String inside = text.substring(1, text.length() - 1);
    boolean csv = quote.equals("\"") && afterQuotes(text, 0, '"') == text.length();
    return new Field(
        csv ? inside.replace("\"\"", quote) : inside.replaceAll("\\\\([\\\\'\"])", "$1"), true);
  }

  /** Returns a label that its format marks as a string, or null for null. */
  public static @Nullable Field literal(@Nullable String text) {
    return text == null ? null : new Field(text, true);
  }

  /** Returns all fields, the empty ones too. A blank as the separator stands for a tab as well. */
  public static List<Field> split(String row, char separator) {
    IntPredicate separates =
        i -> row.charAt(i) == separator || (separator == ' ' && row.charAt(i) == '\t');
    List<Field> fields = new ArrayList<>();
    int start = 0;
    for (int end : positions(row, separates)) {
      fields.add(of(row.substring(start, end)));
      start = end + 1;
    }
    fields.add(of(row.substring(start)));
    return fields;
  }

  /** Returns the positions outside quotes and brackets that pass the test. */
  public static int[] positions(String row, IntPredicate test) {
    IntList found = new IntList();
    boolean paired = true;
    for (int at = 0; at < row.length(); ) {
      char c = row.charAt(at);
      int after = c == '"' || c == '\'' ? afterQuotes(row, at) : -1;
      if (paired && opens(c)) {
        after = afterBrackets(row, at);
        paired = after > 0;
      }
      if (after < 0 && test.test(at)) {
        found.add(at);
      }
      at = Math.max(after, at + 1);
    }
    return found.toArray();
  }

  /** Returns the row without a comment that follows a blank. */
  public static String withoutComment(String row) {
    // Most rows have no mark at all, and need no search for quotes.
    if (Phrases.withoutComment(row).equals(row)) {
      return row;
    }
    int[] marks = positions(row, at -> Phrases.startsComment(row, at));
    return marks.length == 0 ? row : row.substring(0, marks[0]).strip();
  }

  /** Returns what one pair of brackets around the whole text holds, or null if there is none. */
  public static @Nullable String insideBrackets(String text) {
    boolean whole =
        text.startsWith("<")
            ? text.indexOf('>') == text.length() - 1
            : !text.isEmpty() && opens(text.charAt(0)) && afterBrackets(text, 0) == text.length();
    return whole ? text.substring(1, text.length() - 1).strip() : null;
  }

  /** Returns the position after the bracket that closes the one at the start, or -1. */
  public static int afterBrackets(String text, int start) {
    int depth = 0;
    for (int at = start; at < text.length(); at = Math.max(afterQuotes(text, at), at + 1)) {
      depth += opens(text.charAt(at)) ? 1 : 0;
      if (CLOSING.indexOf(text.charAt(at)) >= 0 && --depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  private static boolean opens(char c) {
    return c == '(' || c == '[' || c == '{';
  }

  /** Returns the position after a string that starts here, or -1. A prime starts none. */
  private static int afterQuotes(String text, int start) {
    char quote = text.charAt(start);
    char before = start == 0 ? ' ' : text.charAt(start - 1);
    if (quote == '"' && !Character.isLetterOrDigit(before) && before != '\\') {
      // CSV doubles a quote inside a string, and programs put a backslash before it.
      int after = afterQuotes(text, start, '"');
      return after > 0 ? after : afterQuotes(text, start, '\\');
    }
    return quote == '\'' && " \t,;:|([{<".indexOf(before) >= 0
        ? afterQuotes(text, start, '\\')
        : -1;
  }

  private static int afterQuotes(String text, int start, char escape) {
    char quote = text.charAt(start);
    for (int at = start + 1; at < text.length(); at++) {
      char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
      if (text.charAt(at) == escape && (next == quote || next == escape)) {
        at++;
      } else if (text.charAt(at) == quote) {
        return Character.isLetterOrDigit(next) ? -1 : at + 1;
      }
    }
    return -1;
  }

  /** Returns whether nothing at all is written here. */
  public boolean isEmpty() {
    return !quoted && text.isEmpty();
  }
}
