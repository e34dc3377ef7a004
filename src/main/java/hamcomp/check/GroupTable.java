package hamcomp.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * A group listed element by element, without a permutation for each. An element is named by the
 * images of a base and numbered breadth first from the identity, 0. Products read left to right.
 */
final class GroupTable {
  private final int degree;
  private final List<int[]> generators;
  private final TupleSet names;

  /** times[s][x] is x times generator s. */
  private final int[][] times;

  /** Each x > 0 is parent[x] times generator last[x]. */
  private final int[] parent;

  private final int[] last;

  /** One generator of a cyclic subgroup, and its order. */
  record Cyclic(int element, int order) {}

  private GroupTable(int degree, List<int[]> generators, int[] base, int most) {
    Refusal.requireRoom(
        most * (base.length + 2.0 * generators.size() + 8), "a group of order " + most);
    this.degree = degree;
    this.generators = List.copyOf(generators);
    names = new TupleSet(base.length, most);
    times = new int[generators.size()][most];
    parent = new int[most];
    last = new int[most];
    names.add(base);
    int[] name = new int[base.length];
    int[] image = new int[base.length];
    for (int x = 0; x < names.size(); x++) {
      names.get(x, name);
      for (int s = 0; s < times.length; s++) {
        int[] generator = generators.get(s);
        for (int i = 0; i < name.length; i++) {
          image[i] = generator[name[i]];
        }
        int next = names.size();
        times[s][x] = names.add(image);
        if (times[s][x] == next) {
          parent[next] = x;
          last[next] = s;
        }
      }
    }
  }

  /**
   * Lists images of the base under a group that acts on it with at most this many. If there are so
   * many, the table is that of the whole action. A generator that gives no new image is left out.
   */
  static GroupTable list(int degree, List<int[]> generators, int[] base, BigInteger most) {
    Refusal.requireRoom(most.doubleValue(), "a group of order " + most);
    List<int[]> candidates = new ArrayList<>(generators);
    // Those that move the first point tend to generate the group by themselves.
    candidates.sort(Comparator.comparing(g -> base.length == 0 || g[base[0]] == base[0]));
    List<int[]> used = new ArrayList<>(candidates.subList(0, Math.min(2, candidates.size())));
    GroupTable table = new GroupTable(degree, used, base, most.intValue());
    for (int[] g : candidates) {
      if (table.element(Permutations.product(base, g)) < 0) {
        Refusal.stopIfInterrupted();
        used.add(g);
        table = new GroupTable(degree, used, base, most.intValue());
      }
    }
    return table;
  }

  int size() {
    return names.size();
  }

  /** Returns the element with these base images, or -1. */
  int element(int[] baseImages) {
    return names.find(baseImages);
  }

  /** Returns generators whose product is x. */
  private int[] word(int x) {
    int length = 0;
    for (int y = x; y != 0; y = parent[y]) {
      length++;
    }
    int[] word = new int[length];
    for (int y = x; y != 0; y = parent[y]) {
      word[--length] = last[y];
    }
    return word;
  }

  int[] permutation(int x) {
    int[] g = Permutations.identity(degree);
    for (int s : word(x)) {
      int[] generator = generators.get(s);
      for (int v = 0; v < degree; v++) {
        g[v] = generator[g[v]];
      }
    }
    return g;
  }

  /** Returns for each element the least one that is conjugate to it. */
  int[] conjugacyClasses() {
    int size = size();
    int[][] conjugate = new int[times.length][size];
    int[] left = new int[size];
    for (int s = 0; s < times.length; s++) {
      // left[x] = sx follows from s(yt) = (sy)t, and conjugation by s takes sx to xs.
      for (int x = 0; x < size; x++) {
        left[x] = x == 0 ? times[s][0] : times[last[x]][left[parent[x]]];
        conjugate[s][left[x]] = times[s][x];
      }
    }
    int[] least = new int[size];
    Arrays.fill(least, -1);
    int[] queue = new int[size];
    for (int x = 0; x < size; x++) {
      if (least[x] < 0) {
        least[x] = x;
        queue[0] = x;
        int length = 1;
        for (int i = 0; i < length; i++) {
          for (int[] by : conjugate) {
            int y = by[queue[i]];
            if (least[y] < 0) {
              least[y] = x;
              queue[length++] = y;
            }
          }
        }
      }
    }
    return least;
  }

  /** Returns a member of each conjugacy class of cyclic subgroups, given the conjugacy classes. */
  List<Cyclic> cyclicSubgroups(int[] classOf) {
    List<Cyclic> subgroups = new ArrayList<>();
    BitSet seen = new BitSet();
    int[] power = new int[size() + 1];
    for (int x = 0; x < size(); x++) {
      if (!seen.get(classOf[x])) {
        Refusal.stopIfInterrupted();
        int[] word = word(x);
        int order = 0;
        do {
          int y = power[order];
          for (int s : word) {
            y = times[s][y];
          }
          power[++order] = y;
        } while (power[order] != 0);
        // The powers x^j with j dividing the order generate all the subgroups of <x>.
        for (int j = 1; j <= order; j++) {
          if (order % j == 0 && !seen.get(classOf[power[j]])) {
            subgroups.add(new Cyclic(power[j], order / j));
          }
          seen.set(classOf[power[j]]);
        }
      }
    }
    return subgroups;
  }
}
