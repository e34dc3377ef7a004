package hamcomp.compression;

import hamcomp.decide.Decider;
import hamcomp.decide.obstruction.SeparatorObstruction;
import hamcomp.decide.search.WordSearch;
import hamcomp.graph.DisjointSets;
import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.SymmetricCycle;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.symmetry.classes.Cover;
import hamcomp.symmetry.classes.OrbitLengths;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm 1 of Conder, Potočnik and Potočnik: the orders are tried from the largest down. Work
 * grows in rounds, and while an order resists, the smaller ones get a share, so that there is a
 * good lower bound whenever time ends.
 */
final class Descent {
  /** The smaller orders stay this many levels behind the largest open one. */
  private static final int LAG = 3;

  /** Once kappa is known to be 0, the group is only a statistic, and gets about a second. */
  private static final long WORK_FOR_GROUP_ORDER = 200_000_000;

  /** The group's first try gets at least a tenth of a second, in which nearly all are found. */
  static final long FIRST_WORK_FOR_GROUP = 30_000_000;

  private final Graph graph;
  private final Budget budget;
  private final Portfolio portfolio;
  private final boolean quickSearch;
  private final Symmetries symmetries;

  /** The search for any Hamiltonian cycle. */
  private final OrderSearch plain;

  /** Every order of a rotation is proved to divide this. */
  private int orderMultiple;

  /** The searches for its divisors, largest first; without the group, only the last. */
  private List<OrderSearch> orders;

  private boolean groupIsDeferred;
  private ClassSearch.@Nullable Lifted best;

  /** A refutation of the trivial class, and so of every class, since it is a power of each. */
  private Proof.@Nullable Refutation noCycle;

  Descent(Graph graph, Options options) {
    this.graph = graph;
    budget = Budget.of(options.timeLimit());
    SplittableRandom random = new SplittableRandom(options.seed());
    portfolio = new Portfolio(options, random.split());
    quickSearch = options.quickSearch();
    symmetries = new Symmetries(graph, random);
    plain = new OrderSearch(graph, 1, portfolio);
    orderMultiple = graph.order();
    orders = List.of(plain);
  }

  Result run() {
    try {
      descend();
    } catch (LimitException | OutOfMemoryError e) {
      // What was proved so far stands, and every other order stays undecided.
    } finally {
      closeUpTo(graph.order());
    }
    return result();
  }

  private void descend() {
    boolean small = graph.order() <= DeferredGroup.MOST_VERTICES;
    if (small && graph.order() >= 3 && OrbitLengths.divisorOfDegrees(graph) == 1) {
      groupIsDeferred = true;
      orderMultiple = 1;
      Optional<int[]> cycle = quickSearch ? WordSearch.cycle(graph) : Optional.empty();
      if (cycle.isPresent()) {
        best = new ClassSearch.Lifted(SymmetricCycle.of(graph, cycle.get()), "quick-search");
      } else if (portfolio.reduces() || !isPlainlyNotHamiltonian()) {
        // The plain search begins with the obstructions, if it may use them.
        runRounds();
      }
    } else if (graph.order() >= 3 && !isPlainlyNotHamiltonian() && findGroup()) {
      listOrders();
      runRounds();
    } else if (small) {
      groupIsDeferred = true;
    } else {
      symmetries.findGroup(budget.withWork(WORK_FOR_GROUP_ORDER));
    }
  }

  /**
   * A slow group takes turns with the search for any cycle, and gets all the time once that is
   * over. Returns false if the search shows that there is no cycle.
   */
  private boolean findGroup() {
    int level = 0;
    while (Portfolio.work(graph.size(), level + 1) < FIRST_WORK_FOR_GROUP) {
      level++;
    }
    long work = Portfolio.work(graph.size(), level + 1);
    while (noCycle == null && !symmetries.findGroup(budget.withWork(work))) {
      advance(plain, level++);
      boolean over = best != null || !plain.canProgress();
      work = over ? Long.MAX_VALUE : Portfolio.work(graph.size(), level + 1);
    }
    return noCycle == null;
  }

  private void listOrders() {
    orderMultiple = symmetries.orderMultiple();
    if (orderMultiple > 1 && symmetries.canFindMore()) {
      List<OrderSearch> searches = new ArrayList<>();
      for (int order : Divisors.descending(orderMultiple)) {
        searches.add(order == 1 ? plain : new OrderSearch(graph, order, portfolio));
      }
      orders = searches;
    }
  }

  /** Spares the group of a star or an unbalanced bipartite graph, which may be enormous. */
  private boolean isPlainlyNotHamiltonian() {
    DisjointSets components = new DisjointSets(graph.order());
    boolean regular = true;
    for (int v = 0; v < graph.order(); v++) {
      regular &= graph.degree(v) == graph.degree(0);
      for (int i = 0; i < graph.degree(v) && graph.neighbour(v, i) < v; i++) {
        components.union(v, graph.neighbour(v, i));
      }
    }
    boolean connected = components.size(0) == graph.order();
    if (connected && regular) {
      return false;
    }
    List<Decider> obstructions =
        connected ? portfolio.cheapObstructions() : List.of(new SeparatorObstruction());
    if (plain.isObstructed(obstructions, budget)) {
      noCycle = plain.refutations().get(0);
    }
    return noCycle != null;
  }

  private void runRounds() {
    int round = 0;
    while (round(round)) {
      round++;
    }
  }

  /** Runs one round, and returns whether another is needed. */
  private boolean round(int round) {
    int level = round;
    // The largest order that lacks classes gets four times the work of each smaller one.
    int classLevel = round + 1;
    for (OrderSearch search : orders) {
      if (search.order() <= kappa() || level < 0) {
        break;
      }
      symmetries.allow(Portfolio.work(graph.size(), classLevel));
      advance(search, level);
      if (search.lacksClasses()) {
        classLevel = Math.min(classLevel, round);
      }
      if (level == round && !search.isExcluded() && search.canProgress()) {
        level = round - LAG;
        classLevel = level + 1;
      }
    }
    for (OrderSearch search : orders) {
      if (noCycle == null
          && search.order() > kappa()
          && (search.canProgress() || (search.lacksClasses() && symmetries.canFindMore()))) {
        budget.check();
        return true;
      }
    }
    return false;
  }

  private void advance(OrderSearch search, int level) {
    Optional<ClassSearch.Lifted> lifted = search.advance(level, symmetries, budget);
    if (lifted.isPresent()) {
      improve(lifted.get());
    } else if (search == plain && plain.isExcluded() && best == null) {
      noCycle = plain.refutations().get(0);
    }
  }

  private void improve(ClassSearch.Lifted lifted) {
    for (OrderSearch search : orders) {
      if (lifted.cycle().factor() % search.order() == 0 && search.isExcluded()) {
        throw new IllegalStateException("a cycle has the excluded order " + search.order());
      }
    }
    best = lifted;
    closeUpTo(kappa());
  }

  /** Frees the memory of the searches up to this order. */
  private void closeUpTo(int order) {
    for (OrderSearch search : orders) {
      if (search.order() <= order) {
        search.close();
      }
    }
  }

  private int kappa() {
    return best == null ? 0 : best.cycle().factor();
  }

  private Result result() {
    List<Proof.Refutation> refutations = new ArrayList<>();
    ClassReports reports = new ClassReports(graph.order());
    for (OrderSearch search : orders) {
      if (search.order() > kappa() && (noCycle == null || search != plain)) {
        reports.addOrder(search, noCycle != null);
        if (noCycle == null && search.isExcluded()) {
          refutations.addAll(search.refutations());
        }
      }
    }
    if (noCycle != null) {
      reports.addRefuted(1, noCycle);
      refutations.add(noCycle);
    }
    if (best != null) {
      reports.addLifted(best);
    }
    List<Integer> undecided = undecided();
    // A result keeps its evidence alive, and must not keep the searches.
    Graph solved = graph;
    int kappa = kappa();
    boolean needsCover = noCycle == null && graph.order() >= 3;
    boolean deferred = groupIsDeferred;
    AutomorphismGroup group = symmetries.group();
    Optional<Cover> cover = symmetries.cover();
    return new Result(
        graph,
        best == null ? null : best.cycle(),
        undecided,
        reports.toList(),
        () -> Optional.ofNullable(deferred ? DeferredGroup.of(solved) : group),
        () -> {
          if (!needsCover || !excludesAny(solved.order(), kappa, undecided)) {
            return new Proof(Optional.empty(), refutations);
          }
          return new Proof(
              deferred ? Optional.of(new Cover.Orbits(DeferredGroup.of(solved))) : cover,
              refutations);
        });
  }

  private List<Integer> undecided() {
    if (noCycle != null || graph.order() < 3 || kappa() == orderMultiple) {
      return List.of();
    }
    List<Integer> undecided = new ArrayList<>(Divisors.descending(orderMultiple));
    undecided.removeIf(order -> order <= kappa());
    for (OrderSearch search : orders) {
      if (search.isExcluded()) {
        undecided.remove(Integer.valueOf(search.order()));
      }
    }
    return undecided;
  }

  private static boolean excludesAny(int vertices, int kappa, List<Integer> undecided) {
    return Divisors.descending(vertices).stream()
        .anyMatch(order -> order > kappa && !undecided.contains(order));
  }
}
