package hamcomp.decide.frontier;

import hamcomp.decide.frontier.Bags.Bag;
import hamcomp.graph.Divisors;
import hamcomp.limit.Budget;
import java.util.function.LongConsumer;

/**
 * Makes the table of a node from those of its children. The smaller one is sorted into buckets by
 * its degrees at the shared vertices that leave no choice. Each state of the larger then meets only
 * its bucket, and where two states fit, their paths are spliced at the ends that they share.
 */
final class Join {
  private final Packing packing;
  private final Bag bag;
  private final Weights weights;
  private final Table large;
  private final Table result;
  private final int words;

  /** The shared vertices that have only one degree allowed. */
  private final long exact;

  private final int[] bucketStart;

  /** The rows of the smaller table, bucket by bucket. */
  private final long[] entries;

  private final long[] keptBits;
  private final long[] state;
  private int next;

  /** The shared ends of the present pair that no walk has passed yet. */
  private long unvisited;

  /** The sum along the last walk. */
  private int walked;

  Join(Packing packing, Bag bag, Table large, Table small, Weights weights, LongConsumer claim) {
    this.packing = packing;
    this.bag = bag;
    this.weights = weights;
    this.large = large;
    words = packing.words;
    long[] allowed = bag.allowed();
    exact = bag.shared() & ~(allowed[1] & (allowed[0] | allowed[2]));
    keptBits = packing.without(bag.slots() & ~bag.kept());
    state = new long[words];
    int buckets = 2 * Integer.highestOneBit(small.size());
    claim.accept(4L * (buckets + 1) + 8L * small.start(small.size()));
    bucketStart = new int[buckets + 1];
    entries = new long[small.start(small.size())];
    sort(small);
    result = new Table(words, bag.kept() == 0 ? 0 : large.size(), claim);
  }

  private void sort(Table small) {
    long[] rows = small.rows();
    for (int start = 0; start < entries.length; start += words + 1) {
      bucketStart[bucket(packing.ends(rows, start), packing.fulls(rows, start))] += words + 1;
    }
    for (int bucket = 1; bucket < bucketStart.length; bucket++) {
      bucketStart[bucket] += bucketStart[bucket - 1];
    }
    for (int start = 0; start < entries.length; start += words + 1) {
      int bucket = bucket(packing.ends(rows, start), packing.fulls(rows, start));
      bucketStart[bucket] -= words + 1;
      System.arraycopy(rows, start, entries, bucketStart[bucket], words + 1);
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

  /** Goes on until it is finished or has spent this much; returns true if the weights stop it. */
  boolean resume(Budget budget, long until) {
    for (; next < large.size() && budget.spent() < until; next++) {
      if (meet(large.start(next), budget)) {
        return true;
      }
    }
    return false;
  }

  private boolean meet(int start, Budget budget) {
    long ends = packing.ends(large.rows(), start);
    long fulls = packing.fulls(large.rows(), start);
    long bare = ~(ends | fulls);
    long[] allowed = bag.allowed();
    // The vertices at which the other state may have no link, one, and two.
    long none = (bare & allowed[0]) | (ends & allowed[1]) | (fulls & allowed[2]);
    long one = (bare & allowed[1]) | (ends & allowed[2]);
    long two = bare & allowed[2];
    int bucket = bucket(one, two);
    long steps = 4;
    for (int entry = bucketStart[bucket]; entry < bucketStart[bucket + 1]; entry += words + 1) {
      long otherEnds = packing.ends(entries, entry);
      long otherFulls = packing.fulls(entries, entry);
      steps++;
      if (((none & ~otherEnds & ~otherFulls) | (one & otherEnds) | (two & otherFulls))
          == bag.shared()) {
        steps += 10 + Long.bitCount(ends & otherEnds);
        if (splice(start, entry, ends & otherEnds)) {
          return true;
        }
      }
    }
    budget.spend(steps);
    return false;
  }

  /** Records what comes of two states that fit and share these ends. */
  private boolean splice(int start, int entry, long both) {
    long[] rows = large.rows();
    for (int i = 0; i < words; i++) {
      state[i] = (rows[start + i] ^ entries[entry + i]) & keptBits[i];
    }
    packing.addFulls(state, both & bag.kept());
    long weight = rows[start + words];
    long other = entries[entry + words];
    for (unvisited = both; unvisited != 0; ) {
      int middle = Long.numberOfTrailingZeros(unvisited);
      unvisited &= unvisited - 1;
      int a = walk(middle, rows, start, entries, entry);
      if (a == middle) {
        return unvisited == 0 && isUnitTour() && weights.closes(weight, other);
      }
      int back = packing.odd - walked;
      int b = walk(middle, entries, entry, rows, start);
      packing.setMates(state, a, b, packing.odd == 1 ? 0 : (back + walked) % packing.odd);
    }
    for (long rest = both & bag.kept(); rest != 0; rest &= rest - 1) {
      packing.setField(state, Long.numberOfTrailingZeros(rest), 0);
    }
    assert (packing.ends(state, 0) & packing.fulls(state, 0)) == 0 : "a vertex has three links";
    assert Long.bitCount(packing.ends(state, 0)) % 2 == 0 : "an end has left the boundary";
    int size = result.size();
    int index = result.add(state);
    result.setWeight(
        index,
        index == size
            ? weights.product(weight, other)
            : weights.addProduct(result.weight(index), weight, other));
    return false;
  }

  /** Follows the paths of two states in turn, and returns the end at which they stop. */
  private int walk(int from, long[] first, int firstStart, long[] second, int secondStart) {
    long left = unvisited;
    long sum = 0;
    int at = from;
    while (true) {
      long field = packing.field(first, firstStart, at);
      at = packing.mate(field);
      sum += packing.sum(field);
      if ((left >> at & 1) == 0) {
        break;
      }
      left ^= 1L << at;
      field = packing.field(second, secondStart, at);
      at = packing.mate(field);
      sum += packing.sum(field);
      if ((left >> at & 1) == 0) {
        break;
      }
      left ^= 1L << at;
    }
    unvisited = left;
    walked = packing.odd == 1 ? 0 : (int) (sum % packing.odd);
    return at;
  }

  /** The last walk has closed a cycle. It has every vertex if none is left without two links. */
  private boolean isUnitTour() {
    return bag.spanning()
        && packing.fulls(state, 0) == bag.kept()
        && (!packing.even || packing.parity(state, 0) == 1)
        && Divisors.isUnit(walked, packing.odd);
  }

  private int bucket(long ends, long fulls) {
    long hash = (ends & exact) * 0x9E3779B97F4A7C15L + (fulls & exact) * 0xC2B2AE3D27D4EB4FL;
    hash = (hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L;
    return (int) (hash >>> 32) & (bucketStart.length - 2);
  }
}
