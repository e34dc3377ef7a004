package hamcomp.graph;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An LCF code [s0,...,sp-1]^k: the cubic graph on n = pk vertices that consists of the cycle 0, 1,
 * ..., n - 1 and a chord from each i to i + s(i mod p). Shifts are kept in (-n/2, n/2].
 */
public final class LcfCode {
  private final int[] shifts;
  private final int exponent;

  private LcfCode(int[] shifts, int exponent) {
    this.shifts = shifts;
    this.exponent = exponent;
  }

  /**
   * Returns the code with these shifts, read modulo n, repeated exponent times. Costs O(period).
   *
   * @throws IllegalArgumentException if the code is too large or describes no simple cubic graph
   */
  public static LcfCode of(int[] shifts, int exponent) {
    long order = (long) shifts.length * exponent;
    if (order < 4 || order > Graph.MAX_ORDER) {
      throw new IllegalArgumentException(
          "an LCF code must have 4 to " + Graph.MAX_ORDER + " vertices, not " + order);
    }
    int n = (int) order;
    int[] reduced = Arrays.stream(shifts).map(shift -> reduce(shift, n)).toArray();
    for (int i = 0; i < reduced.length; i++) {
      int end = Math.floorMod(i + reduced[i], n);
      if (Math.abs(reduced[i]) <= 1) {
        throw new IllegalArgumentException(
            "the shift " + shifts[i] + (end == i ? " is a loop" : " doubles an edge of the cycle"));
      }
      int back = Math.floorMod(end + reduced[end % reduced.length], n);
      if (back != i) {
        throw new IllegalArgumentException(
            "the chords do not pair up: " + i + " goes to " + end + ", which goes to " + back);
      }
    }
    return new LcfCode(reduced, exponent);
  }

  /**
   * Returns the shortest code that a Hamiltonian cycle of a cubic graph gives.
   *
   * @throws IllegalArgumentException if the graph is not cubic or the cycle is not Hamiltonian
   */
  public static LcfCode along(Graph graph, int[] cycle) {
    if (!graph.isCubic()) {
      throw new IllegalArgumentException("only a cubic graph has an LCF code");
    }
    return SymmetricCycle.of(graph, cycle).lcf();
  }

  /**
   * Returns the normal form of the code: it has the shortest period, and of all starts and both
   * directions the one whose shifts, read from 0 to n - 1, are lexicographically least. Two codes
   * have equal normal forms exactly when an isomorphism of their graphs takes one cycle to the
   * other. Costs O(period).
   */
  public LcfCode normalForm() {
    int n = order();
    int[][] rows = new int[shifts.length][];
    Arrays.setAll(rows, i -> new int[] {Math.floorMod(shifts[i], n)});
    ChordDiagram diagram = new ChordDiagram(n, rows);
    return of(diagram.steps(), diagram.factor());
  }

  private static int reduce(int shift, int n) {
    int residue = Math.floorMod(shift, n);
    return 2 * residue > n ? residue - n : residue;
  }

  /** Returns the shifts of one period. */
  public int[] shifts() {
    return shifts.clone();
  }

  /** Returns how often the period repeats. */
  public int exponent() {
    return exponent;
  }

  /** Returns the number of vertices. */
  public int order() {
    return shifts.length * exponent;
  }

  /** Returns the graph that the code describes. */
  public Graph toGraph() {
    int n = order();
    int[] ends = new int[3 * n];
    int length = 0;
    for (int i = 0; i < n; i++) {
      ends[length++] = i;
      ends[length++] = (i + 1) % n;
      int end = Math.floorMod(i + shifts[i % shifts.length], n);
      if (i < end) {
        ends[length++] = i;
        ends[length++] = end;
      }
    }
    return Graph.of(n, ends);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LcfCode code
        && exponent == code.exponent
        && Arrays.equals(shifts, code.shifts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(shifts) + exponent;
  }

  /** Returns the code as the census writes it, such as {@code [5,-5]^7}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",", "[", "]^" + exponent);
    for (int shift : shifts) {
      text.add(Integer.toString(shift));
    }
    return text.toString();
  }
}
