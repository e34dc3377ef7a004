package hamcomp.symmetry.classes;

import hamcomp.graph.DisjointSets;
import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * A normal elementary abelian 2-subgroup T that is the whole kernel of the action on its orbits,
 * the blocks, where that action is small enough to list. T acts on each block by XOR of labels.
 */
final class Translations {
  private static final int MOST_GENERATORS_TRIED = 4;
  private static final int MOST_LISTED_IMAGES = 1 << 23;
  private static final int MOST_IDLE_SAMPLES = 100;

  final int[] blocks;
  final int[] labels;
  final List<int[]> basis = new ArrayList<>();

  /** The group induced on the blocks, with the same generators as the whole group. */
  final ListedGroup induced;

  /** The vertex with label 0 in each block. */
  private final int[] origins;

  /** Where the bits of each block start in the vector of a translation. */
  private final int[] firstBit;

  /** The vertices of each block that have a label so far, by label. */
  private final IntList[] labelled;

  private final BinarySpan span = new BinarySpan();

  private Translations(int[] blocks, int[] origins, int[] firstBit, ListedGroup induced) {
    this.blocks = blocks;
    this.origins = origins;
    this.firstBit = firstBit;
    this.induced = induced;
    labels = new int[blocks.length];
    Arrays.fill(labels, -1);
    labelled = new IntList[origins.length];
    for (int b = 0; b < origins.length; b++) {
      labels[origins[b]] = 0;
      labelled[b] = new IntList();
      labelled[b].add(origins[b]);
    }
  }

  /** Tries the normal closures of the generators that fix the most base points. */
  static Optional<Translations> find(
      AutomorphismGroup group, SplittableRandom random, Budget budget) {
    List<int[]> generators = group.generators();
    for (int[] seed : generators.subList(0, Math.min(MOST_GENERATORS_TRIED, generators.size()))) {
      Optional<Translations> found =
          onBlocks(generators, orbitsOfNormalClosure(seed, generators, budget), budget)
              .filter(kernel -> kernel.fill(group, random, budget));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static DisjointSets orbitsOfNormalClosure(
      int[] seed, List<int[]> generators, Budget budget) {
    DisjointSets sets = new DisjointSets(seed.length);
    IntList joined = new IntList();
    for (int v = 0; v < seed.length; v++) {
      join(sets, v, seed[v], joined);
    }
    for (int i = 0; i < joined.size(); i += 2) {
      for (int[] g : generators) {
        join(sets, g[joined.get(i)], g[joined.get(i + 1)], joined);
      }
      budget.spend(generators.size());
    }
    return sets;
  }

  private static void join(DisjointSets sets, int u, int v, IntList joined) {
    if (sets.union(u, v)) {
      joined.add(u);
      joined.add(v);
    }
  }

  private static Optional<Translations> onBlocks(
      List<int[]> generators, DisjointSets sets, Budget budget) {
    int[] blocks = sets.labels();
    IntList firsts = new IntList();
    IntList bits = new IntList();
    int length = 0;
    for (int v = 0; v < blocks.length; v++) {
      if (blocks[v] == firsts.size()) {
        if (Integer.bitCount(sets.size(v)) != 1) {
          return Optional.empty();
        }
        firsts.add(v);
        bits.add(length);
        length += Integer.numberOfTrailingZeros(sets.size(v));
      }
    }
    int[] origins = firsts.toArray();
    int[] identity = Permutations.identity(origins.length);
    List<int[]> actions = generators.stream().map(g -> action(g, origins, blocks)).toList();
    int most = MOST_LISTED_IMAGES / (origins.length + 32);
    Optional<ListedGroup> induced = Optional.empty();
    for (int capacity = 1 << 10; induced.isEmpty() && capacity < 4 * most; capacity *= 4) {
      induced = ListedGroup.of(actions, identity, Math.min(capacity, most), budget);
    }
    return induced.map(listed -> new Translations(blocks, origins, bits.toArray(), listed));
  }

  private static int[] action(int[] g, int[] origins, int[] blocks) {
    return Permutations.product(Permutations.product(origins, g), blocks);
  }

  /** Returns the element of {@link #induced} under g. */
  int project(int[] g) {
    return induced.elementWith(action(g, origins, blocks));
  }

  /** Gathers elements of the kernel until the orders agree; false if one is not a translation. */
  private boolean fill(AutomorphismGroup group, SplittableRandom random, Budget budget) {
    BigInteger kernelOrder = group.order().divide(BigInteger.valueOf(induced.size()));
    if (kernelOrder.bitCount() != 1) {
      return false;
    }
    int dimension = kernelOrder.getLowestSetBit();
    for (int[] g : group.generators()) {
      budget.spend(g.length);
      if (project(g) == 0 && !add(g)) {
        return false;
      }
    }
    return (basis.size() == dimension || sample(group, dimension, random, budget))
        && Arrays.stream(labels).allMatch(label -> label >= 0)
        && basis.stream().allMatch(this::isTranslation);
  }

  /** Adds random elements of the kernel, and returns whether they reach the dimension. */
  private boolean sample(
      AutomorphismGroup group, int dimension, SplittableRandom random, Budget budget) {
    int points = blocks.length;
    RandomElements elements = new RandomElements(group.generators(), points, random, budget);
    for (int idle = 0; basis.size() < dimension && idle < MOST_IDLE_SAMPLES; idle++) {
      int[] g = elements.next(budget);
      int[] lift = ListedGroup.evaluate(induced.word(project(g)), group.generators(), points);
      int before = basis.size();
      if (!add(Permutations.product(g, Permutations.inverse(lift)))) {
        return false;
      }
      idle = basis.size() > before ? 0 : idle;
    }
    return basis.size() == dimension;
  }

  private boolean add(int[] t) {
    for (int b = 0; b < origins.length; b++) {
      IntList block = labelled[b];
      if (labels[t[origins[b]]] < 0) {
        for (int label = 0, half = block.size(); label < half; label++) {
          int image = t[block.get(label)];
          if (labels[image] >= 0) {
            return false;
          }
          labels[image] = block.size();
          block.add(image);
        }
      }
    }
    if (!isTranslation(t)) {
      return false;
    }
    if (span.add(vector(t))) {
      basis.add(t);
    }
    return true;
  }

  private boolean isTranslation(int[] t) {
    for (int v = 0; v < t.length; v++) {
      if (labels[v] >= 0 && labels[t[v]] != (labels[v] ^ labels[t[origins[blocks[v]]]])) {
        return false;
      }
    }
    return true;
  }

  private BitSet vector(int[] t) {
    return vectorFromImages(Permutations.product(origins, t));
  }

  private BitSet vectorFromImages(int[] originImages) {
    BitSet vector = new BitSet();
    for (int b = 0; b < origins.length; b++) {
      for (int rest = labels[originImages[b]]; rest != 0; rest &= rest - 1) {
        vector.set(firstBit[b] + Integer.numberOfTrailingZeros(rest));
      }
    }
    return vector;
  }

  /** Returns translations that form a basis of T modulo [T,g]. */
  List<int[]> complementOfCommutators(int[] g, Budget budget) {
    int[] preimages = Permutations.product(origins, Permutations.inverse(g));
    BinarySpan commutators = new BinarySpan();
    for (int[] t : basis) {
      BitSet commutator =
          vectorFromImages(Permutations.product(Permutations.product(preimages, t), g));
      commutator.xor(vector(t));
      commutators.add(commutator);
      budget.spend(4L * origins.length);
    }
    List<int[]> complement = new ArrayList<>();
    for (int[] t : basis) {
      if (commutators.add(vector(t))) {
        complement.add(t);
      }
    }
    return complement;
  }
}
