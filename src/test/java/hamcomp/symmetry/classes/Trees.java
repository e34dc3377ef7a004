package hamcomp.symmetry.classes;

import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.oracle.RandomGraphs;
import hamcomp.oracle.Relabelling;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The class tree of any group, however small, and graphs to try it on. */
public final class Trees {
  private Trees() {}

  public static RotationClasses of(Graph graph, AutomorphismGroup group, long seed) {
    return new TreeClasses(graph, group, new SplittableRandom(seed), Budget.unlimited());
  }

  /** Returns the classes of an order that are still to come. */
  public static List<int[]> all(RotationClasses classes, int order) {
    List<int[]> all = new ArrayList<>();
    for (Optional<int[]> g; (g = classes.next(order, Budget.unlimited())).isPresent(); ) {
      all.add(g.get());
    }
    return all;
  }

  /** Returns the graph with a copy of the inner graph for each vertex of the outer one. */
  public static Graph lexicographic(Graph outer, Graph inner) {
    int m = inner.order();
    int n = outer.order() * m;
    IntList ends = new IntList();
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        if (u / m == v / m ? inner.adjacent(u % m, v % m) : outer.adjacent(u / m, v / m)) {
          ends.add(u);
          ends.add(v);
        }
      }
    }
    return Graph.of(n, ends.toArray());
  }

  /** Returns a relabelled product of two random graphs, whose group is seldom trivial. */
  public static Graph randomProduct(SplittableRandom random) {
    Graph product =
        lexicographic(RandomGraphs.symmetric(random, 8), RandomGraphs.symmetric(random, 4));
    return Relabelling.shuffled(product, random);
  }
}
