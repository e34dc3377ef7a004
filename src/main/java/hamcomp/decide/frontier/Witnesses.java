package hamcomp.decide.frontier;

import hamcomp.graph.IntList;
import hamcomp.limit.LimitException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.function.LongConsumer;

/**
 * Keeps with each state one set of links that reaches it. The weight 0 is the empty set, a negative
 * one is a single link, and a positive one is the union of two earlier sets. States share most of
 * their past, so little survives a collection.
 */
final class Witnesses implements Weights {
  private final LongConsumer claim;

  /** The two halves of the union i are at 2i and 2i + 1. */
  private int[] halves = new int[16];

  private int unions = 1;
  private int found;

  Witnesses(LongConsumer claim) {
    this.claim = claim;
  }

  @Override
  public long of(int link, boolean taken) {
    return taken ? ~link : 0;
  }

  @Override
  public long product(long first, long second) {
    if (first == 0 || second == 0) {
      return first + second;
    }
    if (2 * unions == halves.length) {
      if (halves.length == 1 << 30) {
        throw new LimitException(LimitException.Resource.MEMORY);
      }
      claim.accept(8L * halves.length);
      halves = Arrays.copyOf(halves, 2 * halves.length);
      claim.accept(-2L * halves.length);
    }
    halves[2 * unions] = (int) first;
    halves[2 * unions + 1] = (int) second;
    return unions++;
  }

  @Override
  public long addProduct(long old, long first, long second) {
    return old;
  }

  @Override
  public boolean closes(long first, long second) {
    found = (int) product(first, second);
    return true;
  }

  @Override
  public long stored() {
    return unions;
  }

  @Override
  public void collect(Collection<StateTable> live) {
    claim.accept(4L * unions);
    // A union is marked first, and then given its new number.
    int[] moved = new int[unions];
    for (StateTable table : live) {
      for (int index = 0; index < table.size(); index++) {
        moved[(int) Math.max(0, table.weight(index))] = 1;
      }
    }
    for (int union = unions - 1; union > 0; union--) {
      if (moved[union] != 0) {
        moved[Math.max(0, halves[2 * union])] = 1;
        moved[Math.max(0, halves[2 * union + 1])] = 1;
      }
    }
    unions = 1;
    for (int union = 1; union < moved.length; union++) {
      if (moved[union] != 0) {
        for (int side = 0; side < 2; side++) {
          int half = halves[2 * union + side];
          assert half < union;
          halves[2 * unions + side] = half > 0 ? moved[half] : half;
        }
        moved[union] = unions++;
      }
    }
    live.forEach(table -> table.replaceWeights(set -> set > 0 ? moved[(int) set] : set));
    claim.accept(-4L * moved.length);
  }

  /** Returns the links of the tour that was closed. */
  BitSet tour() {
    BitSet links = new BitSet();
    IntList sets = new IntList();
    sets.add(found);
    for (int i = 0; i < sets.size(); i++) {
      if (sets.get(i) < 0) {
        links.set(~sets.get(i));
      } else {
        sets.add(halves[2 * sets.get(i)]);
        sets.add(halves[2 * sets.get(i) + 1]);
      }
    }
    return links;
  }
}
