package hamcomp.input;

import hamcomp.format.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Reads {@link Term}s across lines. Nothing is evaluated. */
final class TermReader {
  static final char END = '\0';

  private static final int MAX_DEPTH = 32;
  private static final String PUNCTUATION = "()[]{}<>,:;|=#'\"@";

  private final Lines lines;
  private String text = "";
  private int at;
  private long line;
  private boolean inComment;

  /** Tells a line that starts the next graph, so that a cut graph does not swallow it. */
  private Predicate<Line> boundary = next -> false;

  TermReader(Lines lines) {
    this.lines = lines;
  }

  long line() {
    return line;
  }

  /** Returns the rest of the current line. */
  String rest() {
    return text.substring(at, Math.min(text.length(), at + 200));
  }

  void skipLine() {
    at = text.length();
  }

  void stopAt(Predicate<Line> value) {
    boundary = value;
  }

  /** Returns the next character that is no blank and in no comment, without taking it. */
  char peek() {
    while (at < text.length() || nextLine()) {
      char c = text.charAt(at);
      if (text.startsWith(inComment ? "*/" : "/*", at)) {
        inComment = !inComment;
        at += 2;
      } else if (inComment || c <= ' ' || c == '@') {
        // Magma's indexed sets {@ @} read as sets.
        at++;
      } else if (c == '#' || text.startsWith("//", at)) {
        skipLine();
      } else {
        return c;
      }
    }
    return END;
  }

  private boolean nextLine() {
    Line next = lines.peek(0);
    for (; next != null && (next.startsWith("%") || next.startsWith("```")); next = lines.peek(0)) {
      lines.next();
    }
    if (next == null || boundary.test(next)) {
      return false;
    }
    lines.next();
    line = next.number();
    StringBuilder joined = new StringBuilder(next.text());
    // GAP and Magma break a long line with a backslash, even inside a number.
    while (joined.charAt(joined.length() - 1) == '\\' && (next = lines.next()) != null) {
      joined.setLength(joined.length() - 1);
      joined.append(next.indented() ? " " : "").append(next.text());
    }
    text = joined.toString();
    at = 0;
    return true;
  }

  boolean accept(String token) {
    boolean found = peek() != END && text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  void expect(String token) {
    if (!accept(token)) {
      throw expected("'" + token + "'");
    }
  }

  private SyntaxException expected(String what) {
    String found = peek() == END ? "the graph ends" : "found " + Excerpts.quote(rest());
    return new SyntaxException(line, "expected " + what + ", but " + found);
  }

  /** Takes a word, or else one character. */
  String token() {
    if (peek() == END) {
      return "";
    }
    int start = at;
    while (at < text.length() && isWordPart(at)) {
      at++;
    }
    return text.substring(start, at == start ? ++at : at);
  }

  private boolean isWordPart(int i) {
    return text.charAt(i) > ' '
        && PUNCTUATION.indexOf(text.charAt(i)) < 0
        && !text.startsWith("..", i);
  }

  Term term() {
    return term(0);
  }

  private Term term(int depth) {
    if (depth > MAX_DEPTH) {
      throw new SyntaxException(line, "brackets are nested more than " + MAX_DEPTH + " deep");
    }
    Term first = atom(depth);
    if (depth > 0 ? peek() != '(' : !text.startsWith("(", at)) {
      return first;
    }
    List<Term> parts = new ArrayList<>(List.of(first));
    do {
      parts.add(atom(depth));
    } while (depth > 0 && peek() == '(');
    return new Term.Chain(first.line(), parts);
  }

  private Term atom(int depth) {
    char c = peek();
    if (c != END && "([{<".indexOf(c) >= 0) {
      at++;
      return group(c, depth);
    }
    if (c == '\'' || c == '"') {
      return string(c);
    }
    if (c == END || !isWordPart(at)) {
      throw expected("a vertex or a list");
    }
    return new Term.Word(line, token());
  }

  private Term string(char quote) {
    StringBuilder value = new StringBuilder();
    for (at++; at < text.length(); at++) {
      if (text.charAt(at) == quote) {
        at++;
        return new Term.Word(line, value.toString());
      }
      at +=
          text.charAt(at) == '\\'
                  && at + 1 < text.length()
                  && "\\'\"".indexOf(text.charAt(at + 1)) >= 0
              ? 1
              : 0;
      value.append(text.charAt(at));
    }
    throw new SyntaxException(line, "a string has no closing quote");
  }

  private Term group(char bracket, int depth) {
    long start = line;
    String closing = String.valueOf(Term.Group.closing(bracket));
    List<Term> items = new ArrayList<>();
    while (!accept(closing)) {
      Term item = term(depth + 1);
      if (accept(":=") || accept(":") || accept("=")) {
        item = new Term.Entry(item.line(), item, term(depth + 1));
      }
      items.add(item);
      if (items.size() <= 2 && accept("..")) {
        long step = items.size() == 1 ? 1 : item.number() - items.get(0).number();
        if (step == 0) {
          throw item.error("a range has the step 0");
        }
        Term range = new Term.Range(start, items.get(0).number(), step, term(depth + 1).number());
        expect(closing);
        return range;
      }
      if (!accept(",") && peek() != closing.charAt(0)) {
        throw expected("',' or '" + closing + "'");
      }
    }
    return new Term.Group(start, bracket, items);
  }
}
