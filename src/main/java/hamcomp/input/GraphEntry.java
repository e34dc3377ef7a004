package hamcomp.input;

import hamcomp.input.graphs.LabelledGraph;
import java.util.function.Supplier;

/** A graph of the input. It was cheap to find, since the recipe may still have to parse it. */
public record GraphEntry(@Override SourceLocation place, Supplier<LabelledGraph> recipe)
    implements InputEntry {
  /** Returns the graph, on any thread, or throws InputException with the file, line and cause. */
  public LabelledGraph read() {
    return place.read(recipe);
  }
}
