package hamcomp.cycles;

import hamcomp.compression.ClassSearch;
import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.symmetry.classes.RotationClasses;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Lists the classes of Hamiltonian cycles under Aut(G), by falling factor. A cycle of factor k has
 * an image that one of the rotation classes of order k rotates, so those quotients give them all.
 */
public final class CycleClasses {
  /** Each open rotation class holds a quotient, so only this many are open at once. */
  private static final int MOST_OPEN_CLASSES = 256;

  /** The search for any cycle at all stays this many levels behind, at 1/64 of the cost. */
  private static final int LAG = 3;

  /**
   * What to list.
   *
   * @param order only cycles whose factor is a multiple of this
   * @param limit the most classes
   * @param time the time for one graph, that of the consumer included
   */
  public record Query(int order, long limit, Duration time) {
    /** Checks that the numbers are positive. */
    public Query {
      if (order < 1 || limit < 1) {
        throw new IllegalArgumentException(
            (order < 1 ? "--order" : "--limit") + " must be at least 1");
      }
    }
  }

  /** Why a list ended. */
  public enum Stop {
    COMPLETE,
    LIMIT,
    TIME,
    MEMORY
  }

  /**
   * How a list ended.
   *
   * @param factor no class with a larger factor than this is missing; 0 if the list is complete
   */
  public record Ending(Stop stop, int factor) {}

  private final Graph graph;
  private final Budget budget;
  private final Budget overtime;
  private final SplittableRandom random = new SplittableRandom(0);

  /** The search in the graph itself. If that is refuted, so is every class. */
  private final ClassSearch anyCycle;

  private int factorInWork;
  private long listed;

  private CycleClasses(Graph graph, Duration time) {
    this.graph = graph;
    budget = Budget.of(time);
    overtime = Budget.overtime(time);
    factorInWork = graph.order();
    anyCycle = new ClassSearch(graph, Permutations.identity(graph.order()), random);
  }

  /**
   * Hands the classes to the consumer, those of one factor together and in the order of their
   * normal forms. When time or memory ends, it hands out what it has.
   */
  public static Ending list(Graph graph, Query query, Consumer<CycleClass> out) {
    if (graph.order() < 3 || graph.order() % query.order() != 0) {
      return new Ending(Stop.COMPLETE, 0);
    }
    CycleClasses classes = new CycleClasses(graph, query.time());
    try {
      return classes.list(query, out);
    } catch (LimitException | OutOfMemoryError e) {
      boolean late = e instanceof LimitException l && l.resource() == LimitException.Resource.TIME;
      return new Ending(late ? Stop.TIME : Stop.MEMORY, classes.factorInWork);
    }
  }

  private Ending list(Query query, Consumer<CycleClass> out) {
    try (anyCycle) {
      // This spares the group of a star or an unbalanced bipartite graph, which may be enormous.
      anyCycle.advance(0, budget);
      if (anyCycle.isRefuted()) {
        return new Ending(Stop.COMPLETE, 0);
      }
      AutomorphismGroup group = AutomorphismGroup.of(graph, budget);
      RotationClasses rotations = RotationClasses.of(graph, group, random, budget);
      for (int factor : Divisors.descending(graph.order())) {
        if (factor % query.order() != 0 || anyCycle.isRefuted()) {
          continue;
        }
        factorInWork = factor;
        Harvest harvest = new Harvest(graph, factor, query.limit() - listed);
        boolean finished;
        try {
          finished = !harvest.isFull() && search(rotations, factor, harvest);
        } finally {
          harvest.deliver(group.order(), out, budget, overtime);
        }
        listed += harvest.size();
        if (!finished) {
          return new Ending(Stop.LIMIT, factor);
        }
      }
      return new Ending(Stop.COMPLETE, 0);
    }
  }

  /**
   * Works through the rotation classes of an order, and returns false if the harvest is full first.
   * Whatever has had the least work goes next, so no hard class hides an easy one.
   */
  private boolean search(RotationClasses rotations, int order, Harvest harvest) {
    List<ClassWalk> open = new ArrayList<>();
    boolean allDrawn = order == 1;
    int drawingLevel = 0;
    try {
      if (order == 1) {
        open.add(new ClassWalk(anyCycle));
      }
      while (!(allDrawn && open.isEmpty()) && !anyCycle.isRefuted()) {
        if (harvest.isFull()) {
          return false;
        }
        budget.check();
        ClassWalk walk = open.stream().min(Comparator.comparingInt(ClassWalk::level)).orElse(null);
        boolean mayDraw = !allDrawn && open.size() < MOST_OPEN_CLASSES;
        if (walk == null || (mayDraw && drawingLevel < walk.level())) {
          Optional<int[]> g =
              rotations.next(order, budget.slice(ClassSearch.work(graph.size(), drawingLevel)));
          g.ifPresent(x -> open.add(new ClassWalk(new ClassSearch(graph, x, random))));
          allDrawn = g.isEmpty() && rotations.isExhausted(order);
          drawingLevel += g.isEmpty() ? 1 : 0;
        } else if (walk.advance(harvest, budget)) {
          open.remove(walk);
        } else if (listed + harvest.size() == 0) {
          anyCycle.advance(walk.level() - 1 - LAG, budget);
        }
      }
      return true;
    } finally {
      open.forEach(ClassWalk::close);
    }
  }
}
