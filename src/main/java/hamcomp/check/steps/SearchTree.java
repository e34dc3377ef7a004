package hamcomp.check.steps;

import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Limits;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Permutations;
import hamcomp.check.core.Quotient;
import hamcomp.check.core.Quotient.Link;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** Replays a search for a tour. An instance is a node: each link is in, out or undecided. */
final class SearchTree {
  private static final byte UNDECIDED = 0;
  private static final byte IN = 1;
  private static final byte OUT = 2;

  private final Quotient q;
  private final byte[] state;

  /** For an end of a path of in-links, the other end. A vertex with no link in is its own. */
  private final int[] otherEnd;

  /** The vertices at which a rule may apply. */
  private final BitSet pending = new BitSet();

  private int taken;
  private boolean contradiction;

  private SearchTree(Quotient q) {
    this.q = q;
    state = new byte[q.links.size()];
    otherEnd = Permutations.identity(q.m);
    pending.set(0, q.m);
    propagate();
  }

  private SearchTree(SearchTree parent, int link, byte value) {
    q = parent.q;
    state = parent.state.clone();
    otherEnd = parent.otherEnd.clone();
    taken = parent.taken;
    decide(link, value);
    propagate();
  }

  static void forced(Quotient q) {
    require(new SearchTree(q).contradiction, "propagation reaches no contradiction");
  }

  static void replay(Lines in, Quotient q) {
    Deque<SearchTree> open = new ArrayDeque<>();
    open.push(new SearchTree(q));
    do {
      while (in.more()) {
        require(!open.isEmpty(), "the list goes on after the tree is complete");
        SearchTree node = open.pop();
        int link = in.number(-1, q.links.size() - 1);
        if (link == -1) {
          require(
              node.contradiction || node.taken == q.m,
              "a leaf is neither a contradiction nor a cycle");
          require(node.contradiction || !node.cycleLifts(), "the cycle at a leaf lifts");
        } else {
          require(!node.contradiction, "the tree branches after a contradiction");
          require(node.state[link] == UNDECIDED, "the tree branches on a link that is decided");
          open.push(new SearchTree(node, link, OUT));
          open.push(new SearchTree(node, link, IN));
        }
      }
    } while (in.accept("search"));
    require(open.isEmpty(), "a branch of the tree is missing");
  }

  /** Returns what propagation makes of the quotient with no link decided. */
  static SearchTree root(Quotient q) {
    return new SearchTree(q);
  }

  boolean isContradiction() {
    return contradiction;
  }

  boolean isIn(int link) {
    return state[link] == IN;
  }

  boolean isOut(int link) {
    return state[link] == OUT;
  }

  private void decide(int link, byte value) {
    int u = q.links.get(link).u();
    int v = q.links.get(link).v();
    state[link] = value;
    pending.set(u);
    pending.set(v);
    if (value == IN) {
      taken++;
      int a = otherEnd[u];
      int b = otherEnd[v];
      contradiction |= count(u, IN) > 2 || count(v, IN) > 2 || (a == v && taken < q.m);
      otherEnd[a] = b;
      otherEnd[b] = a;
      pending.set(a);
    }
  }

  private int count(int v, byte value) {
    int count = 0;
    for (int link : q.linksAt[v]) {
      count += state[link] == value ? 1 : 0;
    }
    return count;
  }

  private void propagate() {
    while (!contradiction && !pending.isEmpty()) {
      Limits.checkTime();
      int v = pending.nextSetBit(0);
      pending.clear(v);
      int in = count(v, IN);
      int notOut = in + count(v, UNDECIDED);
      contradiction = notOut < 2;
      for (int link : q.linksAt[v]) {
        if (state[link] == UNDECIDED && !contradiction) {
          if (notOut == 2) { // Rule 2.
            decide(link, IN);
          } else if (in == 2 || (q.links.get(link).other(v) == otherEnd[v] && taken < q.m - 1)) {
            decide(link, OUT); // Rules 1 and 3.
          }
        }
      }
    }
  }

  /** Tries every choice of darts in one direction; the other direction negates each sum. */
  private boolean cycleLifts() {
    BitSet sums = new BitSet();
    sums.set(0);
    int v = 0;
    int arrival = -1;
    for (int step = 0; step < q.m; step++) {
      Limits.checkTime();
      int i = 0;
      while (state[q.linksAt[v][i]] != IN || q.linksAt[v][i] == arrival) {
        i++;
      }
      arrival = q.linksAt[v][i];
      Link link = q.links.get(arrival);
      BitSet next = new BitSet();
      for (int sum = sums.nextSetBit(0); sum >= 0; sum = sums.nextSetBit(sum + 1)) {
        for (int z : link.voltages()) {
          next.set(Math.floorMod(v == link.u() ? sum + z : sum - z, q.modulus));
        }
      }
      sums = next;
      v = link.other(v);
    }
    return sums.stream().anyMatch(sum -> Permutations.coprime(sum, q.modulus));
  }
}
