package hamcomp.decide.frontier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * Keeps with each state the number of ways to reach it. A weight is that number, or for one that
 * does not fit, the complement of its place in a list. No two states share a place.
 */
final class Counts implements Weights {
  /** The headers of a BigInteger and its array, and a place in the list. */
  private static final int OVERHEAD = 64;

  private final LongConsumer claim;
  private List<BigInteger> large = new ArrayList<>();
  private long bytes;
  private long total;

  Counts(LongConsumer claim) {
    this.claim = claim;
  }

  /** Returns the number of tours that have been closed. */
  BigInteger total() {
    return value(total);
  }

  @Override
  public long of(int link, boolean taken) {
    return 1;
  }

  @Override
  public long product(long first, long second) {
    return addProduct(0, first, second);
  }

  @Override
  public long addProduct(long old, long first, long second) {
    long low = first * second;
    if ((old | first | second | low | (old + low)) >= 0 && Math.multiplyHigh(first, second) == 0) {
      return old + low;
    }
    BigInteger sum = value(old).add(value(first).multiply(value(second)));
    if (old >= 0) {
      return store(sum);
    }
    large.set((int) ~old, sum);
    return old;
  }

  private BigInteger value(long weight) {
    return weight >= 0 ? BigInteger.valueOf(weight) : large.get((int) ~weight);
  }

  private long store(BigInteger number) {
    long size = OVERHEAD + number.bitLength() / 8L;
    claim.accept(size);
    bytes += size;
    large.add(number);
    return -large.size();
  }

  @Override
  public boolean closes(long first, long second) {
    total = addProduct(total, first, second);
    return false;
  }

  @Override
  public long stored() {
    return large.size();
  }

  @Override
  public void collect(Collection<StateTable> live) {
    List<BigInteger> before = large;
    large = new ArrayList<>();
    claim.accept(-bytes);
    bytes = 0;
    total = total >= 0 ? total : store(before.get((int) ~total));
    for (StateTable table : live) {
      table.replaceWeights(weight -> weight >= 0 ? weight : store(before.get((int) ~weight)));
    }
  }
}
