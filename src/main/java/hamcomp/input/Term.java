package hamcomp.input;

import hamcomp.format.SyntaxException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** A value as GAP, Python or Magma prints it. */
sealed interface Term {
  long line();

  /** Returns the term as the label of a vertex. */
  default String label() {
    if (this instanceof Word word) {
      return word.text();
    }
    if (this instanceof Group group) {
      return group.items().stream()
          .map(Term::label)
          .collect(
              Collectors.joining(", ", "" + group.bracket(), "" + Group.closing(group.bracket())));
    }
    throw error("expected a vertex");
  }

  /** Returns the term as a whole number. */
  default long number() {
    if (this instanceof Word word && Excerpts.isDigits(word.text()) && word.text().length() < 10) {
      return Long.parseLong(word.text());
    }
    throw error("expected the number of a vertex, found " + Excerpts.quote(label()));
  }

  /** Returns the members of a list, set or tuple. */
  default List<Term> items() {
    throw error("expected a list");
  }

  /** Returns the numbers in a list or a range; a range is never stored. */
  default LongStream numbers() {
    return items().stream().mapToLong(Term::number);
  }

  /** Returns how many members a list or range has. */
  default long size() {
    return items().size();
  }

  default SyntaxException error(String cause) {
    return new SyntaxException(line(), cause);
  }

  /** A number, a name or a string. */
  record Word(long line, String text) implements Term {}

  /** Terms between brackets of the given kind. */
  record Group(long line, char bracket, @Override List<Term> items) implements Term {
    static char closing(char bracket) {
      return ")]}>".charAt("([{<".indexOf(bracket));
    }
  }

  /** {@code key: value} or {@code key := value}. */
  record Entry(long line, Term key, Term value) implements Term {}

  /** A name or a group followed by groups in parentheses: a call, or a product of cycles. */
  record Chain(long line, List<Term> parts) implements Term {}

  /** {@code [first .. last]} or {@code [first, second .. last]}. */
  record Range(long line, long first, long step, long last) implements Term {
    @Override
    public LongStream numbers() {
      return LongStream.range(0, size()).map(i -> first + i * step);
    }

    @Override
    public long size() {
      return Math.max(0, Math.floorDiv(last - first, step) + 1);
    }
  }
}
