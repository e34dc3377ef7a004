package hamcomp.input.graphs;

import hamcomp.format.BoundedInts;
import hamcomp.format.InputException;
import java.util.BitSet;

/** Collects a row of neighbours for each vertex, and checks that the rows agree. */
public final class NeighbourLists {
  /** What a format promises of its rows. */
  public enum Promise {
    /** Every edge is in the rows of both its ends. */
    BOTH_ENDS,
    /** That, or every edge is in one row only. A mixture is how a slip or a cut shows. */
    CONSISTENT,
    /** An edge is in at least one row. */
    NONE
  }

  private final NamedEdges edges;
  private final BitSet hasRow = new BitSet();
  private final BoundedInts heads = new BoundedInts();
  private final BoundedInts lineOffsets = new BoundedInts();
  private long firstLine;
  private long line;

  public NeighbourLists(LabelCodes codes) {
    edges = new NamedEdges(codes);
  }

  /** Begins the row of a vertex. */
  public void row(int vertex, long lineNumber) {
    line = lineNumber;
    if (hasRow(vertex)) {
      throw new InputException(
          line,
          "vertex %s has a second row; give it one, and put quotes around a label that holds the separator"
              .formatted(name(vertex)));
    }
    try {
      edges.vertex(vertex);
    } catch (InputException e) {
      throw e.at(line);
    }
    firstLine = heads.size() == 0 ? line : firstLine;
    hasRow.set(LabelCodes.slot(vertex));
    heads.add(vertex);
    lineOffsets.add((int) (line - firstLine));
  }

  /** Adds to the row that was begun last. */
  public void neighbour(int vertex) {
    try {
      edges.add(heads.get(heads.size() - 1), vertex);
    } catch (InputException e) {
      throw e.at(line);
    }
  }

  private boolean hasRow(int vertex) {
    return hasRow.get(LabelCodes.slot(vertex));
  }

  public int rows() {
    return heads.size();
  }

  public NamedEdges edges() {
    return edges;
  }

  /** Refuses a neighbour that has no row of its own. */
  public void requireRows() {
    for (int i = 0; i < edges.size(); i++) {
      if (!hasRow(edges.head(i))) {
        throw complaint(i);
      }
    }
  }

  public LabelledGraph build(Promise promise) {
    if (promise != Promise.NONE) {
      NamedEdges.Directions listed = edges.directions();
      if (listed.oneWay() > 0 && (promise == Promise.BOTH_ENDS || listed.oneWay() < edges.size())) {
        throw complaint(listed.firstOneWay());
      }
    }
    return edges.build();
  }

  /** Returns a complaint about an edge that only one row lists. */
  public InputException complaint(int edge) {
    int row = 0;
    while (heads.get(row) != edges.tail(edge)) {
      row++;
    }
    String fault =
        hasRow(edges.head(edge))
            ? "does not list it; list each edge at both ends"
            : "has no row; give it one";
    return new InputException(
        firstLine + lineOffsets.get(row),
        "vertex %s lists %s, which %s"
            .formatted(name(edges.tail(edge)), name(edges.head(edge)), fault));
  }

  private String name(int vertex) {
    return vertex >= 0 ? Integer.toString(vertex) : edges.codes().quoted(vertex);
  }
}
