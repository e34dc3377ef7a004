package hamcomp.quotient.ordering;

import hamcomp.graph.DisjointSets;
import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/**
 * The minimum fill heuristic. It removes a vertex whose neighbours lack the fewest links among
 * themselves, adds those links, and repeats. Removing a vertex joins the subtrees that touch it.
 */
final class MinimumFill {
  private record Candidate(int vertex, long score) {}

  private final VoltageGraph graph;
  private final int widest;
  private final IntList[] neighbours;

  /** For each vertex, the number of links among its neighbours. */
  private final long[] triangles;

  private final int[] tieBreak;
  private final long[] queued;
  private final PriorityQueue<Candidate> queue =
      new PriorityQueue<>(Comparator.comparingLong(Candidate::score));
  private final boolean[] removed;
  private final int[] markedBy;
  private final IntList changed = new IntList();
  private final IntList order = new IntList();

  /** The vertices before this one have had their links entered. */
  private int entered;

  /** Gives up if every vertex that is left comes to have more neighbours than the widest. */
  MinimumFill(VoltageGraph graph, int widest, SplittableRandom random, Budget budget) {
    this.graph = graph;
    this.widest = widest;
    neighbours = new IntList[graph.order()];
    Arrays.setAll(neighbours, v -> new IntList());
    triangles = new long[graph.order()];
    tieBreak = new int[graph.order()];
    Arrays.setAll(tieBreak, v -> random.nextInt(1 << 24));
    queued = new long[graph.order()];
    Arrays.fill(queued, -1);
    removed = new boolean[graph.order()];
    markedBy = new int[graph.order()];
    budget.spend(10L * graph.order());
  }

  /** Enters the links of a vertex or removes one, and returns whether there is more to do. */
  boolean step(Budget budget) {
    if (entered < graph.order()) {
      int u = entered++;
      mark(u, budget);
      for (int arc = graph.firstArc(u); arc < graph.firstArc(u + 1); arc++) {
        if (u < graph.head(arc)) {
          connect(u, graph.head(arc), budget);
        }
      }
      changed.add(u);
    } else if (!queue.isEmpty()) {
      Candidate next = queue.remove();
      budget.spend(30);
      if (next.score == queued[next.vertex]) {
        remove(next.vertex, budget);
      }
    }
    for (int i = 0; i < changed.size(); i++) {
      enqueue(changed.get(i));
    }
    changed.truncate(0);
    return entered < graph.order() || !queue.isEmpty();
  }

  private void enqueue(int v) {
    long degree = neighbours[v].size();
    long fill = degree * (degree - 1) / 2 - triangles[v];
    long score = degree > widest || removed[v] ? -1 : (fill + degree) << 24 | tieBreak[v];
    if (score != queued[v] && score >= 0) {
      queue.add(new Candidate(v, score));
    }
    queued[v] = score;
  }

  private void remove(int v, Budget budget) {
    order.add(v);
    removed[v] = true;
    changed.add(v);
    int[] around = neighbours[v].toArray();
    for (int i = 0; i < around.length; i++) {
      mark(around[i], budget);
      for (int j = 0; j < i; j++) {
        if (markedBy[around[j]] != around[i] + 1) {
          connect(around[i], around[j], budget);
        }
      }
    }
    for (int u : around) {
      IntList list = neighbours[u];
      int at = 0;
      while (list.get(at) != v) {
        at++;
      }
      list.set(at, list.pop());
      triangles[u] -= around.length - 1;
      changed.add(u);
    }
  }

  /** Links are lost only with a vertex, so a mark that is left from earlier is still true. */
  private void mark(int u, Budget budget) {
    for (int i = 0; i < neighbours[u].size(); i++) {
      markedBy[neighbours[u].get(i)] = u + 1;
    }
    budget.spend(2L + neighbours[u].size());
  }

  /** Adds a link from u, whose neighbours are marked, to v. */
  private void connect(int u, int v, Budget budget) {
    for (int i = 0; i < neighbours[v].size(); i++) {
      int w = neighbours[v].get(i);
      if (markedBy[w] == u + 1) {
        triangles[u]++;
        triangles[v]++;
        triangles[w]++;
        changed.add(w);
      }
    }
    neighbours[u].add(v);
    neighbours[v].add(u);
    markedBy[v] = u + 1;
    budget.spend(4L + neighbours[v].size());
  }

  /** Returns the tree after the last step, unless the heuristic gave up. */
  Optional<Decomposition> tree() {
    if (order.size() < graph.order()) {
      return Optional.empty();
    }
    int links = graph.links();
    DisjointSets sets = new DisjointSets(links);
    int[] top = new int[links];
    Arrays.setAll(top, link -> link);
    IntList children = new IntList();
    for (int v : order.toArray()) {
      for (int arc = graph.firstArc(v) + 1; arc < graph.firstArc(v + 1); arc++) {
        join(graph.link(arc - 1), graph.link(arc), sets, top, children);
      }
    }
    // This joins the components, if there are several.
    for (int link = 1; link < links; link++) {
      join(0, link, sets, top, children);
    }
    return Optional.of(new Decomposition(children.toArray()));
  }

  private static void join(int a, int b, DisjointSets sets, int[] top, IntList children) {
    if (sets.find(a) != sets.find(b)) {
      children.add(top[sets.find(a)]);
      children.add(top[sets.find(b)]);
      sets.union(a, b);
      top[sets.find(a)] = top.length + children.size() / 2 - 1;
    }
  }
}
