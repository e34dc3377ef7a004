package hamcomp.check.core;

import static hamcomp.check.core.Permutations.product;
import static hamcomp.check.core.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A group listed element by element, without a permutation for each. An element is named by the
 * images of a base and numbered from the identity, 0. Products read left to right.
 */
public final class GroupTable {
  private final List<int[]> generators = new ArrayList<>();
  public final TupleSet names;

  /** Entry x of row s is x times generator s. */
  private final List<int[]> times = new ArrayList<>();

  /** Each x > 0 is parent[x], which is less, times generator last[x]. */
  private final int[] parent;

  private final int[] last;

  /** For each generator, the permutation of the elements that conjugation by it makes. */
  private final List<int[]> conjugations = new ArrayList<>();

  private GroupTable(int[] base, int most) {
    names = new TupleSet(base.length, most);
    parent = new int[most];
    last = new int[most];
    names.add(base);
  }

  /**
   * Lists the images of the base under a group of at most this order. Only if there are so many
   * does each name one element, and {@link #tickOff} insists on that.
   */
  public static GroupTable list(List<int[]> generators, int[] base, BigInteger most) {
    Limits.requireRoom(most.doubleValue() * (base.length + 12), "a group of order " + most);
    List<int[]> candidates = new ArrayList<>(generators);
    // Multiplying one generator by another keeps the group, and long products need fewer rows.
    for (int i = 1, k = generators.size(); k > 2 && i < 3 * k; i++) {
      candidates.set(i % k, product(candidates.get(i % k), candidates.get((i - 1) % k)));
    }
    GroupTable table = new GroupTable(base, most.intValue());
    for (int[] g : candidates) {
      if (table.names.find(product(base, g)) < 0) {
        table.addGenerator(g);
      }
    }
    table.times.forEach(table::addConjugation);
    return table;
  }

  private void addGenerator(int[] g) {
    generators.add(g);
    times.add(new int[parent.length]);
    for (int x = 0, old = names.size(); x < names.size(); x++) {
      Limits.checkTime();
      int[] name = names.get(x);
      for (int s = x < old ? times.size() - 1 : 0; s < times.size(); s++) {
        int next = names.size();
        times.get(s)[x] = names.add(product(name, generators.get(s)));
        if (names.size() > next) {
          require(next < parent.length, "the base has more images than the group has elements");
          parent[next] = x;
          last[next] = s;
        }
      }
    }
  }

  /** For the generator s, left[x] = sx follows from s(yt) = (sy)t. Conjugation takes sx to xs. */
  private void addConjugation(int[] right) {
    int[] left = new int[right.length];
    int[] conjugation = new int[right.length];
    for (int x = 0; x < names.size(); x++) {
      left[x] = x == 0 ? right[0] : times.get(last[x])[left[parent[x]]];
      conjugation[left[x]] = right[x];
    }
    conjugations.add(conjugation);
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
        power = times.get(s)[power];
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
