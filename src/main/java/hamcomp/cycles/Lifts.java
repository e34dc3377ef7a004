package hamcomp.cycles;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.Quotient;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The Hamiltonian cycles over one tour of a quotient: the choices of parallel edges along it whose
 * voltages sum to a unit. There may be exponentially many, so they come one at a time, and no
 * choice is made that cannot be completed.
 */
final class Lifts {
  private final Quotient quotient;
  private final int[] tour;
  private final int firstHeight;

  /** The voltage of the step from each vertex of the tour, as far as it is chosen. */
  private final int[] voltage;

  /** The steps that have several voltages, and those voltages. */
  private final int[] forks;

  private final int[][] options;

  /** For each fork, the sums from which it and the later forks can reach a unit. */
  private final BitSet[] hopeful;

  /** For each fork, the sum of the other steps and the earlier forks, and the options tried. */
  private final int[] sum;

  private final int[] tried;
  private int depth;

  /** The lifts must begin with the path, which has at least one vertex. The units are modulo k. */
  Lifts(Quotient quotient, BitSet units, int[] tour, IntList path, Budget budget) {
    this.quotient = quotient;
    this.tour = tour;
    int k = quotient.order();
    int m = tour.length;
    firstHeight = quotient.height(path.get(0));
    voltage = new int[m];
    options = new int[m][];
    int[] steps = new int[m];
    int count = 0;
    long fixed = 0;
    for (int i = 0; i < m && k > 1; i++) {
      int[] voltages =
          i + 1 < path.size()
              ? new int[] {quotient.voltage(path.get(i), path.get(i + 1))}
              : quotient.voltages(tour[i], tour[(i + 1) % m]);
      if (voltages.length == 1) {
        voltage[i] = voltages[0];
        fixed += voltages[0];
      } else {
        steps[count] = i;
        options[count++] = voltages;
      }
    }
    budget.spend(12L * m);
    forks = Arrays.copyOf(steps, count);
    hopeful = new BitSet[count + 1];
    hopeful[count] = units;
    for (int j = count - 1; j >= 0; j--) {
      hopeful[j] = before(hopeful[j + 1], options[j], k);
      budget.spend((long) k * options[j].length);
    }
    sum = new int[count + 1];
    tried = new int[count];
    sum[0] = (int) (fixed % k);
    depth = hopeful[0].get(sum[0]) ? 0 : -1;
  }

  /** Returns the residues that one of the voltages takes into the set. */
  private static BitSet before(BitSet after, int[] voltages, int k) {
    BitSet before = new BitSet(k);
    for (int z : voltages) {
      for (int s = after.nextSetBit(0); s >= 0; s = after.nextSetBit(s + 1)) {
        before.set(s < z ? s - z + k : s - z);
      }
    }
    return before;
  }

  /** Returns the next lift, or null after the last. */
  @Nullable PeriodicCycle next() {
    while (depth >= 0 && depth < forks.length) {
      if (tried[depth] == options[depth].length) {
        tried[depth--] = 0;
        continue;
      }
      int z = options[depth][tried[depth]++];
      int reached = (sum[depth] + z) % quotient.order();
      if (hopeful[depth + 1].get(reached)) {
        voltage[forks[depth]] = z;
        sum[++depth] = reached;
      }
    }
    if (depth < 0) {
      return null;
    }
    int[] period = new int[tour.length];
    long height = firstHeight;
    for (int i = 0; i < period.length; i++) {
      period[i] = quotient.vertex(tour[i], height);
      height += voltage[i];
    }
    return new PeriodicCycle(quotient, period, sum[depth--]);
  }
}
