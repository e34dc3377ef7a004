package hamcomp.input.tables;

import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.text.InputFormat;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A table with a row of neighbours for each vertex. Either the vertex heads its row, as in
 * NetworkX's adjlist, or the rows come in the order of the vertices, as in METIS. A first row may
 * count the vertices and the edges.
 */
final class NeighbourRows {
  /** Below this order, edges with weights pass for rows of neighbours by chance. */
  private static final int FEWEST_ROWS = 6;

  private NeighbourRows() {}

  /** Reads rows that begin with their vertex. Unless guessed, they need not agree. */
  static Interpretation headed(Table table, boolean guessed) {
    // A lone first number that counts the rows is no isolated vertex.
    boolean counted =
        statesCounts(table)
            && (table.width(0) == 1
                || (!table.heads(table.indices()).test(table.cell(0, 1))
                    && (guessed || table.cell(0, 1) >= table.cell(0, 0))));
    NeighbourLists lists = lists(table, counted ? 1 : 0, table.rows());
    LabelledGraph graph =
        build(
            table,
            lists,
            guessed ? NeighbourLists.Promise.CONSISTENT : NeighbourLists.Promise.NONE);
    return Interpretation.of(
        InputFormat.ADJACENCY, "rows of a vertex and its neighbours", table.line(0), graph);
  }

  /** Returns the lists of some rows, each of which begins with its vertex. */
  static NeighbourLists lists(Table table, int start, int end) {
    NeighbourLists lists = new NeighbourLists(table.codes());
    for (int row = start; row < end; row++) {
      if (table.isProse(row)) {
        throw table.error(
            row,
            "expected 'VERTEX: NEIGHBOURS', found %s; put # before a remark, and quotes around a label with blanks"
                .formatted(table.quoted(row)));
      }
      lists.row(table.cell(row, 0), table.line(row));
      table.row(row).skip(1).forEach(lists::neighbour);
    }
    return lists;
  }

  /** Reads row i as the neighbours of vertex i. */
  static Interpretation inOrder(Table table) {
    int rows = table.rows();
    // The first vertex may have a neighbour whose number happens to count the rows.
    boolean counted = statesCounts(table) && (agree(table, 1, rows) || !agree(table, 0, rows));
    NeighbourLists lists = inOrder(table, counted ? 1 : 0, rows, true);
    LabelledGraph graph = build(table, lists, NeighbourLists.Promise.BOTH_ENDS);
    return Interpretation.of(
        InputFormat.ROWS, "a row of neighbours for each vertex", table.line(0), graph);
  }

  /** Returns some rows as the lists of the vertices in turn. Unless strict, it skips loops. */
  private static NeighbourLists inOrder(Table table, int start, int end, boolean strict) {
    boolean zero = IntStream.range(start, end).flatMap(table::row).anyMatch(v -> v == 0);
    NeighbourLists lists = new NeighbourLists(table.codes());
    for (int row = start; row < end; row++) {
      int vertex = row - start + (zero ? 0 : 1);
      lists.row(vertex, table.line(row));
      table.row(row).filter(w -> strict || w != vertex).forEach(lists::neighbour);
    }
    return lists;
  }

  /**
   * Returns whether the rows, as the lists of the vertices in turn, have each edge at both ends.
   */
  static boolean agree(Table table, int start, int end) {
    return inOrder(table, start, end, false).edges().directions().oneWay() == 0;
  }

  /** Returns whether the rows look like such lists, but for a slip, a cut or a second graph. */
  static boolean nearlyAgree(Table table) {
    return table.rows() >= FEWEST_ROWS
        && table.width() > 2
        && table.indices().flatMap(table::row).allMatch(v -> v >= 0)
        && (mostlyAgree(table) || firstRowsAgree(table) || keepDegrees(table));
  }

  /** After a slip or a cut, most edges between the rows that are left are still at both ends. */
  private static boolean mostlyAgree(Table table) {
    int rows = table.rows();
    int start = statesCounts(table) ? 1 : 0;
    NamedEdges arcs = inOrder(table, start, rows, false).edges();
    NamedEdges.Directions listed = arcs.directions();
    long inside = IntStream.range(0, arcs.size()).filter(i -> arcs.head(i) <= rows).count();
    return 4L * (arcs.size() - listed.oneWay()) >= 3 * inside
        && 2 * inside > arcs.size()
        && listed.repeated() <= 1;
  }

  /** In a file of several graphs, the rows up to the highest vertex so far agree. */
  private static boolean firstRowsAgree(Table table) {
    IntSummaryStatistics seen = new IntSummaryStatistics();
    int end = 0;
    while (end < table.rows() && (end < 4 || end != seen.getMax() + (seen.getMin() == 0 ? 1 : 0))) {
      table.row(end++).forEach(seen);
    }
    return end < table.rows() && agree(table, 0, end);
  }

  /** A missing row shifts those below it, but leaves most vertices in as many rows as before. */
  private static boolean keepDegrees(Table table) {
    Map<Integer, Integer> uses = new HashMap<>();
    table.indices().flatMap(table::row).forEach(v -> uses.merge(v, 1, Integer::sum));
    IntPredicate rises = r -> table.width(r) != 3 || table.cell(r, 1) < table.cell(r, 2);
    return uses.size() <= table.rows() + 2
        && 2 * Collections.frequency(uses.values(), table.width()) >= uses.size()
        && table.indices().allMatch(rises);
  }

  /** METIS may add a third number, which is 0 if there are no weights. */
  static boolean statesCounts(Table table) {
    return table.rows() > 1
        && (table.isNaturals(0, 1)
            || table.isNaturals(0, 2)
            || (table.width(0) == 3 && table.text(0, 2).matches("0+")))
        && table.cell(0, 0) == table.rows() - 1;
  }

  private static LabelledGraph build(
      Table table, NeighbourLists lists, NeighbourLists.Promise promise) {
    if (promise != NeighbourLists.Promise.NONE) {
      lists.requireRows();
      if (lists.edges().directions().repeated() > 0) {
        throw table.error(0, "a row lists a neighbour twice; list it once");
      }
    }
    LabelledGraph graph = lists.build(promise);
    int size = graph.graph().size();
    if (lists.rows() < table.rows() && table.width(0) > 1 && table.cell(0, 1) != size) {
      throw table.error(
          0, "the header announces " + table.text(0, 1) + " edges, but there are " + size);
    }
    return graph;
  }
}
