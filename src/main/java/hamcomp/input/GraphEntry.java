package hamcomp.input;

import java.util.function.Supplier;

/** A graph of the input. Finding it is cheap; {@link #read()} does the parsing, on any thread. */
public final class GraphEntry implements InputEntry {
  private final SourceLocation place;
  private final Supplier<LabelledGraph> recipe;

  GraphEntry(SourceLocation place, Supplier<LabelledGraph> recipe) {
    this.place = place;
    this.recipe = recipe;
  }

  /**
   * Returns the graph.
   *
   * @throws InputException naming the file, line and cause if it is malformed
   */
  public LabelledGraph read() throws InputException {
    return place.parse(recipe);
  }

  @Override
  public SourceLocation place() {
    return place;
  }
}
