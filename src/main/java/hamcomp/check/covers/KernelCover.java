package hamcomp.check.covers;

import static hamcomp.check.core.Permutations.product;
import static hamcomp.check.core.Refusal.require;

import hamcomp.check.common.Parts;
import hamcomp.check.core.Claim;
import hamcomp.check.core.Colouring;
import hamcomp.check.core.Cover;
import hamcomp.check.core.Group;
import hamcomp.check.core.GroupTable;
import hamcomp.check.core.Limits;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Permutations;
import hamcomp.check.core.Search;
import hamcomp.check.core.Search.Target;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Lists the group modulo the kernel T of its action on blocks, a vector space over GF(2). */
final class KernelCover implements Cover {
  private static final int MAX_COSET_RANK = 24;

  private final Group group;
  private final Claim claim;
  private final int n;
  private final int[] block;
  private final int[] label;

  /** The vertex of each block that has label 0. */
  private final int[] origin;

  /** Independent translations that generate T. */
  private final List<int[]> basis = new ArrayList<>();

  KernelCover(Lines in, Group group, Claim claim) {
    this.group = group;
    this.claim = claim;
    n = group.graph().n;
    in.expect("blocks");
    block = in.exactly(n, 0, n - 1);
    int[][] members = Parts.numbered(block);
    for (int[] g : group.generators()) {
      for (int v = 0; v < n; v++) {
        require(block[g[v]] == block[g[members[block[v]][0]]], "a generator breaks up a block");
      }
    }
    in.expect("labels");
    label = in.exactly(n, 0, n - 1);
    origin = new int[members.length];
    for (int b = 0; b < members.length; b++) {
      int[] labels = product(members[b], label);
      require(
          Integer.bitCount(labels.length) == 1
              && IntStream.of(labels).filter(x -> x < labels.length).distinct().count()
                  == labels.length,
          "block " + b + " does not use each of the labels 0 to 2^e - 1 once");
      origin[b] = members[b][Permutations.inverse(labels)[0]];
    }
    Map<Integer, BitSet> span = new HashMap<>();
    while (in.accept("translation")) {
      int[] t = group.graph().readAutomorphism(in);
      for (int v = 0; v < n; v++) {
        require(
            block[t[v]] == block[v] && label[t[v]] == (label[v] ^ label[t[origin[block[v]]]]),
            "this does not act on each block by XOR with a constant");
      }
      if (enlarge(span, vector(t))) {
        basis.add(t);
      }
    }
  }

  /** Returns the bits of the constants of a translation. */
  private BitSet vector(int[] t) {
    BitSet vector = new BitSet();
    for (int b = 0; b < origin.length; b++) {
      for (int bits = label[t[origin[b]]]; bits != 0; bits &= bits - 1) {
        vector.set(Integer.numberOfTrailingZeros(bits) * origin.length + b);
      }
    }
    return vector;
  }

  /** Gaussian elimination: adds a vector to rows keyed by first bit, and says if it was new. */
  private static boolean enlarge(Map<Integer, BitSet> span, BitSet vector) {
    while (!vector.isEmpty()) {
      BitSet row = span.putIfAbsent(vector.nextSetBit(0), vector);
      if (row == null) {
        return true;
      }
      vector.xor(row);
    }
    return false;
  }

  @Override
  public void check(List<int[]> classes) {
    GroupTable table = listInducedGroup();
    List<Target> targets = new ArrayList<>();
    for (int[] h : classes) {
      List<int[]> centraliser =
          Centraliser.of(new Search(Colouring.of(group.graph(), h)), List.of(h)).generators();
      for (int[] power : CyclicGroups.generatorsOf(h)) {
        targets.add(new Target(Colouring.of(group.graph(), power), centraliser));
      }
    }
    BitSet ticked = new BitSet();
    for (int x = 0; x < table.names.size(); x = ticked.nextClearBit(x)) {
      int order = table.tickOff(x, ticked);
      if (claim.excludes(order) || claim.excludes(2 * order)) {
        checkCoset(table.permutation(x, n), targets);
      }
    }
  }

  /**
   * T lies in the kernel, so a list of blocks has at most |Aut(G)| / |T| images. If some list has
   * that many, then T is the kernel and the list is a base of the induced group.
   */
  private GroupTable listInducedGroup() {
    // Block b becomes the extra point n + b, so that an element remembers an automorphism over it.
    List<int[]> generators = new ArrayList<>();
    for (int[] g : group.generators()) {
      int[] extended = new int[n + origin.length];
      Arrays.setAll(extended, v -> v < n ? g[v] : n + block[g[origin[v - n]]]);
      generators.add(extended);
    }
    List<Integer> points = new ArrayList<>(IntStream.range(n, n + origin.length).boxed().toList());
    Collections.shuffle(points, new Random(0)); // A few scattered blocks are likely to be a base.
    BigInteger index = group.order().shiftRight(basis.size());
    for (int length = 4; ; length *= 2) {
      int[] base = points.stream().limit(length).mapToInt(Integer::intValue).toArray();
      GroupTable table = GroupTable.list(generators, base, index);
      if (table.names.size() == index.intValue()) {
        return table;
      }
      require(length < points.size(), "the translations are not the whole kernel");
    }
  }

  /** Looks at gt for one t from each coset of [T,g] in T. */
  private void checkCoset(int[] g, List<Target> targets) {
    Map<Integer, BitSet> span = new HashMap<>();
    int[] inverse = Permutations.inverse(g);
    for (int[] t : basis) {
      enlarge(span, vector(product(product(product(inverse, t), g), t)));
    }
    List<int[]> complement = new ArrayList<>();
    for (int[] t : basis) {
      if (enlarge(span, vector(t))) {
        complement.add(t);
      }
    }
    Limits.requireWithin(
        complement.size() <= MAX_COSET_RANK,
        "2^" + complement.size() + " cosets are too many to look at");
    int[] gt = g;
    for (int i = 0; i < 1 << complement.size(); i++) { // A Gray code meets each subset once.
      Limits.checkTime();
      gt = i == 0 ? g : product(gt, complement.get(Integer.numberOfTrailingZeros(i)));
      int k = Permutations.semiregularOrder(gt);
      if (claim.excludes(k)
          && targets.stream().noneMatch(new Search(Colouring.of(group.graph(), gt))::reaches)) {
        throw Cover.missing(k);
      }
    }
  }
}
