package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.Shape;
import hamcomp.input.text.InputFormat;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An edge on each row of a table, in two given columns. A third column is a weight or a row number.
 * The first rows may count the vertices and edges.
 */
final class EdgeList {
  private final Table table;
  private final int column;
  private final boolean guessed;
  private final NamedEdges edges;
  private int start;

  private EdgeList(Table table, int column, boolean guessed) {
    this.table = table;
    this.column = column;
    this.guessed = guessed;
    edges = new NamedEdges(table.codes());
  }

  /** Reads the edges in this column and the next. A guess is held to more checks. */
  static Interpretation read(Table table, int column, boolean guessed) {
    EdgeList list = new EdgeList(table, column, guessed);
    LabelledGraph graph = list.graph();
    new StrayLabels(table, column, list.start).check(graph, guessed);
    if (guessed && column == 0 && table.width() == 3) {
      list.refuseNonEdges(graph.graph());
    }
    String name =
        "an edge list"
            + (column == 1 ? " with row numbers" : table.width() == 3 ? " with weights" : "")
            + (list.start > 0 ? " under a line of counts" : "");
    return Interpretation.of(
        column == 0 ? InputFormat.EDGES : InputFormat.NUMBERED, name, table.line(0), graph);
  }

  private LabelledGraph graph() {
    if (table.rows() == 0) {
      throw new InputException("there are no edges under the column names");
    }
    if (table.width() > 3) {
      throw table.error(table.rows() - 1, Table.tooWide(table.width(table.rows() - 1)));
    }
    while (start < 2 && start + 1 < table.rows() && table.isNaturals(start, 1)) {
      start++;
    }
    boolean doubtful =
        start == 0
            && table.header() == null
            && table.rows() > 1
            && table.width(0) > 1
            && table.cell(0, 0) >= 0
            && table.cell(0, 1) >= 0
            && (column == 0 || table.width(0) == 2);
    for (int row = doubtful ? 1 : start; row < table.rows(); row++) {
      add(row);
    }
    if (start > 0) {
      checkCounts(table.cell(0, 0), start == 2 ? table.cell(1, 0) : -1);
    } else if (doubtful && statesCounts(table.cell(0, 0), table.cell(0, 1))) {
      start = 1;
      checkCounts(table.cell(0, 0), table.cell(0, 1));
    } else if (doubtful) {
      add(0);
    }
    return edges.build();
  }

  private void add(int row) {
    int width = Math.max(column + 2, table.width());
    if (table.width(row) != width) {
      table.requirePairedQuotes(row);
      throw table.error(
          row,
          "expected an edge in "
              + width
              + " fields, found "
              + table.width(row)
              + " in "
              + table.quoted(row));
    }
    try {
      edges.add(table.cell(row, column), table.cell(row, column + 1));
    } catch (InputException e) {
      throw table.error(row, e.getMessage());
    }
  }

  private void checkCounts(int order, int size) {
    if (size >= 0 && !hasSize(size)) {
      throw table.error(
          0, "the header announces " + size + " edges, but there are " + distinctEdges());
    }
    // A lone number may count the vertices or the edges, so it cannot add isolated vertices.
    if (size < 0 ? order != edges.order() : !edges.fillTo(order)) {
      throw table.error(
          0, "the header announces " + order + " vertices, but the edges have " + edges.order());
    }
  }

  /** Files that list each edge in both directions count either the rows or the edges. */
  private boolean hasSize(int size) {
    return size == edges.size() || (size < edges.size() && size == distinctEdges());
  }

  private int distinctEdges() {
    return edges.build().graph().size();
  }

  /**
   * Decides whether the first row counts the vertices and edges of all the others. With fewer edges
   * than vertices it is an edge here, and {@link CountedEdges} offers the other meaning.
   */
  private boolean statesCounts(int order, int size) {
    if (table.width(0) < table.width() || edges.vertices().noneMatch(table.codes()::isInteger)) {
      return true;
    }
    int highest = edges.vertices().max().orElseThrow();
    boolean tight = order == edges.order();
    boolean fits =
        tight
            || (edges.vertices().allMatch(v -> v >= 0) && highest < order + (edges.has(0) ? 0 : 1));
    boolean beyond = size > order && !edges.has(size);
    if (fits && (size == order || beyond) && hasSize(size)) {
      if (table.width(0) == 2) {
        return true;
      }
      throw doubt("the size of the graph, but it has a third field");
    }
    if (beyond && (guessed ? fits && edges.order() > 2 : tight && size > order + 1)) {
      throw table.error(
          0,
          "the header announces "
              + size
              + " edges, but there are "
              + distinctEdges()
              + "; if this line is an edge, move it down");
    }
    if (guessed) {
      refuseOtherHeaders(order, size, tight);
    }
    return false;
  }

  private void refuseOtherHeaders(int a, int b, boolean tight) {
    if (a > 3
        && b >= a
        && b < edges.size()
        && IntStream.range(0, b)
            .allMatch(i -> isAtMost(edges.tail(i), a) && isAtMost(edges.head(i), a))) {
      throw doubt(
          "the size of the first of several graphs, but the counts of a later one are wrong");
    }
    if (b == edges.order() && !(edges.has(a) && edges.has(b)) && a > 2 && hasSize(a)) {
      throw doubt("the numbers of edges and vertices");
    }
    boolean offeredAsCounted = b == edges.size() && edges.vertices().allMatch(v -> isAtMost(v, a));
    if (tight && hasSize(b) && (b >= a || !(offeredAsCounted || edges.has(a)))) {
      throw doubt("the size of the graph");
    }
    if (tight && b > 1 && (long) a * b == 2L * distinctEdges() && isRegularWithout(a, b)) {
      throw doubt("the order and the degree of the graph");
    }
    if (a == 0 && b == 1 && table.isCsv() && (table.width() == 2 || table.cell(0, 2) == 2)) {
      boolean cyclic = edges.size() >= edges.order();
      if (edges.has(0)
          ? cyclic && isRegularWithout(0, 1)
          : cyclic || (!edges.has(1) && !edges.has(2))) {
        throw doubt("the column names that pandas writes");
      }
    }
  }

  private static boolean isAtMost(int code, int bound) {
    return code >= 0 && code <= bound;
  }

  private boolean isRegularWithout(int u, int v) {
    return Shape.isRegular(edges.build().graph())
        && IntStream.range(0, edges.size())
            .noneMatch(
                i ->
                    (edges.tail(i) == u && edges.head(i) == v)
                        || (edges.tail(i) == v && edges.head(i) == u));
  }

  private InputException doubt(String meaning) {
    return table.error(
        0,
        table.quoted(0)
            + " may be "
            + meaning
            + "; if it is no edge, put # before it, and if it is"
            + " one, move it down");
  }

  /** A matrix in long form lists the pairs that are no edges too. */
  private void refuseNonEdges(Graph graph) {
    Set<String> absent = Set.of("0", "false", "no", "inf", "nan", "na");
    Set<String> present = Set.of("1", "true", "yes");
    int zero = -1;
    boolean binary = true;
    for (int row = table.rows() - 1; row >= start; row--) {
      String weight = table.codes().text(table.cell(row, 2)).toLowerCase(Locale.ROOT);
      zero = absent.contains(weight) ? row : zero;
      binary &= absent.contains(weight) || present.contains(weight);
    }
    if (zero >= 0 && (binary || 2L * graph.size() == (long) graph.order() * (graph.order() - 1))) {
      throw table.error(
          zero,
          table.quoted(zero)
              + " may say that this pair is no edge; keep only the rows that are edges, and only"
              + " their two ends");
    }
  }
}
