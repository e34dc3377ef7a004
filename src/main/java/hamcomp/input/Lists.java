package hamcomp.input;

import hamcomp.graph.EdgeBuffer;
import hamcomp.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The graphs that a list of lists can mean. */
final class Lists {
  private Lists() {}

  /** Reads an adjacency matrix, lists of neighbours, or else pairs that are edges. */
  static LabelledGraph rows(Term list) {
    List<Term> rows = list.items();
    if (isMatrix(rows)) {
      long[][] neighbours = new long[rows.size()][];
      for (int v = 0; v < rows.size(); v++) {
        long[] row = rows.get(v).numbers().toArray();
        neighbours[v] =
            IntStream.range(0, row.length).filter(w -> row[w] == 1).asLongStream().toArray();
      }
      return symmetric(rows, neighbours, 0);
    }
    try {
      long[][] neighbours = expand(rows, rows.size());
      boolean zero = Arrays.stream(neighbours).flatMapToLong(Arrays::stream).anyMatch(v -> v == 0);
      return symmetric(rows, neighbours, zero ? 0 : 1);
    } catch (IllegalArgumentException e) {
      if (arePairs(list)) {
        return edges(list);
      }
      throw e;
    }
  }

  static boolean arePairs(Term list) {
    return list.items().stream()
        .allMatch(
            row -> row instanceof Term.Group pair && (pair.size() == 2 || pair.bracket() == '('));
  }

  private static boolean isMatrix(List<Term> rows) {
    return rows.size() > 2
        && rows.stream()
            .allMatch(row -> row.size() == rows.size() && row.numbers().allMatch(x -> x <= 1));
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
      throw EdgeBuffer.tooMany();
    }
    return rows.stream().map(row -> row.numbers().toArray()).toArray(long[][]::new);
  }

  /** Lists that disagree are refused, since that is how a wrong base or a digraph shows. */
  private static LabelledGraph symmetric(List<Term> rows, long[][] neighbours, int first) {
    EdgeBuffer edges = new EdgeBuffer(rows.size());
    boolean upward = true;
    for (int v = 0; v < neighbours.length; v++) {
      Arrays.sort(neighbours[v]);
      for (long w : neighbours[v]) {
        add(edges, rows.get(v), first + v, w, first, neighbours.length);
        upward &= w > first + v;
      }
    }
    for (int v = 0; v < neighbours.length && !upward; v++) {
      for (long w : neighbours[v]) {
        if (Arrays.binarySearch(neighbours[(int) w - first], first + v) < 0) {
          throw rows.get(v)
              .error("vertex " + (first + v) + " lists " + w + ", which does not list it");
        }
      }
    }
    return new LabelledGraph(
        edges.toGraph(neighbours.length), first == 0 ? Labels.FROM_ZERO : Labels.FROM_ONE);
  }

  /** Reads pairs; Sage adds the label of the edge as a third member. */
  static LabelledGraph edges(Term list) {
    NamedEdges edges = new NamedEdges();
    for (Term edge : list.items()) {
      if (edge.size() != 2
          && !(edge.size() == 3 && edge instanceof Term.Group tuple && tuple.bracket() == '(')) {
        throw edge.error("an edge has two ends, not " + edge.size());
      }
      add(edges, edge.items().get(0), edge.items().get(1));
    }
    return edges.build();
  }

  static void add(NamedEdges edges, Term u, Term v) {
    try {
      edges.add(u.label(), v.label());
    } catch (IllegalArgumentException e) {
      throw v.error(String.valueOf(e.getMessage()));
    }
  }

  static void add(EdgeBuffer edges, Term where, long u, long v, int first, int order) {
    try {
      edges.addNumbered(u, v, first, order);
    } catch (IllegalArgumentException e) {
      throw where.error(String.valueOf(e.getMessage()));
    }
  }
}
