package hamcomp.check;

import hamcomp.check.core.Claim;
import hamcomp.check.core.Permutations;
import hamcomp.check.core.SimpleGraph;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** What a certificate proves: the compression factor of its graph is kappa or an open order. */
public final class Statement {
  private static final int SHIFTS_SHOWN = 24;

  private final SimpleGraph graph;
  private final Claim proved;

  Statement(Claim proved) {
    this.proved = proved;
    graph = proved.graph();
  }

  /** Returns the number of vertices of the graph. */
  public int order() {
    return graph.n;
  }

  /** Returns the ends of each edge in turn, the smaller first, in lexicographic order. */
  public int[] edges() {
    int[] ends = new int[2 * size()];
    int i = 0;
    for (int v = 0; v < graph.n; v++) {
      for (int w : graph.neighbours[v]) {
        if (v < w) {
          ends[i++] = v;
          ends[i++] = w;
        }
      }
    }
    return ends;
  }

  private int size() {
    return Arrays.stream(graph.neighbours).mapToInt(row -> row.length).sum() / 2;
  }

  /**
   * Returns whether the statement is about the given graph, as the given map shows.
   *
   * @param order the number of vertices of that graph
   * @param edges the ends of each of its edges in turn, in any order
   * @param isomorphism for each of its vertices, a vertex of the certificate's graph
   */
  public boolean isAbout(int order, int[] edges, int[] isomorphism) {
    int[] images = IntStream.of(isomorphism).sorted().toArray();
    return order == graph.n
        && Arrays.equals(images, Permutations.identity(order))
        && edges.length % 2 == 0
        && IntStream.of(edges).allMatch(v -> v >= 0 && v < order)
        && Arrays.equals(
            sortedPairs(Permutations.product(edges, isomorphism)), sortedPairs(edges()));
  }

  private static long[] sortedPairs(int[] ends) {
    return IntStream.range(0, ends.length / 2)
        .mapToLong(
            i ->
                ((long) Math.min(ends[2 * i], ends[2 * i + 1]) << 32)
                    + Math.max(ends[2 * i], ends[2 * i + 1]))
        .sorted()
        .toArray();
  }

  /** Returns the lower bound, which is the compression factor if no order is open. */
  public int kappa() {
    return proved.kappa();
  }

  /** Returns the larger values that the compression factor may still have, in decreasing order. */
  public List<Integer> open() {
    return proved.open();
  }

  /** Returns the statement in words. */
  @Override
  public String toString() {
    String value = "kappa = " + kappa();
    if (!open().isEmpty()) {
      value = "kappa is " + kappa() + " or one of " + open();
    } else if (kappa() == 0) {
      value += " (no Hamiltonian cycle)";
    }
    boolean cubic = Arrays.stream(graph.neighbours).allMatch(row -> row.length == 3);
    String code = cubic && kappa() > 0 ? ", LCF " + lcf() : "";
    return "%s for the graph with %s vertices and %s edges%s"
        .formatted(value, graph.n, size(), code);
  }

  private String lcf() {
    int n = graph.n;
    int[] position = Permutations.inverse(proved.cycle());
    StringJoiner code = new StringJoiner(",", "[", "]^" + kappa());
    for (int i = 0; i < Math.min(n / kappa(), SHIFTS_SHOWN); i++) {
      int from = i;
      IntStream.of(graph.neighbours[proved.cycle()[i]])
          .map(w -> Math.floorMod(position[w] - from, n))
          .filter(shift -> shift != 1 && shift != n - 1)
          .forEach(shift -> code.add(Integer.toString(2 * shift > n ? shift - n : shift)));
    }
    return (n / kappa() > SHIFTS_SHOWN ? code.add("...") : code).toString();
  }
}
