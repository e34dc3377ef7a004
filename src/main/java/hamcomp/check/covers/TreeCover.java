package hamcomp.check.covers;

import static hamcomp.check.core.Permutations.coprime;
import static hamcomp.check.core.Permutations.product;
import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Claim;
import hamcomp.check.core.Cover;
import hamcomp.check.core.Group;
import hamcomp.check.core.Limits;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Permutations;
import hamcomp.check.core.Refusal;
import hamcomp.check.core.SimpleGraph;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The class tree, which builds a semiregular automorphism point by point, up to conjugacy. The
 * proof is in docs/groups.md. Every orbit and stabiliser is computed here, from the verified group.
 */
final class TreeCover implements Cover {
  /**
   * A partial map. The automorphisms that extend it are the coset Hr.
   *
   * @param h the automorphisms that fix its domain pointwise
   * @param orders the excluded orders that a semiregular extension can have
   */
  private record Node(Chain h, int[] r, List<Integer> orders) {
    Node keeping(IntPredicate possible) {
      return new Node(h, r, orders.stream().filter(possible::test).toList());
    }
  }

  /** The open cycle of a partial map: its first and last points, and how many it has. */
  private record Path(int start, int end, int length) {}

  private final Lines in;
  private final SimpleGraph graph;

  /** The automorphisms that must be listed as classes, each with its order. */
  private final Map<IntBuffer, Integer> needed = new HashMap<>();

  /** The orbit of the first start under the whole group. */
  private Orbit ofOrigin = new Orbit(0);

  /** For each image of that start, the first branch of the root that stands for it. */
  private int[] rank = {};

  /** The branch of the root that is being read. */
  private int branch;

  /** The nodes still to read, the next on top. A tree can be too deep for recursion. */
  private final Deque<Runnable> unread = new ArrayDeque<>();

  TreeCover(Lines in, Group group, Claim claim) {
    this.in = in;
    graph = group.graph();
    closed(new Node(Chain.of(group), Permutations.identity(graph.n), possibleOrders(group, claim)));
    while (!unread.isEmpty()) {
      unread.pop().run();
    }
  }

  /** Returns the excluded orders that divide the length of every orbit. */
  static List<Integer> possibleOrders(Group group, Claim claim) {
    int n = group.graph().n;
    List<Integer> orders =
        new ArrayList<>(IntStream.rangeClosed(1, n).filter(claim::excludes).boxed().toList());
    BitSet seen = new BitSet();
    for (int v = 0; v < n && !orders.isEmpty(); v = seen.nextClearBit(v)) {
      Limits.checkTime();
      BitSet orbit = Permutations.orbit(v, group.generators());
      orders.removeIf(k -> orbit.cardinality() % k != 0);
      seen.or(orbit);
    }
    return orders;
  }

  /** Reads the tree below a node whose cycles are all closed. */
  private void closed(Node node) {
    switch (in.expect("prune", "earlier", "orbit", "leaf", "start")) {
      case "prune" -> prune(node);
      case "earlier" -> earlier(node);
      case "orbit" -> orbit(node);
      case "leaf" -> leaf(node);
      default -> {
        int x = vertex();
        require(!node.h.fixes(x), "the image of this vertex is already determined");
        in.expect("images");
        split(node, new Path(x, x, 1));
      }
    }
  }

  /** Follows the path for as long as its next point is determined, and reads the tree below. */
  private void open(Node node, int start, int next, int points) {
    Limits.checkTime();
    int end = next;
    int length = points;
    for (; end != start && node.h.fixes(end); end = node.r[end]) {
      length++;
    }
    int cycle = length;
    if (end == start) {
      closed(node.keeping(k -> k == cycle));
      return;
    }
    Node longer = node.keeping(k -> k > cycle);
    switch (in.expect("prune", "earlier", "images")) {
      case "prune" -> prune(longer);
      case "earlier" -> earlier(longer);
      default -> split(longer, new Path(start, end, length + 1));
    }
  }

  /** Each possible image of the end must be conjugate to a listed one, under its stabiliser K. */
  private void split(Node node, Path path) {
    int[] images = in.numbers(graph.n, 0, graph.n - 1);
    Orbit orbit = node.h.orbit(path.end);
    Chain k = node.h.stabiliser(path.end);
    Map<Integer, Integer> sources = new HashMap<>();
    orbit.points.forEach(v -> sources.put(node.r[v], v));
    Map<Integer, Integer> branchOf = new HashMap<>();
    int[] listed = new int[images.length];
    for (int i = 0; i < images.length; i++) {
      Integer source = sources.get(images[i]);
      if (source == null || branchOf.containsKey(images[i])) {
        throw new Refusal(
            "the image " + images[i] + " is impossible, or conjugate to an earlier one");
      }
      listed[i] = source;
      for (int conjugate : k.orbit(images[i]).points) {
        branchOf.put(conjugate, i);
      }
    }
    require(branchOf.keySet().containsAll(sources.keySet()), "a branch is missing");
    boolean root = rank.length == 0;
    if (root) {
      ofOrigin = orbit;
      rank = new int[graph.n];
      Arrays.setAll(rank, v -> branchOf.getOrDefault(v, images.length));
    }
    for (int i = images.length - 1; i >= 0; i--) {
      int child = i;
      unread.push(
          () -> {
            branch = root ? child : branch;
            int[] r = orbit.transversalThen(listed[child], node.r);
            open(new Node(k, r, node.orders), path.start, images[child], path.length);
          });
    }
  }

  private static void prune(Node node) {
    require(node.orders.isEmpty(), "the cycles so far allow an excluded order");
  }

  /** Some generator of the same cyclic group is conjugate into an earlier branch of the root. */
  private void earlier(Node node) {
    int v = vertex();
    int w = v;
    for (int steps = unit(node); steps > 0; steps--) {
      require(node.h.fixes(w), "the image of " + w + " is not determined");
      w = node.r[w];
    }
    require(
        branch > 0 && ofOrigin.contains(v) && rank[ofOrigin.pullBack(v, w)] < branch,
        "this step belongs to no earlier branch");
  }

  /** Each element of Hr takes this orbit of H round the same cycle of orbits. */
  private void orbit(Node node) {
    int v = vertex();
    Orbit orbit = node.h.orbit(v);
    int length = 1;
    for (int w = node.r[v]; !orbit.contains(w); w = node.r[w]) {
      length++;
    }
    for (int k : node.orders) {
      require(
          k % length != 0 || (long) length * orbit.points.size() % k != 0,
          "this orbit allows the order " + k);
    }
  }

  /** Only r is left, and a generator of its group is conjugate to a class. */
  private void leaf(Node node) {
    require(node.h.isTrivial(), "more than one automorphism is left");
    int[] power = CyclicGroups.power(node.r, unit(node));
    int[] conjugator = graph.readAutomorphism(in);
    int[] conjugate = product(product(Permutations.inverse(conjugator), power), conjugator);
    Limits.requireRoom((needed.size() + 1.0) * graph.n, "the list of classes");
    needed.put(IntBuffer.wrap(conjugate), Permutations.semiregularOrder(node.r));
  }

  private int vertex() {
    return in.number(0, graph.n - 1);
  }

  private int unit(Node node) {
    int exponent = in.number(1, graph.n);
    require(
        node.orders.stream().allMatch(k -> coprime(exponent, k)),
        "this power need not generate the same group");
    return exponent;
  }

  @Override
  public void check(List<int[]> classes) {
    Map<IntBuffer, Integer> missing = new HashMap<>(needed);
    classes.forEach(g -> missing.remove(IntBuffer.wrap(g)));
    if (!missing.isEmpty()) {
      throw Cover.missing(missing.values().iterator().next());
    }
  }
}
