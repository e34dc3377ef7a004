package hamcomp.input.graphs;

import hamcomp.format.InputException;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.PendingEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
    List<Interpretation> distinct = new ArrayList<>();
    for (Interpretation next : all) {
      if (distinct.stream().noneMatch(next::agreesWith)) {
        distinct.add(next);
      }
    }
    if (distinct.size() > 1) {
      throw new InputException(
          "this can be read in "
              + distinct.size()
              + " ways, so say which you mean: "
              + distinct.stream().map(Interpretation::offer).collect(Collectors.joining(", or ")));
    }
    return distinct.get(0);
  }

  public LabelledGraph first() {
    return graphs.get(0).recipe().get();
  }

  private boolean agreesWith(Interpretation other) {
    return graphs.size() == other.graphs.size()
        && IntStream.range(0, graphs.size())
            .allMatch(
                i ->
                    graphs
                        .get(i)
                        .recipe()
                        .get()
                        .graph()
                        .equals(other.graphs.get(i).recipe().get().graph()));
  }

  private String offer() {
    return "--input-format "
        + flag.name().toLowerCase(Locale.ROOT)
        + " for "
        + name
        + " ("
        + (graphs.size() == 1 ? Shape.size(first().graph()) : graphs.size() + " graphs")
        + ")";
  }
}
