package hamcomp.check.core;

import static hamcomp.check.core.Permutations.product;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * A group listed element by element, without a permutation for each. An element is named by the
 * images of a base and numbered breadth first from the identity, 0. Products read left to right.
 */
public final class GroupTable {
  private final List<int[]> generators;
  public final TupleSet names;

  /** times[s][x] is x times generator s. */
  private final int[][] times;

  /** Each x > 0 is parent[x] times generator last[x]. */
  private final int[] parent;

  private final int[] last;

  /** For each generator, the permutation of the elements that conjugation by it makes. */
  private final List<int[]> conjugations = new ArrayList<>();

  private GroupTable(List<int[]> generators, int[] base, int most) {
    Limits.requireRoom(
        most * (base.length + 2.0 * generators.size() + 8), "a group of order " + most);
    this.generators = List.copyOf(generators);
    names = new TupleSet(base.length, most);
    times = new int[generators.size()][most];
    parent = new int[most];
    last = new int[most];
    names.add(base);
    for (int x = 0; x < names.size(); x++) {
      int[] name = names.get(x);
      for (int s = 0; s < times.length; s++) {
        int next = names.size();
        times[s][x] = names.add(product(name, generators.get(s)));
        if (times[s][x] == next) {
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
   * Lists images of the base under a group that acts on it with at most this many. If there are so
   * many, the table is that of the whole action. A generator that gives no new image is left out.
   */
  public static GroupTable list(List<int[]> generators, int[] base, BigInteger most) {
    Limits.requireRoom(most.doubleValue(), "a group of order " + most);
    List<int[]> candidates = new ArrayList<>(generators);
    // Those that move the first point tend to generate the group by themselves.
    candidates.sort(Comparator.comparing(g -> base.length == 0 || g[base[0]] == base[0]));
    List<int[]> used = new ArrayList<>(candidates.subList(0, Math.min(2, candidates.size())));
    GroupTable table = new GroupTable(used, base, most.intValue());
    for (int[] g : candidates) {
      if (table.names.find(product(base, g)) < 0) {
        Limits.checkTime();
        used.add(g);
        table = new GroupTable(used, base, most.intValue());
      }
    }
    return table;
  }

  /** Returns generators whose product is x. */
  private int[] word(int x) {
    Deque<Integer> word = new ArrayDeque<>();
    for (int y = x; y != 0; y = parent[y]) {
      word.addFirst(last[y]);
    }
    return word.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns what x does to the points 0 to n - 1. */
  public int[] permutation(int x, int n) {
    int[] g = Permutations.identity(n);
    for (int s : word(x)) {
      g = product(g, generators.get(s));
    }
    return g;
  }

  /** Ticks off each element that generates a conjugate of the group of x, and returns its order. */
  public int tickOff(int x, BitSet ticked) {
    Limits.checkTime();
    int[] word = word(x);
    List<Integer> powers = new ArrayList<>(List.of(0));
    for (int power = x; power != 0; ) {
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
