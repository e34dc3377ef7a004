package hamcomp.input.markup;

import hamcomp.format.InputException;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Phrases;
import org.jspecify.annotations.Nullable;

/** The tokens of DOT and GML: words, strings, arrows and single marks. */
final class Lexer {
  /** A token. A quoted one is never a keyword or a mark. */
  record Token(long line, String text, boolean quoted) {
    boolean is(String word) {
      return !quoted && text.equalsIgnoreCase(word);
    }

    boolean isEnd() {
      return !quoted && text.isEmpty();
    }

    boolean isValue() {
      return quoted || (!isEnd() && !is("--") && !is("->") && MARKS.indexOf(text.charAt(0)) < 0);
    }

    InputException unexpected(String wanted) {
      return new InputException(
          line,
          "expected "
              + wanted
              + ", but "
              + (isEnd() ? "the file ends" : "found " + Phrases.quote(text)));
    }
  }

  private static final String MARKS = "[]{};,=:<>\"";

  private final Lines lines;
  private final boolean dot;
  private String text = "";
  private int at;
  private long line;
  private @Nullable Token ahead;

  /** Only DOT has escapes, HTML strings and the comments of C. */
  Lexer(Lines lines, boolean dot) {
    this.lines = lines;
    this.dot = dot;
  }

  Token peek() {
    if (ahead == null) {
      ahead = scan();
    }
    return ahead;
  }

  Token next() {
    Token token = peek();
    ahead = null;
    return token;
  }

  boolean accept(String word) {
    boolean found = peek().is(word);
    ahead = found ? null : ahead;
    return found;
  }

  void expect(String word) {
    if (!accept(word)) {
      throw peek().unexpected("'" + word + "'");
    }
  }

  Token value(String wanted) {
    if (!peek().isValue()) {
      throw peek().unexpected(wanted);
    }
    return next();
  }

  private Token scan() {
    while (at < text.length() || advance(lines.nextContent())) {
      char c = text.charAt(at);
      if (c <= ' ') {
        at++;
      } else if (c == '#' || text.startsWith("//", at)) {
        at = text.length();
      } else if (dot && text.startsWith("/*", at)) {
        at += 2;
        while (!text.startsWith("*/", at)) {
          take("a comment");
        }
        at += 2;
      } else if (c == '"' || (dot && c == '<')) {
        return new Token(line, c == '"' ? string() : html(), true);
      } else {
        int start = at;
        at += isArrow() ? 2 : 1;
        boolean word = at == start + 1 && MARKS.indexOf(c) < 0;
        while (word && at < text.length() && isWordPart()) {
          at++;
        }
        return new Token(line, text.substring(start, at), false);
      }
    }
    return new Token(line, "", false);
  }

  private boolean isArrow() {
    return text.startsWith("--", at) || text.startsWith("->", at);
  }

  private boolean isWordPart() {
    char c = text.charAt(at);
    return c > ' ' && MARKS.indexOf(c) < 0 && !isArrow() && !(dot && c == '/');
  }

  private String string() {
    StringBuilder value = new StringBuilder();
    at++;
    for (char c = take("a string"); c != '"'; c = take("a string")) {
      if (dot && c == '\\') {
        char escaped = take("a string");
        value.append(escaped == '\n' ? "" : escaped == '"' ? "\"" : "\\" + escaped);
      } else {
        value.append(c);
      }
    }
    return value.toString();
  }

  private String html() {
    StringBuilder value = new StringBuilder();
    at++;
    for (int depth = 1; depth > 0; ) {
      char c = take("an HTML string");
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      value.append(c);
    }
    return value.substring(0, value.length() - 1);
  }

  /** Takes a character of something that may span lines. */
  private char take(String inside) {
    if (at < text.length()) {
      return text.charAt(at++);
    }
    if (!advance(lines.next())) {
      throw new InputException(line, "the file ends inside " + inside);
    }
    return '\n';
  }

  private boolean advance(@Nullable Line next) {
    if (next != null) {
      text = next.text();
      line = next.number();
      at = 0;
    }
    return next != null;
  }
}
