package hamcomp.input;

import hamcomp.format.InputException;
import java.util.function.Supplier;

/**
 * A graph or a claim of the input, sound or not. It was cheap to find, since the recipe may still
 * have to parse it.
 */
public record Entry<T>(SourceLocation place, Supplier<T> recipe) {
  /** Returns the content, on any thread, or throws InputException with the file, line and cause. */
  public T read() {
    try {
      return recipe.get();
    } catch (InputException e) {
      String line = place.line() == 0 ? "" : ":" + e.at(place.line()).line();
      throw new InputException(place.file() + line, e.getMessage());
    } catch (IllegalArgumentException bug) {
      // The commands would take this type for bad usage.
      throw new IllegalStateException(bug);
    }
  }
}
