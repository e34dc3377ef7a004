package hamcomp.decide.frontier;

import hamcomp.graph.Divisors;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.NarrowOrder;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One pass of the frontier programme. The links are decided in order, and those taken form disjoint
 * paths. Two ways of taking them that look the same from the frontier have the same completions, so
 * they share a state.
 *
 * <p>A state has a field for each frontier vertex: no link yet, two links, or the slot of the other
 * end of its path with the sum towards it. Sums mod 2 have no direction, so one bit holds them all.
 */
public final class Sweep {
  /** Follows the pass, to count cycles or to find one again. */
  public interface Observer {
    /** A state of the next layer, perhaps an old one, is reached with or without the link. */
    void step(int from, int to, boolean taken);

    /** The link closes a Hamiltonian cycle with a unit sum; returns whether to stop. */
    boolean closes(int from);

    /** The link is finished, and the next layer becomes the current one. */
    void nextLayer();
  }

  private static final int UNTOUCHED = 0;
  private static final int FULL = 1;
  private static final int END = 2;

  private final VoltageGraph graph;
  private final int[] links;
  private final int modulus;
  private final int odd;
  private final int codeBits;
  private final long fieldMask;
  private final int[] wordOf;
  private final int[] shiftOf;
  private final int words;
  private final int[] slotOf;
  private final int[] linksLeft;
  private final BitSet liveSlots = new BitSet();
  private final long[] state;
  private final long[] next;
  private int untouched;
  private int peak = 1;

  public Sweep(VoltageGraph graph, NarrowOrder order, int modulus) {
    this.graph = graph;
    this.modulus = modulus;
    links = order.links();
    odd = modulus % 2 == 0 ? modulus / 2 : modulus;
    if (odd % 2 == 0) {
      throw new IllegalArgumentException("the modulus is divisible by 4");
    }
    int slots = order.width() + 1;
    codeBits = 32 - Integer.numberOfLeadingZeros(END + slots - 1);
    int fieldBits = codeBits + 32 - Integer.numberOfLeadingZeros(odd - 1);
    fieldMask = (1L << fieldBits) - 1;
    wordOf = new int[slots];
    shiftOf = new int[slots];
    // Bit 0 of every word is spare, and that of the first is the total mod 2.
    int perWord = 63 / fieldBits;
    Arrays.setAll(wordOf, slot -> slot / perWord);
    Arrays.setAll(shiftOf, slot -> 1 + slot % perWord * fieldBits);
    words = wordOf[slots - 1] + 1;
    state = new long[words];
    next = new long[words];
    untouched = graph.order();
    slotOf = new int[untouched];
    Arrays.fill(slotOf, -1);
    linksLeft = new int[untouched];
    Arrays.setAll(linksLeft, graph::degree);
  }

  /** Returns the size of the largest layer so far. */
  int peak() {
    return peak;
  }

  /** Runs once within about this many bytes, and returns whether the observer stopped it. */
  public boolean run(Observer observer, long bytes, Budget budget) {
    int most = (int) Math.min((1 << 28) / words, bytes / (2L * StateSet.bytesPerState(words)));
    StateSet layer = new StateSet(words, most);
    StateSet following = new StateSet(words, most);
    layer.add(state);
    for (int index = 0; index < links.length && layer.size() > 0; index++) {
      int u = graph.lowEnd(links[index]);
      int v = graph.highEnd(links[index]);
      enter(u);
      enter(v);
      following.clear(layer.size());
      if (cross(u, v, layer, following, observer, budget)) {
        return true;
      }
      leave(u);
      leave(v);
      observer.nextLayer();
      StateSet swap = layer;
      layer = following;
      following = swap;
      peak = Math.max(peak, layer.size());
    }
    return false;
  }

  private void enter(int v) {
    if (slotOf[v] < 0) {
      slotOf[v] = liveSlots.nextClearBit(0);
      liveSlots.set(slotOf[v]);
      untouched--;
    }
    linksLeft[v]--;
  }

  private void leave(int v) {
    if (linksLeft[v] == 0) {
      liveSlots.clear(slotOf[v]);
    }
  }

  private boolean cross(
      int u, int v, StateSet layer, StateSet following, Observer observer, Budget budget) {
    int arc = graph.arc(u, v);
    for (int from = 0; from < layer.size(); from++) {
      budget.spend(12L * (graph.firstDart(arc + 1) - graph.firstDart(arc)));
      layer.read(from, state);
      copyState();
      if (settle(u) && settle(v)) {
        observer.step(from, following.add(next), false);
      }
      if (code(state, slotOf[u]) == FULL || code(state, slotOf[v]) == FULL) {
        continue;
      }
      boolean closing = code(state, slotOf[u]) == END + slotOf[v];
      for (int dart = graph.firstDart(arc); dart < graph.firstDart(arc + 1); dart++) {
        int z = graph.voltage(dart);
        if (!closing) {
          join(slotOf[u], slotOf[v], z);
          if (settle(u) && settle(v)) {
            observer.step(from, following.add(next), true);
          }
        } else if (completes(slotOf[u], slotOf[v], z) && observer.closes(from)) {
          return true;
        }
      }
    }
    return false;
  }

  private void copyState() {
    for (int i = 0; i < words; i++) {
      next[i] = state[i];
    }
  }

  /** Returns whether v can still get two links, and frees its field if none is left. */
  private boolean settle(int v) {
    if (linksLeft[v] >= 2) {
      return true;
    }
    int code = code(next, slotOf[v]);
    if (linksLeft[v] == 1) {
      return code != UNTOUCHED;
    }
    set(slotOf[v], UNTOUCHED, 0);
    return code == FULL;
  }

  private void join(int u, int v, int z) {
    int a = code(state, u) == UNTOUCHED ? u : code(state, u) - END;
    int b = code(state, v) == UNTOUCHED ? v : code(state, v) - END;
    int sum = odd == 1 ? 0 : (sum(a) + z + sum(v)) % odd;
    copyState();
    set(u, FULL, 0);
    set(v, FULL, 0);
    set(a, END + b, sum);
    set(b, END + a, sum == 0 ? 0 : odd - sum);
    if (odd != modulus) {
      next[0] ^= z & 1;
    }
  }

  private boolean completes(int u, int v, int z) {
    if (untouched > 0) {
      return false;
    }
    for (int slot = liveSlots.nextSetBit(0); slot >= 0; slot = liveSlots.nextSetBit(slot + 1)) {
      if (slot != u && slot != v && code(state, slot) != FULL) {
        return false;
      }
    }
    return (odd == modulus || ((state[0] ^ z) & 1) == 1)
        && Divisors.isUnit((sum(v) + z) % odd, odd);
  }

  private int code(long[] of, int slot) {
    return (int) (of[wordOf[slot]] >>> shiftOf[slot]) & ((1 << codeBits) - 1);
  }

  private int sum(int slot) {
    return (int) ((state[wordOf[slot]] >>> shiftOf[slot] & fieldMask) >>> codeBits);
  }

  private void set(int slot, int code, int sum) {
    int word = wordOf[slot];
    long field = (long) sum << codeBits | code;
    next[word] = (next[word] & ~(fieldMask << shiftOf[slot])) | field << shiftOf[slot];
  }
}
