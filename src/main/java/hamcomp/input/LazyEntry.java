package hamcomp.input;

import hamcomp.format.SyntaxException;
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
  public T read() throws InputException {
    try {
      return recipe.get();
    } catch (IllegalArgumentException e) {
      String where =
          place.line() == 0
              ? place.file()
              : place.file() + ":" + SyntaxException.lineOf(e, place.line());
      throw new InputException(where, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      throw new InputException(place.where(), EntryReader.OUT_OF_MEMORY);
    }
  }

  @Override
  public SourceLocation place() {
    return place;
  }
}
