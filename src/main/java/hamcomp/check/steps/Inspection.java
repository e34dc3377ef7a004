package hamcomp.check.steps;

import static hamcomp.check.core.Refusal.require;

import hamcomp.check.common.Parts;
import hamcomp.check.core.Limits;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Permutations;
import hamcomp.check.core.Quotient;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The refutations {@code direct} and {@code separator}, which need one look at the quotient. */
final class Inspection {
  private Inspection() {}

  /** A tour on one vertex is a loop, and a tour on two is a dart there and a dart back. */
  static void direct(Quotient q) {
    require(q.m <= 2, "this step needs a quotient with at most 2 vertices");
    for (int there : q.leaving[0]) {
      Limits.checkTime();
      int[] back =
          q.m == 1
              ? new int[] {0}
              : IntStream.of(q.leaving[1]).map(d -> q.darts[d].voltage()).toArray();
      for (int z : back) {
        require(!Permutations.coprime(q.darts[there].voltage() + z, q.modulus), "a tour lifts");
      }
    }
  }

  /** Without s of its vertices a cycle has at most max(s, 1) pieces. */
  static void separator(Lines in, Quotient q) {
    int[] removed = in.numbers(q.m, 0, q.m - 1);
    BitSet seen = new BitSet();
    for (int v : removed) {
      require(!seen.get(v), "vertex " + v + " is listed twice");
      seen.set(v);
    }
    int components = Parts.components(q, removed, new int[0]);
    require(components > Math.max(removed.length, 1), "the rest has too few components");
  }
}
