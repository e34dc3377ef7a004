package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.input.text.Field;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Phrases;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value as GAP, Python, Magma, Mathematica or JSON prints it. */
sealed interface Term {
  /** How these languages print a value that is missing. */
  Set<String> MISSING = Set.of("null", "None", "NaN", "nan");

  /** A number, a name or a string. */
  record Word(long line, @Override String text, boolean quoted) implements Term {}

  /** A list, set, tuple or dictionary, with the bracket that opens it. */
  record Group(long line, @Override char bracket, @Override List<Term> items) implements Term {
    static String closing(char bracket) {
      return String.valueOf(")]}>".charAt("([{<".indexOf(bracket)));
    }

    /** Gives a tuple one spelling, whatever its blanks were. */
    @Override
    public String text() {
      return items.stream()
          .map(Term::textAsMember)
          .collect(Collectors.joining(", ", String.valueOf(bracket), closing(bracket)));
    }
  }

  /** {@code key: value} or {@code key := value}. */
  record Entry(long line, @Override Term key, @Override Term value) implements Term {}

  /** A name and groups, as in {@code f(1, 2)}. A product of cycles has an empty name. */
  record Call(long line, @Override String name, List<Term> groups) implements Term {
    @Override
    public String text() {
      return groups.stream().map(Term::text).collect(Collectors.joining("", name, ""));
    }

    List<Term> arguments() {
      return groups.get(0).items();
    }
  }

  /** {@code [first .. last]} or {@code [first, second .. last]}. Its members are never stored. */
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

  long line();

  default InputException error(String cause) {
    return new InputException(line(), cause);
  }

  /** Returns the complaint that the term is other data than a graph. */
  default InputException noGraph(String cause) {
    return InputException.noGraph(line(), cause);
  }

  default String text() {
    throw error("expected a vertex");
  }

  /** A string keeps its quotes where two tuples would look alike without them. */
  private String textAsMember() {
    boolean plain = !(this instanceof Word) || text().matches("[^,'()\\[\\]{}<>]++");
    return plain ? text() : "'" + text().replace("'", "''") + "'";
  }

  default boolean isString() {
    return this instanceof Word word && word.quoted();
  }

  default boolean isLabel() {
    return this instanceof Word
        || isGroupOf(Term::isLabel)
        || (this instanceof Call call && call.groups().stream().allMatch(Term::isLabel));
  }

  /** Returns the term as the label of a vertex. */
  default Field label() {
    if (!isString() && MISSING.contains(text())) {
      throw error(text() + " is a missing value; if it is a vertex, put it in quotes");
    }
    return new Field(text(), isString());
  }

  /** Returns whether the term is a natural number that is small enough for a vertex. */
  default boolean isNumber() {
    String text =
        !(this instanceof Word) ? "" : isString() ? text() : Numerals.withoutFraction(text());
    return Numerals.isDigits(text) && Numerals.isInteger(text) && text.length() < 10;
  }

  default long number() {
    if (!isNumber()) {
      throw error("expected the number of a vertex, found " + Phrases.quote(text()));
    }
    return Long.parseLong(Numerals.withoutFraction(text()));
  }

  /** Returns the name of a call, and otherwise nothing. */
  default String name() {
    return "";
  }

  /** Returns the bracket of a group, and otherwise a blank. */
  default char bracket() {
    return ' ';
  }

  default boolean isGroupOf(Predicate<Term> members) {
    return this instanceof Group && items().stream().allMatch(members);
  }

  /** Returns whether the term is a dictionary or a JSON object. */
  default boolean isObject() {
    return bracket() == '{' && isGroupOf(Entry.class::isInstance);
  }

  default List<Term> items() {
    throw error("expected a list");
  }

  default Term item(int position) {
    return items().get(position);
  }

  /** Returns how many members a group or a range has. */
  default long size() {
    return items().size();
  }

  /** Returns the numbers in a group or a range. */
  default LongStream numbers() {
    return items().stream().mapToLong(Term::number);
  }

  /** Returns the key of an entry, and any other term as it is. */
  default Term key() {
    return this;
  }

  /** Returns the value of an entry, and any other term as it is. */
  default Term value() {
    return this;
  }

  /** Returns the entries of a record or an object whose keys are words. */
  default Stream<Term> fields() {
    return (this instanceof Group ? items().stream() : Stream.<Term>empty())
        .filter(item -> item instanceof Entry && item.key() instanceof Word);
  }

  /** Returns the value of the first of these keys that a record or an object has, or null. */
  default @Nullable Term field(String... keys) {
    for (String key : keys) {
      List<Term> found = fields().filter(entry -> entry.key().text().equals(key)).toList();
      if (found.size() > 1) {
        throw found.get(1).error("the key " + Phrases.quote(key) + " comes twice");
      } else if (found.size() == 1) {
        return found.get(0).value();
      }
    }
    return null;
  }
}
