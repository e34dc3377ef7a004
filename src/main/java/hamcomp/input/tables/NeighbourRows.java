package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.text.InputFormat;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A table with a row of neighbours for each vertex. Either the vertex heads its row, as in
 * NetworkX's adjlist, or the rows come in the order of the vertices, as in METIS. A first row may
 * count the vertices and the edges.
 */
final class NeighbourRows {

  private NeighbourRows() {}

  /** Reads rows that begin with their vertex. */
  static Interpretation headed(Table table, boolean guessed) {
    // A lone first number that counts the rows is no isolated vertex.
    boolean counted =
        statesCounts(table)
            && (table.width(0) == 1 || !table.labels(table.indices(), 1).test(table.cell(0, 1)));
    counted &= guessed || table.width(0) == 1 || table.cell(0, 1) >= table.cell(0, 0);
    NeighbourLists lists = headed(table, counted ? 1 : 0);
    if (guessed) {
      lists.requireRows();
      refuseRepeats(table, lists);
    }
    LabelledGraph graph =
        lists.build(guessed ? NeighbourLists.Promise.CONSISTENT : NeighbourLists.Promise.NONE);
    checkSize(table, counted, graph.graph());
    return Interpretation.of(
        InputFormat.ADJACENCY, "rows of a vertex and its neighbours", table.line(0), graph);
  }

  /** Returns the lists of the rows from the given one on, each of which begins with its vertex. */
  static NeighbourLists headed(Table table, int start) {
    NeighbourLists lists = new NeighbourLists(table.codes());
    for (int row = start; row < table.rows(); row++) {
      lists.row(table.cell(row, 0), table.line(row));
      table.row(row).skip(1).forEach(lists::neighbour);
    }
    return lists;
  }

  /** Reads row i as the neighbours of vertex i. */
  static Interpretation inOrder(Table table) {
    if (statesCounts(table)) {
      try {
        return inOrder(table, true);
      } catch (InputException withCounts) {
        try {
          return inOrder(table, false);
        } catch (InputException without) {
          throw withCounts;
        }
      }
    }
    return inOrder(table, false);
  }

  private static Interpretation inOrder(Table table, boolean counted) {
    NeighbourLists lists = lists(table, counted ? 1 : 0, table.rows(), false);
    lists.requireRows();
    refuseRepeats(table, lists);
    LabelledGraph graph = lists.build(NeighbourLists.Promise.BOTH_ENDS);
    checkSize(table, counted, graph.graph());
    return Interpretation.of(
        InputFormat.ROWS, "a row of neighbours for each vertex", table.line(0), graph);
  }

  /** Returns row i as the list of vertex i. A tolerant reading passes over loops. */
  private static NeighbourLists lists(Table table, int start, int end, boolean tolerant) {
    boolean zero = IntStream.range(start, end).flatMap(table::row).anyMatch(v -> v == 0);
    NeighbourLists lists = new NeighbourLists(table.codes());
    for (int row = start; row < end; row++) {
      int vertex = row - start + (zero ? 0 : 1);
      lists.row(vertex, table.line(row));
      table.row(row).filter(w -> !tolerant || w != vertex).forEach(lists::neighbour);
    }
    return lists;
  }

  /**
   * Returns whether the table is such rows but for a slip or a cut, or is several graphs of them.
   */
  static boolean nearlyFit(Table table) {
    // A missing row shifts those below it, but leaves each vertex in about as many rows as before.
    Map<Integer, Integer> uses = new HashMap<>();
    for (int row = 0; row < table.rows() && uses.size() <= 2 * table.rows(); row++) {
      table.row(row).forEach(v -> uses.merge(v, 1, Integer::sum));
    }
    long regular = uses.values().stream().filter(count -> count == table.width()).count();
    boolean rising =
        table
            .indices()
            .allMatch(row -> table.width(row) != 3 || table.cell(row, 1) < table.cell(row, 2));
    int start = statesCounts(table) ? 1 : 0;
    NamedEdges arcs = lists(table, start, table.rows(), true).edges();
    NamedEdges.Directions listed = arcs.directions();
    long inside = IntStream.range(0, arcs.size()).filter(i -> arcs.head(i) <= table.rows()).count();
    return beginsWithRows(table)
        || (4L * (arcs.size() - listed.oneWay()) >= 3 * inside
            && 2 * inside > arcs.size()
            && listed.repeated() <= 1)
        || (rising && 2 * regular >= uses.size() && uses.size() <= table.rows() + 2);
  }

  /** Returns whether the first rows are a whole graph, as in a file of several. */
  private static boolean beginsWithRows(Table table) {
    int highest = 0;
    int first = 1;
    for (int rows = 1; rows < table.rows(); rows++) {
      highest = Math.max(highest, table.row(rows - 1).max().orElse(0));
      first = Math.min(first, table.row(rows - 1).min().orElse(1));
      if (rows > 3 && rows == highest + 1 - first) {
        return lists(table, 0, rows, true).edges().directions().oneWay() == 0;
      }
    }
    return false;
  }

  /** METIS may add a third number, which is 0 if there are no weights. */
  static boolean statesCounts(Table table) {
    return table.rows() > 1
        && (table.isNaturals(0, 1)
            || table.isNaturals(0, 2)
            || (table.width(0) == 3 && table.codes().text(table.cell(0, 2)).matches("0+")))
        && table.cell(0, 0) == table.rows() - 1;
  }

  private static void checkSize(Table table, boolean counted, Graph graph) {
    if (counted && table.width(0) > 1 && table.cell(0, 1) != graph.size()) {
      throw table.error(
          0,
          "the header announces "
              + table.codes().text(table.cell(0, 1))
              + " edges, but there are "
              + graph.size());
    }
  }

  private static void refuseRepeats(Table table, NeighbourLists lists) {
    if (lists.edges().directions().repeated() > 0) {
      throw table.error(0, "a row lists a neighbour twice");
    }
  }
}
