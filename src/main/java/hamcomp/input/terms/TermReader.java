package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@link Term}s across lines. Nothing is evaluated. */
final class TermReader {
  static final char END = '\0';

  /** Mathematica's infix edges, as it prints and as it exports them. The last two are directed. */
  static final List<String> ARROWS =
      List.of(
          "<->", "->", "\\[UndirectedEdge]", "\uf3d4", "↔", "•—•", "\\[DirectedEdge]", "\uf3d5");

  private static final Pattern ASSIGNMENT =
      Pattern.compile("return\\b|[\\w.]++(\\[\\w++\\])?\\s*+:?=");
  private static final Pattern GRAPH = Pattern.compile("(rec|Graph|Digraph)\\(");
  private static final Pattern UNICODE = Pattern.compile("\\\\u(\\p{XDigit}{4})");
  private static final int MAX_DEPTH = 32;
  private static final String PUNCTUATION = "()[]{}<>,:;|=#'\"@";

  private final Lines lines;
  private String text = "";
  private int at;
  private long line;
  private @Nullable String commentEnd;
  private Function<String, @Nullable Consumer<Term>> collectors = key -> null;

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
      if (commentEnd != null && text.startsWith(commentEnd, at)) {
        commentEnd = null;
        at += 2;
      } else if (commentEnd == null && (text.startsWith("/*", at) || text.startsWith("(*", at))) {
        commentEnd = c == '/' ? "*/" : "*)";
        at += 2;
      } else if (commentEnd != null || c <= ' ' || c == '@') {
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

  private InputException expected(String what) {
    String found = peek() == END ? "the graph ends" : "found " + Phrases.quote(rest());
    return new InputException(line, "expected " + what + ", but " + found);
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
        && !text.startsWith("..", i)
        && arrowAt(i) < 0;
  }

  private int arrowAt(int i) {
    char c = i < text.length() ? text.charAt(i) : END;
    for (int k = 0; k < ARROWS.size() && (c == '<' || c == '-' || c == '\\' || c > '~'); k++) {
      if (text.startsWith(ARROWS.get(k), i)) {
        return k;
      }
    }
    return -1;
  }

  /** Takes {@code name :=}, {@code name =} or {@code return} if that comes next. */
  boolean acceptAssignment() {
    Matcher name = ASSIGNMENT.matcher(peek() == END ? "" : rest());
    boolean found = name.lookingAt();
    at += found ? name.end() : 0;
    return found;
  }

  /** Takes the bracket that opens a list of graphs, if that comes next. */
  boolean acceptSequence() {
    if (peek() != '[') {
      return false;
    }
    String inside = rest().substring(1).strip();
    Line below = inside.isEmpty() ? lines.peek(0) : null;
    return GRAPH.matcher(below == null ? inside : below.head()).lookingAt() && accept("[");
  }

  Term term() {
    return term(key -> null);
  }

  /**
   * Reads a term. If it is an object, a list under a key that has a collector goes to that member
   * by member, and is empty in the result.
   */
  Term term(Function<String, @Nullable Consumer<Term>> value) {
    collectors = value;
    return term(0);
  }

  private Term term(int depth) {
    if (depth > MAX_DEPTH) {
      throw new InputException(line, "brackets are nested more than " + MAX_DEPTH + " deep");
    }
    Term first = atom(depth);
    if (first instanceof Term.Word && text.startsWith("[", at)) {
      return new Term.Chain(first.line(), List.of(first, atom(depth)));
    }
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
      return group(c, depth, null);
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
      Matcher unicode = text.startsWith("\\u", at) ? UNICODE.matcher(rest()) : null;
      if (unicode != null && unicode.lookingAt()) {
        value.append((char) Integer.parseInt(unicode.group(1), 16));
        at += unicode.end() - 1;
        continue;
      }
      at +=
          text.charAt(at) == '\\'
                  && at + 1 < text.length()
                  && "\\'\"".indexOf(text.charAt(at + 1)) >= 0
              ? 1
              : 0;
      value.append(text.charAt(at));
    }
    throw new InputException(line, "a string has no closing quote");
  }

  private Term group(char bracket, int depth, @Nullable Consumer<Term> collector) {
    long start = line;
    String closing = String.valueOf(Term.Group.closing(bracket));
    List<Term> items = new ArrayList<>();
    while (!accept(closing)) {
      Term item = term(depth + 1);
      if (accept(":=") || accept(":") || accept("=")) {
        Consumer<Term> inner =
            depth == 0 && bracket == '{' && item instanceof Term.Word key && peek() == '['
                ? collectors.apply(key.text())
                : null;
        Term value = inner != null && accept("[") ? group('[', depth + 1, inner) : term(depth + 1);
        item = new Term.Entry(item.line(), item, value);
      } else if (arrowAt(at) >= 0) {
        int arrow = arrowAt(at);
        at += ARROWS.get(arrow).length();
        item = new Term.Arrow(item.line(), item, term(depth + 1), arrow >= ARROWS.size() - 2);
      }
      if (collector == null) {
        items.add(item);
      } else {
        collector.accept(item);
      }
      if (collector == null && items.size() <= 2 && accept("..")) {
        long step = items.size() == 1 ? 1 : signed(item) - signed(items.get(0));
        if (step == 0) {
          throw item.error("a range has the step 0");
        }
        Term range = new Term.Range(start, signed(items.get(0)), step, signed(term(depth + 1)));
        expect(closing);
        return range;
      }
      if (!accept(",") && peek() != closing.charAt(0)) {
        throw expected("',' or '" + closing + "'");
      }
    }
    return new Term.Group(start, bracket, List.copyOf(items));
  }

  private static long signed(Term bound) {
    return bound instanceof Term.Word word && word.text().startsWith("-")
        ? -new Term.Word(word.line(), word.text().substring(1)).number()
        : bound.number();
  }
}
