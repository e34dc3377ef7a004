package hamcomp.check.steps;

import hamcomp.check.core.Limits;
import hamcomp.check.core.TupleSet;
import java.util.Arrays;

/**
 * Stores states on a boundary, packed because there are millions. It does nothing else. States come
 * and go on a <i>bag</i>: an increasing list of vertices that includes the boundary.
 */
final class StateSet {
  /** The fields of a state: its parity, and for each vertex its mate and its sum. */
  private static final int PARITY = 0;

  private final int[] boundary;
  private final int mateBits;
  private final int fieldBits;
  private final int[] wordOf;
  private final int[] shiftOf;
  private final TupleSet states;

  StateSet(int[] boundary, int odd, int expectedSize) {
    this.boundary = boundary;
    mateBits = bitsOf(boundary.length + 1);
    fieldBits = mateBits + bitsOf(odd - 1);
    // The limit on n does not bound the boundary, since the step split adds vertices.
    Limits.requireWithin(fieldBits < 32, "the frontier is too wide for this modulus");
    wordOf = new int[boundary.length + 1];
    shiftOf = new int[boundary.length + 1];
    Arrays.setAll(wordOf, field -> field / (32 / fieldBits));
    Arrays.setAll(shiftOf, field -> field % (32 / fieldBits) * fieldBits);
    states = new TupleSet(wordOf[boundary.length] + 1, expectedSize);
  }

  private static int bitsOf(int largest) {
    return 32 - Integer.numberOfLeadingZeros(largest);
  }

  int size() {
    return states.size();
  }

  /** The states as seen on one bag. */
  final class View {
    private final int[] placeInBag;
    private final int[] placeInBoundary;

    View(int[] bag) {
      placeInBag = Arrays.stream(boundary).map(v -> Arrays.binarySearch(bag, v)).toArray();
      placeInBoundary = Arrays.stream(bag).map(v -> Arrays.binarySearch(boundary, v)).toArray();
    }

    /** Returns a state, in which the rest of the bag is bare. */
    Paths get(int number) {
      int[] words = states.get(number);
      Paths paths = new Paths(placeInBoundary.length);
      paths.parity = field(words, PARITY);
      for (int i = 0; i < boundary.length; i++) {
        int field = field(words, i + 1);
        int mate = (field & ((1 << mateBits) - 1)) + Paths.FULL;
        paths.set(placeInBag[i], mate < 0 ? mate : placeInBag[mate], field >> mateBits);
      }
      return paths;
    }

    /** Adds a state whose paths all end on the boundary. */
    void add(Paths paths) {
      int[] words = new int[wordOf[boundary.length] + 1];
      setField(words, PARITY, paths.parity);
      for (int i = 0; i < boundary.length; i++) {
        int v = placeInBag[i];
        int mate = paths.mate[v] < 0 ? paths.mate[v] : placeInBoundary[paths.mate[v]];
        setField(words, i + 1, (paths.sum[v] << mateBits) + mate - Paths.FULL);
      }
      states.add(words);
    }
  }

  private int field(int[] words, int field) {
    return (words[wordOf[field]] >>> shiftOf[field]) & ((1 << fieldBits) - 1);
  }

  private void setField(int[] words, int field, int value) {
    words[wordOf[field]] |= value << shiftOf[field];
  }
}
