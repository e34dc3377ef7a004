package hamcomp.check.core;

import static hamcomp.check.core.Permutations.product;
import static hamcomp.check.core.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A group listed element by element, without a permutation for each. An element is named by the
 * images of a base and numbered breadth first from the identity, 0. Products read left to right.
 */
public final class GroupTable {
  private final List<int[]> generators;
  public final TupleSet names;

  /** times[s][x] is x times generator s. */
  private final int[][] times;

  /** Each x > 0 is parent[x], which is less, times generator last[x]. */
  private final int[] parent;

  private final int[] last;

  /** For each generator, the permutation of the elements that conjugation by it makes. */
  private final List<int[]> conjugations = new ArrayList<>();

  private GroupTable(List<int[]> generators, int[] base, BigInteger order) {
    double intsEach = base.length + 2.0 * generators.size() + 8;
    Limits.requireRoom(intsEach * order.doubleValue(), "a group of order " + order);
    int most = order.intValueExact();
    this.generators = List.copyOf(generators);
    names = new TupleSet(base.length, most);
    times = new int[generators.size()][most];
    parent = new int[most];
    last = new int[most];
    names.add(base);
    for (int x = 0; x < names.size(); x++) {
      Limits.checkTime();
      int[] name = names.get(x);
      for (int s = 0; s < times.length; s++) {
        int next = names.size();
        times[s][x] = names.add(product(name, generators.get(s)));
        if (times[s][x] == next) {
          require(next < most, "the base has more images than the group has elements");
          parent[next] = x;
          last[next] = s;
        }
      }
    }
    int[] left = new int[most];
    for (int[] right : times) {
      // For a generator s, left[x] = sx follows from s(yt) = (sy)t. Conjugation takes sx to xs.
      int[] conjugation = new int[most];
      for (int x = 0; x < names.size(); x++) {
        left[x] = x == 0 ? right[0] : times[last[x]][left[parent[x]]];
        conjugation[left[x]] = right[x];
      }
      conjugations.add(conjugation);
    }
  }

  /**
   * Lists the images of the base under a group of at most this order. Only if there are so many
   * does each name one element, and {@link #tickOff} insists on that.
   */
  public static GroupTable list(List<int[]> generators, int[] base, BigInteger most) {
    List<int[]> candidates = new ArrayList<>(generators);
    // Those that move the first point tend to generate the group by themselves.
    candidates.sort(Comparator.comparing(g -> base.length == 0 || g[base[0]] == base[0]));
    List<int[]> used = new ArrayList<>(candidates.subList(0, Math.min(2, candidates.size())));
    GroupTable table = new GroupTable(used, base, most);
    for (int[] g : candidates) {
      if (table.names.find(product(base, g)) < 0) {
        used.add(g);
        table = new GroupTable(used, base, most);
      }
    }
    return table;
  }

  /** Returns generators whose product is x: the last of each ancestor, from the least on. */
  private int[] word(int x) {
    return product(IntStream.iterate(x, y -> y != 0, y -> parent[y]).sorted().toArray(), last);
  }

  /** Returns what x does to the points 0 to n - 1. */
  public int[] permutation(int x, int n) {
    int[] g = Permutations.identity(n);
    for (int s : word(x)) {
      Limits.checkTime();
      g = product(g, generators.get(s));
    }
    return g;
  }

  /** Ticks off each element that generates a conjugate of the group of x, and returns its order. */
  public int tickOff(int x, BitSet ticked) {
    require(names.size() == parent.length, "the list of the group is incomplete");
    int[] word = word(x);
    List<Integer> powers = new ArrayList<>(List.of(0));
    for (int power = x; power != 0; ) {
      Limits.checkTime();
      powers.add(power);
      for (int s : word) {
        power = times[s][power];
      }
    }
    for (int j = 0; j < powers.size(); j++) {
      if (!ticked.get(powers.get(j)) && Permutations.coprime(j, powers.size())) {
        ticked.or(Permutations.orbit(powers.get(j), conjugations));
      }
    }
    return powers.size();
  }
}
