package hamcomp.count;

import hamcomp.decide.frontier.Sweep;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.limit.Memory;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.NarrowOrder;
import java.math.BigInteger;
import java.util.Arrays;

/** Counts Hamiltonian cycles without visiting them, by carrying a count with each state. */
public final class FrontierCount {
  private FrontierCount() {}

  /** Counts the cycles of a graph with modulus 1, or throws {@link LimitException}. */
  public static BigInteger of(VoltageGraph graph, NarrowOrder order, Budget budget) {
    Counts counts = new Counts();
    // Half of the bytes are for the states and half for their counts.
    Memory.reserveUpTo(
        1e6 + Math.min(1000 * Math.pow(4, order.width()), 20.0 * (double) budget.remaining()),
        budget,
        bytes -> new Sweep(graph, order, 1).run(counts, bytes / 2, budget));
    return counts.total;
  }

  /** Counts in base 2^62, with as many digits as the largest needs. */
  private static final class Counts implements Sweep.Observer {
    private static final int DIGIT_BITS = 62;

    private long[][] current = {{1}};
    private long[][] following = {new long[16]};
    private BigInteger total = BigInteger.ZERO;

    @Override
    public void step(int from, int to, boolean taken) {
      long carry = 0;
      for (int digit = 0; digit < current.length || carry != 0; digit++) {
        if (digit == following.length) {
          following = Arrays.copyOf(following, digit + 1);
          following[digit] = new long[16];
        }
        if (to >= following[digit].length) {
          following[digit] = Arrays.copyOf(following[digit], 2 * to);
        }
        long sum = following[digit][to] + digit(digit, from) + carry;
        following[digit][to] = sum & ((1L << DIGIT_BITS) - 1);
        carry = sum >>> DIGIT_BITS;
      }
    }

    private long digit(int digit, int state) {
      return digit < current.length && state < current[digit].length ? current[digit][state] : 0;
    }

    @Override
    public boolean closes(int from) {
      for (int digit = 0; digit < current.length; digit++) {
        total = total.add(BigInteger.valueOf(digit(digit, from)).shiftLeft(DIGIT_BITS * digit));
      }
      return false;
    }

    @Override
    public void nextLayer() {
      long[][] spare = current;
      current = following;
      following = spare;
      for (long[] digits : following) {
        Arrays.fill(digits, 0);
      }
    }
  }
}
