package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.text.InputFormat;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The graphs that a list of lists can mean: a matrix, lists of neighbours, or edges. */
final class NestedLists {
  /** Below this order, triples agree with each other by chance. */
  private static final int FEWEST_ROWS = 6;

  private NestedLists() {}

  /** Reads the list in every way that the format allows, and refuses it if those differ. */
  static Interpretation read(Term.Group list, InputFormat format) {
    List<Term> rows = list.items();
    if (!rows.stream().allMatch(NestedLists::isList)) {
      throw InputException.noGraph(
          list.line(), "expected lists of neighbours, a dictionary of them, or a list of edges");
    } else if (rows.size() > 2 && isMatrix(rows)) {
      return matrix(list);
    } else if (isVerticesAndEdges(rows)) {
      return edges(rows.get(0), rows.get(1));
    } else if (rows.get(0).isObject() && rows.get(0).size() > 0) {
      return NodeLink.ofLinks(list);
    }
    boolean pairs =
        rows.stream().allMatch(NestedLists::isPair)
            && format != InputFormat.ROWS
            && format != InputFormat.ADJACENCY;
    // A string names a vertex, and is no position in the list.
    if (format == InputFormat.EDGES
        || format == InputFormat.CSV
        || (pairs && rows.stream().allMatch(NestedLists::isStrings))) {
      return edges(null, list);
    }
    Interpretation neighbours;
    try {
      neighbours = neighbours(list);
    } catch (InputException e) {
      return withoutNeighbours(list, pairs, format == InputFormat.AUTO, e);
    }
    if (!pairs || !rows.stream().allMatch(NestedLists::isEdge)) {
      return neighbours;
    } else if (format != InputFormat.AUTO) {
      return ((Term.Group) rows.get(0)).bracket() == '[' ? neighbours : edges(null, list);
    }
    return repeats(rows)
        ? neighbours
        : Interpretation.unanimous(List.of(neighbours, edges(null, list)));
  }

  /** What is no list of neighbours is edges, or damaged lists, or other data. */
  private static Interpretation withoutNeighbours(
      Term list, boolean pairs, boolean guessed, InputException complaint) {
    List<Term> rows = list.items();
    boolean triples = guessed && rows.stream().allMatch(row -> row.size() >= 3 && isNumbers(row));
    if (pairs && !(triples && rows.size() >= FEWEST_ROWS && mutualShare(rows) >= 0.75)) {
      Interpretation edges = edges(null, list);
      if (triples
          && repeats(rows)
          && rows.stream()
              .allMatch(row -> row.items().get(2).number() <= edges.first().graph().order())) {
        throw list.error(
            "these triples share their first two members; if they are edges with weights, use"
                + " --input-format edges");
      }
      return edges;
    }
    boolean damaged =
        isMostlyPairs(rows)
            || rows.stream().anyMatch(Term.Range.class::isInstance)
            || rows.stream().allMatch(row -> isNumbers(row) && row.size() == rows.size())
            || mutualShare(rows) >= 0.5;
    throw damaged ? complaint : complaint.at(list.line()).losing(InputException.Loss.NO_GRAPH);
  }

  /** Returns the share of the entries that the other end confirms, if the rows are neighbours. */
  private static double mutualShare(List<Term> rows) {
    int first =
        rows.stream()
                .filter(NestedLists::isNumbers)
                .anyMatch(row -> row.numbers().anyMatch(v -> v == 0))
            ? 0
            : 1;
    NamedEdges arcs = new NamedEdges();
    for (int v = 0; v < rows.size(); v++) {
      int vertex = first + v;
      LongStream row = isNumbers(rows.get(v)) ? rows.get(v).numbers() : LongStream.empty();
      row.filter(w -> w != vertex && w <= rows.size())
          .distinct()
          .forEach(w -> arcs.add(vertex, (int) w));
    }
    return (double) (arcs.size() - arcs.directions().oneWay())
        / rows.stream().mapToLong(Term::size).sum();
  }

  /** Returns whether each member is itself three or more lists of numbers, as no edge or row is. */
  static boolean isListOfGraphs(Term term) {
    Predicate<Term> isGraph =
        member ->
            member instanceof Term.Group rows
                && rows.bracket() == '['
                && rows.size() > 2
                && rows.items().stream().allMatch(NestedLists::isNumbers);
    return term instanceof Term.Group && term.size() > 0 && term.items().stream().allMatch(isGraph);
  }

  /** Returns the number of lists of neighbours, or -1 if they may be something else. */
  static int statedOrder(Term term) {
    boolean lists =
        term instanceof Term.Group && term.items().stream().allMatch(NestedLists::isList);
    return lists && !isMostlyPairs(term.items()) ? term.items().size() : -1;
  }

  private static boolean isList(Term row) {
    return row instanceof Term.Group || row instanceof Term.Range;
  }

  private static boolean isNumbers(Term row) {
    return row instanceof Term.Range
        || (row instanceof Term.Group && row.items().stream().allMatch(Term::isNumber));
  }

  private static boolean isStrings(Term row) {
    return row.items().stream()
        .limit(2)
        .allMatch(end -> end instanceof Term.Word word && word.quoted());
  }

  private static boolean isPair(Term row) {
    return row instanceof Term.Group pair && (pair.size() == 2 || pair.bracket() == '(');
  }

  /** Sage adds the label of the edge as a third member of a tuple. */
  private static boolean isEdge(Term row) {
    return isPair(row) && (row.size() == 2 || row.size() == 3);
  }

  private static boolean isMostlyPairs(List<Term> rows) {
    return 2 * rows.stream().filter(NestedLists::isPair).count() > rows.size();
  }

  private static boolean repeats(List<Term> rows) {
    return rows.stream().map(row -> row.numbers().limit(2).boxed().toList()).distinct().count()
        < rows.size();
  }

  private static boolean isMatrix(List<Term> rows) {
    return rows.stream()
        .allMatch(
            row ->
                isNumbers(row) && row.size() == rows.size() && row.numbers().allMatch(x -> x <= 1));
  }

  /** Sage's {@code Graph([V, E])}. */
  private static boolean isVerticesAndEdges(List<Term> rows) {
    return rows.size() == 2
        && rows.stream().allMatch(row -> row instanceof Term.Group && row.size() > 0)
        && rows.get(0).items().stream().allMatch(Term.Word.class::isInstance)
        && rows.get(1).items().stream().allMatch(NestedLists::isPair);
  }

  static Interpretation matrix(Term list) {
    List<Term> rows = list.items();
    if (!isMatrix(rows)) {
      throw list.error("an adjacency matrix is square, and holds only 0 and 1");
    }
    long[][] neighbours =
        rows.stream()
            .map(row -> row.numbers().toArray())
            .map(row -> LongStream.range(0, row.length).filter(w -> row[(int) w] == 1).toArray())
            .toArray(long[][]::new);
    return Interpretation.of(
        InputFormat.MATRIX, "an adjacency matrix", list.line(), symmetric(rows, neighbours, 0));
  }

  private static Interpretation neighbours(Term list) {
    long[][] neighbours = expand(list.items(), list.items().size());
    long lowest = Arrays.stream(neighbours).flatMapToLong(Arrays::stream).min().orElse(-1);
    if (lowest < 0 && neighbours.length > FEWEST_ROWS) {
      throw InputException.noGraph(list.line(), "all the lists are empty");
    }
    LabelledGraph graph = symmetric(list.items(), neighbours, lowest == 0 ? 0 : 1);
    return Interpretation.of(InputFormat.ROWS, "lists of neighbours", list.line(), graph);
  }

  /** Returns the numbers of each row, after checking that ranges do not announce too many. */
  static long[][] expand(List<Term> rows, int order) {
    for (Term row : rows) {
      if (row instanceof Term.Range && row.size() > order) {
        throw row.error("a range has more members than the graph has vertices");
      }
    }
    if (rows.stream().mapToLong(Term::size).sum() > Graph.MAX_SIZE) {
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
        lists.neighbour(lists.edges().codes().code(Long.toString(w)));
        upward &= w > first + v;
      }
    }
    lists.requireRows();
    return lists.build(upward ? NeighbourLists.Promise.NONE : NeighbourLists.Promise.BOTH_ENDS);
  }

  /** Reads pairs, whose ends must be among the vertices if those are listed. */
  static Interpretation edges(@Nullable Term vertices, Term list) {
    TermEdges edges = new TermEdges(vertices);
    for (Term edge : list.items()) {
      if (!isEdge(edge)) {
        throw edge.error("an edge has two ends, not " + edge.size() + "; keep only the ends");
      }
      edges.add(edge.items().get(0), edge.items().get(1));
    }
    return Interpretation.of(
        InputFormat.EDGES, "a list of edges", list.line(), edges.checked(list).build());
  }
}
