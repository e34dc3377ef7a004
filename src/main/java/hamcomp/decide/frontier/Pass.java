package hamcomp.decide.frontier;

import hamcomp.decide.frontier.Bags.Bag;
import hamcomp.limit.Budget;
import hamcomp.limit.Lease;
import hamcomp.limit.LimitException;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.OpenLinks;
import hamcomp.quotient.ordering.Plan;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One pass of the frontier programme, from the leaves of a decomposition to its root.
 *
 * <p>Invariant: the table of a node has a state for each way to take darts on the links below it
 * that form disjoint paths and leave each vertex a degree that a tour can have there. Ways that
 * look the same from the boundary have the same completions, so they share a state. A tour is seen
 * once, at the lowest node that has all its links. In a thinned pass a table only represents these
 * states: what completes one of them completes one that is kept.
 */
final class Pass<W extends Weights> implements AutoCloseable {
  /** How a call of {@link #resume} ended. */
  enum Stop {
    TOUR,
    EXHAUSTED,
    SLICE_SPENT
  }

  /** Thinning a smaller table saves less than it takes to set up. */
  private static final int LEAST_TO_THIN = 32;

  /**
   * Thinning costs as much as a join or two, so it waits until a table has grown by this factor.
   */
  private static final double GROWTH_TO_THIN = 1.5;

  /** Fewer stored weights than this are not worth a collection. */
  private static final long LEAST_TO_COLLECT = 1 << 14;

  final OpenLinks open;
  final Plan plan;
  private final boolean thins;
  private final int[] postorder;
  private final double[] costFrom;
  private final Bags bags;
  private final Packing packing;
  final W weights;
  private final long mostBytes;
  private final Lease lease;
  private final LongConsumer claim = this::claim;
  private final Deque<StateTable> tables = new ArrayDeque<>();

  /** For each waiting table, the size at which it or its descendants were last found thin. */
  private final Deque<Integer> thinSizes = new ArrayDeque<>();

  private @Nullable Join join;
  private int done;
  private long bytes;
  private long nextCollection = LEAST_TO_COLLECT;
  private int peak = 1;
  private boolean complete = true;

  /** The weights are told where to claim their bytes. */
  Pass(
      OpenLinks open,
      Plan plan,
      int modulus,
      boolean mayThin,
      long mostBytes,
      Function<LongConsumer, W> weights,
      Budget budget) {
    this.open = open;
    this.plan = plan;
    postorder = plan.tree().postorder();
    bags = new Bags(open, plan.tree(), postorder, budget);
    packing = new Packing(bags.slots(), modulus);
    thins = mayThin && packing.odd == 1;
    this.mostBytes = mostBytes;
    lease = budget.lease();
    costFrom = new double[postorder.length + 1];
    for (int i = postorder.length - 1; i >= 0; i--) {
      costFrom[i] = costFrom[i + 1] + plan.costs()[postorder[i]];
    }
    this.weights = weights.apply(claim);
  }

  /** Returns the size of the largest table so far. */
  int peak() {
    return peak;
  }

  /** Returns whether no state has been thinned out, so that the checker has the same tables. */
  boolean isComplete() {
    return complete;
  }

  /** Returns the part of the cost of the plan that is still to come. */
  double costLeft() {
    return costFrom[done];
  }

  /** Goes on until the pass ends or the budget has spent this much. */
  Stop resume(Budget slice, long until) {
    while (slice.spent() < until) {
      int node = postorder[done];
      if (node < plan.tree().links()) {
        tables.push(leaf(node));
        thinSizes.push(0);
        done++;
        slice.spend(40);
        continue;
      }
      if (join == null) {
        join = startJoin(bags.of(node, postorder[done - 1]), slice);
      }
      if (join.resume(slice, until)) {
        return Stop.TOUR;
      }
      if (join.isFinished()) {
        StateTable table = join.result;
        claim(-join.bytes());
        join = null;
        if (table.size() == 0 || ++done == postorder.length) {
          return Stop.EXHAUSTED;
        }
        finish(table, slice);
      }
    }
    return Stop.SLICE_SPENT;
  }

  private StateTable leaf(int link) {
    VoltageGraph graph = open.graph();
    int u = graph.lowEnd(link);
    int v = graph.highEnd(link);
    StateTable table = new StateTable(packing.words, 2, claim);
    if (!open.isForced(link)) {
      table.setWeight(table.add(new long[packing.words]), weights.of(link, false));
    }
    int arc = graph.arc(u, v);
    for (int dart = graph.firstDart(arc); dart < graph.firstDart(arc + 1); dart++) {
      long[] state = packing.dart(bags.slotOf(u), bags.slotOf(v), graph.voltage(dart));
      table.setWeight(table.add(state), weights.of(link, true));
    }
    return table;
  }

  private Join startJoin(Bag bag, Budget budget) {
    StateTable second = tables.pop();
    StateTable first = tables.pop();
    budget.spend(100 + 4L * first.size() + 4L * second.size());
    return new Join(packing, bag, first, second, weights, claim);
  }

  private void finish(StateTable table, Budget budget) {
    table.seal();
    peak = Math.max(peak, table.size());
    int thinSize = Math.min(table.size(), Math.max(thinSizes.pop(), thinSizes.pop()));
    if (thins && table.size() >= Math.max(LEAST_TO_THIN, GROWTH_TO_THIN * thinSize)) {
      complete &= !Representatives.thin(packing, table, claim, budget);
      thinSize = table.size();
    }
    tables.push(table);
    thinSizes.push(thinSize);
    if (weights.stored() > nextCollection) {
      long states = tables.stream().mapToLong(StateTable::size).sum();
      budget.spend(weights.stored() + 2 * states);
      weights.collect(tables);
      nextCollection = LEAST_TO_COLLECT + 3 * weights.stored() + states;
    }
  }

  private void claim(long change) {
    bytes += change;
    if (bytes > mostBytes) {
      throw new LimitException(LimitException.Resource.MEMORY);
    }
    lease.hold((double) bytes);
  }

  @Override
  public void close() {
    lease.close();
  }
}
