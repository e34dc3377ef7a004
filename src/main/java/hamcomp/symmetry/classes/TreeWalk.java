package hamcomp.symmetry.classes;

import hamcomp.graph.Divisors;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.Lease;
import hamcomp.symmetry.chain.Orbit;
import hamcomp.symmetry.chain.StabiliserChain;
import hamcomp.symmetry.chain.Word;
import hamcomp.symmetry.group.Automorphism;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * A depth-first walk through the class tree of docs/groups.md for the classes of one order, one
 * node a step. The walks of all orders grow the same tree, and skip each node that another has
 * found to allow no class of their order.
 *
 * <p>Invariant: a node is a partial map, made of closed cycles and at most one open one. The
 * automorphisms that extend it are the coset Hr, where H fixes its domain pointwise. The <i>first
 * step</i> is the pair of the first base point and its image.
 */
final class TreeWalk {
  /** A node with its list of children and its fate. */
  private static final int BYTES_PER_NODE = 100;

  /** A conjugator, and perhaps a new class with its colours and a few centralising elements. */
  private static final int BYTES_PER_LEAF_POINT = 32;

  /** The work of a node besides its orbits. */
  private static final int NODE_WORK = 100;

  /**
   * The open cycle of a partial map: its first and last points, and how many it has.
   *
   * @param settled the vertices that H fixed when it began, whose tests need no repeating
   */
  private record Cycle(int start, int end, int length, BitSet settled) {}

  /** A node that splits by the image of the end of its open cycle. */
  private static final class Frame {
    private final Branch node;
    private final Cycle cycle;
    private final Word r;

    /** The orbit of the end under H, which r takes to the possible images. */
    private final Orbit orbit;

    /** The stabiliser K of the end in H. It is the H of each child. */
    private final StabiliserChain stabiliser;

    private List<Branch> children = List.of();
    private int next;

    Frame(Branch node, Cycle cycle, StabiliserChain h, Word r, Budget budget) {
      this.node = node;
      this.cycle = cycle;
      this.r = r;
      StabiliserChain.Action action = h.actionOn(cycle.end, budget);
      orbit = action.orbit();
      stabiliser = action.stabiliser();
    }
  }

  private final Branch root;
  private final Suborbits suborbits;
  private final DistinctClasses classes;
  private final int order;
  private final long ownBit;
  private final int points;
  private final int origin;
  private final int orbitDivisor;
  private final List<Integer> possibleOrders;
  private final Deque<Frame> stack = new ArrayDeque<>();

  /** The rank of the first step of the partial maps that are being walked. */
  private int firstRank;

  /** Held until the graph is solved, since the tree is the evidence. */
  private final Lease lease;

  private double bytes;

  TreeWalk(TreeClasses.Shared tree, DistinctClasses classes, int order, Budget budget) {
    root = tree.root();
    suborbits = tree.suborbits();
    points = tree.graph().order();
    orbitDivisor = tree.orbitDivisor();
    possibleOrders = Divisors.descending(orbitDivisor);
    origin = tree.chain().firstBasePoint();
    this.classes = classes;
    this.order = order;
    ownBit = bit(order);
    lease = budget.lease();
    Word identity = Word.of(Automorphism.dense(Permutations.identity(points)));
    push(root, new Cycle(origin, origin, 1, new BitSet()), tree.chain(), identity, budget);
  }

  boolean isOver() {
    return stack.isEmpty();
  }

  /** Returns the bit of an order, or 0 if it is impossible. Past 64 orders, some share a bit. */
  private long bit(int length) {
    return orbitDivisor % length == 0 ? 1L << (possibleOrders.indexOf(length) % Long.SIZE) : 0;
  }

  /** Visits the next node. */
  void step(Budget budget) {
    Frame frame = stack.element();
    if (frame.next == frame.children.size()) {
      long orders = 0;
      for (Branch child : frame.children) {
        orders |= child.orders;
      }
      frame.node.orders = orders;
      stack.pop();
      return;
    }
    if (frame.node == root) {
      firstRank = frame.next;
    }
    Branch child = frame.children.get(frame.next++);
    if ((child.orders & ownBit) != 0 && child.allows(order)) {
      budget.spend(NODE_WORK);
      visit(frame, child, budget);
    }
  }

  private void visit(Frame parent, Branch node, Budget budget) {
    int index = parent.orbit.indexOf(parent.r.preimage(node.image));
    Word r = parent.orbit.transversalThen(index, parent.r);
    assert r.image(parent.cycle.end) == node.image;
    StabiliserChain h = parent.stabiliser;
    boolean first = !parent.node.firstCycleClosed;
    int start = parent.cycle.start;
    int end = node.image;
    int length = parent.cycle.length;
    int earlierPower = 0;
    // Once H fixes the end, r normalises H, so H fixes the rest of the cycle too.
    boolean closes = h.fixes(end);
    while (end != start) {
      if (first && earlierPower == 0 && isEarlier(origin, end, length, orbitDivisor)) {
        earlierPower = length;
      }
      length++;
      if (!closes) {
        break;
      }
      end = r.image(end);
    }
    budget.spend(8L * (length - parent.cycle.length));
    node.firstCycleClosed = closes || !first;
    node.length = first ? length : order;
    if (earlierPower > 0) {
      settle(node, new Branch.Earlier(origin, earlierPower));
    } else if (!first && (closes ? length != order : length > order)) {
      settle(node, Branch.WRONG_LENGTH);
    } else if (closes) {
      node.orders = bit(length);
      if (length == order) {
        visitClosed(node, h, r, (BitSet) parent.cycle.settled.clone(), budget);
      }
    } else if (length <= order) {
      push(node, new Cycle(start, end, length, parent.cycle.settled), h, r, budget);
    }
  }

  /** Returns whether a generator g^power takes a step that ranks before the first step of g. */
  private boolean isEarlier(int from, int to, int power, int multipleOfOrder) {
    return firstRank > 0
        && Divisors.isUnit(power, multipleOfOrder)
        && suborbits.rank(from, to) < firstRank;
  }

  private static void settle(Branch node, Branch.Fate fate) {
    node.fate = fate;
    node.orders = 0;
  }

  /**
   * With all cycles closed, r normalises H, and every element of Hr permutes the orbits of H as r
   * does. The next cycle starts in the smallest cycle of orbits, where a failure comes soonest.
   */
  private void visitClosed(Branch node, StabiliserChain h, Word r, BitSet settled, Budget budget) {
    BitSet seen = (BitSet) settled.clone();
    int start = -1;
    int fewest = Integer.MAX_VALUE;
    for (int v = seen.nextClearBit(0); v < points; v = seen.nextClearBit(v)) {
      Orbit orbit = h.orbitContaining(v, budget);
      int length = 1;
      for (int w = r.image(v); orbit.indexOf(w) < 0; w = r.image(w)) {
        length++;
      }
      budget.spend(8L * length * orbit.size());
      if (order % length != 0 || length * orbit.size() % order != 0) {
        settle(node, new Branch.BadOrbit(v));
        return;
      }
      for (int i = 0; i < orbit.size(); i++) {
        for (int j = 0, w = orbit.point(i); j < length; j++, w = r.image(w)) {
          seen.set(w);
          settled.set(w, orbit.size() == 1);
          if (orbit.size() == 1 && j > 0 && isEarlier(v, w, j, order)) {
            settle(node, new Branch.Earlier(v, j));
            return;
          }
        }
      }
      if (orbit.size() > 1 && length * orbit.size() < fewest) {
        fewest = length * orbit.size();
        start = orbit.point(0);
      }
    }
    if (start < 0) {
      hold((double) BYTES_PER_LEAF_POINT * points);
      node.fate = classes.identify(r.value().toArray(), budget);
    } else {
      push(node, new Cycle(start, start, 1, settled), h, r, budget);
    }
  }

  private void push(Branch node, Cycle cycle, StabiliserChain h, Word r, Budget budget) {
    Frame frame = new Frame(node, cycle, h, r, budget);
    if (node.fate instanceof Branch.Split split) {
      frame.children = split.children();
    } else {
      frame.children = List.copyOf(node == root ? firstSteps() : images(frame, budget));
      node.fate = new Branch.Split(cycle.length == 1 ? cycle.start : -1, frame.children);
      hold((double) BYTES_PER_NODE * frame.children.size());
    }
    stack.push(frame);
  }

  private List<Branch> firstSteps() {
    List<Branch> children = new ArrayList<>();
    for (int image : suborbits.representatives()) {
      children.add(new Branch(image));
    }
    return children;
  }

  /** Conjugation by K keeps the partial map, so one image from each orbit of K is enough. */
  private static List<Branch> images(Frame frame, Budget budget) {
    List<Branch> children = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int i = 0, covered = 0; covered < frame.orbit.size(); i++) {
      int image = frame.r.image(frame.orbit.point(i));
      if (!seen.get(image)) {
        Orbit conjugates = frame.stabiliser.orbitContaining(image, budget);
        children.add(new Branch(conjugates.point(0)));
        covered += conjugates.size();
        for (int j = 0; j < conjugates.size(); j++) {
          seen.set(conjugates.point(j));
        }
      }
    }
    return children;
  }

  private void hold(double more) {
    bytes += more;
    lease.hold(bytes);
  }
}
