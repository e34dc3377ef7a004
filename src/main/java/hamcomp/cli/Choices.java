package hamcomp.cli;

import hamcomp.compression.Encoding;
import hamcomp.compression.Engine;
import hamcomp.input.text.InputFormat;
import hamcomp.report.OutputFormat;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values of an option in lower case, for parsing, help and completion alike. */
abstract class Choices<E extends Enum<E>> implements Iterable<String>, ITypeConverter<E> {
  private final List<E> values;
  private final List<String> names = new ArrayList<>();

  Choices(E[] values) {
    this.values = List.of(values);
    for (E value : values) {
      names.add(value.name().toLowerCase(Locale.ROOT));
    }
  }

  @Override
  public Iterator<String> iterator() {
    return names.iterator();
  }

  @Override
  public E convert(String text) {
    int position = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (position < 0) {
      throw new TypeConversionException("'" + text + "' is none of " + String.join(", ", names));
    }
    return values.get(position);
  }

  static final class InputFormats extends Choices<InputFormat> {
    InputFormats() {
      super(InputFormat.values());
    }
  }

  static final class OutputFormats extends Choices<OutputFormat> {
    OutputFormats() {
      super(OutputFormat.values());
    }
  }

  static final class Engines extends Choices<Engine> {
    Engines() {
      super(Engine.values());
    }
  }

  static final class Encodings extends Choices<Encoding> {
    Encodings() {
      super(Encoding.values());
    }
  }
}
