package hamcomp.decide.frontier;

import hamcomp.decide.frontier.Bags.Bag;
import hamcomp.graph.Divisors;
import hamcomp.limit.Budget;
import java.util.function.LongConsumer;

/**
 * Makes the table of a node from those of its children. The smaller one is sorted into buckets by
 * its degrees at the shared vertices that leave no choice. Each state of the larger then meets only
 * its bucket, and where two states fit, their paths are spliced at the ends that they share.
 *
 * <p>The larger is sorted by its degrees at the vertices that it has alone. The join keeps these,
 * so different batches give different states, and duplicates are found within the cache.
 */
final class Join {
  /** A batch of fewer states does not repay its setup. */
  private static final int LEAST_BATCH = 64;

  /** Sorting into more batches than this would itself miss the cache. */
  private static final int MOST_BATCHES = 4096;

  private final Packing packing;
  private final Bag bag;
  private final Weights weights;
  private final Buckets batches;
  private final Buckets partners;
  private final long[] rows;
  private final long[] entries;
  final StateTable result;
  private final int words;
  private final long[] keptBits;
  private final long[] state;
  private int next;
  private int nextBatch = 1;

  /** The shared ends of the present pair that no walk has passed yet. */
  private long unvisited;

  /** The sum along the last walk. */
  private int walked;

  /** Takes over the two tables and their bytes. */
  Join(
      Packing packing,
      Bag bag,
      StateTable first,
      StateTable second,
      Weights weights,
      LongConsumer claim) {
    this.packing = packing;
    this.bag = bag;
    this.weights = weights;
    words = packing.words;
    keptBits = packing.without(bag.slots() & ~bag.kept());
    state = new long[words];
    boolean firstIsLarge = first.size() >= second.size();
    StateTable large = firstIsLarge ? first : second;
    StateTable small = firstIsLarge ? second : first;
    long[] allowed = bag.allowed();
    long exact = bag.shared() & ~(allowed[1] & (allowed[0] | allowed[2]));
    partners = new Buckets(small, packing, exact, 2 * small.size(), claim);
    long alone = (firstIsLarge ? bag.first() : bag.second()) & ~bag.shared();
    int count = Math.min(MOST_BATCHES, large.size() / LEAST_BATCH);
    // The root stores nothing, so there a batch may as well share its partners.
    batches = new Buckets(large, packing, bag.kept() == 0 ? exact : alone, count, claim);
    claim.accept(-first.bytes() - second.bytes());
    rows = batches.rows;
    entries = partners.rows;
    result = new StateTable(words, bag.kept() == 0 ? 0 : large.size(), claim);
  }

  boolean isFinished() {
    return next == rows.length;
  }

  /** Returns the bytes of all but the result. */
  long bytes() {
    return batches.bytes() + partners.bytes();
  }

  /** Goes on until it is finished or has spent this much; returns true if the weights stop it. */
  boolean resume(Budget budget, long until) {
    for (; next < rows.length && budget.spent() < until; next += words + 1) {
      if (next == batches.start(nextBatch)) {
        result.startBatch((double) next / rows.length);
        while (next == batches.start(nextBatch)) {
          nextBatch++;
        }
      }
      if (meet(next, budget)) {
        return true;
      }
    }
    return false;
  }

  private boolean meet(int start, Budget budget) {
    long ends = packing.ends(rows, start);
    long fulls = packing.fulls(rows, start);
    long bare = ~(ends | fulls);
    long[] allowed = bag.allowed();
    // The vertices at which the other state may have no link, one, and two.
    long none = (bare & allowed[0]) | (ends & allowed[1]) | (fulls & allowed[2]);
    long one = (bare & allowed[1]) | (ends & allowed[2]);
    long two = bare & allowed[2];
    int bucket = partners.of(one, two);
    int end = partners.start(bucket + 1);
    long steps = 4;
    for (int entry = partners.start(bucket); entry < end; entry += words + 1) {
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
}
