package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Phrases;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A value as GAP, Python, Magma, Mathematica or JSON prints it. */
sealed interface Term {
  long line();

  /** Returns the term as the label of a vertex. */
  default String label() {
    if (this instanceof Word word) {
      return Numerals.withoutFraction(word.text());
    }
    if (this instanceof Group group) {
      return group.items().stream()
          .map(Term::label)
          .collect(
              Collectors.joining(", ", "" + group.bracket(), "" + Group.closing(group.bracket())));
    }
    if (this instanceof Chain call) {
      return call.parts().stream().map(Term::label).collect(Collectors.joining());
    }
    throw error("expected a vertex");
  }

  /** Returns whether the term can be the label of a vertex. */
  default boolean isLabel() {
    return this instanceof Word
        || (this instanceof Group group && group.items().stream().allMatch(Term::isLabel))
        || (this instanceof Chain call && call.parts().stream().allMatch(Term::isLabel));
  }

  /** Returns whether the term is a natural number that is small enough for a vertex. */
  default boolean isNumber() {
    return this instanceof Word && Numerals.isDigits(label()) && label().length() < 10;
  }

  /** Returns the value of a field of a record or an object, or null if there is none. */
  default @Nullable Term field(String name) {
    for (Term item : this instanceof Group group ? group.items() : List.<Term>of()) {
      if (item instanceof Entry entry
          && entry.key() instanceof Word key
          && key.text().equals(name)) {
        return entry.value();
      }
    }
    return null;
  }

  /** Returns the term as a whole number. */
  default long number() {
    if (isNumber()) {
      return Long.parseLong(label());
    }
    throw error("expected the number of a vertex, found " + Phrases.quote(label()));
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

  default InputException error(String cause) {
    return new InputException(line(), cause);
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

  /** Mathematica's edge or rule. A rule is not directed: it was the only edge for years. */
  record Arrow(long line, Term from, Term to, boolean directed) implements Term {}

  /** A name or a group followed by groups: a call, or a product of cycles. */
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
