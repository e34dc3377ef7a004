package hamcomp.check.steps;

import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Limits;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Permutations;
import hamcomp.check.core.Quotient;
import hamcomp.check.core.Quotient.Link;
import hamcomp.check.core.TupleSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The frontier programme. A vertex holds a <i>slot</i> from its first link to its last. A state has
 * a field for each slot, and one more for the total of all voltages mod 2. A field is BARE, FULL,
 * or for the end of a path 2 + the slot of the other end, with the sum from here to there mod the
 * odd part of D in its higher bits.
 */
final class Frontier {
  private static final int BARE = 0;
  private static final int FULL = 1;

  private final int divisor;
  private final int odd;
  private final int[] slot;
  private final int[] linksToCome;
  private final int slots;
  private final int endBits;
  private final int fieldMask;

  /** The bit of a state at which each field starts. Fields are packed to save memory. */
  private final int[] start;

  /** The state being changed. */
  private int[] state;

  /** How many vertices have had their last link, and so have two. */
  private int departed;

  private Frontier(Quotient q, int divisor, List<Link> links) {
    this.divisor = divisor;
    odd = divisor % 2 == 0 ? divisor / 2 : divisor;
    linksToCome = Arrays.stream(q.linksAt).mapToInt(row -> row.length).toArray();
    slot = new int[q.m];
    int[] passed = new int[q.m];
    BitSet held = new BitSet();
    for (Link link : links) {
      for (int v : List.of(link.u(), link.v())) {
        if (passed[v]++ == 0) {
          slot[v] = held.nextClearBit(0);
          held.set(slot[v]);
        }
      }
      held.set(slot[link.u()], passed[link.u()] < linksToCome[link.u()]);
      held.set(slot[link.v()], passed[link.v()] < linksToCome[link.v()]);
    }
    slots = Arrays.stream(slot).max().orElse(0) + 1;
    endBits = 32 - Integer.numberOfLeadingZeros(slots + 1);
    int bits = endBits + 32 - Integer.numberOfLeadingZeros(odd - 1); // At most 27, as mk <= 10^7.
    fieldMask = (1 << bits) - 1;
    start = new int[slots + 1];
    Arrays.setAll(start, field -> field / (32 / bits) * 32 + field % (32 / bits) * bits);
    state = new int[start[slots] / 32 + 1];
  }

  static void replay(Lines in, Quotient q) {
    int divisor = in.number(1, q.modulus);
    require(q.modulus % divisor == 0, divisor + " does not divide the modulus " + q.modulus);
    int[] position = Permutations.inverse(in.arrangement(0, q.m - 1));
    List<Link> links = new ArrayList<>(q.links);
    links.sort(
        Comparator.<Link>comparingInt(link -> Math.max(position[link.u()], position[link.v()]))
            .thenComparingInt(link -> Math.min(position[link.u()], position[link.v()])));
    new Frontier(q, divisor, links).run(links);
  }

  private void run(List<Link> links) {
    TupleSet states = new TupleSet(state.length, 1);
    states.add(state);
    for (Link link : links) {
      Limits.checkTime();
      linksToCome[link.u()]--;
      linksToCome[link.v()]--;
      int[] voltages = link.voltages().stream().mapToInt(z -> z % divisor).distinct().toArray();
      TupleSet next = new TupleSet(state.length, states.size() + states.size() / 2);
      for (int i = 0; i < states.size(); i++) {
        state = states.get(i);
        keep(link, next);
        for (int z : voltages) {
          state = states.get(i);
          if (take(slot[link.u()], slot[link.v()], z)) {
            keep(link, next);
          }
        }
      }
      departed += (linksToCome[link.u()] == 0 ? 1 : 0) + (linksToCome[link.v()] == 0 ? 1 : 0);
      states = next;
    }
  }

  /** Takes a dart between two slots, and returns whether the links taken are still paths. */
  private boolean take(int u, int v, int z) {
    int atU = get(u);
    int atV = get(v);
    if (atU == FULL || atV == FULL) {
      return false;
    }
    int a = atU == BARE ? u : (atU & ((1 << endBits) - 1)) - 2;
    int b = atV == BARE ? v : (atV & ((1 << endBits) - 1)) - 2;
    set(u, FULL);
    set(v, FULL);
    if (divisor % 2 == 0) {
      set(slots, get(slots) ^ (z & 1));
    }
    if (a == v) {
      boolean unit =
          Permutations.coprime(z + (atV >> endBits), odd) && (divisor == odd || get(slots) == 1);
      require(!(unit && allFull()), "the programme finds a tour whose sum is a unit mod D");
      return false;
    }
    int sum = Math.floorMod(z - (atU >> endBits) + (atV >> endBits), odd); // From a to b.
    set(a, 2 + b + (sum << endBits));
    set(b, 2 + a + ((sum == 0 ? 0 : odd - sum) << endBits));
    return true;
  }

  /** Returns whether each of the m vertices has two links. Slots that nobody holds are BARE. */
  private boolean allFull() {
    int full = departed;
    for (int s = 0; s < slots; s++) {
      full += get(s) == FULL ? 1 : 0;
    }
    return full == slot.length;
  }

  private void keep(Link link, TupleSet next) {
    if (mayGoOn(link.u()) && mayGoOn(link.v())) {
      next.add(state);
    }
  }

  /** Returns whether v can still have two links, and clears its slot after its last link. */
  private boolean mayGoOn(int v) {
    int field = get(slot[v]);
    if (linksToCome[v] == 0) {
      set(slot[v], BARE);
      return field == FULL;
    }
    return field != BARE || linksToCome[v] >= 2;
  }

  private int get(int field) {
    return (state[start[field] / 32] >>> (start[field] % 32)) & fieldMask;
  }

  private void set(int field, int value) {
    state[start[field] / 32] ^= (get(field) ^ value) << (start[field] % 32);
  }
}
