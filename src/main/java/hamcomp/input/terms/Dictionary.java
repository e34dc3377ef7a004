package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.graphs.Shape;
import hamcomp.input.tables.TableHeader;
import hamcomp.input.text.InputFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Python's and Sage's {@code {vertex: neighbours}}, where an edge need be listed at one end only.
 */
final class Dictionary {
  private Dictionary() {}

  static Interpretation read(Term.Group dictionary, boolean guessed) {
    NeighbourLists lists = new NeighbourLists(new LabelCodes());
    NamedEdges edges = lists.edges();
    boolean nested = false;
    for (Term item : dictionary.items()) {
      if (!(item instanceof Term.Entry entry) || !(entry.value() instanceof Term.Group row)) {
        throw InputException.noGraph(item.line(), "expected 'vertex: [neighbours]'");
      }
      for (Term neighbour : row.items()) {
        nested |= neighbour instanceof Term.Entry;
        if (!(neighbour instanceof Term.Entry data ? data.key() : neighbour).isLabel()) {
          throw InputException.noGraph(neighbour.line(), "expected a vertex");
        }
      }
    }
    for (Term item : dictionary.items()) {
      Term.Entry entry = (Term.Entry) item;
      lists.row(edges.codes().code(entry.key().label()), entry.line());
      for (Term neighbour : entry.value().items()) {
        NestedLists.add(
            edges, entry.key(), neighbour instanceof Term.Entry data ? data.key() : neighbour);
      }
    }
    if (guessed && nested && holdsBits(dictionary)) {
      throw dictionary.error(
          "a value of 0 may say that a pair is no edge; list only the neighbours");
    }
    LabelledGraph graph = lists.build(NeighbourLists.Promise.NONE);
    if (guessed
        && (hasWeightedPairs(dictionary, lists) || !isCredible(lists, graph.graph(), nested))) {
      throw InputException.noGraph(
          dictionary.line(),
          "the values of this dictionary are not its keys, so it holds no lists of neighbours");
    }
    return Interpretation.of(
        InputFormat.SAGE, "a dictionary of neighbours", dictionary.line(), graph);
  }

  /** If no neighbour is a key, this is one side of a bipartite graph, or else any data at all. */
  private static boolean isCredible(NeighbourLists lists, Graph graph, boolean nested) {
    NamedEdges edges = lists.edges();
    LabelCodes codes = edges.codes();
    if (edges.vertices().allMatch(codes::isInteger)
        || (edges.size() > 0 && edges.vertices().allMatch(lists::hasRow))) {
      return true;
    }
    if (IntStream.range(0, edges.size()).anyMatch(i -> lists.hasRow(edges.head(i)))) {
      return true;
    }
    List<String> keys = edges.vertices().filter(lists::hasRow).mapToObj(codes::text).toList();
    if ((TableHeader.isDefault(keys) && keys.size() == 2)
        || keys.stream().anyMatch(TableHeader::namesEnd)) {
      return false;
    }
    boolean alike = edges.vertices().noneMatch(codes::isInteger);
    return !nested
        && Shape.isConnected(graph)
        && graph.size() == edges.size()
        && lists.rows() >= (alike ? 2 : 3);
  }

  /** Returns whether the inner values are 0 and 1, as in a matrix, and some are 0. */
  private static boolean holdsBits(Term dictionary) {
    Set<String> values =
        dictionary.items().stream()
            .flatMap(entry -> ((Term.Entry) entry).value().items().stream())
            .map(
                item ->
                    item instanceof Term.Entry data && data.value() instanceof Term.Word word
                        ? word.label().toLowerCase(Locale.ROOT)
                        : "")
            .collect(Collectors.toSet());
    return values.equals(Set.of("0", "1")) || values.equals(Set.of("false", "true"));
  }

  /** Pairs of a neighbour and a weight look like vertices that have no list. */
  private static boolean hasWeightedPairs(Term dictionary, NeighbourLists lists) {
    LabelCodes codes = lists.edges().codes();
    return dictionary.items().stream()
        .flatMap(entry -> ((Term.Entry) entry).value().items().stream())
        .filter(neighbour -> neighbour instanceof Term.Group && neighbour.size() > 0)
        .anyMatch(
            pair ->
                !lists.hasRow(codes.code(pair.label()))
                    && lists.hasRow(codes.code(pair.items().get(0).label())));
  }
}
