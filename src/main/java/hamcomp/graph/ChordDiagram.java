package hamcomp.graph;

import java.util.Arrays;

/**
 * A graph drawn round a Hamiltonian cycle, up to rotation and reflection. Two cycles of a graph
 * have equal diagrams exactly when an automorphism takes one to the other.
 *
 * <p>The <em>row</em> of a vertex lists how many steps ahead its neighbours lie, from 1 to n - 1 in
 * increasing order. The normal form starts at the vertex and goes in the direction for which the
 * sequence of rows is lexicographically least, and keeps one period of it.
 */
public final class ChordDiagram implements Comparable<ChordDiagram> {
  /** The rows of the normal form, each ended by 0. */
  private final int[] normalForm;

  private final int n;
  private final int period;
  private final int start;
  private final int direction;
  private final boolean reflective;

  /** Where the least rotation of a cyclic sequence starts, and the period of the sequence. */
  private record Rotation(int start, int period) {}

  /**
   * Makes the diagram of n vertices whose rows are these, repeated. It takes linear time.
   *
   * @param rows each sorted; the steps 1 and n - 1 are in all of them or in none
   */
  public ChordDiagram(int n, int[][] rows) {
    this.n = n;
    int[][] mirrored = new int[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      int[] row = rows[i == 0 ? 0 : rows.length - i];
      mirrored[i] = new int[row.length];
      for (int j = 0; j < row.length; j++) {
        mirrored[i][j] = n - row[row.length - 1 - j];
      }
    }
    Rotation ahead = leastRotation(rows);
    Rotation back = leastRotation(mirrored);
    assert ahead.period() == back.period() && n % ahead.period() == 0;
    int[] forwards = join(rows, ahead);
    int[] backwards = join(mirrored, back);
    int comparison = Arrays.compare(forwards, backwards);
    period = ahead.period();
    reflective = comparison == 0;
    normalForm = comparison <= 0 ? forwards : backwards;
    start = comparison <= 0 ? ahead.start() : n - back.start();
    direction = comparison <= 0 ? 1 : -1;
  }

  /**
   * Invariant: each start before the larger of i and j, but for the smaller, gives a rotation
   * greater than some other. So if the two agree all the way round, they are a period apart.
   */
  private static Rotation leastRotation(int[][] rows) {
    int m = rows.length;
    int i = 0;
    int j = 1;
    int agreed = 0;
    while (j < m && agreed < m) {
      int comparison = Arrays.compare(rows[(i + agreed) % m], rows[(j + agreed) % m]);
      if (comparison == 0) {
        agreed++;
        continue;
      }
      if (comparison < 0) {
        j += agreed + 1;
      } else {
        int next = Math.max(i + agreed + 1, j + 1);
        i = j;
        j = next;
      }
      agreed = 0;
    }
    return new Rotation(i, j < m ? j - i : m);
  }

  private static int[] join(int[][] rows, Rotation rotation) {
    int length = 0;
    for (int i = 0; i < rotation.period(); i++) {
      length += rows[i].length + 1;
    }
    int[] joined = new int[length];
    for (int i = 0, at = 0; at < length; i++) {
      int[] row = rows[(rotation.start() + i) % rows.length];
      System.arraycopy(row, 0, joined, at, row.length);
      at += row.length + 1;
    }
    return joined;
  }

  /** Returns the number of rotations that keep the diagram: the compression factor of the cycle. */
  public int factor() {
    return n / period;
  }

  /** Returns the number of rotations and reflections that keep the diagram. */
  public int symmetries() {
    return reflective ? 2 * factor() : factor();
  }

  /** Returns the position, among the given rows repeated, of vertex i of the normal form. */
  public int position(int i) {
    return Math.floorMod(start + direction * i, n);
  }

  /** Returns the entries of the rows of the normal form, one row after another. */
  int[] steps() {
    return Arrays.stream(normalForm).filter(step -> step > 0).toArray();
  }

  @Override
  public int compareTo(ChordDiagram other) {
    return n != other.n ? n - other.n : Arrays.compare(normalForm, other.normalForm);
  }
}
