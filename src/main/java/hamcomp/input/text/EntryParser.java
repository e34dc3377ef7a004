package hamcomp.input.text;

import org.jspecify.annotations.Nullable;

/** Finds the graphs or the claims of one file. */
public interface EntryParser<T> {
  /**
   * Returns the next one, sound or not, or null at the end.
   *
   * @throws InputException if the rest of the file cannot be read
   */
  @Nullable PendingEntry<T> next();
}
