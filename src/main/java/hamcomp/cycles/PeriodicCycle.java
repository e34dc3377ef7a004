package hamcomp.cycles;

import hamcomp.graph.ChordDiagram;
import hamcomp.graph.Graph;
import hamcomp.quotient.Quotient;
import java.util.Arrays;

/**
 * A Hamiltonian cycle that a power of g rotates, stored by one period.
 *
 * @param quotient the quotient by g
 * @param period its first vertices, one from each orbit
 * @param sum the unit c for which g^c takes each period to the next
 */
record PeriodicCycle(Quotient quotient, int[] period, int sum) {
  /** Returns the vertex at a position from 0 to n - 1. */
  int vertex(int position) {
    int v = period[position % period.length];
    return quotient.vertex(
        quotient.orbit(v), quotient.height(v) + (long) (position / period.length) * sum);
  }

  /** Returns the diagram, at the cost of one period and not of the whole cycle. */
  ChordDiagram diagram() {
    Graph graph = quotient.graph();
    int n = graph.order();
    int m = period.length;
    int[] place = new int[m];
    for (int i = 0; i < m; i++) {
      place[quotient.orbit(period[i])] = i;
    }
    // So many periods raise a vertex by this height.
    int[] periods = new int[quotient.order()];
    for (int turn = 0, rise = 0; turn < periods.length; turn++) {
      periods[rise] = turn;
      rise = (rise + sum) % periods.length;
    }
    int[][] rows = new int[m][];
    for (int i = 0; i < m; i++) {
      rows[i] = new int[graph.degree(period[i])];
      for (int j = 0; j < rows[i].length; j++) {
        int w = graph.neighbour(period[i], j);
        int at = place[quotient.orbit(w)];
        int ahead = at - i + m * periods[quotient.voltage(period[at], w)];
        rows[i][j] = ahead < 0 ? ahead + n : ahead;
      }
      Arrays.sort(rows[i]);
    }
    return new ChordDiagram(n, rows);
  }
}
