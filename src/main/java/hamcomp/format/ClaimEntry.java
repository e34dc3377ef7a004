package hamcomp.format;

import java.util.function.Supplier;

/** A line of a claims or results file. */
public final class ClaimEntry implements Item {
  private final Place place;
  private final Supplier<Claim> recipe;

  ClaimEntry(Place place, Supplier<Claim> recipe) {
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
  public Place place() {
    return place;
  }
}
