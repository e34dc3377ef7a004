package hamcomp.check.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A voltage graph on m vertices. With each dart (u, v, z) it has the reverse (v, u, -z). */
public final class Quotient {
  /** A step from one vertex to another, with its voltage. */
  public record Dart(int from, int to, int voltage) {}

  /** Two vertices u &lt; v and the voltages of the darts from u to v. */
  public record Link(int u, int v, List<Integer> voltages) {
    public int other(int end) {
      return u + v - end;
    }
  }

  public final int m;

  /** The product R of the primes that divide the order of the class. */
  public final int modulus;

  public final Dart[] darts;
  public final List<Link> links = new ArrayList<>();

  /** The numbers of the darts that leave and enter each vertex, and of its links, increasing. */
  public final int[][] leaving;

  public final int[][] entering;
  public final int[][] linksAt;

  public Quotient(int m, int modulus, Collection<Dart> all) {
    this.m = m;
    this.modulus = modulus;
    Comparator<Dart> byEnds = Comparator.comparingInt(Dart::from).thenComparingInt(Dart::to);
    Stream<Dart> kept = all.stream().filter(d -> m == 1 || d.from != d.to);
    darts = kept.sorted(byEnds.thenComparingInt(Dart::voltage)).distinct().toArray(Dart[]::new);
    leaving = Partition.parts(Arrays.stream(darts).mapToInt(Dart::from).toArray(), m);
    entering = Partition.parts(Arrays.stream(darts).mapToInt(Dart::to).toArray(), m);
    Link link = new Link(0, 0, List.of());
    for (Dart d : Arrays.stream(darts).filter(d -> d.from < d.to).toList()) {
      if (link.u != d.from || link.v != d.to) {
        link = new Link(d.from, d.to, new ArrayList<>());
        links.add(link);
      }
      link.voltages.add(d.voltage);
    }
    int[] ends = new int[2 * links.size()];
    Arrays.setAll(ends, i -> i % 2 == 0 ? links.get(i / 2).u : links.get(i / 2).v);
    linksAt = Partition.parts(ends, m);
    Arrays.stream(linksAt).forEach(row -> Arrays.setAll(row, i -> row[i] / 2));
  }

  /** Returns the quotient of the graph by a semiregular automorphism. */
  public static Quotient of(SimpleGraph graph, int[] g) {
    List<int[]> cycles = Permutations.cycles(g);
    int modulus = IntStream.of(primes(cycles.get(0).length)).reduce(1, (a, b) -> a * b);
    int[] orbit = new int[graph.n];
    int[] height = new int[graph.n];
    for (int u = 0; u < cycles.size(); u++) {
      for (int t = 0; t < cycles.get(u).length; t++) {
        orbit[cycles.get(u)[t]] = u;
        height[cycles.get(u)[t]] = t;
      }
    }
    // A power of g moves any edge, with its dart, to one that starts at height 0.
    List<Dart> darts = new ArrayList<>();
    for (int[] cycle : cycles) {
      Limits.checkTime();
      for (int y : graph.neighbours[cycle[0]]) {
        darts.add(new Dart(orbit[cycle[0]], orbit[y], height[y] % modulus));
      }
    }
    return new Quotient(cycles.size(), modulus, darts);
  }

  /** Returns the primes that divide k, in increasing order. */
  public static int[] primes(int k) {
    return IntStream.rangeClosed(2, k)
        .filter(p -> k % p == 0 && IntStream.range(2, p).noneMatch(d -> p % d == 0))
        .toArray();
  }

  /** Returns the vertices that share a link with v, in increasing order. */
  public int[] neighbours(int v) {
    return Arrays.stream(linksAt[v]).map(l -> links.get(l).other(v)).toArray();
  }
}
