package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.input.text.Field;
import hamcomp.input.text.Line;
import hamcomp.input.text.LineReader;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Phrases;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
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
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\([\\\\'\"]|x\\p{XDigit}{2}|u\\p{XDigit}{4}|U000\\p{XDigit}{5})");
  private static final int MAX_DEPTH = 32;
  private static final String PUNCTUATION = "()[]{}<>,:;|=#'\"@";

  private final Lines lines;
  private String text = "";
  private int at;
  private long line;
  private @Nullable String commentEnd;
  private BiPredicate<String, Term> collector = (key, member) -> false;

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
    return term((key, member) -> false);
  }

  /**
   * Reads a term. If it is an object, each member of a list under a key is offered to the collector
   * at once. What that takes is not in the result, and so is never held.
   */
  Term term(BiPredicate<String, Term> value) {
    collector = value;
    if (!isJson()) {
      return term(0);
    }
    LineReader source = new LineReader(text, at, line, lines::nextContent);
    JsonReader json = new JsonReader(source, collector);
    try {
      return json.read();
    } finally {
      text = source.text();
      at = json.end();
      line = source.number();
    }
  }

  private boolean isJson() {
    if ((peek() != '{' && peek() != '[')
        || (text.indexOf('"', at) < 0 && Field.afterBrackets(text, at) > 0)) {
      return false;
    }
    Iterator<Line> below = lines.upcoming().iterator();
    return JsonReader.begins(
        new LineReader(text, at, line, () -> below.hasNext() ? below.next() : null));
  }

  static void checkDepth(int depth, long line) {
    if (depth > MAX_DEPTH) {
      throw new InputException(line, "brackets are nested more than " + MAX_DEPTH + " deep");
    }
  }

  private Term term(int depth) {
    checkDepth(depth, line);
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
      return group(c, depth, member -> false);
    }
    if (c == '\'' || c == '"') {
      return string(c);
    }
    if (c == END || !isWordPart(at)) {
      throw expected("a vertex or a list");
    }
    return new Term.Word(line, token(), false);
  }

  private Term string(char quote) {
    StringBuilder value = new StringBuilder();
    Matcher escape = ESCAPE.matcher(text);
    for (at++; at < text.length() && text.charAt(at) != quote; ) {
      if (text.charAt(at) == '\\' && escape.region(at, text.length()).lookingAt()) {
        String code = escape.group().substring(2);
        value.appendCodePoint(code.isEmpty() ? text.charAt(at + 1) : Integer.parseInt(code, 16));
        at = escape.end();
      } else {
        value.append(text.charAt(at++));
      }
    }
    if (at == text.length()) {
      throw new InputException(line, "a string has no closing quote");
    }
    at++;
    return new Term.Word(line, value.toString(), true);
  }

  private Term group(char bracket, int depth, Predicate<Term> taker) {
    long start = line;
    String closing = String.valueOf(Term.Group.closing(bracket));
    List<Term> items = new ArrayList<>();
    while (!accept(closing)) {
      Term item = term(depth + 1);
      if (accept(":=") || accept(":") || accept("=")) {
        Term value =
            depth == 0 && bracket == '{' && item instanceof Term.Word key && accept("[")
                ? group('[', depth + 1, member -> collector.test(key.text(), member))
                : term(depth + 1);
        item = new Term.Entry(item.line(), item, value);
      } else if (arrowAt(at) >= 0) {
        int arrow = arrowAt(at);
        at += ARROWS.get(arrow).length();
        item = new Term.Arrow(item.line(), item, term(depth + 1), arrow >= ARROWS.size() - 2);
      }
      if (!taker.test(item)) {
        items.add(item);
      }
      if (!items.isEmpty() && items.size() <= 2 && accept("..")) {
        long step = items.size() == 1 ? 1 : signed(item) - signed(items.get(0));
        if (step == 0) {
          throw item.error("a range has the step 0");
        }
        Term range = new Term.Range(start, signed(items.get(0)), step, signed(term(depth + 1)));
        expect(closing);
        return range;
      }
      // igraph prints the rows of a matrix with nothing but line ends between them.
      if (!accept(",")
          && peek() != closing.charAt(0)
          && !(at == 0 && peek() == '[' && item instanceof Term.Group)) {
        throw expected("',' or '" + closing + "'");
      }
    }
    return new Term.Group(start, bracket, List.copyOf(items));
  }

  private static long signed(Term bound) {
    return bound instanceof Term.Word word && word.text().startsWith("-")
        ? -new Term.Word(word.line(), word.text().substring(1), false).number()
        : bound.number();
  }
}
