package hamcomp.input.graphs;

import hamcomp.graph.Adjacency;
import hamcomp.graph.Graph;
import hamcomp.input.text.Phrases;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a misread graph nearly always looks like: in pieces, or with leaves. */
public final class Shape {
  private Shape() {}

  /** Returns whether the graph is connected and has no vertex of degree below 2. */
  public static boolean hangsTogether(Graph graph) {
    return IntStream.range(0, graph.order()).allMatch(v -> graph.degree(v) > 1)
        && isConnected(graph);
  }

  /** Returns whether the labels are numbers with gaps, or words that fall apart, as data would. */
  public static boolean hasOddLabels(LabelledGraph input) {
    int n = input.graph().order();
    Labels labels = input.labels();
    return labels.areIntegers()
        ? Long.parseLong(labels.get(n - 1)) - Long.parseLong(labels.get(0))
            >= n + Math.max(1, n / 8)
        : !isConnected(input.graph());
  }

  /** Returns whether one vertex is on every edge. */
  public static boolean isStar(Graph graph) {
    return IntStream.range(0, graph.order()).anyMatch(v -> graph.degree(v) == graph.size());
  }

  /** Returns whether each edge ends at a leaf. */
  public static boolean isStars(Graph graph) {
    int[] ends = graph.edges();
    return IntStream.range(0, graph.size())
        .allMatch(i -> graph.degree(ends[2 * i]) == 1 || graph.degree(ends[2 * i + 1]) == 1);
  }

  /**
   * Returns whether these corners, three by three, are the faces of a closed surface. Each pair of
   * corners is then in exactly two faces, as edges with weights all but never are.
   */
  public static boolean areFaces(int[] corners) {
    long[] pairs = new long[corners.length];
    for (int i = 0; i < pairs.length; i++) {
      long u = LabelCodes.slot(corners[i]);
      long v = LabelCodes.slot(corners[i % 3 == 2 ? i - 2 : i + 1]);
      pairs[i] = (Math.min(u, v) << Integer.SIZE) | Math.max(u, v);
    }
    Arrays.sort(pairs);
    return pairs.length % 2 == 0
        && IntStream.range(1, pairs.length)
            .allMatch(i -> (pairs[i] == pairs[i - 1]) == (i % 2 == 1));
  }

  public static boolean isConnected(Graph graph) {
    return graph.order() == 0 || Adjacency.of(graph).isConnected();
  }

  /** Says why the graph plainly has no Hamiltonian cycle, or returns null if it may have one. */
  public static @Nullable String flaw(LabelledGraph input) {
    Graph graph = input.graph();
    int[] leaves =
        IntStream.range(0, graph.order()).filter(v -> graph.degree(v) == 1).limit(2).toArray();
    if (!isConnected(graph)) {
      return "it is not connected";
    } else if (leaves.length == 0) {
      return null;
    }
    String leaf = Phrases.quote(input.labels().get(leaves[0]));
    return leaves.length == 1
        ? "of all labels only " + leaf + " is in a single edge; is it mistyped?"
        : leaf + " and other vertices are in a single edge";
  }

  public static String size(Graph graph) {
    return graph.order() + " vertices and " + graph.size() + " edges";
  }
}
