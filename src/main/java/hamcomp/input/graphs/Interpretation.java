package hamcomp.input.graphs;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.PendingEntry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What one grammar makes of text that others may read too.
 *
 * @param flag the format that forces this interpretation
 * @param name says what the text was taken for
 * @param graphs at least one
 */
public record Interpretation(
    InputFormat flag, String name, List<PendingEntry<LabelledGraph>> graphs) {
  public static Interpretation of(InputFormat flag, String name, long line, LabelledGraph graph) {
    return new Interpretation(flag, name, List.of(graph.entry(line, name)));
  }

  /** Returns the first, after checking that all mean the same graphs. */
  public static Interpretation unanimous(List<Interpretation> all) {
    Map<List<Graph>, Interpretation> distinct = new LinkedHashMap<>();
    for (Interpretation next : all) {
      distinct.putIfAbsent(
          next.graphs.stream().map(entry -> entry.recipe().get().graph()).toList(), next);
    }
    if (distinct.size() > 1) {
      throw new InputException(
          "this can be read in %d ways, so say which you mean: %s"
              .formatted(
                  distinct.size(),
                  distinct.values().stream()
                      .map(Interpretation::offer)
                      .collect(Collectors.joining(", or "))));
    }
    return all.get(0);
  }

  public LabelledGraph first() {
    return graphs.get(0).recipe().get();
  }

  private String offer() {
    String size = graphs.size() == 1 ? Shape.size(first().graph()) : graphs.size() + " graphs";
    return "--input-format %s for %s (%s)"
        .formatted(flag.name().toLowerCase(Locale.ROOT), name, size);
  }
}
