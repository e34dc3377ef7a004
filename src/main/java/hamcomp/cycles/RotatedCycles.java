package hamcomp.cycles;

import hamcomp.decide.search.Backtracking;
import hamcomp.decide.search.GuidedBranching;
import hamcomp.decide.search.PathCover;
import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.Quotient;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.NarrowOrder;
import hamcomp.symmetry.chain.Orbit;
import hamcomp.symmetry.chain.StabiliserChain;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Visits the Hamiltonian cycles that the group of g rotates: at least one from each orbit of the
 * centraliser of g, and mostly not many more.
 *
 * <p>A path of the graph grows from a root. The elements of the centraliser that fix the path
 * permute its extensions, so one from each orbit is enough. Once few elements are left,
 * backtracking finds every tour of the quotient that begins with the path, and each is lifted in
 * every way. Invariant: every cycle has an image that was visited, or that begins with the path to
 * a node on the stack and then one of its untried children.
 */
final class RotatedCycles {
  /**
   * A stabiliser this small is given up once it has moved nothing for so many steps. Following the
   * path to where it acts would cost more than the repeats that it saves.
   */
  private static final BigInteger SMALL_GROUP = BigInteger.valueOf(64);

  private static final int IDLE_STEPS = 8;

  /** A narrow order can save a large factor, and this part of the first slice costs little. */
  private static final int PARTS_PER_PART_ON_ORDER = 8;

  /**
   * A path, by its length.
   *
   * @param idle for how many steps the stabiliser has moved no extension
   * @param children the extensions still to try
   * @param mark where to undo the cover to
   */
  private record Node(
      int length, StabiliserChain stabiliser, int idle, Deque<Integer> children, int mark) {}

  private final Quotient quotient;
  private final VoltageGraph voltages;
  private final BitSet units = new BitSet();
  private final int[] links;

  /** A quotient with one or two vertices has a single tour, and no cover. */
  private final @Nullable PathCover cover;

  private final IntList path = new IntList();
  private final BitSet orbitsOnPath = new BitSet();
  private final Deque<Node> stack = new ArrayDeque<>();

  /** For each vertex, the next on the cycle to visit first. It is dropped once it is reached. */
  private int @Nullable [] guide;

  private @Nullable Backtracking tours;
  private @Nullable Lifts lifts;

  /** The guide is a cycle that the group of g rotates, and the budget is a slice. */
  RotatedCycles(Quotient quotient, StabiliserChain centraliser, int[] guide, Budget budget) {
    this.quotient = quotient;
    voltages = quotient.voltages();
    for (int sum = 0; sum < quotient.order(); sum++) {
      units.set(sum, Divisors.isUnit(sum, quotient.order()));
    }
    this.guide = successors(guide);
    long work = budget.remaining() / PARTS_PER_PART_ON_ORDER;
    NarrowOrder order = voltages.order() < 3 ? null : NarrowOrder.of(voltages, work, budget);
    links = order == null ? new int[0] : order.links();
    cover = order == null ? null : new PathCover(voltages);
    if (cover == null || cover.start()) {
      enter(quotient.vertex(order == null ? 0 : order.vertices()[0], 0), centraliser, 0, budget);
    }
  }

  private static int[] successors(int[] cycle) {
    int[] next = new int[cycle.length];
    for (int i = 0; i < cycle.length; i++) {
      next[cycle[i]] = cycle[(i + 1) % cycle.length];
    }
    return next;
  }

  boolean isExhausted() {
    return lifts == null && tours == null && stack.isEmpty();
  }

  /** Returns the next cycle, or null if there is none or the slice is spent. */
  @Nullable PeriodicCycle next(Budget slice) {
    while (!isExhausted() && !slice.isSpent()) {
      if (lifts != null) {
        PeriodicCycle cycle = lifts.next();
        if (cycle != null) {
          return cycle;
        }
        lifts = null;
      } else if (tours != null) {
        Backtracking.Stop stop = tours.advance(Long.MAX_VALUE, slice);
        if (stop == Backtracking.Stop.CYCLE) {
          lifts = new Lifts(quotient, units, tour(), path, slice);
        } else if (stop == Backtracking.Stop.EXHAUSTED) {
          tours = null;
        }
      } else {
        tryNextChild(slice);
      }
    }
    return null;
  }

  private void tryNextChild(Budget budget) {
    Node node = stack.element();
    int child = node.children().remove();
    if (node.children().isEmpty()) {
      stack.pop();
    }
    for (int i = node.length(); i < path.size(); i++) {
      orbitsOnPath.clear(quotient.orbit(path.get(i)));
    }
    path.truncate(node.length());
    if (cover != null) {
      cover.undo(node.mark());
      int link = link(path.get(path.size() - 1), child);
      if (cover.isUndecided(link) && !cover.decide(link, true)) {
        budget.spend(4L * (cover.decided() - node.mark()) + 4);
        return;
      }
    }
    enter(child, node.stabiliser(), node.idle(), budget);
  }

  /** Appends v to the path, which the group fixes so far. */
  private void enter(int v, StabiliserChain group, int idleBefore, Budget budget) {
    path.add(v);
    orbitsOnPath.set(quotient.orbit(v));
    StabiliserChain stabiliser = group.fixes(v) ? group : group.actionOn(v, budget).stabiliser();
    Deque<Integer> children = new ArrayDeque<>();
    BitSet covered = new BitSet();
    Graph graph = quotient.graph();
    budget.spend(20L * graph.degree(v));
    // The guide goes first, so that it stands for its orbit.
    for (int i = guide == null ? 0 : -1; i < graph.degree(v); i++) {
      int w = guide != null && i < 0 ? guide[v] : graph.neighbour(v, i);
      if (!covered.get(w) && mayFollow(v, w)) {
        children.add(w);
        Orbit orbit = stabiliser.orbitContaining(w, budget);
        for (int j = 0; j < orbit.size(); j++) {
          covered.set(orbit.point(j));
        }
      }
    }
    int idle = covered.cardinality() == children.size() ? idleBefore + 1 : 0;
    if (path.size() == voltages.order()
        || stabiliser.isTrivial()
        || (idle > IDLE_STEPS && stabiliser.order().compareTo(SMALL_GROUP) <= 0)) {
      complete(budget);
    } else if (!children.isEmpty()) {
      int mark = cover == null ? 0 : cover.decided();
      stack.push(new Node(path.size(), stabiliser, idle, children, mark));
    }
  }

  private boolean mayFollow(int v, int w) {
    return !orbitsOnPath.get(quotient.orbit(w))
        && (cover == null || cover.isUndecided(link(v, w)) || cover.isIn(link(v, w)));
  }

  private int link(int v, int w) {
    return voltages.link(voltages.arc(quotient.orbit(v), quotient.orbit(w)));
  }

  /** Starts on all the cycles that begin with the path. */
  private void complete(Budget budget) {
    int m = voltages.order();
    if (cover == null) {
      lifts = new Lifts(quotient, units, m == 1 ? new int[] {0} : new int[] {0, 1}, path, budget);
    } else {
      BitSet guided = new BitSet();
      for (int orbit = 0; guide != null && orbit < m; orbit++) {
        int v = quotient.vertex(orbit, 0);
        guided.set(link(v, guide[v]));
      }
      tours = new Backtracking(cover, new GuidedBranching(cover, links, guided::get), node -> {});
      budget.spend(m + (long) links.length);
    }
    guide = null;
  }

  /** Returns the tour of a cover that is a cycle, with the start and direction of the path. */
  private int[] tour() {
    int[] round = voltages.tourAlong(Objects.requireNonNull(cover)::isIn);
    int m = round.length;
    int start = 0;
    while (round[start] != quotient.orbit(path.get(0))) {
      start++;
    }
    boolean forwards = path.size() == 1 || round[(start + 1) % m] == quotient.orbit(path.get(1));
    int[] tour = new int[m];
    for (int i = 0; i < m; i++) {
      tour[i] = round[(forwards ? start + i : start + m - i) % m];
    }
    return tour;
  }
}
