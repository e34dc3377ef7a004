package hamcomp.check.steps;

import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Limits;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Permutations;
import hamcomp.check.core.Quotient;
import hamcomp.check.core.Quotient.Link;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Replays a search for a tour. At each node a link is in, out or undecided. Going back undoes the
 * changes one by one, since a copy of the state for each node could cost far more than the search.
 */
final class SearchTree {
  private static final int UNDECIDED = 0;
  private static final int IN = 1;
  private static final int OUT = 2;

  /** An entry of an array, and what it held before. */
  private record Change(int[] array, int index, int former) {}

  /** A node whose branch with the link out is still to come, and the counts at that node. */
  private record Fork(int link, int changes, int taken) {}

  private final Quotient q;
  private final int[] state;
  private final int[] linksIn;
  private final int[] linksNotOut;

  /** For an end of a path of in-links, the other end. A vertex with no link in is its own. */
  private final int[] otherEnd;

  private final Deque<Change> changes = new ArrayDeque<>();

  /** The vertices at which a rule may apply. */
  private final Deque<Integer> pending = new ArrayDeque<>();

  private int taken;
  private boolean contradiction;

  /** Starts at the root: no link is chosen, and propagation has done what it can. */
  SearchTree(Quotient q) {
    this.q = q;
    state = new int[q.links.size()];
    linksIn = new int[q.m];
    linksNotOut = Arrays.stream(q.linksAt).mapToInt(links -> links.length).toArray();
    otherEnd = Permutations.identity(q.m);
    IntStream.range(0, q.m).forEach(pending::push);
    propagate();
  }

  static void forced(Quotient q) {
    require(new SearchTree(q).contradiction, "propagation reaches no contradiction");
  }

  static void replay(Lines in, Quotient q) {
    SearchTree node = new SearchTree(q);
    Deque<Fork> forks = new ArrayDeque<>();
    boolean complete = false;
    do {
      while (in.more()) {
        require(!complete, "the list goes on after the tree is complete");
        int link = in.number(-1, q.links.size() - 1);
        if (link == -1) {
          require(
              node.contradiction || node.taken == q.m,
              "a leaf is neither a contradiction nor a cycle");
          require(node.contradiction || !node.cycleLifts(), "the cycle at a leaf lifts");
          complete = forks.isEmpty();
          if (!complete) {
            node.takeSecondBranch(forks.pop());
          }
        } else {
          require(!node.contradiction, "the tree branches after a contradiction");
          require(node.state[link] == UNDECIDED, "the tree branches on a link that is decided");
          forks.push(new Fork(link, node.changes.size(), node.taken));
          node.decide(link, IN);
          node.propagate();
        }
      }
    } while (in.accept("search"));
    require(complete, "a branch of the tree is missing");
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

  /** Returns to a fork, where there was no contradiction and no rule applied. */
  private void takeSecondBranch(Fork fork) {
    while (changes.size() > fork.changes) {
      Change change = changes.pop();
      change.array[change.index] = change.former;
    }
    taken = fork.taken;
    contradiction = false;
    pending.clear();
    decide(fork.link, OUT);
    propagate();
  }

  private void set(int[] array, int index, int value) {
    changes.push(new Change(array, index, array[index]));
    array[index] = value;
  }

  private void decide(int link, int value) {
    int u = q.links.get(link).u();
    int v = q.links.get(link).v();
    set(state, link, value);
    for (int end : new int[] {u, v}) {
      if (value == IN) {
        set(linksIn, end, linksIn[end] + 1);
      } else {
        set(linksNotOut, end, linksNotOut[end] - 1);
      }
      if (value == IN || linksNotOut[end] <= 2) {
        pending.push(end);
      }
    }
    if (value == IN) {
      taken++;
      int a = otherEnd[u];
      int b = otherEnd[v];
      contradiction |= linksIn[u] > 2 || linksIn[v] > 2 || (a == v && taken < q.m);
      set(otherEnd, a, b);
      set(otherEnd, b, a);
      pending.push(a);
    }
  }

  private void propagate() {
    while (!contradiction && !pending.isEmpty()) {
      Limits.checkTime();
      int v = pending.pop();
      contradiction = linksNotOut[v] < 2;
      for (int link : q.linksAt[v]) {
        if (state[link] == UNDECIDED && !contradiction) {
          if (linksIn[v] == 2 || (q.links.get(link).other(v) == otherEnd[v] && taken < q.m - 1)) {
            decide(link, OUT); // Rules 1 and 3.
          } else if (linksNotOut[v] == 2) {
            decide(link, IN); // Rule 2.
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
