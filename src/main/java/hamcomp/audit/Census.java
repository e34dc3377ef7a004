package hamcomp.audit;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.Entry;
import hamcomp.input.EntryReader;
import hamcomp.input.Heading;
import hamcomp.input.Input;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.limit.Budget;
import hamcomp.symmetry.group.Isomorphism;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The graphs that claims and certificates refer to by order and index. They are held unparsed. */
public final class Census {
  private final Input input;
  private final Map<Integer, SortedMap<Long, Entry<LabelledGraph>>> byOrder = new HashMap<>();

  private Census(Input input) {
    this.input = input;
  }

  /**
   * Finds the graphs of the input.
   *
   * @throws InputException if that leaves in doubt which graph has which index
   */
  public static Census read(Input input, Consumer<String> notices) throws IOException {
    Census census = new Census(input);
    try (EntryReader<LabelledGraph> reader = EntryReader.graphs(List.of(input), notices)) {
      for (Entry<LabelledGraph> entry; (entry = reader.next()) != null; ) {
        census.add(entry);
      }
    }
    return census;
  }

  private void add(Entry<LabelledGraph> entry) {
    Heading heading = entry.place().heading();
    // A graph of unknown order would shift the indices of others, so its error ends the audit.
    int order = heading.order() < 0 ? entry.read().graph().order() : heading.order();
    Entry<LabelledGraph> earlier =
        byOrder.computeIfAbsent(order, n -> new TreeMap<>()).put(heading.index(), entry);
    if (earlier != null) {
      throw new InputException(
          entry.place().where(),
          name(order, heading.index()) + " is also at " + earlier.place().where());
    }
  }

  static String name(int order, long index) {
    return "graph (" + order + ", " + index + ")";
  }

  Input input() {
    return input;
  }

  /** Returns graph (order, index) for the claim at this place. */
  LabelledGraph graph(int order, long index, String where) {
    return entry(order, index)
        .orElseThrow(() -> new InputException(where, "--graphs has no " + name(order, index)))
        .read();
  }

  Optional<Entry<LabelledGraph>> entry(int order, long index) {
    return Optional.ofNullable(ofOrder(order).get(index));
  }

  /** Returns the index of the first readable graph that is isomorphic to this one. */
  Optional<Long> indexOf(Graph graph, Budget budget) {
    return ofOrder(graph.order()).entrySet().stream()
        .filter(entry -> isCopy(entry.getValue(), graph, budget))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static boolean isCopy(Entry<LabelledGraph> entry, Graph graph, Budget budget) {
    try {
      return Isomorphism.find(entry.read().graph(), graph, budget).isPresent();
    } catch (InputException unreadable) {
      return false;
    }
  }

  private SortedMap<Long, Entry<LabelledGraph>> ofOrder(int order) {
    return byOrder.getOrDefault(order, Collections.emptySortedMap());
  }
}
