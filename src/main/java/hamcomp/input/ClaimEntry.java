package hamcomp.input;

import hamcomp.input.census.Claim;
import java.util.function.Supplier;

/** A line of a claims or results file. The record of an error is malformed. */
public record ClaimEntry(@Override SourceLocation place, Supplier<Claim> recipe)
    implements InputEntry {
  /** Returns the claim, on any thread, or throws InputException with the file, line and cause. */
  public Claim read() {
    return place.read(recipe);
  }
}
