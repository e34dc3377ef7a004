package hamcomp.input;

import hamcomp.input.census.Claim;
import java.util.function.Supplier;

/** A line of a claims or results file. The record of an error is malformed. */
public final class ClaimEntry extends LazyEntry<Claim> {
  ClaimEntry(SourceLocation place, Supplier<Claim> recipe) {
    super(place, recipe);
  }
}
