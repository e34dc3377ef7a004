package hamcomp.oracle;

import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.graph.NamedGraphs;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Builds a seeded voltage graph by putting pieces in place of vertices and edges. */
public final class PieceGraphs {
  private static final int[] MODULI = {1, 2, 2, 3, 6, 6, 30};

  /** In the last three, some ways across are missing or some vertex has a higher degree. */
  private static final List<Graph> SMALL =
      List.of(
          NamedGraphs.parse("complete:4"),
          NamedGraphs.parse("complete:4"),
          NamedGraphs.parse("bipartite:3,3"),
          NamedGraphs.parse("prism:3"),
          Graph.of(5, new int[] {0, 1, 0, 2, 0, 3, 1, 2, 1, 4, 4, 3, 2, 3}),
          Graph.of(5, new int[] {0, 1, 0, 2, 0, 3, 1, 2, 1, 4, 4, 3, 2, 3, 2, 4}),
          Graph.of(6, new int[] {0, 1, 0, 2, 0, 3, 1, 4, 2, 4, 3, 4, 1, 5, 2, 5, 3, 5, 1, 2}));

  private final SplittableRandom random;
  private final int modulus;

  /** Each edge is its two ends and its voltage. */
  private final List<int[]> edges = new ArrayList<>();

  private int order;

  /** Starts from a graph with random voltages. */
  public PieceGraphs(Graph core, int modulus, SplittableRandom random) {
    this.random = random;
    this.modulus = modulus;
    order = core.order();
    int[] ends = core.edges();
    for (int i = 0; i < ends.length; i += 2) {
      edges.add(new int[] {ends[i], ends[i + 1], random.nextInt(modulus)});
    }
  }

  /** Returns nested pieces on at most 22 vertices, with or without voltages inside them. */
  public static VoltageGraph small(SplittableRandom random, boolean voltagesInside) {
    int modulus = MODULI[random.nextInt(MODULI.length)];
    PieceGraphs built = new PieceGraphs(SMALL.get(random.nextInt(SMALL.size())), modulus, random);
    for (int order = random.nextInt(7, 18); built.order < order; ) {
      Graph piece = SMALL.get(random.nextInt(SMALL.size()));
      int before = built.edges.size();
      if (random.nextInt(4) == 0) {
        built.replaceEdge(random.nextInt(before), piece);
      } else {
        built.replaceVertex(random.nextInt(built.order), piece);
      }
      if (voltagesInside && built.edges.size() > before && random.nextBoolean()) {
        built.edges.get(random.nextInt(before, built.edges.size()))[2] = random.nextInt(modulus);
      }
    }
    if (random.nextInt(3) == 0) {
      int[] edge = built.edges.get(random.nextInt(voltagesInside ? built.edges.size() : 6));
      built.edges.add(new int[] {edge[0], edge[1], edge[2] + (voltagesInside ? 1 : 0)});
    }
    return built.voltageGraph();
  }

  /** Puts the graph less its vertex 0 in place of a vertex, if that has degree 3 as well. */
  public PieceGraphs replaceVertex(int v, Graph piece) {
    List<int[]> ports = edges.stream().filter(edge -> edge[0] == v || edge[1] == v).toList();
    if (ports.size() == 3) {
      int[] name = new int[piece.order()];
      for (int w = 1; w < name.length; w++) {
        name[w] = w == 1 ? v : order++;
      }
      int[] turn = Relabelling.random(3, random);
      for (int i = 0; i < 3; i++) {
        ports.get(i)[ports.get(i)[0] == v ? 0 : 1] = name[piece.neighbour(0, turn[i])];
      }
      addEdges(piece, name, 3);
    }
    return this;
  }

  /** Puts the graph less its first edge in place of an edge. */
  private void replaceEdge(int index, Graph piece) {
    int[] name = IntStream.range(order, order + piece.order()).toArray();
    order += piece.order();
    int[] edge = edges.get(index);
    edges.add(new int[] {name[piece.neighbour(0, 0)], edge[1], 0});
    edge[1] = name[0];
    addEdges(piece, name, 1);
  }

  private void addEdges(Graph piece, int[] name, int skipped) {
    int[] ends = piece.edges();
    for (int i = 2 * skipped; i < ends.length; i += 2) {
      edges.add(new int[] {name[ends[i]], name[ends[i + 1]], 0});
    }
  }

  /** Returns the graph with random names and heights, which change the sum of no closed walk. */
  public VoltageGraph voltageGraph() {
    int[] name = Relabelling.random(order, random);
    int[] height = random.ints(order, 0, modulus).toArray();
    IntList darts = new IntList();
    for (int[] edge : edges) {
      int u = name[edge[0]];
      int v = name[edge[1]];
      int z = edge[2] + height[v] - height[u];
      IntStream.of(u, v, z, v, u, -z).forEach(darts::add);
    }
    return new VoltageGraph(order, modulus, darts);
  }

  /** Returns the covering graph, with random names. */
  public Graph lift() {
    IntList ends = new IntList();
    for (int[] edge : edges) {
      for (int t = 0; t < modulus; t++) {
        ends.add(edge[0] * modulus + t);
        ends.add(edge[1] * modulus + (t + edge[2]) % modulus);
      }
    }
    int n = order * modulus;
    return Relabelling.shuffled(Graph.of(n, ends.toArray()), random);
  }
}
