package hamcomp.input;

import hamcomp.input.graphs.LabelledGraph;
import java.util.function.Supplier;

/** A graph of the input. */
public final class GraphEntry extends LazyEntry<LabelledGraph> {
  GraphEntry(SourceLocation place, Supplier<LabelledGraph> recipe) {
    super(place, recipe);
  }
}
