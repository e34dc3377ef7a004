package hamcomp.oracle;

import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import java.util.SplittableRandom;

/** New names for the vertices of a graph. */
public final class Relabelling {
  private Relabelling() {}

  /** Returns a uniformly random permutation of n points. */
  public static int[] random(int n, SplittableRandom random) {
    int[] image = new int[n];
    for (int v = 0; v < n; v++) {
      int other = random.nextInt(v + 1);
      image[v] = image[other];
      image[other] = v;
    }
    return image;
  }

  /** Returns the graph with each vertex v renamed g[v]. */
  public static Graph relabel(Graph graph, int[] g) {
    return Graph.of(graph.order(), Permutations.product(graph.edges(), g));
  }

  /** Returns the graph with its vertices renamed at random. */
  public static Graph shuffled(Graph graph, SplittableRandom random) {
    return relabel(graph, random(graph.order(), random));
  }
}
