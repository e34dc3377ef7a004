package hamcomp.input.terms;

import hamcomp.graph.Graph;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.graphs.Shape;
import hamcomp.input.tables.Header;
import hamcomp.input.text.Field;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Numerals;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Python's {@code {vertex: neighbours}}, where an edge need be listed at one end only. */
final class Dictionary {
  private Dictionary() {}

  static Interpretation read(Term dictionary, boolean guessed) {
    if (!hasLists(dictionary)) {
      String advice =
          dictionary.field("source") == null
              ? ""
              : "; write objects that are edges as one list, [{...}, {...}]";
      throw dictionary.noGraph("expected 'vertex: [neighbours]'" + advice);
    }
    LabelCodes codes = new LabelCodes();
    NeighbourLists lists = new NeighbourLists(codes);
    // JSON puts every key in quotes, so only the neighbours show whether the labels are strings.
    boolean strings = neighbours(dictionary).anyMatch(neighbour -> neighbour.key().isString());
    for (Term row : dictionary.items()) {
      lists.row(codes.code(new Field(row.key().text(), strings)), row.line());
      for (Term neighbour : row.value().items()) {
        lists.neighbour(codes.code(new Field(neighbour.key().text(), neighbour.key().isString())));
      }
    }
    LabelledGraph graph = lists.edges().withNumbers().build();
    if (guessed && holdsBits(dictionary)) {
      throw dictionary.error(
          "a value of 0 may say that a pair is no edge; list only the neighbours");
    }
    if (guessed && !isClosed(dictionary) && isOtherData(dictionary, lists.edges(), graph.graph())) {
      throw dictionary.noGraph(
          "the values of this dictionary are not its keys; if they are neighbours, give each a"
              + " key");
    }
    // Only now, since other data may well have missing values.
    neighbours(dictionary).forEach(neighbour -> neighbour.key().label());
    return Interpretation.of(
        InputFormat.SAGE, "a dictionary of neighbours", dictionary.line(), graph);
  }

  /** Returns whether the term is a dictionary of lists that hold its keys and nothing else. */
  static boolean isClosed(Term term) {
    if (!hasLists(term) || neighbours(term).findAny().isEmpty()) {
      return false;
    }
    Set<String> keys = Set.copyOf(keys(term));
    return neighbours(term).allMatch(neighbour -> keys.contains(neighbour.key().text()));
  }

  private static boolean hasLists(Term term) {
    return term.isGroupOf(
        row ->
            row instanceof Term.Entry
                && row.key().isLabel()
                && row.value().isGroupOf(neighbour -> neighbour.key().isLabel()));
  }

  private static List<String> keys(Term dictionary) {
    return dictionary.items().stream().map(row -> row.key().text()).toList();
  }

  /** Returns the members of all lists. In a dictionary of dictionaries they are entries. */
  private static Stream<Term> neighbours(Term dictionary) {
    return dictionary.items().stream().flatMap(row -> row.value().items().stream());
  }

  /**
   * Values that are no keys may be one side of a bipartite graph. They may also be pairs of a
   * neighbour and a weight, the columns of a table of edges, or any data at all.
   */
  private static boolean isOtherData(Term dictionary, NamedEdges edges, Graph graph) {
    List<String> keys = keys(dictionary);
    Set<String> isKey = Set.copyOf(keys);
    if (neighbours(dictionary)
        .filter(pair -> pair instanceof Term.Group && pair.size() > 0)
        .anyMatch(pair -> !isKey.contains(pair.text()) && isKey.contains(pair.item(0).text()))) {
      return true;
    }
    if (edges.vertices().allMatch(edges.codes()::isWhole)
        || neighbours(dictionary).anyMatch(neighbour -> isKey.contains(neighbour.key().text()))) {
      return false;
    }
    return (keys.size() == 2 && Header.isPair(keys.get(0), keys.get(1)))
        || keys.stream().anyMatch(Header::namesEnd)
        || neighbours(dictionary).anyMatch(Term.Entry.class::isInstance)
        || !Shape.isConnected(graph)
        || graph.size() < edges.size()
        || keys.size() < (edges.vertices().anyMatch(edges.codes()::isInteger) ? 3 : 2);
  }

  /** Returns whether the inner values are 0 and 1, as in a matrix, and some are 0. */
  private static boolean holdsBits(Term dictionary) {
    Set<String> values =
        neighbours(dictionary)
            .map(
                item ->
                    item instanceof Term.Entry && item.value() instanceof Term.Word
                        ? item.value().text()
                        : "")
            .map(value -> Numerals.withoutFraction(value).toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    return values.equals(Set.of("0", "1")) || values.equals(Set.of("false", "true"));
  }
}
