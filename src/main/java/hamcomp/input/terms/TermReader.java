package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.input.markup.Lexer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Reads one {@link Term}, across lines. Nothing is evaluated. */
final class TermReader {
  private static final int MAX_DEPTH = 32;

  private final Lexer lexer;
  private final BiPredicate<String, Term> collector;

  private TermReader(Lexer lexer, BiPredicate<String, Term> collector) {
    this.lexer = lexer;
    this.collector = collector;
  }

  static Term read(Lexer lexer) {
    return read(lexer, (key, member) -> false);
  }

  /**
   * If the term is an object, each member of a list under a key is offered to the collector at
   * once. What that takes is not in the result, so a long list of edges is never held as terms.
   */
  static Term read(Lexer lexer, BiPredicate<String, Term> collector) {
    return JsonReader.begins(lexer)
        ? JsonReader.read(lexer, collector)
        : new TermReader(lexer, collector).term(0);
  }

  static void checkDepth(int depth, long line) {
    if (depth > MAX_DEPTH) {
      throw new InputException(line, "brackets are nested more than " + MAX_DEPTH + " deep");
    }
  }

  private Term term(int depth) {
    checkDepth(depth, lexer.line());
    Term first = atom(depth);
    boolean named = first instanceof Term.Word;
    if (named && lexer.touches("[")) {
      return new Term.Call(first.line(), first.text(), List.of(atom(depth)));
    }
    // Outside all brackets, a parenthesis after a blank or after a call begins the next statement.
    if (depth > 0 ? lexer.peek() != '(' : !lexer.touches("(")) {
      return first;
    }
    List<Term> groups = new ArrayList<>(named ? List.of() : List.of(first));
    do {
      groups.add(atom(depth));
    } while (depth > 0 && lexer.peek() == '(');
    return new Term.Call(first.line(), named ? first.text() : "", groups);
  }

  private Term atom(int depth) {
    char bracket = lexer.peek();
    if ("([{<".indexOf(bracket) >= 0) {
      return group(depth, member -> false);
    }
    Lexer.Token word = lexer.value("a vertex or a list");
    return new Term.Word(word.line(), word.text(), word.quoted());
  }

  private Term group(int depth, Predicate<Term> taker) {
    char bracket = lexer.word().charAt(0);
    long line = lexer.line();
    String closing = Term.Group.closing(bracket);
    List<Term> items = new ArrayList<>();
    while (!lexer.accept(closing)) {
      Term item = member(depth + 1, depth == 0 && bracket == '{');
      if (!taker.test(item)) {
        items.add(item);
      }
      if ((items.size() == 1 || items.size() == 2) && lexer.accept("..")) {
        long step = items.size() == 1 ? 1 : signed(item) - signed(items.get(0));
        if (step == 0) {
          throw item.error("a range has the step 0");
        }
        Term range = new Term.Range(line, signed(items.get(0)), step, signed(term(depth + 1)));
        lexer.expect(closing);
        return range;
      }
      // igraph prints the rows of a matrix with nothing but line ends between them.
      boolean nextRow = lexer.peek() == '[' && lexer.isAtLineStart() && item instanceof Term.Group;
      if (!nextRow && !lexer.accept(",") && lexer.peek() != closing.charAt(0)) {
        throw lexer.expected("',' or '" + closing + "'");
      }
    }
    return new Term.Group(line, bracket, List.copyOf(items));
  }

  /** Reads a term, an entry, or Mathematica's {@code u <-> v} as the call that it stands for. */
  private Term member(int depth, boolean ofOutermostObject) {
    Term first = term(depth);
    if (lexer.accept(":=") || lexer.accept(":") || lexer.accept("=")) {
      Term value =
          ofOutermostObject && first instanceof Term.Word && lexer.peek() == '['
              ? group(depth, member -> collector.test(first.text(), member))
              : term(depth);
      return new Term.Entry(first.line(), first, value);
    }
    String arrow = lexer.operator();
    String name =
        switch (arrow) {
          case "", ".." -> "";
          case "->" -> "Rule";
          case "\\[DirectedEdge]", "\uf3d5" -> "DirectedEdge";
          default -> "UndirectedEdge";
        };
    if (name.isEmpty()) {
      return first;
    }
    lexer.expect(arrow);
    Term ends = new Term.Group(first.line(), '[', List.of(first, term(depth)));
    return new Term.Call(first.line(), name, List.of(ends));
  }

  private static long signed(Term bound) {
    return bound instanceof Term.Word && bound.text().startsWith("-")
        ? -new Term.Word(bound.line(), bound.text().substring(1), false).number()
        : bound.number();
  }
}
