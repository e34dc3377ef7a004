package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.Shape;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.StatedSize;

/**
 * An edge on each row of a table, in two neighbouring columns. A third column is a weight or a row
 * number. The first rows may count the vertices and edges.
 *
 * @param column the first of the two columns
 * @param start the first row that is an edge
 */
record EdgeList(Table table, int column, int start, LabelledGraph graph) {
  /** Reads the edges in this column and the next. */
  static EdgeList read(Sheet sheet, int column) {
    Table table = sheet.table();
    if (table.width() > 3) {
      throw table.error(table.rows() - 1, tooWide(table.width()));
    }
    int start = 0;
    while (start < 2 && start + 1 < table.rows() && table.isNaturals(start, 1)) {
      start++;
    }
    boolean pair =
        table.rows() > 1
            && table.isNaturals(0, 2)
            && (table.cell(0, 0) == table.cell(0, 1) || !table.codes().isQuoted(table.cell(0, 1)));
    NamedEdges edges = edges(table, column, pair ? 1 : start, table.rows());
    if (pair
        && (column == 1
            || hasWeights(table)
            || areCounts(table.cell(0, 0), table.cell(0, 1), edges))) {
      start = 1;
      checkCounts(table, table.cell(0, 1), edges);
    } else if (pair) {
      add(table, column, 0, edges);
    } else if (start > 0) {
      checkCounts(table, start == 2 ? table.cell(1, 0) : -1, edges);
    }
    // Counts that are written unlike the rows were cut off as a title, but add vertices as well.
    sheet.titles().stream()
        .filter(StatedSize::isCounts)
        .map(StatedSize::of)
        .filter(stated -> hasSize(stated.edges(), edges))
        .forEach(stated -> edges.fillTo(stated.vertices()));
    return new EdgeList(table, column, start, edges.build());
  }

  /** Returns the edges of the rows from one position up to another. */
  static NamedEdges edges(Table table, int column, int from, int to) {
    NamedEdges edges = new NamedEdges(table.codes());
    int width = Math.max(column + 2, table.width());
    // An edge that was added by hand lacks the attributes that NetworkX gave to the others.
    int least = hasWeights(table) ? width : column + 2;
    for (int row = from; row < to; row++) {
      if (table.width(row) < least || table.width(row) > width) {
        throw table.error(
            row,
            "expected an edge in %d fields, found %s; put # before a remark, and quotes around a label that holds the separator"
                .formatted(width, table.quoted(row)));
      }
      add(table, column, row, edges);
    }
    return edges;
  }

  private static void add(Table table, int column, int row, NamedEdges edges) {
    try {
      edges.add(table.cell(row, column), table.cell(row, column + 1));
    } catch (InputException e) {
      // A wrong separator makes a loop of a row such as "1 1,2".
      boolean loop = table.cell(row, column) == table.cell(row, column + 1);
      throw loop
          ? table.error(
              row,
              e.getMessage()
                  + ", so delete the row, or put quotes around a label that was cut in two")
          : e.at(table.line(row));
    }
  }

  static String tooWide(int width) {
    return "rows of "
        + width
        + " fields are no edges, and these are no lists of neighbours; if two columns hold edges,"
        + " name them 'source' and 'target', and put quotes around a label that holds the"
        + " separator";
  }

  /**
   * Returns whether a first row {@code N M} counts the others. With M below N it may as well be an
   * edge between numbers; it is one here, and {@link CountedEdges} offers the other meaning.
   */
  private static boolean areCounts(int order, int size, NamedEdges edges) {
    boolean noEdge =
        size == order
            || (size > order && !edges.has(size))
            || edges.vertices().noneMatch(edges.codes()::isInteger);
    return noEdge && edges.fits(order) && hasSize(size, edges);
  }

  private static void checkCounts(Table table, int size, NamedEdges edges) {
    int order = table.cell(0, 0);
    // A lone number may count the vertices or the edges, so it cannot add isolated vertices.
    if ((size >= 0 && !hasSize(size, edges))
        || (size < 0 ? order != edges.order() : !edges.fillTo(order))) {
      throw table.error(
          0,
          "the header announces %d vertices%s, but there are %s; put # before a line that is no count"
              .formatted(
                  order,
                  size < 0 ? "" : " and " + size + " edges",
                  Shape.size(edges.build().graph())));
    }
  }

  /** Files that list each edge in both directions count either the rows or the edges. */
  private static boolean hasSize(int size, NamedEdges edges) {
    return size == edges.size() || (size < edges.size() && size == edges.build().graph().size());
  }

  Interpretation interpretation() {
    String name =
        "an edge list"
            + (column == 1 ? " with row numbers" : hasWeights() ? " with weights" : "")
            + (start > 0 ? " under a line of counts" : "");
    return Interpretation.of(
        column == 0 ? InputFormat.EDGES : InputFormat.NUMBERED, name, table.line(0), graph);
  }

  boolean hasWeights() {
    return column == 0 && hasWeights(table);
  }

  private static boolean hasWeights(Table table) {
    return table.width() == 3
        && table
            .cells(table.indices(), 2, 3)
            .limit(1)
            .noneMatch(cell -> table.codes().text(cell).equals(RowSyntax.ATTRIBUTES));
  }
}
