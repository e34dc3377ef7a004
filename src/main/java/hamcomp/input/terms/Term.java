package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.input.text.Field;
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
  default Field label() {
    return this instanceof Word word
        ? new Field(word.text(), word.quoted())
        : new Field(text(), false);
  }

  /** Returns a word as it is, and a tuple or a call in one spelling, whatever its blanks were. */
  default String text() {
    if (this instanceof Group group) {
      String closing = String.valueOf(Group.closing(group.bracket()));
      return group.items().stream()
          .map(Term::member)
          .collect(Collectors.joining(", ", String.valueOf(group.bracket()), closing));
    }
    if (this instanceof Chain call) {
      return call.parts().stream().map(Term::text).collect(Collectors.joining());
    }
    throw error("expected a vertex");
  }

  /** A string keeps its quotes where two tuples would look alike without them. */
  private String member() {
    boolean plain = !(this instanceof Word) || text().matches("[^,'()\\[\\]{}<>]++");
    return plain ? text() : "'" + text().replace("'", "''") + "'";
  }

  /** Returns whether the term can be the label of a vertex. */
  default boolean isLabel() {
    return this instanceof Word
        || (this instanceof Group group && group.items().stream().allMatch(Term::isLabel))
        || (this instanceof Chain call && call.parts().stream().allMatch(Term::isLabel));
  }

  /** Returns whether the term is a natural number that is small enough for a vertex. */
  default boolean isNumber() {
    return this instanceof Word word
        && isNatural(word.quoted() ? word.text() : Numerals.withoutFraction(word.text()));
  }

  private static boolean isNatural(String text) {
    return Numerals.isDigits(text) && Numerals.isInteger(text) && text.length() < 10;
  }

  /** Returns the value of a field of a record or an object, or null if there is none. */
  default @Nullable Term field(String name) {
    Term value = null;
    for (Term item : this instanceof Group group ? group.items() : List.<Term>of()) {
      if (item instanceof Entry entry
          && entry.key() instanceof Word key
          && key.text().equals(name)) {
        if (value != null) {
          throw entry.error("the key " + Phrases.quote(name) + " comes twice");
        }
        value = entry.value();
      }
    }
    return value;
  }

  /** Returns whether the term is a dictionary or a JSON object. */
  default boolean isObject() {
    return this instanceof Group group
        && group.bracket() == '{'
        && group.items().stream().allMatch(Entry.class::isInstance);
  }

  /** Returns the term as a whole number. */
  default long number() {
    if (isNumber()) {
      return Long.parseLong(Numerals.withoutFraction(text()));
    }
    throw error("expected the number of a vertex, found " + Phrases.quote(text()));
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
  record Word(long line, @Override String text, boolean quoted) implements Term {}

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
