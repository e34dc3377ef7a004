package hamcomp.input.text;

import java.util.Locale;
import java.util.regex.Pattern;

/** Words, comments and titles in a line of text, and how a message quotes them. */
public final class Phrases {
  private static final int EXCERPT = 40;

  private Phrases() {}

  /** Returns the start of the text in quotes, for a message. */
  public static String quote(String text) {
    return "'" + (text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text) + "'";
  }

  /** Returns the refusal of a format that NetworkX reads with the given function. */
  public static String viaNetworkX(String name, String reader) {
    return "this is %s, which is not read; convert it with nx.write_graph6(nx.Graph(nx.%s(FILE)), OUT) in NetworkX"
        .formatted(name, reader);
  }

  /** Returns the words between blanks. */
  public static String[] words(String text) {
    return Patterns.BLANKS.split(text);
  }

  /** Returns the runs of letters and digits, with an empty one where a sign is first or last. */
  public static String[] runs(String text) {
    return Patterns.SIGNS.split(text, -1);
  }

  /** Returns the text before a comment that follows a blank. */
  public static String withoutComment(String text) {
    for (int i = 1; i < text.length(); i++) {
      if (startsComment(text, i)) {
        return text.substring(0, i).strip();
      }
    }
    return text;
  }

  static boolean startsComment(String text, int at) {
    char c = text.charAt(at);
    return at > 0
        && text.charAt(at - 1) <= ' '
        && (c == '#' || c == '%' || text.startsWith("//", at));
  }

  /**
   * Returns whether the text could be a word of a language: letters, lower case after the first,
   * with no long run of consonants. {@code Heawood} is one, and is graph6 too.
   */
  public static boolean isWord(String text) {
    int consonants = 0;
    for (int i = 1; i < text.length(); i++) {
      char c = text.charAt(i);
      consonants = "aeiouy".indexOf(c) >= 0 ? 0 : consonants + 1;
      if (c < 'a' || c > 'z' || consonants > 3) {
        return false;
      }
    }
    return text.length() > 3 && Character.isLetter(text.charAt(0));
  }

  /** Returns whether the label stands in the row, after its first field. */
  public static boolean lists(String row, String label) {
    return row.contains(label)
        && Pattern.compile("[\\s,;|]" + Pattern.quote(label) + "([\\s,;|]|$)").matcher(row).find();
  }

  /** Returns whether the label stands in the text, and not as a part of a word. */
  public static boolean mentions(String text, String label) {
    return text.contains(label)
        && Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(label) + "(?![\\p{L}\\p{N}])")
            .matcher(text)
            .find();
  }

  /** Returns what {@code v1} shares with {@code u23}: all but its numbers and lone letters. */
  public static String form(String label) {
    return Patterns.LETTER
        .matcher(Patterns.DIGITS.matcher(label).replaceAll("0"))
        .replaceAll("a")
        .toLowerCase(Locale.ROOT);
  }

  /** Returns whether the text reads as a title or a row of column names. */
  public static boolean isProse(String text) {
    return Patterns.PROSE.matcher(text).find();
  }

  /** Compiled on first use, since a run on graph6 needs none. */
  private static final class Patterns {
    static final Pattern DIGITS = Pattern.compile("-?\\d++");
    static final Pattern LETTER = Pattern.compile("(?<!\\p{L})\\p{L}(?!\\p{L})");
    static final Pattern BLANKS = Pattern.compile("\\s+");
    static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\p{N}]++");
    static final Pattern PROSE =
        Pattern.compile(
            "^[\"=*\\s-]*+(\\p{L}\\p{Ll}{3,}+\\d?[\":]?$|sep=.$|[=*-]{3}|$)"
                + "|^(?![:;&\\[({]).*?(\\p{L}{2}[\\d\":.)]*+[\\s,;]|[\\s,;]\"?\\p{L}{3})");
  }
}
