package hamcomp.symmetry.group;

import hamcomp.graph.DisjointSets;
import hamcomp.limit.Budget;
import hamcomp.limit.Lease;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Gathers generators, from the last level of the first path to the first. At each level it looks
 * for automorphisms that fix the earlier base vertices and move this one. In the end each vertex of
 * its cell is in its orbit, or has been ruled out by the {@link Matcher} or the {@link Sieve}.
 */
final class Ascent {
  /** The arrays of length n in two partitions with their splits, and in the search itself. */
  private static final int ARRAYS = 40;

  private final FirstPath path;
  private final Lease lease;
  private final Budget budget;
  private final List<Automorphism> generators = new ArrayList<>();
  private final Matcher matcher;
  private final DisjointSets orbits;
  private final SplittableRandom random;

  /** At the root of an orbit, one more than the last level at which it was ruled out. */
  private final int[] ruledOutAt;

  private double bytes;

  Ascent(FirstPath path, Lease lease, Budget budget) {
    int n = path.structure.order();
    this.path = path;
    this.lease = lease;
    this.budget = budget;
    matcher = new Matcher(path, path.structure, path.partition, generators, budget);
    orbits = new DisjointSets(n);
    random = new SplittableRandom(n);
    ruledOutAt = new int[n];
    bytes = bytes(path.structure);
  }

  static double bytes(Structure structure) {
    return 4.0 * structure.order() * ARRAYS;
  }

  AutomorphismGroup run() {
    BigInteger order = BigInteger.ONE;
    for (int level = path.base.length - 1; level >= 0; level--) {
      completeOrbit(level);
      order = order.multiply(BigInteger.valueOf(orbits.size(path.base[level])));
    }
    int divisor = path.structure.order();
    for (int v = 0; v < path.structure.order(); v++) {
      divisor = orbits.size(v) == divisor ? divisor : ArithmeticUtils.gcd(divisor, orbits.size(v));
    }
    return new AutomorphismGroup(path.base, List.copyOf(generators), order, divisor);
  }

  private void completeOrbit(int level) {
    int fixed = path.base[level];
    path.partition.undo(path.depths[level]);
    int[] cell = path.partition.cell(path.cells[level]);
    Sieve sieve = new Sieve(path, level, budget);
    Partition sifted = null;
    for (int left = cell.length; left > 0 && orbits.size(fixed) < cell.length; left--) {
      // Random images give fewer generators than neighbouring ones.
      int index = random.nextInt(left);
      int v = cell[index];
      cell[index] = cell[left - 1];
      int root = orbits.find(v);
      if (root == orbits.find(fixed)
          || ruledOutAt[root] == level + 1
          || (sifted != null && sifted.cellOf(v) != sifted.cellOf(fixed))) {
        continue;
      }
      long before = budget.spent();
      Automorphism g = matcher.moveBaseVertex(level, v);
      if (g == null) {
        ruledOutAt[root] = level + 1;
        if (sieve.isDueAfter(budget.spent() - before)) {
          sifted = sieve.sift(orbits);
        }
      } else {
        assert g.image(fixed) == v;
        add(g);
      }
    }
  }

  private void add(Automorphism g) {
    generators.add(g);
    bytes += g.bytes();
    lease.hold(bytes);
    g.joinCycles(orbits);
  }
}
