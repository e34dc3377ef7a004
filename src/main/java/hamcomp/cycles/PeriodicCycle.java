package hamcomp.cycles;

import hamcomp.graph.ChordDiagram;
import hamcomp.graph.Graph;
import java.util.Arrays;

/**
 * A Hamiltonian cycle that a power of g rotates, stored by one period.
 *
 * @param fibres the orbits of g
 * @param period its first vertices, one from each orbit
 * @param sum the unit c for which g^c takes each period to the next
 */
record PeriodicCycle(Fibres fibres, int[] period, int sum) {
  /** Returns the vertex at a position from 0 to n - 1. */
  int vertex(int position) {
    int v = period[position % period.length];
    return fibres.vertex(
        fibres.orbit(v), fibres.height(v) + (long) (position / period.length) * sum);
  }

  /** Returns the diagram, at the cost of one period and not of the whole cycle. */
  ChordDiagram diagram() {
    Graph graph = fibres.graph();
    int n = graph.order();
    int m = period.length;
    int[] place = new int[m];
    for (int i = 0; i < m; i++) {
      place[fibres.orbit(period[i])] = i;
    }
    // So many periods raise a vertex by this height.
    int[] periods = new int[fibres.order()];
    for (int turn = 0, rise = 0; turn < periods.length; turn++) {
      periods[rise] = turn;
      rise = (rise + sum) % periods.length;
    }
    int[][] rows = new int[m][];
    for (int i = 0; i < m; i++) {
      rows[i] = new int[graph.degree(period[i])];
      for (int j = 0; j < rows[i].length; j++) {
        int w = graph.neighbour(period[i], j);
        int at = place[fibres.orbit(w)];
        int ahead = at - i + m * periods[fibres.voltage(period[at], w)];
        rows[i][j] = ahead < 0 ? ahead + n : ahead;
      }
      Arrays.sort(rows[i]);
    }
    return new ChordDiagram(n, rows);
  }
}
