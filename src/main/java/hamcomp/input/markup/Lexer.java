package hamcomp.input.markup;

import hamcomp.format.InputException;
import hamcomp.input.text.Line;
import hamcomp.input.text.LineReader;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Phrases;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the words, strings and punctuation of a language in which line ends mean nothing. */
public final class Lexer {
  /** What {@link #peek} returns at the end. */
  public static final char END = '\0';

  private static final Pattern ESCAPE =
      Pattern.compile("\\\\([\\\\'\"]|x\\p{XDigit}{2}|u\\p{XDigit}{4}|U000\\p{XDigit}{5})");

  /**
   * What sets a language apart. In each, {@code #} and {@code //} begin a comment.
   *
   * @param marks the characters that end a word
   * @param operators the longer pieces of text that end a word
   * @param quotes the characters that open a string
   * @param comments the characters that open a comment if a star follows
   */
  public record Language(String marks, List<String> operators, String quotes, String comments) {
    static final Language DOT = new Language("[]{};,=:<>\"/", List.of("--", "->"), "\"<", "/");
    static final Language GML = new Language("[]{};,=:<>\"", List.of(), "\"", "");

    /** GAP, Python, Magma and Mathematica. The operators are a range and Mathematica's edges. */
    public static final Language TERMS =
        new Language(
            "()[]{}<>,:;|=#'\"@",
            List.of(
                "..",
                "->",
                "<->",
                "\\[UndirectedEdge]",
                "\uf3d4",
                "↔",
                "•—•",
                "\\[DirectedEdge]",
                "\uf3d5"),
            "'\"",
            "/(");
  }

  /** A word, or a string without its quotes. */
  public record Token(long line, String text, boolean quoted) {
    boolean is(String keyword) {
      return !quoted && text.equalsIgnoreCase(keyword);
    }

    InputException unexpected(String wanted) {
      return new InputException(line, "expected " + wanted + ", but found " + Phrases.quote(text));
    }
  }

  private final Lines lines;
  private final Language language;
  private final boolean terms;
  private String text = "";
  private int at;
  private long line;
  private @Nullable String commentEnd;
  private Predicate<Line> boundary = next -> false;

  public Lexer(Lines lines, Language language) {
    this.lines = lines;
    this.language = language;
    terms = language.equals(Language.TERMS);
  }

  public long line() {
    return line;
  }

  /** Treats a line that begins the next graph as the end, so that a cut graph cannot swallow it. */
  public void stopAt(Predicate<Line> nextGraph) {
    boundary = nextGraph;
  }

  /** Returns the next character that is no blank and in no comment, without taking it. */
  public char peek() {
    while (hasText()) {
      char c = text.charAt(at);
      if (commentEnd != null && touches(commentEnd)) {
        commentEnd = null;
        at += 2;
      } else if (commentEnd != null || c <= ' ' || (terms && c == '@')) {
        // Without their @, Magma's indexed sets {@ 1, 2 @} are sets.
        at++;
      } else if (language.comments.indexOf(c) >= 0 && text.startsWith("*", at + 1)) {
        commentEnd = c == '/' ? "*/" : "*)";
        at += 2;
      } else if (c == '#' || touches("//")) {
        skipLine();
      } else {
        return c;
      }
    }
    return END;
  }

  /** Moves to the next line that is no comment, if the current one is used up. */
  private boolean hasText() {
    while (at == text.length()) {
      Line next = lines.peek(0);
      if (next == null || boundary.test(next)) {
        return false;
      }
      moveTo(lines.next());
      if (commentEnd == null && next.isComment() && !touches(",") && !touches(";")) {
        skipLine();
      } else if (terms && text.endsWith("\\")) {
        // GAP and Magma break a long line with a backslash, even inside a number.
        StringBuilder joined = new StringBuilder(text);
        while (joined.charAt(joined.length() - 1) == '\\' && (next = lines.next()) != null) {
          joined.setLength(joined.length() - 1);
          joined.append(next.indented() ? " " : "").append(next.text());
        }
        text = joined.toString();
      }
    }
    return true;
  }

  private boolean moveTo(@Nullable Line next) {
    if (next != null) {
      text = next.text();
      line = next.number();
      at = 0;
    }
    return next != null;
  }

  public void skipLine() {
    at = text.length();
  }

  /** Returns whether this text comes next, with not even a blank before it. */
  public boolean touches(String next) {
    return text.startsWith(next, at);
  }

  /** Returns whether nothing of the current line was taken yet. */
  public boolean isAtLineStart() {
    return at == 0;
  }

  /** Returns enough of the rest of the current line to tell what comes next. */
  public String rest() {
    return text.substring(at, Math.min(text.length(), at + 200));
  }

  /** Takes punctuation, or a keyword in any case, if it comes next. */
  public boolean accept(String token) {
    boolean found =
        peek() != END
            && text.regionMatches(true, at, token, 0, token.length())
            && !(Character.isLetter(token.charAt(0)) && isWordPart(at + token.length()));
    at += found ? token.length() : 0;
    return found;
  }

  /** Takes what the pattern matches, if that comes next. */
  public boolean accept(Pattern pattern) {
    Matcher next = pattern.matcher(peek() == END ? "" : rest());
    boolean found = next.lookingAt();
    at += found ? next.end() : 0;
    return found;
  }

  public void expect(String token) {
    if (!accept(token)) {
      throw expected("'" + token + "'");
    }
  }

  public InputException expected(String wanted) {
    String found =
        peek() != END
            ? "found " + Phrases.quote(rest())
            : lines.peek(0) == null ? "the file ends" : "the next graph begins";
    return new InputException(line, "expected " + wanted + ", but " + found);
  }

  /** Returns the operator that comes next, or nothing. */
  public String operator() {
    return peek() == END ? "" : operatorAt(at);
  }

  private String operatorAt(int position) {
    for (String operator : language.operators) {
      if (text.startsWith(operator, position)) {
        return operator;
      }
    }
    return "";
  }

  private boolean isWordPart(int position) {
    char c = position < text.length() ? text.charAt(position) : END;
    return Character.isLetterOrDigit(c)
        || (c > ' ' && language.marks.indexOf(c) < 0 && operatorAt(position).isEmpty());
  }

  /** Takes a word, or else one character. Returns nothing at the end. */
  public String word() {
    if (peek() == END) {
      return "";
    }
    int start = at;
    while (isWordPart(at)) {
      at++;
    }
    return text.substring(start, at == start ? ++at : at);
  }

  boolean hasValue() {
    return language.quotes.indexOf(peek()) >= 0 || isWordPart(at);
  }

  /** Takes a word or a string. The complaint, if neither comes, says what was wanted. */
  public Token value(String wanted) {
    if (!hasValue()) {
      throw expected(wanted);
    }
    if (isWordPart(at)) {
      return new Token(line, word(), false);
    }
    char quote = text.charAt(at++);
    return new Token(line, quote == '<' ? html() : string(quote), true);
  }

  private String string(char quote) {
    StringBuilder value = new StringBuilder();
    for (char c = take(); c != quote; c = take()) {
      Matcher escape =
          terms && c == '\\' ? ESCAPE.matcher(text).region(at - 1, text.length()) : null;
      if (escape != null && escape.lookingAt()) {
        String code = escape.group().substring(2);
        value.appendCodePoint(code.isEmpty() ? text.charAt(at) : Integer.parseInt(code, 16));
        at = escape.end();
      } else if (c == '\\' && language.equals(Language.DOT)) {
        // DOT escapes only a quote and a line end.
        char next = take();
        value.append(next == '\n' ? "" : next == '"' ? "\"" : "\\" + next);
      } else {
        value.append(c);
      }
    }
    return value.toString();
  }

  /** DOT's HTML strings stand between angle brackets, which nest. */
  private String html() {
    StringBuilder value = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      char c = take();
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      value.append(c);
    }
    return value.substring(0, value.length() - 1);
  }

  /** Takes a character of a string, which in DOT and GML may span lines. */
  private char take() {
    if (at < text.length()) {
      return text.charAt(at++);
    }
    if (terms || !moveTo(lines.next())) {
      throw new InputException(line, "a string has no closing quote");
    }
    return '\n';
  }

  /** Returns the text from here on, as far as one may look. Reading it takes nothing. */
  public LineReader preview() {
    Iterator<Line> below = lines.upcoming().iterator();
    return new LineReader(text, at, line, () -> below.hasNext() ? below.next() : null);
  }

  /** Lends the text from here on to another parser, until {@link #resume}. */
  public LineReader lend() {
    return new LineReader(text, at, line, lines::nextContent);
  }

  /** Goes on where the other parser stopped, which has left so many characters in its buffer. */
  public void resume(LineReader lent, int unread) {
    text = lent.text();
    at = lent.position() - unread;
    line = lent.number();
  }
}
