package hamcomp.quotient.ordering;

import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A vertex order in which few vertices at a time have neighbours still to come. Those vertices are
 * the frontier.
 *
 * @param vertices the order
 * @param links the links, sorted by the position of their later and then of their earlier end
 * @param width the size of the largest frontier
 */
public record NarrowOrder(int[] vertices, int[] links, int width) {
  /** One run gets longer than this, and the runs get more, each by the square root of the work. */
  private static final int WORK_PER_DART_AND_RUN = 10_000;

  /** Greedy orders are cheap, and more than this part of the work finds no better start. */
  private static final int PARTS_PER_GREEDY_PART = 8;

  /** About what one greedy order costs. */
  private static final long GREEDY_WORK_PER_DART = 30;

  /** Returns the best order that about this much work finds; always the same one. */
  public static NarrowOrder of(VoltageGraph graph, long work, Budget budget) {
    return of(graph, work, new SplittableRandom(graph.order()), budget);
  }

  static NarrowOrder of(VoltageGraph graph, long work, SplittableRandom random, Budget budget) {
    // One long run can settle in a bad global shape, so the work is split among a few.
    long runs =
        Math.max(
            1,
            (long) Math.sqrt((double) work / (WORK_PER_DART_AND_RUN * (double) graph.darts() + 1)));
    Layout best = Layout.greedy(graph, random, budget);
    for (long spent = 0;
        spent < work / PARTS_PER_GREEDY_PART;
        spent += GREEDY_WORK_PER_DART * graph.darts() + 1) {
      Layout other = Layout.greedy(graph, random, budget);
      best = other.cost() < best.cost() ? other : best;
    }
    for (long run = 0; run < runs; run++) {
      Layout other = run == 0 ? best.copy() : Layout.greedy(graph, random, budget);
      other.anneal(work / runs, random, budget);
      best = other.cost() < best.cost() ? other : best;
    }
    return new NarrowOrder(best.vertices, sortLinks(graph, best.vertices), best.width());
  }

  private static int[] sortLinks(VoltageGraph graph, int[] vertices) {
    int[] position = Permutations.inverse(vertices);
    IntList links = new IntList();
    for (int v : vertices) {
      int[] around = new int[graph.degree(v)];
      Arrays.setAll(around, i -> position[graph.head(graph.firstArc(v) + i)]);
      Arrays.sort(around);
      for (int earlier : around) {
        if (earlier < position[v]) {
          links.add(graph.link(graph.arc(v, vertices[earlier])));
        }
      }
    }
    return links.toArray();
  }
}
