package hamcomp.input;

import hamcomp.format.SyntaxException;
import java.util.function.Supplier;

/**
 * Where an item of the input was found.
 *
 * @param heading what identifies it in the output
 * @param file the name of its file
 * @param line the line on which it starts, or 0 on the command line
 * @param name a name for files about it, such as {@code cat_24_1}; it has only ASCII letters,
 *     digits, {@code _} and {@code -}, and no other item of the same reader has it
 * @param checksum of its file up to and including the item
 */
public record SourceLocation(Heading heading, String file, long line, String name, long checksum) {
  /** Returns {@code file:line}, for messages. */
  public String where() {
    return line == 0 ? file : file + ":" + line;
  }

  <T> T parse(Supplier<T> recipe) throws InputException {
    try {
      return recipe.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(
          line == 0 ? file : file + ":" + SyntaxException.lineOf(e, line),
          String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      throw new InputException(where(), EntryReader.OUT_OF_MEMORY);
    }
  }
}
