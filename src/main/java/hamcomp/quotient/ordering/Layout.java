package hamcomp.quotient.ordering;

import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A vertex order with the size of each frontier, under local search. */
final class Layout {
  /**
   * Temperatures, in units of one frontier at the peak growing by one. At first a move may widen a
   * few of them, and at last seldom one.
   */
  private static final double HOTTEST = 4;

  private static final double COLDEST = 0.3;

  /** Keeps the greedy order linear. A frontier with more candidates is of no use anyway. */
  private static final int MOST_CANDIDATES = 256;

  private final VoltageGraph graph;
  final int[] vertices;
  private final int[] position;

  /** The position of the last neighbour of each vertex, or -1. */
  private final int[] reach;

  /** widths[i] is the size of the frontier after i vertices. */
  private final int[] widths;

  private Layout(VoltageGraph graph, int[] vertices) {
    this.graph = graph;
    this.vertices = vertices;
    position = Permutations.inverse(vertices);
    reach = new int[vertices.length];
    widths = new int[vertices.length + 1];
    Arrays.fill(reach, -1);
    for (int i = 0; i < vertices.length; i++) {
      for (int arc = graph.firstArc(vertices[i]); arc < graph.firstArc(vertices[i] + 1); arc++) {
        reach[graph.head(arc)] = i;
      }
    }
    for (int i = 0; i < vertices.length; i++) {
      widths[i + 1] = widthAfter(i);
    }
  }

  /** Grows from a random vertex, always by one with the best balance of placed neighbours. */
  static Layout greedy(VoltageGraph graph, SplittableRandom random, Budget budget) {
    int m = graph.order();
    int[] vertices = new int[m];
    int[] placedNeighbours = new int[m];
    boolean[] placed = new boolean[m];
    IntList candidates = new IntList();
    int fresh = random.nextInt(m);
    for (int i = 0; i < m; i++) {
      while (candidates.size() == 0) {
        if (!placed[fresh]) {
          candidates.add(fresh);
        }
        fresh = (fresh + 1) % m;
      }
      int first = Math.max(0, candidates.size() - MOST_CANDIDATES);
      int best = first;
      int bestScore = Integer.MIN_VALUE;
      for (int j = first; j < candidates.size(); j++) {
        int v = candidates.get(j);
        int score = 2 * placedNeighbours[v] - graph.degree(v);
        if (score > bestScore || (score == bestScore && random.nextInt(2 * (j - first)) == 0)) {
          best = j;
          bestScore = score;
        }
      }
      int v = candidates.get(best);
      vertices[i] = v;
      placed[v] = true;
      for (int j = best + 1; j < candidates.size(); j++) {
        candidates.set(j - 1, candidates.get(j));
      }
      candidates.truncate(candidates.size() - 1);
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        if (placedNeighbours[graph.head(arc)]++ == 0 && !placed[graph.head(arc)]) {
          candidates.add(graph.head(arc));
        }
      }
      budget.spend(candidates.size() - first + 4L * graph.degree(v));
    }
    return new Layout(graph, vertices);
  }

  Layout copy() {
    return new Layout(graph, vertices.clone());
  }

  int width() {
    return Arrays.stream(widths).max().orElse(0);
  }

  /** Returns a model of the work along this order: each open vertex multiplies it by 2^1.5. */
  double cost() {
    double cost = 0;
    for (int width : widths) {
      cost += Math.scalb(1.0, Math.min(3 * width / 2, 900)) * (width % 2 == 0 ? 1 : Math.sqrt(2));
    }
    return cost;
  }

  /** Anneals the sum of the squared widths, by moving vertices next to their neighbours. */
  void anneal(long work, SplittableRandom random, Budget budget) {
    double scale = 2.0 * width();
    for (long spent = 0; spent < work; ) {
      int v = random.nextInt(vertices.length);
      int from = position[v];
      int anchor =
          graph.degree(v) == 0
              ? v
              : graph.head(graph.firstArc(v) + random.nextInt(graph.degree(v)));
      int to = position[anchor] + random.nextInt(5) - 2;
      to = Math.max(0, Math.min(vertices.length - 1, to));
      double temperature =
          scale * HOTTEST * Math.pow(COLDEST / HOTTEST, (double) spent / (double) work);
      if (slide(from, to) > -temperature * Math.log(random.nextDouble())) {
        slide(to, from);
      }
      long steps = 10 + 3L * graph.degree(v) * Math.abs(to - from);
      spent += steps;
      budget.spend(steps);
    }
    assert Arrays.equals(widths, new Layout(graph, vertices).widths) : "a swap lost a frontier";
  }

  /** Moves a vertex, and returns the change in the sum of the squared widths. */
  private long slide(int from, int to) {
    long change = 0;
    for (int at = from; at != to; at += Integer.signum(to - from)) {
      int i = to > from ? at : at - 1;
      long before = widths[i + 1];
      swap(i);
      change += (long) widths[i + 1] * widths[i + 1] - before * before;
    }
    return change;
  }

  /** Swaps the vertices at i and i + 1, which changes only the frontier between them. */
  private void swap(int i) {
    int a = vertices[i];
    int b = vertices[i + 1];
    vertices[i] = b;
    vertices[i + 1] = a;
    position[b] = i;
    position[a] = i + 1;
    for (int arc = graph.firstArc(b); arc < graph.firstArc(b + 1); arc++) {
      if (reach[graph.head(arc)] == i + 1) {
        reach[graph.head(arc)] = i;
      }
    }
    for (int arc = graph.firstArc(a); arc < graph.firstArc(a + 1); arc++) {
      if (reach[graph.head(arc)] == i) {
        reach[graph.head(arc)] = i + 1;
      }
    }
    widths[i + 1] = widthAfter(i);
  }

  private int widthAfter(int i) {
    int v = vertices[i];
    int width = widths[i] + (reach[v] > i ? 1 : 0);
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
      int u = graph.head(arc);
      width -= reach[u] == i && position[u] < i ? 1 : 0;
    }
    return width;
  }
}
