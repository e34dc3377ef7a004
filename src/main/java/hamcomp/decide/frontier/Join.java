package hamcomp.decide.frontier;

import static hamcomp.decide.frontier.Packing.BARE;
import static hamcomp.decide.frontier.Packing.END;
import static hamcomp.decide.frontier.Packing.FULL;

import hamcomp.decide.frontier.Bags.Bag;
import hamcomp.graph.Divisors;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import java.util.function.LongConsumer;

/**
 * Makes the table of a node from those of its children. The smaller one is sorted into buckets by
 * its degrees at the shared vertices that leave no choice. Each state of the larger then meets only
 * its bucket, and takes the paths of a fitting state as if they were links.
 */
final class Join {
  // An entry of a bucket has these words, then its state, then the part of it that is just copied.
  private static final int ENDS = 0;
  private static final int FULLS = 1;
  private static final int STARTS = 2;
  private static final int WEIGHT = 3;
  private static final int STATE = 4;

  private final Packing packing;
  private final Bag bag;
  private final Weights weights;
  private final Table large;
  private final Table result;
  private final int words;
  private final int stride;

  /** The shared vertices that have only one degree allowed. */
  private final long exact;

  private final int[] bucketStart;
  private final long[] entries;
  private final long[] allFull;
  private final long[] leavingFull;
  private final long[] state;
  private int next;

  Join(Packing packing, Bag bag, Table large, Table small, Weights weights, LongConsumer claim) {
    this.packing = packing;
    this.bag = bag;
    this.weights = weights;
    this.large = large;
    words = packing.words;
    stride = STATE + 2 * words;
    long[] allowed = bag.allowed();
    exact = bag.shared() & ~(allowed[1] & (allowed[0] | allowed[2]));
    allFull = packing.full(bag.slots());
    leavingFull = packing.full(bag.slots() & ~bag.kept());
    state = new long[words];
    if ((long) stride * small.size() > 1 << 30) {
      throw new LimitException(LimitException.Resource.MEMORY);
    }
    int buckets = 2 * Integer.highestOneBit(small.size());
    claim.accept(4L * (buckets + 1) + 8L * stride * small.size());
    bucketStart = new int[buckets + 1];
    entries = new long[stride * small.size()];
    result = new Table(words, bag.kept() == 0 ? 0 : large.size(), claim);
  }

  /** Sorts the smaller table into the buckets. Call it once, before the rest. */
  void index(Table small, Budget budget) {
    long[] rows = small.rows();
    for (int index = 0; index < small.size(); index++) {
      long ends = packing.atLeast(END, rows, small.start(index), exact);
      long fulls = packing.atLeast(FULL, rows, small.start(index), exact) & ~ends;
      bucketStart[bucket(ends, fulls)] += stride;
    }
    for (int bucket = 1; bucket < bucketStart.length; bucket++) {
      bucketStart[bucket] += bucketStart[bucket - 1];
    }
    for (int index = 0; index < small.size(); index++) {
      System.arraycopy(rows, small.start(index), state, 0, words);
      long ends = packing.atLeast(END, state, 0, bag.shared());
      long fulls = packing.atLeast(FULL, state, 0, bag.shared()) & ~ends;
      bucketStart[bucket(ends, fulls)] -= stride;
      int entry = bucketStart[bucket(ends, fulls)];
      entries[entry + ENDS] = ends;
      entries[entry + FULLS] = fulls;
      entries[entry + WEIGHT] = small.weight(index);
      System.arraycopy(state, 0, entries, entry + STATE, words);
      for (long rest = ends; rest != 0; rest &= rest - 1) {
        int slot = Long.numberOfTrailingZeros(rest);
        int mate = packing.code(packing.field(state, 0, slot)) - END;
        if (mate >= 0) {
          entries[entry + STARTS] |= 1L << slot;
          packing.set(state, slot, BARE);
          packing.set(state, mate, BARE);
        }
      }
      System.arraycopy(state, 0, entries, entry + STATE + words, words);
      budget.spend(10L + 3L * Long.bitCount(bag.shared()));
    }
  }

  Table result() {
    return result;
  }

  boolean isFinished() {
    return next == large.size();
  }

  /** Returns the bytes of all but the result. */
  long bytes() {
    return large.bytes() + 4L * bucketStart.length + 8L * entries.length;
  }

  /** Goes on until the join is finished or the slice spent; returns true if the weights stop it. */
  boolean resume(Budget slice) {
    for (; next < large.size() && !slice.isSpent(); next++) {
      if (meet(next, slice)) {
        return true;
      }
    }
    return false;
  }

  private boolean meet(int index, Budget budget) {
    long[] rows = large.rows();
    int start = large.start(index);
    long ends = packing.atLeast(END, rows, start, bag.shared());
    long touched = packing.atLeast(FULL, rows, start, bag.shared());
    long[] allowed = bag.allowed();
    // The vertices at which the other state may have no link, one, and two.
    long none = (~touched & allowed[0]) | (ends & allowed[1]) | (touched & ~ends & allowed[2]);
    long one = (~touched & allowed[1]) | (ends & allowed[2]);
    long two = ~touched & allowed[2];
    int bucket = bucket(one, two);
    long steps = 2L + Long.bitCount(bag.shared());
    for (int entry = bucketStart[bucket]; entry < bucketStart[bucket + 1]; entry += stride) {
      long otherEnds = entries[entry + ENDS];
      long otherFulls = entries[entry + FULLS];
      long fitting = (none & ~otherEnds & ~otherFulls) | (one & otherEnds) | (two & otherFulls);
      steps++;
      if (fitting == bag.shared()) {
        steps += 8 + 2L * Long.bitCount(entries[entry + STARTS]);
        for (int i = 0; i < words; i++) {
          state[i] = rows[start + i] ^ entries[entry + STATE + words + i];
        }
        if (splice(entry, large.weight(index))) {
          return true;
        }
      }
    }
    budget.spend(steps);
    return false;
  }

  /** Adds the paths of an entry to the state, and records what comes of it. */
  private boolean splice(int entry, long weight) {
    for (long rest = entries[entry + STARTS]; rest != 0; rest &= rest - 1) {
      int u = Long.numberOfTrailingZeros(rest);
      long path = packing.field(entries, entry + STATE, u);
      int v = packing.code(path) - END;
      long atU = packing.field(state, 0, u);
      long atV = packing.field(state, 0, v);
      assert atU != FULL && atV != FULL : "the degrees were found to fit";
      int a = atU == BARE ? u : packing.code(atU) - END;
      int b = atV == BARE ? v : packing.code(atV) - END;
      packing.set(state, u, FULL);
      packing.set(state, v, FULL);
      int onward = packing.sum(path) + packing.sum(atV);
      if (a == v) {
        return bag.spanning()
            && (rest & (rest - 1)) == 0
            && isUnitTour(onward)
            && weights.closes(weight, entries[entry + WEIGHT]);
      }
      int sum = packing.odd == 1 ? 0 : (onward + packing.odd - packing.sum(atU)) % packing.odd;
      packing.setPath(state, a, b, sum);
    }
    for (int i = 0; i < words; i++) {
      assert (state[i] & leavingFull[i]) == leavingFull[i] : "a vertex leaves without two links";
      state[i] ^= leavingFull[i];
    }
    int size = result.size();
    int index = result.add(state);
    long other = entries[entry + WEIGHT];
    result.setWeight(
        index,
        index == size
            ? weights.product(weight, other)
            : weights.addProduct(result.weight(index), weight, other));
    return false;
  }

  private boolean isUnitTour(int sum) {
    long difference = state[0] ^ allFull[0] ^ (packing.even ? 1 : 0);
    for (int i = 1; i < words; i++) {
      difference |= state[i] ^ allFull[i];
    }
    return difference == 0 && Divisors.isUnit(sum % packing.odd, packing.odd);
  }

  private int bucket(long ends, long fulls) {
    long hash = (ends & exact) * 0x9E3779B97F4A7C15L + (fulls & exact) * 0xC2B2AE3D27D4EB4FL;
    hash = (hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L;
    return (int) (hash >>> 32) & (bucketStart.length - 2);
  }
}
