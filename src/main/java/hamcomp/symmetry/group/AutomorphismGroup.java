package hamcomp.symmetry.group;

import hamcomp.graph.Graph;
import hamcomp.limit.Budget;
import hamcomp.limit.Lease;
import java.math.BigInteger;
import java.util.List;

/**
 * The full automorphism group of a graph.
 *
 * @param base vertices that only the identity fixes
 * @param generators <i>strong</i> generators: for each d, those that fix the first d base vertices
 *     generate all automorphisms that do
 * @param order the number of automorphisms
 * @param orbitDivisor the greatest common divisor of the lengths of the orbits
 */
public record AutomorphismGroup(
    int[] base, List<Automorphism> generators, BigInteger order, int orbitDivisor) {
  private static final AutomorphismGroup TRIVIAL =
      new AutomorphismGroup(new int[0], List.of(), BigInteger.ONE, 1);

  /** Computes the group, or throws {@link hamcomp.limit.LimitException}. */
  public static AutomorphismGroup of(Graph graph, Budget budget) {
    if (graph.order() == 0) {
      return TRIVIAL;
    }
    Structure structure = new Structure(graph);
    AutomorphismGroup group = graph.isCubic() ? CubicSearch.group(structure, budget) : null;
    return group == null ? of(structure, budget) : group;
  }

  /** Computes the group of a structure that has vertices. */
  public static AutomorphismGroup of(Structure structure, Budget budget) {
    try (Lease lease = budget.lease()) {
      lease.hold(Ascent.bytes(structure));
      FirstPath path = new FirstPath(structure, budget);
      return path.base.length == 0 ? TRIVIAL : new Ascent(path, lease, budget).run();
    }
  }
}
