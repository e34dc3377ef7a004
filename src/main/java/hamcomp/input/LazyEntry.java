package hamcomp.input;

import hamcomp.format.InputException;
import java.util.function.Supplier;

/** An entry that was cheap to find; {@link #read()} does the parsing, on any thread. */
public abstract sealed class LazyEntry<T> implements InputEntry permits GraphEntry, ClaimEntry {
  private final SourceLocation place;
  private final Supplier<T> recipe;

  LazyEntry(SourceLocation place, Supplier<T> recipe) {
    this.place = place;
    this.recipe = recipe;
  }

  /**
   * Returns the graph or the claim.
   *
   * @throws InputException naming the file, line and cause if it is malformed
   */
  public T read() {
    try {
      return recipe.get();
    } catch (InputException e) {
      String where =
          place.line() == 0 ? place.file() : place.file() + ":" + e.at(place.line()).line();
      throw new InputException(where, e.getMessage());
    } catch (IllegalArgumentException bug) {
      // The commands would take this type for bad usage.
      throw new IllegalStateException(bug);
    }
  }

  @Override
  public SourceLocation place() {
    return place;
  }
}
