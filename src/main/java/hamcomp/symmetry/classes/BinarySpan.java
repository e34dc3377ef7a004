package hamcomp.symmetry.classes;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** A subspace over the field of two elements, kept in echelon form. */
final class BinarySpan {
  private final Map<Integer, BitSet> rowByPivot = new HashMap<>();

  /** Adds the vector, which it may change, and returns whether the span grew. */
  boolean add(BitSet vector) {
    for (int pivot = vector.nextSetBit(0); pivot >= 0; pivot = vector.nextSetBit(pivot)) {
      BitSet row = rowByPivot.putIfAbsent(pivot, vector);
      if (row == null) {
        return true;
      }
      vector.xor(row);
    }
    return false;
  }
}
