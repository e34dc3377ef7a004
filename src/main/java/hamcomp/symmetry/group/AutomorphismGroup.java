package hamcomp.symmetry.group;

import hamcomp.graph.DisjointSets;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.Memory;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The full automorphism group of a graph, found by refinement and individualisation.
 *
 * @param base vertices that only the identity fixes
 * @param generators strong generators: those that fix a prefix of the base generate its stabiliser
 * @param order the number of automorphisms
 */
public record AutomorphismGroup(int[] base, List<int[]> generators, BigInteger order) {
  /** Computes the group, or throws {@link hamcomp.limit.LimitException}. */
  public static AutomorphismGroup of(Graph graph, Budget budget) {
    return graph.order() == 0
        ? new AutomorphismGroup(new int[0], List.of(), BigInteger.ONE)
        : of(new Structure(graph), budget);
  }

  /**
   * Climbs the first path from its leaf. At each level the generators found so far fix the base
   * above it, and every vertex of the cell ends in the orbit of the base vertex or of a vertex that
   * an exhaustive search has ruled out.
   */
  public static AutomorphismGroup of(Structure structure, Budget budget) {
    int n = structure.order();
    FirstPath path = new FirstPath(structure, budget);
    List<int[]> generators = new ArrayList<>();
    Matcher matcher = new Matcher(path, structure, path.partition, generators, budget);
    DisjointSets orbits = new DisjointSets(n);
    // Random images give fewer generators than neighbouring ones.
    SplittableRandom random = new SplittableRandom(n);
    int[] ruledOutAt = new int[n];
    BigInteger order = BigInteger.ONE;
    for (int level = path.base.length - 1; level >= 0; level--) {
      int fixed = path.base[level];
      path.partition.undo(path.depths[level]);
      int[] cell = path.partition.cell(path.cells[level]);
      for (int index : Permutations.random(cell.length, random)) {
        int root = orbits.find(cell[index]);
        if (root == orbits.find(fixed) || ruledOutAt[root] == level + 1) {
          continue;
        }
        int[] g = matcher.moveBaseVertex(level, cell[index]);
        if (g == null) {
          ruledOutAt[root] = level + 1;
        } else {
          generators.add(g);
          Memory.require(16.0 * n * generators.size());
          for (int v = 0; v < n; v++) {
            if (g[v] != v) {
              orbits.union(v, g[v]);
            }
          }
        }
      }
      order = order.multiply(BigInteger.valueOf(orbits.size(fixed)));
    }
    return new AutomorphismGroup(path.base, List.copyOf(generators), order);
  }
}
