package hamcomp.compression;

import hamcomp.decide.Decider;
import hamcomp.decide.obstruction.SeparatorObstruction;
import hamcomp.graph.DisjointSets;
import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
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

  private final Graph graph;
  private final Budget budget;
  private final SplittableRandom random;
  private final Ladder ladder;
  private final Symmetries symmetries = new Symmetries();
  private final List<OrderSearch> orders = new ArrayList<>();
  private Candidate.@Nullable Lifted best;

  /** A refutation of the trivial class, and so of every class, since it is a power of each. */
  private Proof.@Nullable Refutation noCycle;

  Descent(Graph graph, Options options) {
    this.graph = graph;
    budget = Budget.of(options.timeLimit());
    random = new SplittableRandom(options.seed());
    ladder = new Ladder(options, random.split());
    if (graph.order() >= 3) {
      for (int order : Divisors.descending(graph.order())) {
        orders.add(new OrderSearch(graph, order, ladder));
      }
    }
  }

  Result run() {
    try {
      if (orders.isEmpty() || isPlainlyNotHamiltonian()) {
        symmetries.computeGroup(graph, budget.withWork(WORK_FOR_GROUP_ORDER));
      } else {
        Budget share = budget.halfTime();
        symmetries.computeGroup(graph, share);
        symmetries.computeClasses(graph, random, share);
        int round = 0;
        while (round(round)) {
          round++;
        }
      }
    } catch (LimitException | OutOfMemoryError e) {
      // What was proved so far stands, and every other order stays undecided.
      return result();
    }
    return result();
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
        connected ? ladder.cheapObstructions() : List.of(new SeparatorObstruction());
    Candidate trivial = new Candidate(graph, Permutations.identity(graph.order()), ladder);
    if (trivial.obstruct(obstructions, budget).orElse(null) instanceof Candidate.Refuted refuted) {
      noCycle = refuted.refutation();
    }
    return noCycle != null;
  }

  /** Runs one round, and returns whether another is needed. */
  private boolean round(int round) {
    int level = round;
    boolean lacking = false;
    for (OrderSearch search : orders) {
      if (search.order() <= kappa() || level < 0) {
        break;
      }
      search.advance(level, symmetries, budget).ifPresent(this::improve);
      if (search.order() == 1 && search.isExcluded() && best == null) {
        noCycle = search.refutations().get(0);
        return false;
      }
      lacking |= search.order() > kappa() && search.lacksClasses();
      if (level == round && !search.isExcluded() && search.canProgress()) {
        level = round - LAG;
      }
    }
    budget.check();
    boolean moreClasses =
        lacking && symmetries.searchFurther(budget.withWork(Ladder.work(graph.size(), round)));
    return moreClasses || above().stream().anyMatch(OrderSearch::canProgress);
  }

  private void improve(Candidate.Lifted lifted) {
    for (OrderSearch search : orders) {
      if (lifted.cycle().factor() % search.order() == 0 && search.isExcluded()) {
        throw new IllegalStateException("a cycle has the excluded order " + search.order());
      }
    }
    best = lifted;
  }

  private int kappa() {
    return best == null ? 0 : best.cycle().factor();
  }

  private List<OrderSearch> above() {
    return orders.stream().filter(search -> search.order() > kappa()).toList();
  }

  private Result result() {
    List<Integer> undecided = new ArrayList<>();
    List<Proof.Refutation> refutations = new ArrayList<>();
    ClassReports reports = new ClassReports(graph.order());
    for (OrderSearch search : above()) {
      if (noCycle == null || search.order() > 1) {
        reports.addOrder(search, noCycle != null);
      }
      if (search.isExcluded()) {
        refutations.addAll(search.refutations());
      } else {
        undecided.add(search.order());
      }
    }
    Proof proof;
    if (noCycle != null) {
      reports.addRefuted(1, noCycle);
      undecided.clear();
      proof = new Proof(Optional.empty(), List.of(noCycle));
    } else {
      boolean excludes = undecided.size() < above().size();
      proof = new Proof(excludes ? symmetries.cover() : Optional.empty(), refutations);
    }
    if (best != null) {
      reports.addLifted(best);
    }
    return new Result(
        graph,
        best == null ? null : best.cycle(),
        undecided,
        reports.toList(),
        symmetries.groupOrder(),
        proof);
  }
}
