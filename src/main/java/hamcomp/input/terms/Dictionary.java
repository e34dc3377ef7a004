package hamcomp.input.terms;

import hamcomp.format.InputException;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Python's and Sage's {@code {vertex: neighbours}}, where an edge need be listed at one end only.
 */
final class Dictionary {
  private Dictionary() {}

  static Interpretation read(Term.Group dictionary, boolean guessed) {
    if (!hasLists(dictionary)) {
      String advice =
          dictionary.field("source") == null
              ? ""
              : "; write objects that are edges as one list, [{...}, {...}]";
      throw InputException.noGraph(dictionary.line(), "expected 'vertex: [neighbours]'" + advice);
    }
    NeighbourLists lists = new NeighbourLists(new LabelCodes());
    LabelCodes codes = lists.edges().codes();
    // JSON puts every key in quotes, so only the neighbours show whether the labels are strings.
    boolean strings = neighbours(dictionary).anyMatch(neighbour -> key(neighbour).label().quoted());
    for (Term item : dictionary.items()) {
      lists.row(codes.code(new Field(key(item).text(), strings)), item.line());
      for (Term neighbour : ((Term.Entry) item).value().items()) {
        lists.neighbour(codes.code(key(neighbour).label()));
      }
    }
    LabelledGraph graph = lists.edges().withNumbers().build();
    if (guessed && holdsBits(dictionary)) {
      throw dictionary.error(
          "a value of 0 may say that a pair is no edge; list only the neighbours");
    }
    if (guessed && !isClosed(dictionary) && isOtherData(dictionary, lists, graph.graph())) {
      throw InputException.noGraph(
          dictionary.line(),
          "the values of this dictionary are not its keys; if they are neighbours, give each a"
              + " key");
    }
    return Interpretation.of(
        InputFormat.SAGE, "a dictionary of neighbours", dictionary.line(), graph);
  }

  /**
   * Returns whether the term is a dictionary of lists, and these hold its keys and nothing else.
   */
  static boolean isClosed(Term term) {
    if (!hasLists(term) || neighbours(term).findAny().isEmpty()) {
      return false;
    }
    Set<String> keys =
        term.items().stream().map(item -> key(item).text()).collect(Collectors.toSet());
    return neighbours(term).allMatch(neighbour -> keys.contains(key(neighbour).text()));
  }

  private static boolean hasLists(Term term) {
    return term instanceof Term.Group
        && term.items().stream()
            .allMatch(
                item ->
                    item instanceof Term.Entry entry
                        && entry.key().isLabel()
                        && entry.value() instanceof Term.Group)
        && neighbours(term).allMatch(neighbour -> key(neighbour).isLabel());
  }

  private static Stream<Term> neighbours(Term dictionary) {
    return dictionary.items().stream()
        .flatMap(item -> ((Term.Entry) item).value().items().stream());
  }

  private static Term key(Term item) {
    return item instanceof Term.Entry entry ? entry.key() : item;
  }

  /**
   * Values that are no keys may be one side of a bipartite graph. They may also be pairs of a
   * neighbour and a weight, the columns of a table of edges, or any data at all.
   */
  private static boolean isOtherData(Term dictionary, NeighbourLists lists, Graph graph) {
    NamedEdges edges = lists.edges();
    LabelCodes codes = edges.codes();
    Predicate<Term> isKey = term -> lists.hasRow(codes.code(term.text()));
    if (neighbours(dictionary)
        .anyMatch(
            pair ->
                pair instanceof Term.Group
                    && pair.size() > 0
                    && !isKey.test(pair)
                    && isKey.test(pair.items().get(0)))) {
      return true;
    }
    if (edges.vertices().allMatch(codes::isWhole)
        || neighbours(dictionary).map(Dictionary::key).anyMatch(isKey)) {
      return false;
    }
    List<String> keys = dictionary.items().stream().map(item -> key(item).text()).toList();
    return (keys.size() == 2 && Header.isPair(keys.get(0), keys.get(1)))
        || keys.stream().anyMatch(Header::namesEnd)
        || neighbours(dictionary).anyMatch(Term.Entry.class::isInstance)
        || !Shape.isConnected(graph)
        || graph.size() < edges.size()
        || keys.size() < (edges.vertices().anyMatch(codes::isInteger) ? 3 : 2);
  }

  /** Returns whether the inner values are 0 and 1, as in a matrix, and some are 0. */
  private static boolean holdsBits(Term dictionary) {
    Set<String> values =
        neighbours(dictionary)
            .map(
                item ->
                    item instanceof Term.Entry data && data.value() instanceof Term.Word word
                        ? Numerals.withoutFraction(word.text()).toLowerCase(Locale.ROOT)
                        : "")
            .collect(Collectors.toSet());
    return values.equals(Set.of("0", "1")) || values.equals(Set.of("false", "true"));
  }
}
