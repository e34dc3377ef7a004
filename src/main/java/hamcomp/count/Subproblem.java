package hamcomp.count;

import hamcomp.decide.frontier.FrontierCount;
import hamcomp.decide.search.Backtracking;
import hamcomp.decide.search.NarrowBranching;
import hamcomp.decide.search.PathCover;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.NarrowOrder;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The Hamiltonian cycles that take some links and leave out some others. A few are counted by
 * backtracking, and more by the frontier programme. Where its tables would be large and save little
 * over a search, a split costs little too, and keeps them small.
 *
 * @param links the order in which links are decided
 * @param choices a link that is in, or the complement of one that is out, in the order of deciding
 */
record Subproblem(VoltageGraph graph, Sizes sizes, int[] links, int[] choices) {
  /** A programme that beats the search by this factor would lose much of that in a split. */
  private static final double GAIN_TO_KEEP_WHOLE = 8;

  /**
   * The estimate of 2-factors can be far too low, so a search stops at this many nodes for each.
   */
  private static final double NODES_PER_TWO_FACTOR = 10;

  /**
   * Where the methods change.
   *
   * @param fewTwoFactors fewer are searched through
   * @param fewPairs a programme with fewer pairs of states is not split
   */
  record Sizes(double fewTwoFactors, double fewPairs) {
    /** A search through so many takes about as long as finding a plan. */
    private static final double SEARCHED = 5000;

    /** The tables of so many pairs take some hundreds of megabytes, for all threads together. */
    private static final double PAIRS_AT_A_TIME = 1e8;

    /** Below this, the subproblems of a split take much longer in all than the whole. */
    private static final double LEAST_PAIRS = 1e7;

    static Sizes forThreads(int threads) {
      return new Sizes(SEARCHED, Math.max(LEAST_PAIRS, PAIRS_AT_A_TIME / threads));
    }
  }

  /** The cycles that were counted, and the subproblems that hold the rest. */
  record Outcome(BigInteger cycles, List<Subproblem> parts) {
    Outcome(BigInteger cycles) {
      this(cycles, List.of());
    }
  }

  Subproblem(VoltageGraph graph, Sizes sizes) {
    this(graph, sizes, NarrowOrder.of(graph, 0, Budget.unlimited()).links(), new int[0]);
  }

  Outcome solve() {
    Budget budget = Budget.unlimited();
    PathCover cover = new PathCover(graph);
    if (!cover.start()
        || !Arrays.stream(choices).allMatch(c -> cover.decide(c < 0 ? ~c : c, c >= 0))) {
      return new Outcome(BigInteger.ZERO);
    }
    if (cover.isCycle()) {
      return new Outcome(BigInteger.ONE);
    }
    NarrowBranching branching = new NarrowBranching(cover, links);
    int link = branching.choose(0, budget);
    FrontierCount programme = new FrontierCount(cover, budget);
    double twoFactors = programme.estimateTwoFactors();
    if (twoFactors < sizes.fewTwoFactors()) {
      Backtracking search = new Backtracking(cover, branching, node -> {});
      long nodes = (long) (NODES_PER_TWO_FACTOR * sizes.fewTwoFactors());
      long cycles = 0;
      Backtracking.Stop stop = search.advance(nodes, budget);
      for (; stop == Backtracking.Stop.CYCLE; stop = search.advance(nodes, budget)) {
        cycles++;
      }
      if (stop == Backtracking.Stop.EXHAUSTED) {
        return new Outcome(BigInteger.valueOf(cycles));
      }
    }
    double pairs = Math.max(sizes.fewPairs(), twoFactors / GAIN_TO_KEEP_WHOLE);
    if (programme.costsLessThan(pairs, budget)) {
      Optional<BigInteger> cycles = programme.count(budget);
      if (cycles.isPresent()) {
        return new Outcome(cycles.get());
      }
    }
    return new Outcome(BigInteger.ZERO, List.of(with(link), with(~link)));
  }

  private Subproblem with(int choice) {
    int[] more = Arrays.copyOf(choices, choices.length + 1);
    more[choices.length] = choice;
    return new Subproblem(graph, sizes, links, more);
  }
}
