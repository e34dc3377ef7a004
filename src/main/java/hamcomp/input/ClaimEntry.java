package hamcomp.input;

import java.util.function.Supplier;

/** A line of a claims or results file. */
public final class ClaimEntry implements InputEntry {
  private final SourceLocation place;
  private final Supplier<Claim> recipe;

  ClaimEntry(SourceLocation place, Supplier<Claim> recipe) {
    this.place = place;
    this.recipe = recipe;
  }

  /**
   * Returns the claim.
   *
   * @throws InputException naming the file, line and cause if it is malformed or an error record
   */
  public Claim read() throws InputException {
    return place.parse(recipe);
  }

  @Override
  public SourceLocation place() {
    return place;
  }
}
