package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.tables.Titles;
import hamcomp.input.text.InputFormat;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The graphs that a list of lists can mean: a matrix, lists of neighbours, or edges. */
final class NestedLists {
  private static final String NEIGHBOURS = "lists of neighbours";

  private NestedLists() {}

  /** Reads the list in every way that the format allows, and refuses it if those differ. */
  static Interpretation read(Term.Group list, InputFormat format) {
    List<Term> rows = list.items();
    if (!rows.stream().allMatch(row -> row instanceof Term.Group || row instanceof Term.Range)) {
      throw InputException.noGraph(
          list.line(), "expected lists of neighbours, a dictionary of them, or a list of edges");
    }
    if (isMatrix(rows)) {
      return matrix(list);
    }
    if (isVerticesAndEdges(rows)) {
      return edges(rows.get(0), rows.get(1));
    }
    if (rows.get(0) instanceof Term.Group first
        && first.size() > 0
        && first.items().get(0) instanceof Term.Entry) {
      return NodeLink.ofLinks(list);
    }
    if (format == InputFormat.EDGES || format == InputFormat.CSV) {
      return edges(list);
    }
    boolean pairs = arePairs(list) && format != InputFormat.ROWS && format != InputFormat.ADJACENCY;
    Interpretation neighbours;
    try {
      neighbours = neighbours(list);
    } catch (InputException e) {
      if (pairs && (format != InputFormat.AUTO || !isNearlyNeighbours(rows, 3))) {
        return edges(list, format == InputFormat.AUTO);
      }
      throw isNearlyNeighbours(rows, 0) || isMostlyPairs(rows)
          ? e
          : e.at(list.line()).losing(InputException.Loss.NO_GRAPH);
    }
    if (!pairs) {
      return neighbours;
    }
    NamedEdges edges;
    try {
      edges = pairs(new NamedEdges(), list);
    } catch (InputException notEdges) {
      return neighbours;
    }
    Interpretation asEdges = interpretation(list, edges);
    if (format != InputFormat.AUTO) {
      return rows.get(0) instanceof Term.Group row && row.bracket() != '[' ? asEdges : neighbours;
    }
    return edges.directions().repeated() > 0
        ? neighbours
        : Interpretation.unanimous(List.of(neighbours, asEdges));
  }

  /** Returns whether each member is itself three or more lists of numbers, as no edge or row is. */
  static boolean isListOfGraphs(Term term) {
    return term instanceof Term.Group list
        && list.size() > 0
        && list.items().stream()
            .allMatch(
                member ->
                    member instanceof Term.Group rows
                        && rows.bracket() == '['
                        && rows.size() > 2
                        && rows.items().stream().allMatch(NestedLists::isNumbers));
  }

  /** Returns the number of lists of neighbours, or -1 if they may be something else. */
  static int statedOrder(Term term) {
    return term instanceof Term.Group list
            && list.items().stream()
                .allMatch(row -> row instanceof Term.Group || row instanceof Term.Range)
            && !isMostlyPairs(list.items())
        ? list.items().size()
        : -1;
  }

  private static boolean arePairs(Term list) {
    return list.items().stream()
        .allMatch(
            row -> row instanceof Term.Group pair && (pair.size() == 2 || pair.bracket() == '('));
  }

  private static boolean isMostlyPairs(List<Term> rows) {
    return 2
            * rows.stream()
                .filter(
                    row ->
                        row instanceof Term.Group pair
                            && (pair.size() == 2 || pair.bracket() == '('))
                .count()
        > rows.size();
  }

  private static boolean isNumbers(Term row) {
    return row instanceof Term.Range
        || (row instanceof Term.Group && row.items().stream().allMatch(Term::isNumber));
  }

  private static boolean isMatrix(List<Term> rows) {
    return rows.size() > 2
        && rows.stream()
            .allMatch(
                row ->
                    isNumbers(row)
                        && row.size() == rows.size()
                        && row.numbers().allMatch(x -> x <= 1));
  }

  /** Sage's {@code Graph([V, E])}. */
  private static boolean isVerticesAndEdges(List<Term> rows) {
    return rows.size() == 2
        && rows.stream().allMatch(row -> row instanceof Term.Group && row.size() > 0)
        && rows.get(0).items().stream().allMatch(Term.Word.class::isInstance)
        && arePairs(rows.get(1));
  }

  /**
   * Tells damaged lists of neighbours from other data: there are some rows of at least the given
   * length, and most of their entries are confirmed by the other end.
   */
  private static boolean isNearlyNeighbours(List<Term> rows, int length) {
    if (rows.stream().filter(NestedLists::isNumbers).count() * 4 < 3L * rows.size()
        || rows.stream().anyMatch(row -> row.size() < length)) {
      return false;
    }
    boolean square = rows.stream().allMatch(row -> row.size() == rows.size());
    if (length == 0 && (square || rows.stream().anyMatch(Term.Range.class::isInstance))) {
      return true;
    }
    for (int first = 0; first <= 1; first++) {
      NamedEdges arcs = new NamedEdges();
      long entries = 0;
      for (int v = 0; v < rows.size(); v++) {
        int vertex = first + v;
        if (isNumbers(rows.get(v))) {
          entries += rows.get(v).size();
          rows.get(v)
              .numbers()
              .filter(w -> w != vertex && w <= rows.size())
              .distinct()
              .forEach(w -> arcs.add(vertex, (int) w));
        }
      }
      if (entries > 0
          && 4L * (arcs.size() - arcs.directions().oneWay()) >= (length == 0 ? 2 : 3) * entries
          && (length == 0 || rows.size() > 5)) {
        return true;
      }
    }
    return false;
  }

  static Interpretation matrix(Term list) {
    List<Term> rows = list.items();
    if (!rows.stream()
        .allMatch(
            row ->
                isNumbers(row)
                    && row.size() == rows.size()
                    && row.numbers().allMatch(x -> x <= 1))) {
      throw list.error("an adjacency matrix is square, and holds only 0 and 1");
    }
    long[][] neighbours = new long[rows.size()][];
    for (int v = 0; v < rows.size(); v++) {
      long[] row = rows.get(v).numbers().toArray();
      neighbours[v] =
          IntStream.range(0, row.length).filter(w -> row[w] == 1).asLongStream().toArray();
    }
    return Interpretation.of(
        InputFormat.MATRIX, "an adjacency matrix", list.line(), symmetric(rows, neighbours, 0));
  }

  private static Interpretation neighbours(Term list) {
    long[][] neighbours = expand(list.items(), list.items().size());
    boolean zero = Arrays.stream(neighbours).flatMapToLong(Arrays::stream).anyMatch(v -> v == 0);
    if (Arrays.stream(neighbours).allMatch(row -> row.length == 0)
        && neighbours.length > Titles.MAX) {
      throw InputException.noGraph(list.line(), "all the lists are empty");
    }
    return Interpretation.of(
        InputFormat.ROWS,
        NEIGHBOURS,
        list.line(),
        symmetric(list.items(), neighbours, zero ? 0 : 1));
  }

  /** Returns the numbers of each row, after checking that ranges do not announce too many. */
  static long[][] expand(List<Term> rows, int order) {
    long total = 0;
    for (Term row : rows) {
      total += row.size();
      if (row instanceof Term.Range && row.size() > order) {
        throw row.error("a range has more members than the graph has vertices");
      }
    }
    if (total > Graph.MAX_SIZE) {
      throw InputException.tooManyEdges();
    }
    return rows.stream().map(row -> row.numbers().toArray()).toArray(long[][]::new);
  }

  /** Lists that disagree are refused, since that is how a wrong base or a digraph shows. */
  private static LabelledGraph symmetric(List<Term> rows, long[][] neighbours, int first) {
    NeighbourLists lists = new NeighbourLists(new LabelCodes());
    boolean upward = true;
    for (int v = 0; v < neighbours.length; v++) {
      lists.row(first + v, rows.get(v).line());
      for (long w : neighbours[v]) {
        if (w < first || w >= first + neighbours.length) {
          throw rows.get(v)
              .error(
                  "vertex "
                      + w
                      + " is not in the range "
                      + first
                      + " to "
                      + (first + neighbours.length - 1));
        }
        lists.neighbour((int) w);
        upward &= w > first + v;
      }
    }
    return lists.build(upward ? NeighbourLists.Promise.NONE : NeighbourLists.Promise.BOTH_ENDS);
  }

  static Interpretation edges(Term list) {
    return edges(list, false);
  }

  private static Interpretation edges(Term list, boolean guessed) {
    NamedEdges edges = pairs(new NamedEdges(), list);
    boolean triples =
        list.items().stream()
            .allMatch(
                edge ->
                    edge.size() == 3
                        && edge.items().get(2) instanceof Term.Word third
                        && edges.has(edges.codes().code(third.text())));
    if (guessed && triples && edges.directions().repeated() > 0) {
      throw list.error(
          "these triples share their first two members, so they are no edges with weights");
    }
    return interpretation(list, edges);
  }

  private static Interpretation edges(Term vertices, Term list) {
    NamedEdges edges = new NamedEdges();
    vertices.items().forEach(vertex -> edges.vertex(vertex.label()));
    if (pairs(edges, list).order() != vertices.size()) {
      throw vertices.error(
          "the edges use other vertices than the " + vertices.size() + " that are listed");
    }
    return interpretation(list, edges);
  }

  private static Interpretation interpretation(Term list, NamedEdges edges) {
    return Interpretation.of(InputFormat.EDGES, "a list of edges", list.line(), edges.build());
  }

  /** Reads pairs; Sage adds the label of the edge as a third member. */
  private static NamedEdges pairs(NamedEdges edges, Term list) {
    for (Term edge : list.items()) {
      if (edge.size() != 2
          && !(edge.size() == 3 && edge instanceof Term.Group tuple && tuple.bracket() == '(')) {
        throw edge.error("an edge has two ends, not " + edge.size());
      }
      Term u = edge.items().get(0);
      Term v = edge.items().get(1);
      // A vertex and its list, as Python's items() gives them, are no edge.
      if (v instanceof Term.Group other
          && other.bracket() != '('
          && !(u instanceof Term.Group own && own.bracket() == other.bracket())) {
        throw edge.error("an edge joins two vertices, not a vertex and a list");
      }
      add(edges, u, v);
    }
    return edges;
  }

  static void add(NamedEdges edges, Term u, Term v) {
    try {
      edges.add(u.label(), v.label());
    } catch (InputException e) {
      throw e.at(v.line());
    }
  }
}
