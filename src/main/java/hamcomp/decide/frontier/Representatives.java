package hamcomp.decide.frontier;

import hamcomp.limit.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongConsumer;

/**
 * Drops states that others can stand in for, when paths carry no sums. Among states with the same
 * degrees and 2p ends, the matrix that says which two matchings form one cycle has rank 2^(p-1) mod
 * 2 (Cygan, Kratsch and Nederlof). If a row is a sum of others, then whatever completes it
 * completes one of them, so a basis of the rows is enough.
 */
final class Representatives {
  /** A row for 12 paths has 2,048 bits; beyond that, elimination costs more than it saves. */
  private static final int MOST_PATHS = 12;

  private final Packing packing;
  private final StateTable table;
  private final Budget budget;
  private final BitSet dropped = new BitSet();
  private final int[] mate = new int[Long.SIZE];
  private final int[] endSlots = new int[Long.SIZE];
  private long[] row = {};

  private Representatives(Packing packing, StateTable table, Budget budget) {
    this.packing = packing;
    this.table = table;
    this.budget = budget;
  }

  /** Thins a sealed table, and returns whether it lost a state. */
  static boolean thin(Packing packing, StateTable table, LongConsumer claim, Budget budget) {
    assert packing.odd == 1;
    // The states of a class form a list: its weight is one more than the last of them.
    StateTable classes = new StateTable(3, 0, claim);
    claim.accept(4L * table.size());
    int[] previous = new int[table.size()];
    long[] key = new long[3];
    for (int index = 0; index < table.size(); index++) {
      key[0] = packing.ends(table.rows(), table.start(index));
      key[1] = packing.fulls(table.rows(), table.start(index));
      key[2] = packing.parity(table.rows(), table.start(index));
      int found = classes.add(key);
      previous[index] = (int) classes.weight(found) - 1;
      classes.setWeight(found, index + 1L);
      budget.spend(10);
    }
    Representatives thinning = new Representatives(packing, table, budget);
    for (int i = 0; i < classes.size(); i++) {
      thinning.thinClass(classes.rows()[classes.start(i)], (int) classes.weight(i) - 1, previous);
    }
    claim.accept(-classes.bytes() - 4L * previous.length);
    table.remove(thinning.dropped);
    return !thinning.dropped.isEmpty();
  }

  private void thinClass(long ends, int last, int[] previous) {
    int paths = Long.bitCount(ends) / 2;
    int size = 0;
    for (int index = last; index >= 0; index = previous[index]) {
      size++;
    }
    // A class with few states for its rank is most likely independent.
    if (paths < 2 || paths > MOST_PATHS || size < 3 || size <= 1 << (paths - 1) >> 1) {
      return;
    }
    int columns = 1 << (paths - 1);
    long rest = ends;
    for (int i = 0; rest != 0; i++, rest &= rest - 1) {
      endSlots[i] = Long.numberOfTrailingZeros(rest);
    }
    long[][] basis = new long[columns][];
    int rank = 0;
    row = new long[(columns + 63) / 64];
    for (int index = last; index >= 0; index = previous[index]) {
      if (rank < columns && isIndependent(index, paths, basis)) {
        rank++;
      } else {
        dropped.set(index);
      }
    }
  }

  /** Extends the basis, whose row i has i as its lowest bit, by the row of a state if it can. */
  private boolean isIndependent(int index, int paths, long[][] basis) {
    for (int i = 0; i < 2 * paths; i++) {
      long field = packing.field(table.rows(), table.start(index), endSlots[i]);
      mate[endSlots[i]] = packing.mate(field);
    }
    Arrays.fill(row, 0);
    fillRow(endSlots[0], paths - 1, 0);
    budget.spend(2L * paths + basis.length + (long) basis.length * row.length / 8);
    for (int word = 0; word < row.length; word++) {
      while (row[word] != 0) {
        int pivot = 64 * word + Long.numberOfTrailingZeros(row[word]);
        long[] other = basis[pivot];
        if (other == null) {
          basis[pivot] = row.clone();
          return true;
        }
        for (int i = word; i < row.length; i++) {
          row[i] ^= other[i];
        }
      }
    }
    return false;
  }

  /**
   * The columns that span the matrix are these matchings: the ends between the first and the last
   * come in pairs, the loose end is matched with one of the next pair, and the other becomes loose.
   */
  private void fillRow(int loose, int pair, int column) {
    if (pair == 0) {
      row[column >> 6] |= 1L << column;
      return;
    }
    for (int side = 0; side < 2; side++) {
      int partner = endSlots[2 * pair - side];
      int a = mate[loose];
      int b = mate[partner];
      if (a != partner) {
        mate[a] = b;
        mate[b] = a;
        fillRow(endSlots[2 * pair - 1 + side], pair - 1, 2 * column + side);
        mate[a] = loose;
        mate[b] = partner;
      }
    }
  }
}
