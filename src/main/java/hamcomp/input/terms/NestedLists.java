package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.graphs.Shape;
import hamcomp.input.text.InputFormat;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;

/** The graphs that a list of lists can mean: a matrix, lists of neighbours, or edges. */
final class NestedLists {
  /** Below this order, triples agree with each other by chance. */
  private static final int FEWEST_ROWS = 6;

  private NestedLists() {}

  /** Reads the list in every way that the format allows, and refuses it if those differ. */
  static Interpretation read(Term list, InputFormat format) {
    if (!list.isGroupOf(NestedLists::isList) || list.size() == 0) {
      throw list.noGraph("expected lists of neighbours, a dictionary of them, or a list of edges");
    } else if (list.size() > 2 && isMatrix(list)) {
      return matrix(list);
    } else if (isVerticesAndEdges(list)) {
      return TermGraph.read(list.item(0), list.item(1));
    } else if (list.item(0).isObject() && list.item(0).size() > 0) {
      return NodeLink.ofLinks(list);
    }
    boolean pairs =
        list.isGroupOf(NestedLists::isPair)
            && format != InputFormat.ROWS
            && format != InputFormat.ADJACENCY;
    // A string names a vertex, and is no position in the list.
    if (format == InputFormat.EDGES
        || format == InputFormat.CSV
        || (pairs
            && list.isGroupOf(row -> row.items().stream().limit(2).allMatch(Term::isString)))) {
      return TermGraph.read(null, list);
    }
    Interpretation neighbours;
    try {
      neighbours = neighbours(list);
    } catch (InputException e) {
      return withoutNeighbours(list, pairs, format == InputFormat.AUTO, e);
    }
    if (!pairs || !list.isGroupOf(TermGraph::isEdge)) {
      return neighbours;
    } else if (format != InputFormat.AUTO) {
      return list.item(0).bracket() == '[' ? neighbours : TermGraph.read(null, list);
    }
    return repeatsAnEdge(list)
        ? neighbours
        : Interpretation.unanimous(List.of(neighbours, TermGraph.read(null, list)));
  }

  /** What is no list of neighbours is edges, or damaged lists, or other data. */
  private static Interpretation withoutNeighbours(
      Term list, boolean pairs, boolean guessed, InputException complaint) {
    boolean triples = guessed && list.isGroupOf(row -> row.size() >= 3 && isNumbers(row));
    if (pairs && !(triples && list.size() >= FEWEST_ROWS && mutualShare(list) >= 0.75)) {
      Interpretation edges = TermGraph.read(null, list);
      if (triples && mayBeTriangles(list, edges.first().graph().order())) {
        throw list.error(
            "these triples look like triangles, or repeat an edge; if they are edges with weights,"
                + " use --input-format edges");
      }
      return edges;
    }
    boolean damaged =
        isMostlyPairs(list)
            || !list.isGroupOf(Term.Group.class::isInstance)
            || list.isGroupOf(row -> isNumbers(row) && row.size() == list.size())
            || mutualShare(list) >= 0.5;
    throw damaged ? complaint : complaint.at(list.line()).losing(InputException.Loss.NO_GRAPH);
  }

  /**
   * Triangles close up to a surface, or share a side and have a vertex where the weight would be.
   */
  private static boolean mayBeTriangles(Term list, int order) {
    return Shape.areFaces(
            list.items().stream().flatMapToLong(Term::numbers).mapToInt(v -> (int) v).toArray())
        || (repeatsAnEdge(list) && list.isGroupOf(row -> row.item(2).number() <= order));
  }

  /** Returns the share of the entries that the other end confirms, if the rows are neighbours. */
  private static double mutualShare(Term list) {
    int first =
        list.isGroupOf(row -> !isNumbers(row) || row.numbers().noneMatch(v -> v == 0)) ? 1 : 0;
    NamedEdges arcs = new NamedEdges();
    for (int v = 0; v < list.size(); v++) {
      int vertex = first + v;
      LongStream row = isNumbers(list.item(v)) ? list.item(v).numbers() : LongStream.empty();
      row.filter(w -> w != vertex && w <= list.size())
          .distinct()
          .forEach(w -> arcs.add(vertex, (int) w));
    }
    return (double) (arcs.size() - arcs.directions().oneWay())
        / list.items().stream().mapToLong(Term::size).sum();
  }

  /** Returns whether each member is itself three or more lists of numbers, as no edge or row is. */
  static boolean isListOfGraphs(Term term) {
    return term.isGroupOf(
            rows ->
                rows.bracket() == '[' && rows.size() > 2 && rows.isGroupOf(NestedLists::isNumbers))
        && term.size() > 0;
  }

  /** Returns the number of lists of neighbours, or -1 if they may be something else. */
  static int statedOrder(Term term) {
    return term.isGroupOf(NestedLists::isList) && !isMostlyPairs(term) ? term.items().size() : -1;
  }

  private static boolean isList(Term row) {
    return row instanceof Term.Group || row instanceof Term.Range;
  }

  private static boolean isNumbers(Term row) {
    return row instanceof Term.Range || row.isGroupOf(Term::isNumber);
  }

  /** Python writes an edge as a tuple, so any tuple counts as an attempt at one. */
  private static boolean isPair(Term row) {
    return row instanceof Term.Group && (row.size() == 2 || row.bracket() == '(');
  }

  private static boolean isMostlyPairs(Term list) {
    return 2 * list.items().stream().filter(NestedLists::isPair).count() > list.size();
  }

  private static boolean repeatsAnEdge(Term list) {
    return list.items().stream()
            .map(row -> row.numbers().limit(2).boxed().toList())
            .distinct()
            .count()
        < list.size();
  }

  static boolean isMatrix(Term list) {
    return list.isGroupOf(
        row -> isNumbers(row) && row.size() == list.size() && row.numbers().allMatch(x -> x <= 1));
  }

  /** Sage's {@code Graph([V, E])}. */
  private static boolean isVerticesAndEdges(Term list) {
    return list.size() == 2
        && list.isGroupOf(row -> row.size() > 0)
        && list.item(0).isGroupOf(Term.Word.class::isInstance)
        && list.item(1).isGroupOf(NestedLists::isPair);
  }

  static Interpretation matrix(Term list) {
    if (!isMatrix(list)) {
      throw list.error("an adjacency matrix is square, and holds only 0 and 1");
    }
    long[][] rows =
        list.items().stream()
            .map(row -> row.numbers().toArray())
            .map(row -> LongStream.range(0, row.length).filter(w -> row[(int) w] == 1).toArray())
            .toArray(long[][]::new);
    LabelledGraph graph = graph(rows, 0, true, v -> list.item(v).line());
    return Interpretation.of(InputFormat.MATRIX, "an adjacency matrix", list.line(), graph);
  }

  private static Interpretation neighbours(Term list) {
    long[][] rows = expand(list, list.size());
    long lowest = Arrays.stream(rows).flatMapToLong(Arrays::stream).min().orElse(-1);
    if (lowest < 0 && rows.length > FEWEST_ROWS) {
      throw list.noGraph("all the lists are empty");
    }
    LabelledGraph graph = graph(rows, lowest == 0 ? 0 : 1, true, v -> list.item(v).line());
    return Interpretation.of(InputFormat.ROWS, "lists of neighbours", list.line(), graph);
  }

  /** Returns the numbers of each row, after checking that ranges do not announce too many. */
  static long[][] expand(Term list, long order) {
    for (Term row : list.items()) {
      if (row instanceof Term.Range && row.size() > order) {
        throw row.error("a range has more members than the graph has vertices");
      }
    }
    if (list.items().stream().mapToLong(Term::size).sum() > Graph.MAX_SIZE) {
      throw InputException.tooManyEdges();
    }
    return list.items().stream().map(row -> row.numbers().toArray()).toArray(long[][]::new);
  }

  /**
   * Returns the graph whose vertices, counted from {@code first}, have these neighbours. Rows that
   * disagree are refused, since that is how a digraph or the wrong first vertex shows.
   *
   * @param mayBeHalf whether all rows may instead list only the higher neighbours
   */
  static LabelledGraph graph(long[][] rows, int first, boolean mayBeHalf, IntToLongFunction line) {
    LabelCodes codes = new LabelCodes();
    NeighbourLists lists = new NeighbourLists(codes);
    boolean half = mayBeHalf;
    for (int v = 0; v < rows.length; v++) {
      lists.row(first + v, line.applyAsLong(v));
      for (long w : rows[v]) {
        lists.neighbour(codes.code(Long.toString(w)));
        half &= w > first + v;
      }
    }
    lists.requireRows();
    return lists.build(half ? NeighbourLists.Promise.NONE : NeighbourLists.Promise.BOTH_ENDS);
  }
}
