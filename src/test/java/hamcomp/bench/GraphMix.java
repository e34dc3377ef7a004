package hamcomp.bench;

import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.graph.NamedGraphs;
import hamcomp.oracle.RandomGraphs;
import hamcomp.oracle.Relabelling;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Seeded graphs of several kinds, chosen so that their certificates use many different steps. */
final class GraphMix {
  record Kind(String name, Function<GraphMix, Graph> maker) {
    /** Returns a graph of this kind, with random labels. */
    Graph draw(SplittableRandom random) {
      Graph graph = maker.apply(new GraphMix(random));
      return Relabelling.shuffled(graph, random);
    }
  }

  static final List<Kind> KINDS =
      List.of(
          new Kind("rings of pieces", mix -> mix.ring(1, mix.between(2, 6))),
          new Kind("symmetric rings", mix -> mix.ring(mix.between(2, 6), mix.between(1, 2))),
          new Kind("nested pieces", GraphMix::nested),
          new Kind("subdivided", GraphMix::subdivided),
          new Kind("cyclic lifts", mix -> mix.lift(mix.cubic(60), mix.between(2, 30))),
          new Kind("twins", GraphMix::twins),
          new Kind("small symmetric", mix -> RandomGraphs.symmetric(mix.random, 60)),
          new Kind("random cubic", mix -> mix.cubic(5000)),
          new Kind("families", GraphMix::family));

  private final SplittableRandom random;
  private final IntList ends = new IntList();
  private int order;

  private GraphMix(SplittableRandom random) {
    this.random = random;
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  private void join(int u, int v) {
    ends.add(u);
    ends.add(v);
  }

  /** Returns the graph of the edges joined so far, and starts a new one. */
  private Graph take() {
    Graph graph = Graph.of(order, ends.toArray());
    ends.truncate(0);
    order = 0;
    return graph;
  }

  /** Pairs three ends at each vertex at random, until that gives a simple graph. */
  private Graph cubic(int mostVertices) {
    int n = 2 * between(2, mostVertices / 2);
    while (true) {
      int[] pairing = Relabelling.random(3 * n, random);
      order = n;
      for (int i = 0; i < pairing.length; i += 2) {
        if (pairing[i] / 3 != pairing[i + 1] / 3) {
          join(pairing[i] / 3, pairing[i + 1] / 3);
        }
      }
      Graph graph = take();
      if (graph.isCubic()) {
        return graph;
      }
    }
  }

  /** Returns a cubic graph, of which one in four has no Hamiltonian cycle. */
  private Graph piece() {
    return switch (random.nextInt(8)) {
      case 0 -> NamedGraphs.parse("coxeter");
      case 1 -> NamedGraphs.parse("gp:" + (5 + 6 * between(0, 4)) + ",2");
      default -> cubic(between(10, 300));
    };
  }

  /** Opens an edge of each piece, and joins the loose ends round a ring, several times over. */
  private Graph ring(int turns, int length) {
    List<Graph> pieces = new ArrayList<>();
    while (pieces.size() < length) {
      pieces.add(piece());
    }
    int total = turns * pieces.stream().mapToInt(Graph::order).sum();
    for (int i = 0; i < turns * length; i++) {
      Graph piece = pieces.get(i % length);
      int[] edges = piece.edges();
      // The first edge starts at vertex 0, which is where the next piece is entered.
      join(order + edges[1], (order + piece.order()) % total);
      for (int j = 2; j < edges.length; j += 2) {
        join(order + edges[j], order + edges[j + 1]);
      }
      order += piece.order();
    }
    return take();
  }

  /** Several times, replaces a vertex by a piece less a vertex. */
  private Graph nested() {
    Graph graph = cubic(400);
    for (int left = between(1, 5); left > 0; left--) {
      Graph piece = piece();
      int[] outer = copyWithout(graph, random.nextInt(graph.order()));
      int[] inner = copyWithout(piece, random.nextInt(piece.order()));
      for (int i = 0; i < 3; i++) {
        join(outer[i], inner[i]);
      }
      graph = take();
    }
    return graph;
  }

  /** Adds a copy of a cubic graph less a vertex, and returns that vertex's neighbours in it. */
  private int[] copyWithout(Graph graph, int gone) {
    int[] copy = new int[graph.order()];
    for (int v = 0; v < copy.length; v++) {
      copy[v] = v == gone ? -1 : order++;
    }
    int[] edges = graph.edges();
    for (int i = 0; i < edges.length; i += 2) {
      if (edges[i] != gone && edges[i + 1] != gone) {
        join(copy[edges[i]], copy[edges[i + 1]]);
      }
    }
    return new int[] {
      copy[graph.neighbour(gone, 0)], copy[graph.neighbour(gone, 1)], copy[graph.neighbour(gone, 2)]
    };
  }

  /** Draws one edge out into a long path, which makes a large graph with a small search tree. */
  private Graph subdivided() {
    Graph graph = NamedGraphs.parse("gp:" + (5 + 6 * between(0, 7)) + ",2");
    int[] edges = graph.edges();
    order = graph.order();
    int last = edges[0];
    for (int left = 1 << between(0, 13); left > 0; left--) {
      join(last, order);
      last = order++;
    }
    join(last, edges[1]);
    for (int i = 2; i < edges.length; i += 2) {
      join(edges[i], edges[i + 1]);
    }
    return take();
  }

  private Graph lift(Graph base, int k) {
    int[] edges = base.edges();
    order = k * base.order();
    for (int i = 0; i < edges.length; i += 2) {
      int voltage = random.nextInt(k);
      for (int t = 0; t < k; t++) {
        join(k * edges[i] + t, k * edges[i + 1] + (t + voltage) % k);
      }
    }
    return take();
  }

  /** Doubles or triples each vertex, which makes the group huge. */
  private Graph twins() {
    Graph base = lift(cubic(6), between(1, 6));
    int t = between(2, 3);
    int[] edges = base.edges();
    order = t * base.order();
    for (int i = 0; i < edges.length; i += 2) {
      for (int j = 0; j < t * t; j++) {
        join(t * edges[i] + j / t, t * edges[i + 1] + j % t);
      }
    }
    return take();
  }

  private Graph family() {
    int n = between(7, 200);
    int k = between(2, (n - 1) / 2);
    return NamedGraphs.parse(
        switch (random.nextInt(10)) {
          case 0 -> "gp:" + n + "," + k;
          case 1 -> "gp:" + n + ",2";
          case 2 -> "circulant:" + n + ":1," + k;
          case 3 -> "hextorus:" + between(2, 30) + "," + between(2, 30);
          case 4 -> "grid:" + between(2, 16) + "," + between(2, 16);
          case 5 -> "knight:" + between(3, 8) + "," + between(3, 14);
          case 6 -> "spx:" + between(4, 60) + "," + between(1, 3);
          case 7 -> "hamming:" + between(2, 3) + "," + between(2, 8);
          case 8 -> "kneser:" + between(7, 11) + "," + between(2, 3);
          default -> "multipartite:" + n + "," + k + "," + between(1, 200);
        });
  }
}
