package hamcomp.symmetry.classes;

import hamcomp.graph.Graph;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The orbit-length test: a set that every automorphism keeps is a union of cycles of each, so the
 * order of a semiregular one divides its size.
 */
public final class OrbitLengths {
  private OrbitLengths() {}

  /** Returns a number that every such order divides, from the degrees alone. */
  public static int divisorOfDegrees(Graph graph) {
    int[] counts = new int[graph.order()];
    for (int v = 0; v < counts.length; v++) {
      counts[graph.degree(v)]++;
    }
    int divisor = counts.length;
    for (int degree = 0; degree < counts.length && divisor > 1; degree++) {
      if (counts[degree] % divisor != 0) {
        divisor = ArithmeticUtils.gcd(divisor, counts[degree]);
      }
    }
    return divisor;
  }
}
